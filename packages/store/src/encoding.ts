import { StoreError } from './errors.ts'

/** Of the encoded key, in UTF-8. A PostgreSQL index entry holds about 2,700 bytes. */
const MAX_KEY_BYTES = 2048
const MAX_VALUE_LENGTH = 64 * 1024 * 1024
const MAX_BYTES_PER_UNIT = 4

const ESCAPE = '\x01'
const LIFT = 0x10000
/** The code units that are stored as they are lie between the two control characters and the surrogates. */
const NEEDS_ENCODING = /[^\cB-\ud7ff]/
const UNITS_TO_ENCODE = new RegExp(NEEDS_ENCODING, 'g')
const ENCODED_UNITS = /\cA.|[\u{10000}-\u{1ffff}]/gsu
const ABOVE_ALL_KEYS = '\u{20000}'

/**
 * Gives text that both databases can hold, and whose UTF-8 byte order is the UTF-16 order of the keys. NUL and U+0001
 * become pairs that start with U+0001. Each code unit from U+D800 up is moved to the next plane.
 */
export function encodeKey(key: string): string {
  if (!NEEDS_ENCODING.test(key)) return key
  return key.replace(UNITS_TO_ENCODE, (unit) => {
    const code = unit.charCodeAt(0)
    return code < 2 ? ESCAPE + String.fromCharCode(code + 1) : String.fromCodePoint(code + LIFT)
  })
}

export function decodeKey(stored: string): string {
  if (!NEEDS_ENCODING.test(stored)) return stored
  return stored.replace(ENCODED_UNITS, (found) =>
    String.fromCharCode(found.startsWith(ESCAPE) ? found.charCodeAt(1) - 1 : (found.codePointAt(0) ?? LIFT) - LIFT)
  )
}

export function encodeUpperBound(to: string | null): string {
  return to === null ? ABOVE_ALL_KEYS : encodeKey(to)
}

export function checkKey(table: string, key: string): void {
  if (key.length * MAX_BYTES_PER_UNIT <= MAX_KEY_BYTES) return
  const bytes = Buffer.byteLength(encodeKey(key))
  if (bytes <= MAX_KEY_BYTES) return
  throw new StoreError(
    'keyTooLong',
    `A key of table ${JSON.stringify(table)} takes ${bytes} bytes, and the limit is ${MAX_KEY_BYTES}. ` +
      'Use a shorter id, or index a prefix or a hash of a long value.'
  )
}

/** `table` is absent for the note of a commit. */
export function checkValue(value: string, table?: string): void {
  const tooLong = value.length > MAX_VALUE_LENGTH
  if (!tooLong && value.isWellFormed() && !value.includes('\0')) return
  const what = table === undefined ? 'The note of a commit' : `A value of table ${JSON.stringify(table)}`
  throw new StoreError(
    'invalidValue',
    tooLong
      ? `${what} has ${value.length} characters, and the limit is ${MAX_VALUE_LENGTH}. Split it, or keep it in a file.`
      : `${what} holds a raw NUL or a lone surrogate. Write it with JSON.stringify, which escapes both.`
  )
}
