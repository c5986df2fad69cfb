import { suggestNames, type ServiceDefinition } from '@livewright/framework/plugin'
import { describeService } from '@livewright/framework/runtime'
import { CliError } from '../cli-error.ts'

export const ITEM_KINDS = ['model', 'index', 'action', 'view', 'trigger', 'event', 'query'] as const

export type ItemKind = (typeof ITEM_KINDS)[number]

type ByName<T = unknown> = Readonly<Record<string, T>>

/** An index is looked for among the service's own and those of its models. */
function indexesOf(described: ByName): Map<string, unknown> {
  const found = new Map<string, { global: unknown; model: ByName | null }>()
  for (const [name, global] of Object.entries(described.indexes as ByName)) found.set(name, { global, model: null })
  for (const [model, { indexes }] of Object.entries(described.models as ByName<{ indexes: ByName }>)) {
    for (const [name, index] of Object.entries(indexes)) {
      const { global = null, model: others } = found.get(name) ?? {}
      found.set(name, { global, model: { ...others, [model]: index } })
    }
  }
  return found
}

/** What the filter of this kind prints, by the name that is asked for. */
function itemsOf(service: ServiceDefinition, kind: ItemKind): Map<string, unknown> {
  // Scripts written for LiveChange may ask for queries, which no service here has.
  if (kind === 'query') return new Map()
  const described = describeService(service)
  if (kind === 'index') return indexesOf(described)
  return new Map(Object.entries(described[`${kind}s`] as ByName).map(([name, item]) => [name, { [name]: item }]))
}

export function findService(services: readonly ServiceDefinition[], wanted: string): ServiceDefinition {
  const service = services.find(({ name }) => name === wanted)
  if (service) return service
  const names = services.map(({ name }) => name)
  throw new CliError(`There is no service "${wanted}". ${suggestNames(wanted, names)}`)
}

/** A sentence that names the services with such an item. Empty if there is none. */
export function whereToFind(services: readonly ServiceDefinition[], kind: ItemKind, name: string): string {
  const owners = services.filter((service) => itemsOf(service, kind).has(name))
  return owners.length > 0 ? `Try ${owners.map((owner) => `--service ${owner.name}`).join(' or ')}.` : ''
}

export function findItem(
  services: readonly ServiceDefinition[],
  service: ServiceDefinition,
  kind: ItemKind,
  name: string
): unknown {
  const items = itemsOf(service, kind)
  if (items.has(name)) return items.get(name)
  const hint = whereToFind(services, kind, name) || suggestNames(name, items.keys())
  throw new CliError(`Service ${service.name} has no ${kind} "${name}". ${hint}`)
}
