import type { ServiceDefinition } from '@livewright/framework'
import { loadServices } from '@livewright/framework/runtime'
import { loadConfig, type ConfigFlags } from './project.ts'

/** The app's services after all processors. Warnings go to stderr, so that the output can be piped. */
export async function loadDefinitions(flags: ConfigFlags): Promise<readonly ServiceDefinition[]> {
  return loadServices(await loadConfig(flags), (warning) => console.error(`Warning: ${warning}`))
}
