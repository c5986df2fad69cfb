const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'

function base62(value: number, width: number): string {
  let text = ''
  for (let rest = value; rest > 0; rest = Math.floor(rest / 62)) text = DIGITS[rest % 62]! + text
  return text.padStart(width, '0')
}

/** Ids that sort by time. Their instance part starts with the owner's id, by which the server knows them. */
export function createUidGenerator(owner: () => string, clock: () => number): () => string {
  const page = Array.from(crypto.getRandomValues(new Uint8Array(10)), (byte) => DIGITS[byte % 62]).join('')
  let time = 0
  let counter = 0
  return () => {
    const now = Math.floor(clock())
    // A clock that is set back must not repeat an id, so the counter goes on instead.
    counter = now > time ? 0 : counter + 1
    time = Math.max(now, time)
    const instance = owner()
      .replace(/[^0-9A-Za-z]/g, '')
      .slice(0, 16)
    return `[${base62(time, 9)}.${base62(counter, 4)}@${instance}${page}]`
  }
}
