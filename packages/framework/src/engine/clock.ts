import type { Clock } from './contract.ts'

/** Node fires a longer timer at once. */
const LONGEST_TIMER = 2 ** 31 - 1

export const systemClock: Clock = {
  now: () => Date.now(),
  after(milliseconds, callback) {
    let timer: NodeJS.Timeout
    const wait = (rest: number): void => {
      timer = rest > LONGEST_TIMER ? setTimeout(wait, LONGEST_TIMER, rest - LONGEST_TIMER) : setTimeout(callback, rest)
    }
    wait(Math.max(0, milliseconds))
    return () => clearTimeout(timer)
  }
}

export interface ManualClock extends Clock {
  /** Moves the time, and calls what falls due on the way, in order. */
  advance(milliseconds: number): void
  /** When the next callback is due. */
  nextAt(): number | undefined
}

interface Alarm {
  readonly at: number
  readonly callback: () => void
}

/** A clock that stands still until it is advanced. */
export function createManualClock(start: number = Date.now()): ManualClock {
  let now = start
  const alarms = new Set<Alarm>()
  const first = (): Alarm | undefined => {
    let earliest: Alarm | undefined
    for (const alarm of alarms) if (!earliest || alarm.at < earliest.at) earliest = alarm
    return earliest
  }
  return {
    now: () => now,
    after(milliseconds, callback) {
      const alarm = { at: now + Math.max(0, milliseconds), callback }
      alarms.add(alarm)
      return () => void alarms.delete(alarm)
    },
    advance(milliseconds) {
      const end = now + milliseconds
      for (let alarm = first(); alarm && alarm.at <= end; alarm = first()) {
        alarms.delete(alarm)
        now = alarm.at
        alarm.callback()
      }
      now = end
    },
    nextAt: () => first()?.at
  }
}
