import type { StoredOf } from '@livewright/framework'
import { definition, invalid, jobProperties, ownedByTopic } from './definition.ts'
import { defineJobs } from './jobs.ts'

const timeProperties = {
  /** Milliseconds. */
  interval: { type: Number, validation: ['nonEmpty'] },
  /** By default, one interval. */
  firstRunDelay: { type: Number },
  /** Counts each interval from the end of the run before. */
  wait: { type: Boolean }
} as const

type Times = StoredOf<typeof timeProperties>

const SHORTEST = { interval: 100, firstRunDelay: 0 }
const LONGEST = 100 * 365 * 86_400_000

const Interval = definition.model({
  name: 'Interval',
  properties: { ...jobProperties, ...timeProperties },
  propertyOfAny: ownedByTopic
})

defineJobs<Times>({
  model: Interval,
  fields: ['interval', 'firstRunDelay'],
  check(times) {
    for (const [field, least] of Object.entries(SHORTEST)) {
      const value = times[field as keyof typeof SHORTEST] ?? least
      if (value < least || value > LONGEST) throw invalid(field, value < least ? 'tooSmall' : 'tooLarge')
    }
  },
  firstRun: ({ interval, firstRunDelay }, now) => now + (firstRunDelay ?? interval),
  nextRun: ({ interval }, previous, now) =>
    previous + (Math.max(0, Math.floor((now - previous) / interval)) + 1) * interval,
  pauseAfterRun: ({ wait, interval }) => (wait ? interval : undefined)
})
