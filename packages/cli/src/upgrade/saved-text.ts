import { isUtf8 } from 'node:buffer'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { CliError } from '../cli-error.ts'

const BOM = '\uFEFF'

function plain(text: string): string {
  return text.replace(/^\uFEFF/, '').replace(/\r*\n|\r/g, '\n')
}

/** Line ends and a byte-order mark are the work of Git or an editor, so they do not count as an edit. */
export function fingerprint(bytes: Buffer): string {
  return createHash('sha256')
    .update(isUtf8(bytes) ? plain(bytes.toString()) : bytes)
    .digest('hex')
}

export interface SavedText<Value> {
  readonly value: Value
  readonly text: string
  /** New text, with the byte-order mark and line ends that the file has. */
  encode(text: string): Buffer
}

export function readSaved<Value>(file: string, parse: (text: string) => Value): SavedText<Value> {
  if (!existsSync(file)) throw new CliError(`There is no ${file}. Bring it back from Git, and try again.`)
  const bytes = readFileSync(file)
  if (!isUtf8(bytes) || bytes.includes(0)) throw new CliError(`Save ${file} as UTF-8, and try again.`)
  const saved = bytes.toString()
  const [mark, lineEnd] = [saved.startsWith(BOM) ? BOM : '', saved.includes('\r\n') ? '\r\n' : '\n']
  const text = plain(saved)
  try {
    return { value: parse(text), text, encode: (next) => Buffer.from(mark + next.replaceAll('\n', lineEnd)) }
  } catch (cause) {
    throw new CliError(`Cannot read ${file}: ${(cause as Error).message}`, { cause })
  }
}
