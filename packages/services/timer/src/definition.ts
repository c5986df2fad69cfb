import { app } from '@livewright/framework'

export const definition = app.createServiceDefinition({ name: 'timer' })

const named = { type: String, validation: ['nonEmpty'] } as const

/** What a timer calls: a trigger, or an action. */
export const targetProperties = {
  service: { type: String },
  trigger: { type: Object, properties: { type: named, service: { type: String }, data: { type: Object } } },
  command: {
    type: Object,
    properties: { type: named, service: { type: String }, parameters: { type: Object }, client: { type: Object } }
  }
} as const

export const timingProperties = {
  /** Runs after the next one. */
  loops: { type: Number, default: 0 },
  interval: { type: Number, default: 0 },
  maxRetries: { type: Number, default: 0 },
  retryDelay: { type: Number, default: 5000 },
  timeout: { type: Number, default: 60_000 }
} as const

export const LONGEST_TIMEOUT = 3_600_000

/** A timer waits while it has `dueAt`, and has failed for good while it has `failedAt`. One that is done has no row. */
export const Timer = definition.model({
  name: 'Timer',
  eventSourced: false,
  properties: {
    ...targetProperties,
    ...timingProperties,
    /** When the next run was meant to be. Retries move only `dueAt`. */
    timestamp: { type: Number, validation: ['nonEmpty'] },
    dueAt: { type: Date },
    failures: { type: Number, default: 0 },
    error: { type: String },
    failedAt: { type: Date }
  },
  indexes: {
    byDue: { property: 'dueAt', hash: true },
    // As a multi index it has no row for a timer that lacks the field.
    byFailure: { property: 'failedAt', multi: true, hash: true }
  }
})

export type TimerRow = NonNullable<Awaited<ReturnType<typeof Timer.get>>>

/** A server has begun the run of the timer with this id. Firing never reads it, so it cannot cause a conflict. */
export const Claim = definition.model({ name: 'Claim', eventSourced: false })

/** Stores the timer's next state, or with none removes it. Either ends its claim. */
export async function replaceTimer(id: string, next: TimerRow | null): Promise<void> {
  await (next ? Timer.create(next, { replace: true }) : Timer.delete(id))
  await Claim.delete(id)
}

/** Later dates have more digits, and would sort wrongly. */
export const LAST_TIME = Date.UTC(9999, 11, 31)

export function dueAt(time: number): string {
  return new Date(Math.min(time, LAST_TIME)).toISOString()
}
