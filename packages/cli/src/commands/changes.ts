import { pendingChanges } from '@livewright/framework/operations'
import type { Command } from 'commander'
import { progressLogger } from '../data/progress.ts'
import { checkService, printChanges } from '../data/schema-changes.ts'
import { exit } from '../lifetime.ts'
import {
  configOption,
  databaseOption,
  loadConfig,
  resolveDatabase,
  type ConfigFlags,
  type DatabaseFlags
} from '../project.ts'

interface Flags extends ConfigFlags, DatabaseFlags {
  readonly service?: string
}

async function showChanges(flags: Flags): Promise<void> {
  const config = await loadConfig(flags)
  const all = await pendingChanges(config, { db: resolveDatabase(flags), logger: progressLogger })
  checkService(flags.service, config, all)
  const changes = all.filter(({ service }) => flags.service === undefined || service === flags.service)
  printChanges(changes)
  if (changes.length === 0) console.log('Nothing is pending.')
  if (changes.some(({ needsForce }) => needsForce)) {
    console.error('What has "needsForce" drops data. Only `livewright update --force` applies it.')
  }
  await exit(0)
}

export function define(command: Command): void {
  command
    .addOption(configOption())
    .addOption(databaseOption())
    .option('--service <name>', 'show only the changes of this service')
    .action(showChanges)
}
