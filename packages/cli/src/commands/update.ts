import { updateSchema, type SchemaChange } from '@livewright/framework/operations'
import type { Command } from 'commander'
import { CliError } from '../cli-error.ts'
import { counted, progressLogger } from '../data/progress.ts'
import { checkService, printChanges } from '../data/schema-changes.ts'
import { keepHeapSmall } from '../data/small-heap.ts'
import { exit } from '../lifetime.ts'
import {
  configOption,
  databaseOption,
  loadConfig,
  resolveDatabase,
  type ConfigFlags,
  type DatabaseFlags
} from '../project.ts'
import { settingsFromEnvironment } from '../serving.ts'

interface Flags extends ConfigFlags, DatabaseFlags {
  readonly force?: boolean
  readonly service?: string
}

async function update(flags: Flags): Promise<void> {
  keepHeapSmall()
  if (flags.service !== undefined && !flags.force) {
    throw new CliError('--service limits what --force drops. The other changes are applied to all services together.')
  }
  const config = await loadConfig(flags)
  const baseUrl = settingsFromEnvironment().baseUrl ?? config.server?.baseUrl
  const mayDrop = ({ service }: SchemaChange): boolean => flags.service === undefined || service === flags.service
  const { applied, left } = await updateSchema(config, {
    db: resolveDatabase(flags, { create: true }),
    logger: progressLogger,
    ...(baseUrl !== undefined && { baseUrl: () => baseUrl }),
    ...(flags.force && { mayDrop })
  })
  printChanges(applied)
  checkService(flags.service, config, [...applied, ...left])
  console.log(`Applied ${counted(applied.length, 'change')}.`)
  if (left.length > 0) {
    console.log(
      `Left out ${counted(left.length, 'change')} that would drop data. See \`livewright changes\`, and apply with --force.`
    )
  }
  await exit(0)
}

export function define(command: Command): void {
  command
    .addOption(configOption())
    .addOption(databaseOption())
    .option('--force', 'also drop the models, properties and indexes that have left the code')
    .option('--service <name>', 'with --force: drop only the data of this service')
    .action(update)
}
