import { app } from '../app.ts'
import { Registry } from '../calls/registry.ts'
import { Catalog } from '../data/catalog.ts'
import { checkDefinitions } from '../definition/check.ts'
import type { AppConfig } from '../definition/config.ts'
import { processServices } from '../definition/process.ts'
import type { ServiceDefinition } from '../definition/service.ts'
import type { EngineLimits } from './contract.ts'
import { resolveLimits } from './limits.ts'

/** An app that is ready to run: all of it that needs no database. */
export interface LoadedApp {
  readonly config: AppConfig
  readonly limits: EngineLimits
  readonly definitions: readonly ServiceDefinition[]
  readonly catalog: Catalog
  readonly registry: Registry
}

export async function loadApp(config: AppConfig, warn: (message: string) => void): Promise<LoadedApp> {
  const definitions = processServices(config, app, warn)
  checkDefinitions(definitions, warn)
  const registry = new Registry(definitions)
  return { config, limits: resolveLimits(config.limits), definitions, registry, catalog: await Catalog.of(definitions) }
}

/** The app's services after all processors and checks, in the order in which they start. It needs no database. */
export async function loadServices(
  config: AppConfig,
  warn: (message: string) => void = () => {}
): Promise<readonly ServiceDefinition[]> {
  return (await loadApp(config, warn)).definitions
}
