import type { Client } from '@livewright/protocol'
import type { Service } from '../definition/context.ts'
import { describe } from '../definition/describe.ts'
import type { Runtime } from '../engine/runtime.ts'
import { toJson } from '../util/objects.ts'
import type { Action, View } from './registry.ts'
import type { ViewRequest } from './views.ts'

/** Definitions do not change while an engine runs, and every page load asks for all of them. */
const texts = new WeakMap<object, string>()

function cached(key: object, value: () => unknown): string {
  let text = texts.get(key)
  if (text === undefined) texts.set(key, (text = toJson(describe(value()))))
  return text
}

async function listed(items: ReadonlyMap<string, Action | View>, client: Client, service: Service): Promise<string> {
  const members: string[] = []
  for (const [name, { definition, signature }] of items) {
    if (definition.internal && !client.internal) continue
    try {
      if (signature.access && !(await signature.access({}, { client, service, visibilityTest: true }))) continue
    } catch {
      // A test that needs real parameters cannot tell. Listing is no guard, so the item stays.
    }
    members.push(`${JSON.stringify(name)}:${cached(definition, () => definition)}`)
  }
  return `{${members.join(',')}}`
}

async function publishedService(runtime: Runtime, service: Service, client: Client): Promise<string> {
  const { name, clientConfig, models, triggers } = service.definition
  const { actions, views } = runtime.registry.service(name)
  const withoutIndexes = (): unknown =>
    Object.fromEntries(Object.values(models).map(({ indexes, ...model }) => [model.name, model]))
  const members = [
    toJson({ name, clientConfig, credentials: { roles: client.roles, user: client.user } }).slice(1, -1),
    `"actions":${await listed(actions, client, service)}`,
    `"views":${await listed(views, client, service)}`,
    `"models":${cached(models, withoutIndexes)}`
  ]
  if (client.roles.includes('admin')) members.push(`"triggers":${cached(triggers, () => triggers)}`)
  return `{${members.join(',')}}`
}

async function publishedServices(runtime: Runtime, client: Client): Promise<string> {
  const services = Array.from(runtime.services.values(), (service) => publishedService(runtime, service, client))
  return `[${(await Promise.all(services)).join(',')}]`
}

async function publishedApi(runtime: Runtime, client: Client): Promise<string> {
  const head = toJson({ client, config: runtime.config.clientConfig }).slice(0, -1)
  return `${head},"services":${await publishedServices(runtime, client)}}`
}

/** JSON text of a path that every app has. Undefined for any other. */
export function builtInView(
  runtime: Runtime,
  { service, view }: ViewRequest,
  client: Client
): string | Promise<string> | undefined {
  if (service === 'metadata') {
    if (view === 'api') return publishedApi(runtime, client)
    if (view === 'serviceDefinitions') return publishedServices(runtime, client)
    if (view === 'serviceNames') return toJson([...runtime.services.keys()])
  }
  if (service === 'version' && view === 'version') return toJson(runtime.options.version ?? 'unknown')
  const described = view === 'definition' ? runtime.services.get(service) : undefined
  return described && !described.definition.views.definition ? publishedService(runtime, described, client) : undefined
}
