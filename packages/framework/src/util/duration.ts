const UNITS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 }

/** Milliseconds from a number, or from text such as `'1h30m'`. */
export function parseDuration(duration: number | string): number {
  if (typeof duration === 'number') return duration
  if (/^\d+$/.test(duration)) return Number(duration)
  if (!/^(\d+(\.\d+)?(ms|[smhd]) *)+$/.test(duration)) {
    throw new TypeError(`"${duration}" is no duration. Write milliseconds, or units of ms, s, m, h and d: '1h30m'.`)
  }
  let total = 0
  for (const [, amount, unit] of duration.matchAll(/([\d.]+)(ms|[smhd])/g)) total += Number(amount) * UNITS[unit!]!
  return total
}
