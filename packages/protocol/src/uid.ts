const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'
const COUNTER_WIDTH = 2

function base62(value: number, width: number): string {
  let text = ''
  for (let rest = value; text.length < width; rest = Math.floor(rest / 62)) text = DIGITS[rest % 62] + text
  return text
}

export function randomAlphanumerics(length: number): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(length)), (value) => DIGITS[value % 62]).join('')
}

/** Ids of the form `[time.counter@instance]`. One generator's ids always rise, even when the clock steps back. */
export function createUidGenerator(instance: string, now: () => number = Date.now): () => string {
  let time = 0
  let counter = 0
  return () => {
    const current = Math.floor(now())
    if (current > time || ++counter === 62 ** COUNTER_WIDTH) {
      time = Math.max(current, time + 1)
      counter = 0
    }
    return `[${base62(time, 9)}.${base62(counter, COUNTER_WIDTH)}@${instance}]`
  }
}
