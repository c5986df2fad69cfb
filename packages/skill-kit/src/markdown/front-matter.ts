import { createRequire } from 'node:module'
import matter from 'gray-matter'
import type * as Yaml from 'yaml'
import { messageOf } from '../errors.ts'
import { lineAt } from '../files/text.ts'

export interface Field {
  readonly key: string
  readonly line: number
  /** The entry as written, from its key to its last line. */
  readonly lines: readonly string[]
  /** Numbers stay text, so `1.10` is "1.10". For a broken entry, the text that was probably meant. */
  readonly value: unknown
  /** Whether a host's parser makes a string of it. */
  readonly isString: boolean
  /** What follows ` #` in an unquoted value. */
  readonly comment?: string
  /** Why this entry is not valid YAML. */
  readonly error?: string
}

export interface Problem {
  readonly kind: 'displaced' | 'unclosed' | 'not-yaml' | 'delimiter' | 'invalid' | 'too-complex'
  readonly line: number
  readonly message: string
}

export interface FrontMatter {
  readonly present: boolean
  /** In the order written. A repeated key is there twice. */
  readonly fields: readonly Field[]
  /** A fault of the block as a whole. */
  readonly problem?: Problem
  readonly body: string
  /** The line of the file on which the body starts. */
  readonly bodyLine: number
}

const require = createRequire(import.meta.url)
const maxBlockLength = 64 * 1024
const keyLine = /^(["']?)([\p{L}_$][\p{L}\p{N}_ .$-]*?)\1[ \t]*:(?=\s|$)/u
// Pasted text brings these: a control character anywhere, or a look-alike where YAML needs a plain space.
const invisibleFault = /[^\P{Cc}\n\t\u0085]|[\u00A0\u200B\u3000](?<=^(?:[\w-]{1,40}:|-|).)/mu
const knownKey = /^(name|description|paths|globs|alwaysApply|applyTo):/m

/** Splits a Markdown file. It never throws, and never runs anything in the file. */
export function parseFrontMatter(text: string): FrontMatter {
  const none = { present: false, fields: [], body: text, bodyLine: 1 }
  const opening = /^---(?!-)(.*)/.exec(text)
  if (!opening) return { ...none, problem: misplacedBlock(text) }
  const language = opening[1]!.trim()
  if (/^\w+$/.test(language) && !/^ya?ml$/i.test(language)) {
    return { ...none, problem: { kind: 'not-yaml', line: 1, message: `The front matter is marked as "${language}"` } }
  }
  if (language !== '' && !/^ya?ml$/i.test(language)) {
    return { ...none, problem: { kind: 'delimiter', line: 1, message: 'The opening --- is not alone on its line' } }
  }
  const closing = /\n---[ \t]*(\n|$)/.exec(text)
  if (!closing)
    return { ...none, problem: { kind: 'unclosed', line: 1, message: 'The front matter has no closing ---' } }

  const end = closing.index + closing[0].length
  const found = { present: true, body: text.slice(end), bodyLine: lineAt(text, closing.index) + 2 }
  if (end > maxBlockLength) {
    return {
      ...found,
      fields: [],
      problem: { kind: 'too-complex', line: 1, message: 'The front matter is over 64 KiB' }
    }
  }
  const unseen = invisibleFault.exec(text.slice(0, end))
  if (unseen) {
    const code = unseen[0].codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')
    const message = `This line has the invisible character U+${code}`
    return { ...found, fields: [], problem: { kind: 'invalid', line: lineAt(text, unseen.index), message } }
  }
  // gray-matter runs a block that is marked as JavaScript, so it only ever sees a bare opening line.
  const block = `---${text.slice(opening[0].length, end)}`
  const { data } = matter(block, { engines: { yaml: readBlock, javascript: refuseScript } })
  return { ...found, fields: [], ...data }
}

function refuseScript(): never {
  throw new Error('Front matter is never executed')
}

function misplacedBlock(text: string): Problem | undefined {
  const head = text.slice(0, 4096)
  const odd =
    /^([ \t\u200B\uFEFF\u00A0]+---|-{4,}|--|[-–—]*[–—][-–—]*|\+\+\+)[ \t]*\n(?=(name|description|paths|globs) ?[:=])/.exec(
      head
    )
  if (odd)
    return { kind: 'delimiter', line: 1, message: `The first line is ${JSON.stringify(odd[1])}, not exactly ---` }
  const late = /\n---[ \t]*\n((?:.*\n){1,60}?)---[ \t]*(\n|$)/.exec(head)
  if (!late || !keyLine.test(late[1]!) || !knownKey.test(late[1]!)) return undefined
  const line = lineAt(head, late.index) + 1
  // Further down, or inside a fence, such a block is an example.
  if (line > 12 || /```|~~~/.test(head.slice(0, late.index))) return undefined
  return { kind: 'displaced', line, message: `The front matter starts on line ${line}, not on line 1` }
}

function readBlock(block: string): Pick<FrontMatter, 'fields' | 'problem'> {
  try {
    return { fields: readSimpleLines(block) ?? readYaml(block, 1) }
  } catch (error) {
    if (error instanceof RangeError) {
      return { fields: [], problem: { kind: 'too-complex', line: 2, message: error.message } }
    }
    const fields = readEntryByEntry(block)
    if (fields.some((field) => field.error)) return { fields }
    const offset = (error as { pos?: number[] }).pos?.[0] ?? 1
    return { fields, problem: { kind: 'invalid', line: lineAt(block, offset), message: messageOf(error) } }
  }
}

/** Most blocks are only `key: text` lines with one possible reading. They need not wait for the YAML parser to load. */
function readSimpleLines(block: string): Field[] | undefined {
  const fields: Field[] = []
  for (const [index, text] of block.split('\n').entries()) {
    if (text === '') continue
    const [, key, double, single, plain] = /^([a-z][\w-]{0,60}): (?:"([^"\\]*)"|'([^']*)'|(\p{L}.*))$/u.exec(text) ?? []
    const isAmbiguous = plain !== undefined && /:(\s|$)|\s(#|$)|^(true|false|null)$/i.test(plain)
    if (!key || isAmbiguous || /^(true|false|null)$/.test(key) || fields.some((field) => field.key === key))
      return undefined
    fields.push({ key, line: index + 1, lines: [text], value: double ?? single ?? plain, isString: true })
  }
  return fields
}

function readYaml(source: string, firstLine: number): Field[] {
  const { isMap, isNode, isScalar, parseDocument, visit } = require('yaml') as typeof Yaml
  const tooComplex = (): RangeError => new RangeError('The front matter has too many aliases or levels')
  if (/[[{]{64}/.test(source.replace(/\s/g, ''))) throw tooComplex()
  const document: Yaml.Document = parseDocument(source, { uniqueKeys: false, prettyErrors: false, logLevel: 'silent' })
  const fault = document.errors[0] ?? document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED')
  if (fault) throw fault.code === 'RESOURCE_EXHAUSTION' ? tooComplex() : fault
  const map = document.contents
  if (!isMap(map)) throw new Error('It is not a list of "key: value" lines')

  const strings = map.items.map(({ value }) => isScalar(value) && typeof value.value === 'string')
  visit(document, {
    Scalar(_, node) {
      if (typeof node.value === 'number') node.value = node.source
    }
  })
  let data: Record<string, unknown>
  try {
    data = document.toJS({ maxAliasCount: 100 })
    // An alias inside its own anchor makes a value that never ends.
    if (source.includes('&')) JSON.stringify(data)
  } catch (error) {
    throw /Excessive|circular/.test(messageOf(error)) ? tooComplex() : error
  }
  return map.items.map(({ key, value }, index) => {
    const name = String(isScalar(key) ? key.value : key)
    const start = isNode(key) ? key.range![0] : 0
    const lineEnd = source.indexOf('\n', isNode(value) ? Math.max(value.range![1] - 1, start) : start)
    const end = lineEnd === -1 ? source.length : lineEnd
    const rest = isScalar(value) && value.type === 'PLAIN' ? source.slice(value.range![1], end).trim() : ''
    return {
      key: name,
      line: firstLine + lineAt(source, start) - 1,
      lines: source.slice(source.lastIndexOf('\n', start) + 1, end).split('\n'),
      value: data[name],
      isString: strings[index]!,
      comment: rest.startsWith('#') ? rest : undefined
    }
  })
}

/** Reads each top-level entry alone, so that one broken entry is named and the others are still known. */
function readEntryByEntry(block: string): Field[] {
  const entries: { key: string; line: number; lines: string[] }[] = []
  block.split('\n').forEach((line, index) => {
    const key = keyLine.exec(line)?.[2]
    if (key) entries.push({ key, line: index + 1, lines: [line] })
    else entries.at(-1)?.lines.push(line)
  })
  return entries.flatMap((entry) => {
    while (/^\s*$|^#/.test(entry.lines.at(-1)!)) entry.lines.pop()
    try {
      return readYaml(entry.lines.join('\n'), entry.line)
    } catch (error) {
      const [first = '', ...rest] = valueLines(entry).map((line) => line.trim())
      const isList = first === '' && rest.every((line) => /^(- |#|$)/.test(line))
      const items = rest.filter((line) => line.startsWith('- ')).map((line) => unquote(line.slice(2).trim()))
      const value = isList ? items : unquote([first, ...rest].filter(Boolean).join(' '))
      return [{ ...entry, value, isString: !isList, error: messageOf(error) }]
    }
  })
}

/** An entry's lines without its key. */
export function valueLines({ lines }: Pick<Field, 'lines'>): string[] {
  const [first = '', ...rest] = lines
  return [first.slice(first.indexOf(':') + 1).trim(), ...rest]
}

export function unquote(text: string): string {
  return /^(["']).*\1$/s.test(text) ? text.slice(1, -1) : text
}

export function fieldOf(front: FrontMatter, key: string): Field | undefined {
  return front.fields.findLast((field) => field.key === key)
}
