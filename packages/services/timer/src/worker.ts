import type { Service } from '@livewright/framework'
import { firstDue, rowsDue } from '@livewright/framework/due'
import { definition, LONGEST_TIMEOUT, Timer, type TimerRow } from './definition.ts'
import { fire } from './firing.ts'

const AT_ONCE = 32
/** Timers start in the order of their times. One that takes longer than this no longer holds up the next. */
const PATIENCE_MS = 250

async function patiently({ clock }: Service, work: Promise<unknown>): Promise<void> {
  const { promise, resolve } = Promise.withResolvers<void>()
  const cancel = clock.after(PATIENCE_MS, resolve)
  await Promise.race([work, promise]).finally(cancel)
}

/** The timers of the earliest time that are not running. Most times have one, and two rows are enough to show that. */
async function nextDue(now: number, running: ReadonlyMap<string, unknown>): Promise<TimerRow[]> {
  const earliestOf = async (rows: number): Promise<TimerRow[]> => {
    const due = (await rowsDue(Timer, 'byDue', now, rows)).filter(({ id }) => !running.has(id))
    return due.filter((timer) => timer.dueAt === due[0]!.dueAt)
  }
  const few = await earliestOf(running.size + 2)
  return few.length > 1 ? earliestOf(AT_ONCE) : few
}

/** Fires the earliest timers, and goes on with later ones for as long as any is still running. */
async function fireDue(service: Service): Promise<void> {
  const { clock } = service
  const running = new Map<string, Promise<void>>()
  const troubles: unknown[] = []
  const lastStart = clock.now() + LONGEST_TIMEOUT
  do {
    const earliest = (await nextDue(clock.now(), running)).slice(0, AT_ONCE - running.size)
    const started = earliest.map((timer) => {
      const firing = fire(service, timer)
        .catch((error: unknown) => void troubles.push(error))
        .finally(() => running.delete(timer.id))
      running.set(timer.id, firing)
      return firing
    })
    if (running.size > 0)
      await patiently(service, started.length > 0 ? Promise.all(started) : Promise.race(running.values()))
  } while (running.size > 0 && troubles.length === 0 && clock.now() < lastStart)
  await Promise.all(running.values())
  const trouble = troubles.find((error) => (error as { code?: unknown }).code !== 'shuttingDown')
  if (trouble) throw trouble
}

definition.worker({
  name: 'timers',
  atomic: false,
  timeout: 3 * LONGEST_TIMEOUT,
  next: () => firstDue(Timer, 'byDue'),
  run: ({ service }) => fireDue(service)
})
