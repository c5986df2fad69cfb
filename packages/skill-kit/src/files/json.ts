import jsonc, { type JSONPath, type Node, type ParseError } from 'jsonc-parser'
import { SkillKitError } from '../errors.ts'
import { isRecord, isStringList } from '../values.ts'
import { kindOf } from './paths.ts'
import { lineAt, readExactText } from './text.ts'

export interface ParsedJson {
  readonly value: unknown
  readonly tree: Node | undefined
  readonly error?: { readonly line: number; readonly message: string }
}

/** Parses JSON with positions. Unless `strict`, comments and trailing commas are accepted. */
export function parseJson(text: string, strict = false): ParsedJson {
  const errors: ParseError[] = []
  try {
    const tree = jsonc.parseTree(text, errors, { disallowComments: strict, allowTrailingComma: !strict })
    const value: unknown = tree && jsonc.getNodeValue(tree)
    const [first] = errors
    if (!first) return { value, tree }
    const words = jsonc.printParseErrorCode(first.error).replace(/(?<=.)[A-Z]/g, ' $&')
    return { value, tree, error: { line: lineAt(text, first.offset), message: words.toLowerCase() } }
  } catch {
    return { value: undefined, tree: undefined, error: { line: 1, message: 'it is nested too deeply' } }
  }
}

export function parseJsonObject(text: string, file: string): Record<string, unknown> {
  if (text.trim() === '') return {}
  const { value, error } = parseJson(text)
  if (error) throw new SkillKitError('unreadable', `${file}:${error.line} is not valid JSON: ${error.message}.`)
  if (!isRecord(value)) throw new SkillKitError('unreadable', `${file} must hold a JSON object.`)
  return value
}

/** The object in a JSON file, or an empty one if there is no such file. */
export function readJsonObject(path: string): Record<string, unknown> {
  return kindOf(path) ? parseJsonObject(readExactText(path).text, path) : {}
}

export function nodeAt(tree: Node | undefined, path: JSONPath): Node | undefined {
  return tree && jsonc.findNodeAtLocation(tree, path)
}

/** Sets one value, or removes it if `value` is undefined, and keeps the comments and the other entries. */
export function editJson(text: string, path: JSONPath, value: unknown): string {
  if (value === undefined) return removeEntry(text, path)
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  '
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length, eol: '\n' }
  return jsonc.applyEdits(text, jsonc.modify(text, path, value, { formattingOptions }))
}

// The library's own removal takes the comments around the entry with it.
function removeEntry(text: string, path: JSONPath): string {
  const node = nodeAt(parseJson(text).tree, path)
  if (!node?.parent) return text
  const entry = node.parent.type === 'property' ? node.parent : node
  const siblings = entry.parent!.children!
  const commaAfter = (sibling: Node | undefined): number => {
    if (!sibling) return -1
    const scanner = jsonc.createScanner(text, true)
    scanner.setPosition(sibling.offset + sibling.length)
    scanner.scan()
    return text[scanner.getTokenOffset()] === ',' ? scanner.getTokenOffset() : -1
  }
  const comma = commaAfter(entry) !== -1 ? commaAfter(entry) : commaAfter(siblings[siblings.indexOf(entry) - 1])
  const withoutComma = (from: number, to: number): string =>
    comma >= from && comma < to ? text.slice(from, comma) + text.slice(comma + 1, to) : text.slice(from, to)
  const [before, after] = [withoutComma(0, entry.offset), withoutComma(entry.offset + entry.length, text.length)]
  return (
    (/^[ \t]*[\n\]]/.test(after)
      ? before.replace(/\n?[ \t]*$/, (gap) => (after[0] === ']' && gap[0] === '\n' ? gap : ''))
      : before) + after
  )
}

/** Puts short lists of strings below `path` on one line, as Prettier does, so that a formatter finds nothing to do. */
export function foldLists(text: string, path: JSONPath): string {
  const lists: Node[] = []
  const collect = (node: Node): void =>
    node.type === 'array' ? void lists.push(node) : node.children?.forEach(collect)
  const start = nodeAt(parseJson(text).tree, path)
  if (start) collect(start)
  return lists.reduceRight((result, { offset, length }) => {
    const { value, error } = parseJson(result.slice(offset, offset + length), true)
    if (error || !isStringList(value)) return result
    const folded = `[${value.map((item) => JSON.stringify(item)).join(', ')}]`
    const column = offset - result.lastIndexOf('\n', offset)
    return column + folded.length > 120 ? result : result.slice(0, offset) + folded + result.slice(offset + length)
  }, text)
}

export function formatJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`
}
