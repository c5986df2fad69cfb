import { once } from 'node:events'
import { pruneEvents, readEvents, type EventFilter, type LoggedEvent } from '@livewright/framework/operations'
import { openStore, type Store } from '@livewright/store'
import { InvalidArgumentError, Option, type Command } from 'commander'
import { parseMoment } from '../data/moment.ts'
import { counted } from '../data/progress.ts'
import { databaseOption, resolveDatabase, type DatabaseFlags } from '../project.ts'

interface Flags extends DatabaseFlags, EventFilter {
  readonly limit?: number
  readonly output: 'text' | 'json'
  readonly pruneBefore?: number
}

/** JSON leaves these as they are, and a terminal may act on them. */
const CONTROLS = /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g

function parseLimit(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text)
  throw new InvalidArgumentError('Give a whole number above zero.')
}

function lineOf(logged: LoggedEvent, output: Flags['output']): string {
  const time = new Date(logged.time).toISOString()
  const { type, ...payload } = logged.event
  const line =
    output === 'json'
      ? JSON.stringify({ ...logged, time })
      : `${logged.position} ${time} ${logged.service}.${type} ${JSON.stringify(payload)}`
  return line.replace(CONTROLS, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

async function list(store: Store, flags: Flags): Promise<void> {
  // A reader such as `head` may leave early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error
    process.exit(0)
  })
  let count = 0
  for await (const logged of readEvents(store, flags)) {
    if (!process.stdout.write(lineOf(logged, flags.output) + '\n')) await once(process.stdout, 'drain')
    if (++count === flags.limit) return
  }
  if (count === 0) console.error('No event matches.')
}

async function events(flags: Flags): Promise<void> {
  const { pruneBefore } = flags
  const store = await openStore(resolveDatabase(flags), { readOnly: true, mayPrune: pruneBefore !== undefined })
  try {
    if (pruneBefore === undefined) return await list(store, flags)
    const removed = await pruneEvents(store, pruneBefore)
    console.log(`Removed the events of ${counted(removed, 'command')} before ${new Date(pruneBefore).toISOString()}.`)
  } finally {
    await store.close()
  }
}

export function define(command: Command): void {
  command
    .option('--config <file>', 'has no effect: the log is read without the code')
    .addOption(databaseOption())
    .option('--service <name>', 'only the events of this service')
    .option('--type <name>', 'only the events of this type')
    .option('--since <when>', 'from this date, time or age on: 2030-01-31, 2030-01-31T14:00Z, 30d', parseMoment)
    .option('--until <when>', 'only before this one', parseMoment)
    .option('--reverse', 'the newest first')
    .option('--limit <number>', 'stop after so many', parseLimit)
    .addOption(new Option('--output <format>', 'one line for each event').choices(['text', 'json']).default('text'))
    .addOption(
      new Option('--prune-before <when>', 'list nothing, and delete all older events for good')
        .argParser(parseMoment)
        .conflicts(['service', 'type', 'since', 'until', 'reverse', 'limit'])
    )
    .action(events)
}
