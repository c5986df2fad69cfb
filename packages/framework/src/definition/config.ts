import type { EngineLimits } from '../engine/contract.ts'
import { DefinitionError } from '../errors.ts'
import type { Values } from '../util/objects.ts'
import type { Service, ServiceConfig } from './context.ts'
import { ServiceDefinition } from './service.ts'

export interface ServiceEntry extends ServiceConfig {
  /** May be left out for a service that another one has in `use`. */
  module?: ServiceDefinition | { readonly default: ServiceDefinition } | undefined
}

export type AppLimits = Partial<EngineLimits>

export interface AppConfig {
  services: ServiceEntry[]
  /** Sent to every client. */
  clientConfig?: Values
  limits?: AppLimits
  /** Fills a new database with its first data. It runs once, as one transaction. */
  init?(services: Readonly<Record<string, Service>>): unknown
}

export interface ConfiguredService {
  readonly definition: ServiceDefinition
  readonly config: ServiceConfig
}

export function configOf(entry: ServiceEntry): ServiceConfig {
  const { module, ...config } = entry
  return config
}

function definitionOf({ name, module }: ServiceEntry): ServiceDefinition | undefined {
  if (module === undefined) return undefined
  const definition: unknown = module instanceof ServiceDefinition ? module : module?.default
  if (!(definition instanceof ServiceDefinition)) {
    throw new DefinitionError(`Service ${name}`, 'its "module" must be what app.createServiceDefinition returned.')
  }
  if (definition.name !== name) {
    throw new DefinitionError(
      `Service ${name}`,
      `its module is named "${definition.name}". Use one name in both places.`
    )
  }
  return definition
}

/** The listed services and all that they use, each after the ones it uses. */
export function listServices(config: AppConfig): ConfiguredService[] {
  if (!Array.isArray(config?.services)) {
    throw new DefinitionError('App config', 'it needs a list: { services: [{ name, module }] }.')
  }
  const entries = new Map<string, ServiceEntry>()
  for (const entry of config.services) {
    if (entries.has(entry.name)) throw new DefinitionError(`Service ${entry.name}`, 'it is listed twice. Remove one.')
    entries.set(entry.name, entry)
  }
  const found = new Map<string, ServiceDefinition>()
  const visit = (definition: ServiceDefinition): void => {
    if (found.get(definition.name) === definition) return
    definition.use.forEach(visit)
    if (found.has(definition.name)) {
      throw new DefinitionError(`Service ${definition.name}`, 'two definitions have this name. Rename one of them.')
    }
    found.set(definition.name, definition)
  }
  for (const definition of config.services.map(definitionOf)) if (definition) visit(definition)
  for (const name of entries.keys()) {
    if (!found.has(name)) {
      throw new DefinitionError(`Service ${name}`, 'it has no "module". Add its definition to the list of services.')
    }
  }
  return Array.from(found, ([name, definition]) => ({ definition, config: configOf(entries.get(name) ?? { name }) }))
}
