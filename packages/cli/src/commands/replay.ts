import { replay, type ReplayReport } from '@livewright/framework/operations'
import type { Command } from 'commander'
import { CliError } from '../cli-error.ts'
import { counted, progressLogger } from '../data/progress.ts'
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

function print({ events, failed, failures, copied, differences }: ReplayReport): void {
  console.log(`Replayed ${counted(events - failed, 'event')}.`)
  if (copied.length > 0) console.log(`Copied as they are, since the log does not cover them: ${copied.join(', ')}`)
  if (failed > 0) console.log(`${counted(failed, 'event')} failed${failed > failures.length ? ', among them' : ''}:`)
  for (const { position, service, type, message } of failures)
    console.log(`  ${position} ${service}.${type}: ${JSON.stringify(message)}`)
  if (differences.length === 0) return console.log('No table differs.')
  console.log(`${counted(differences.length, 'table differs', 'tables differ')}:`)
  for (const { table, missing, extra, changed, examples } of differences) {
    console.log(
      `  ${table}: ${missing} missing, ${extra} extra, ${changed} changed, such as ${JSON.stringify(examples)}`
    )
  }
  console.log(
    'The usual causes: a write outside an event handler, a handler that has changed or reads the clock, a pruned log.'
  )
}

async function replayInto(target: string, flags: ConfigFlags & DatabaseFlags): Promise<void> {
  keepHeapSmall()
  const db = resolveDatabase(flags)
  const into = resolveDatabase({ db: target }, { create: true })
  if (into === db) throw new CliError('That is the database whose log is read. Name a new one to replay into.')
  const report = await replay(await loadConfig(flags), { db, into, logger: progressLogger })
  print(report)
  await exit(report.failed + report.differences.length > 0 ? 1 : 0)
}

export function define(command: Command): void {
  command
    .argument(
      '[new-db]',
      'a new SQLite file or an empty PostgreSQL database; without one, it only compares',
      ':memory:'
    )
    .addOption(configOption())
    .addOption(databaseOption())
    .action(replayInto)
}
