import accessControlService from '@live-change/access-control-service'
import { service, start, text } from '../../../relations-plugin/test/support.ts'

export const guarded = { readAccessControl: ['reader', 'owner'], writeAccessControl: ['owner'] }
export const userOf = (person) => ({ sessionOrUserType: 'user_User', sessionOrUser: person.id })
export const site = (object) => ({ objectType: 'fleet_Site', object })

export function fleet(more = () => {}) {
  const define = (definition) => {
    definition.model({ name: 'Site', properties: { label: text }, entity: guarded })
    definition.model({
      name: 'Device',
      properties: { label: text },
      itemOf: { what: 'Site', ...guarded, allowMove: true }
    })
    more(definition)
  }
  return service('fleet', define, [accessControlService])
}

export function configOf(module, access = { indexed: true }) {
  return [{ name: 'accessControl', module: accessControlService, ...access }, module]
}

export async function startFleet({ more, access, ...options } = {}) {
  const app = await start(configOf(fleet(more), access), options)
  const grant = (person, target, ...roles) =>
    app.call('accessControl_setAccess', { ...userOf(person), ...target, roles })
  return Object.assign(app, { grant })
}

/** A site `s1` with an owner, and a device `d1` in it. */
export async function startSite(options) {
  const app = await startFleet(options)
  const [owner, guest] = [await app.signUp(), await app.signUp()]
  await app.call('fleet_createSite', { site: 's1' })
  await app.grant(owner, site('s1'), 'owner')
  await app.call('fleet_createDevice', { site: 's1', device: 'd1' })
  return Object.assign(app, { owner, guest })
}

export const outcome = (call) =>
  call.then(
    () => 'allowed',
    (error) => error.code
  )
