import { isUtf8 } from 'node:buffer'
import { readFileSync, statSync } from 'node:fs'
import { messageOf, SkillKitError } from '../errors.ts'

const maxFileBytes = 1024 * 1024

export interface TextFile {
  /** Without a byte-order mark, and with LF line ends. */
  readonly text: string
  readonly encoding: 'utf-8' | 'utf-16' | 'legacy' | 'binary'
  readonly bom: boolean
  readonly eol: '\n' | '\r\n' | '\r'
}

export function decode(bytes: Buffer): TextFile {
  const [raw, encoding] = decodeBytes(bytes)
  const bom = raw.startsWith('\uFEFF')
  const eol = raw.includes('\r\n') ? '\r\n' : raw.includes('\r') && !raw.includes('\n') ? '\r' : '\n'
  const text = (bom ? raw.slice(1) : raw).replace(/\r{1,2}\n|\r/g, '\n')
  return { text, encoding: text.includes('\0') ? 'binary' : encoding, bom, eol }
}

function decodeBytes(bytes: Buffer): [string, TextFile['encoding']] {
  const starts = (first: number, second: number): boolean => bytes[0] === first && bytes[1] === second
  // Without a mark, UTF-16 still shows in the zero half of each ASCII character.
  const zeroAt = (offset: number): boolean => bytes[offset] === 0 && bytes[offset + 2] === 0 && bytes[1 - offset] !== 0
  if (bytes.length % 2 === 0) {
    if (starts(0xff, 0xfe) || zeroAt(1)) return [bytes.toString('utf16le'), 'utf-16']
    if (starts(0xfe, 0xff) || zeroAt(0)) return [Buffer.from(bytes).swap16().toString('utf16le'), 'utf-16']
  }
  return [bytes.toString('utf8'), isUtf8(bytes) ? 'utf-8' : 'legacy']
}

/** Puts back the byte-order mark and line ends that a UTF-8 file was saved with. */
export function encodeLike(original: TextFile, text: string): string {
  const mark = original.bom && original.encoding === 'utf-8' ? '\uFEFF' : ''
  return mark + (original.eol === '\r\n' ? text.replaceAll('\n', '\r\n') : text)
}

/** Reads a file in any encoding. A pipe, a device or a huge file is refused before it is opened. */
export function readTextFile(path: string): TextFile {
  const stats = statSync(path)
  if (!stats.isFile()) throw new Error('it is not a regular file')
  if (stats.size > maxFileBytes) throw new RangeError(`it has ${stats.size} bytes, and the limit is 1 MiB`)
  return decode(readFileSync(path))
}

/** Reads a file whose every character must be right, because it is passed on. */
export function readExactText(path: string): TextFile {
  try {
    const file = readTextFile(path)
    if (file.encoding === 'binary') throw new Error('it is not text')
    if (file.encoding !== 'legacy') return file
    const line = lineAt(file.text, file.text.indexOf('\uFFFD'))
    throw new Error(`line ${line} is in a legacy code page. Save the file as UTF-8`)
  } catch (error) {
    throw new SkillKitError('unreadable', `Cannot read ${path}: ${messageOf(error)}.`)
  }
}

export function lineAt(text: string, offset: number): number {
  let line = 1
  for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1)) line++
  return line
}
