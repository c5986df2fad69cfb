import type { LogEntry, Store } from '@livewright/store'
import type { EmittedEvent } from '../definition/context.ts'

const PAGE = { entries: 1000, characters: 1024 * 1024 }

export interface LoggedEvent {
  /** Of its commit. The events of one command share it. */
  readonly position: number
  /** In milliseconds since the epoch. */
  readonly time: number
  /** The action, trigger or worker that began the command. */
  readonly cause: string
  readonly service: string
  readonly event: EmittedEvent
}

export interface EventFilter {
  readonly service?: string | undefined
  readonly type?: string | undefined
  /** The first moment that counts, and the first that no longer does. */
  readonly since?: number | undefined
  readonly until?: number | undefined
  readonly reverse?: boolean | undefined
}

type Log = Pick<Store, 'log'>

/** The whole log, in pages that are shorter where the entries are long. */
export async function* logPages(source: Log, reverse = false): AsyncGenerator<LogEntry[]> {
  for (let page = await source.log({ limit: 16, reverse }); page.length > 0;) {
    yield page
    const characters = page.reduce((sum, { note }) => sum + note.length, 1)
    const limit = Math.min(PAGE.entries, Math.ceil((page.length * PAGE.characters) / characters))
    page = await source.log({ [reverse ? 'before' : 'after']: page.at(-1)!.position, limit, reverse })
  }
}

export function eventsOf({ position, time, note }: LogEntry): LoggedEvent[] {
  const { cause, events } = JSON.parse(note) as { cause: string; events: Pick<LoggedEvent, 'service' | 'event'>[] }
  return events.map(({ service, event }) => ({ position, time, cause, service, event }))
}

export async function* readEvents(store: Log, filter: EventFilter = {}): AsyncGenerator<LoggedEvent> {
  const { service, type, since = -Infinity, until = Infinity, reverse = false } = filter
  const isWanted = (logged: LoggedEvent): boolean =>
    (service === undefined || logged.service === service) && (type === undefined || logged.event.type === type)
  // It reads to the end, because the clocks of several servers need not agree with the order of the commits.
  for await (const page of logPages(store, reverse)) {
    for (const entry of page.filter(({ time }) => time >= since && time < until)) {
      const events = eventsOf(entry).filter(isWanted)
      yield* reverse ? events.reverse() : events
    }
  }
}

/** Removes the start of the log, up to the first commit at or after `time`. Gives the number of commits removed. */
export async function pruneEvents(store: Store, time: number): Promise<number> {
  let last = 0
  for await (const page of logPages(store)) {
    const kept = page.find((entry) => entry.time >= time)
    last = kept ? kept.position - 1 : page.at(-1)!.position
    if (kept) break
  }
  return store.pruneLog(last)
}
