import { DefinitionError, type StoredOf } from '@livewright/framework'
import { Cron } from 'croner'
import { definition, invalid, jobProperties, ownedByTopic } from './definition.ts'
import { defineJobs } from './jobs.ts'

/** A field that is not set means "every". All that are set must hold together. */
const timeProperties = {
  minute: { type: Number },
  hour: { type: Number },
  day: { type: Number },
  /** 1 is Sunday. */
  dayOfWeek: { type: Number },
  month: { type: Number },
  /** An IANA name, such as `Europe/Warsaw`. */
  timeZone: { type: String }
} as const

type Times = StoredOf<typeof timeProperties>

const BOUNDS = { minute: [0, 59], hour: [0, 23], day: [1, 31], dayOfWeek: [1, 7], month: [1, 12] } as const
const LEAP_YEAR = 2000

const Schedule = definition.model({
  name: 'Schedule',
  properties: { ...jobProperties, ...timeProperties },
  propertyOfAny: ownedByTopic
})

function isTimeZone(name: unknown): boolean {
  try {
    return typeof name === 'string' && Boolean(new Intl.DateTimeFormat('en', { timeZone: name }))
  } catch {
    return false
  }
}

definition.whenConfigured(({ config: { timeZone } }) => {
  if (timeZone === undefined || isTimeZone(timeZone)) return
  throw new DefinitionError(
    'Service cron',
    `"timeZone" must be a name such as "Europe/Warsaw", and is ${JSON.stringify(timeZone)}.`
  )
})

function check(times: Times): void {
  for (const [field, [least, most]] of Object.entries(BOUNDS)) {
    const value = times[field as keyof typeof BOUNDS]
    if (value == null) continue
    if (!Number.isInteger(value)) throw invalid(field, 'notAnInteger')
    if (value < least || value > most) throw invalid(field, value < least ? 'tooSmall' : 'tooLarge')
  }
  const { day, month, timeZone } = times
  if (day && month && day > new Date(Date.UTC(LEAP_YEAR, month, 0)).getUTCDate()) throw invalid('day', 'impossibleDate')
  if (timeZone && !isTimeZone(timeZone)) throw invalid('timeZone', 'unknownTimeZone')
}

function runAfter({ minute, hour, day, month, dayOfWeek, timeZone }: Times, now: number): number {
  const pattern = [minute, hour, day, month, dayOfWeek && dayOfWeek - 1].map((field) => field ?? '*').join(' ')
  const timezone =
    timeZone || (definition.config.timeZone as string | undefined) || Intl.DateTimeFormat().resolvedOptions().timeZone
  const next = new Cron(pattern, { timezone, domAndDow: true }).nextRun(new Date(now))
  if (!next) throw invalid('day', 'impossibleDate')
  return next.getTime()
}

defineJobs<Times>({
  model: Schedule,
  fields: Object.keys(timeProperties) as (keyof Times)[],
  check,
  firstRun: runAfter,
  nextRun: (times, _previous, now) => runAfter(times, now)
})
