import { isPlainObject, type Values } from '../util/objects.ts'
import type { ServiceDefinition } from './service.ts'

const TYPES: readonly unknown[] = [String, Number, Boolean, Date, Object, Array]

/** Any part of a definition as plain data: types become names, and only isomorphic functions are kept, as text. */
export function describe(value: unknown): unknown {
  if (typeof value === 'function') {
    if (TYPES.includes(value)) return value.name
    return 'isomorphic' in value ? { isomorphic: true, function: String(value) } : undefined
  }
  if (Array.isArray(value)) return value.map(describe)
  if (isPlainObject(value)) {
    const members = Object.entries(value).map(([key, member]) => [key, describe(member)] as const)
    return Object.fromEntries(members.filter(([, member]) => member !== undefined))
  }
  if (typeof value !== 'object' || value === null) return value
  return 'tableName' in value ? value.tableName : value instanceof Date ? value.toISOString() : undefined
}

/** A processed service as plain data. Its `config` is left out, because it may hold secrets. */
export function describeService(definition: ServiceDefinition): Values {
  const { name, clientConfig, models, indexes, actions, views, triggers, events } = definition
  const use = definition.use.map((used) => used.name)
  return describe({ name, use, clientConfig, models, indexes, actions, views, triggers, events }) as Values
}
