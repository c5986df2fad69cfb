import { app } from '@live-change/framework'
import { loadServices } from '@live-change/framework/runtime'
import relationsPlugin from '@live-change/relations-plugin'
import { startTestApp } from '@live-change/server/testing'

export const anyone = () => true
export const open = { readAccess: anyone, writeAccess: anyone }
export const text = { type: String }
export const required = { type: String, validation: ['nonEmpty'] }

export function service(name, define, use = [relationsPlugin]) {
  const definition = app.createServiceDefinition({ name, use })
  define(definition)
  return definition
}

/** The service `blog` after all processors, and the warnings on the way. */
export async function processed(define, use?) {
  const warnings = []
  const services = await loadServices(
    { services: [{ name: 'blog', module: service('blog', define, use) }] },
    (warning) => warnings.push(warning)
  )
  return { blog: services.find(({ name }) => name === 'blog'), warnings }
}

export async function start(services, { limits, ...options } = {}) {
  const running = await startTestApp({ services, limits }, options)
  const table = (name) => {
    const [serviceName, model] = name.split('_')
    return app.startedServices[serviceName].models[model]
  }
  return Object.assign(running, {
    rows: (name) => running.within(() => table(name).rangeGet()),
    /** Calls a generated trigger. */
    call: (type, parameters) => running.triggerService({ service: type.split('_')[0], type }, parameters)
  })
}

/** Records what the named triggers receive, once the command has committed. */
export function listen(definition, ...names) {
  const heard = []
  for (const name of names) {
    definition.trigger({
      name,
      execute: (change, { client, afterCommit }) => afterCommit(() => heard.push({ name, client, ...change }))
    })
  }
  return heard
}
