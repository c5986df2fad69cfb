import { InvalidArgumentError } from 'commander'

const UNITS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 }
const AGE = /^(\d{1,6})([smhd])$/
const DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/

/** An ISO date or time, in UTC unless it names a zone, or an age such as `30d`. In milliseconds since the epoch. */
export function parseMoment(text: string): number {
  const [, amount, unit] = AGE.exec(text.trim()) ?? []
  if (unit) return Date.now() - Number(amount) * UNITS[unit]!
  const [, day, time = '00:00', zone = 'Z'] = DATE.exec(text.trim()) ?? []
  const moment = Date.parse(`${day}T${time}${zone}`)
  // Date would take 30 February for a day in March.
  if (day && !Number.isNaN(moment) && new Date(day).toISOString().startsWith(day)) return moment
  throw new InvalidArgumentError(
    'Give a date (2030-01-31), a time (2030-01-31T14:00+01:00) or an age (30d, 12h, 15m, 10s).'
  )
}
