import { suggestNames } from '@livewright/framework'
import type { SchemaChange } from '@livewright/framework/operations'
import type { AppConfig } from '@livewright/framework/runtime'
import { CliError } from '../cli-error.ts'

/** Each service's name, then its changes as lines of JSON. */
export function printChanges(changes: readonly SchemaChange[]): void {
  for (const [name, own] of Map.groupBy(changes, ({ service }) => service)) {
    console.log(`Service ${name}`)
    for (const { service, ...change } of own) console.log(`  ${JSON.stringify(change)}`)
  }
}

/** A service that has left the config counts for as long as it has data. */
export function checkService(name: string | undefined, config: AppConfig, changes: readonly SchemaChange[]): void {
  const known = new Set([...config.services.map((entry) => entry.name), ...changes.map(({ service }) => service)])
  if (name !== undefined && !known.has(name))
    throw new CliError(`There is no service "${name}". ${suggestNames(name, known)}`)
}
