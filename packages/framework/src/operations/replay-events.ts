import { StoreError, type LogEntry } from '@livewright/store'
import { startJob } from '../engine/attempts.ts'
import { applyEvents, toPendingEvents } from '../engine/events.ts'
import type { Frame } from '../engine/frame.ts'
import type { Runtime } from '../engine/runtime.ts'
import { isBatchFull } from '../schema/run-step.ts'
import { eventsOf, logPages } from './event-log.ts'

const FAILURES_KEPT = 20
const REPORT_INTERVAL = 2000

export interface ReplayFailure {
  readonly position: number
  readonly service: string
  readonly type: string
  readonly message: string
}

export interface ReplayedEvents {
  events: number
  /** Events whose handler is missing or threw. They are left out, and the replay goes on. */
  failed: number
  /** The first few of them. */
  readonly failures: ReplayFailure[]
}

async function replayCommit(frame: Frame, entry: LogEntry, failures: ReplayFailure[]): Promise<number> {
  const work = frame.work!
  const events = eventsOf(entry)
  for (let at = 0; at < events.length;) {
    const { position, service, event } = events[at]!
    const undo = work.savepoint()
    try {
      await applyEvents(frame, toPendingEvents(frame.runtime, service, event))
    } catch (error) {
      if (error instanceof StoreError && error.code !== 'keyTooLong') throw error
      undo()
      failures.push({
        position,
        service,
        type: event.type,
        message: error instanceof Error ? error.message : JSON.stringify(error)
      })
    }
    // What a handler emitted in turn follows in the log, and has just been applied. None of it is logged a second time.
    at += Math.max(1, work.log.splice(0).length)
  }
  // The mail has been sent and the checks have passed, long ago.
  frame.effects.length = frame.checks.length = 0
  return events.length
}

/** Runs the handlers of all events in the log of `runtime`, many commits to a transaction. */
export async function replayEvents(runtime: Runtime): Promise<ReplayedEvents> {
  const total: ReplayedEvents = { events: 0, failed: 0, failures: [] }
  let reportedAt = performance.now()
  for await (const page of logPages(runtime.store)) {
    for (let rest = page; rest.length > 0;) {
      const done = await startJob(runtime, {
        cause: { type: 'transaction', name: 'the replay' },
        async run(frame) {
          const batch = { commits: 0, events: 0, failures: [] as ReplayFailure[] }
          do batch.events += await replayCommit(frame, rest[batch.commits++]!, batch.failures)
          while (batch.commits < rest.length && !isBatchFull(frame))
          return batch
        }
      })
      rest = rest.slice(done.commits)
      total.events += done.events
      total.failed += done.failures.length
      total.failures.push(...done.failures.slice(0, FAILURES_KEPT - total.failures.length))
    }
    if (performance.now() - reportedAt < REPORT_INTERVAL) continue
    runtime.logger.info({}, `Replaying: ${total.events.toLocaleString('en')} events`)
    reportedAt = performance.now()
  }
  return total
}
