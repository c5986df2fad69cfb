import { messageOf } from '../errors.ts'
import { parseJson } from '../files/json.ts'
import { isPlainRelative } from '../files/paths.ts'
import { fenceContent, findFences, outsideFences } from '../markdown/fences.ts'
import { isRecord, nearMiss } from '../values.ts'

const placements = ['append', 'after', 'before', 'replace', 'merge'] as const
const marksWithValue = ['file', 'after', 'before', 'replace', 'fails', 'check', 'passes']
const knownMarks = [...marksWithValue, 'append', 'merge', 'unchecked']
const shellLanguages = ['sh', 'bash', 'zsh', 'shell', 'console']

/** A line of a Markdown file. */
export interface Origin {
  readonly file: string
  readonly line: number
}

export interface Failure extends Origin {
  readonly message: string
  /** The step that found it. */
  readonly check?: string
}

/** Its own `line` is that of the opening fence. */
export interface Block extends Origin {
  readonly language: string
  readonly lines: readonly string[]
  /** The project file that it stands for. */
  readonly target?: string
  readonly placement: 'whole' | (typeof placements)[number]
  readonly anchor?: string
  readonly fails?: string
  readonly check?: string
  /** A check that must find nothing in this mistake. */
  readonly passes?: string
  readonly unchecked: boolean
}

export interface Document {
  readonly file: string
  readonly blocks: readonly Block[]
  readonly needs: readonly { readonly name: string; readonly line: number }[]
  readonly failures: readonly Failure[]
}

export function isShellBlock(block: Block): boolean {
  return shellLanguages.includes(block.language) && block.target === undefined && !block.unchecked
}

export function readDocument(file: string, text: string): Document {
  const lines = text.split('\n')
  const fences = findFences(lines)
  const blocks: Block[] = []
  const failures: Failure[] = []
  for (const fence of fences) {
    const origin = { file, line: fence.open + 1 }
    try {
      if (!fence.closed) throw new Error('The block is never closed.')
      blocks.push(readBlock(origin, fence.info, fenceContent(lines, fence)))
    } catch (error) {
      failures.push({ ...origin, message: messageOf(error) })
    }
  }
  const needs = outsideFences(lines, fences).flatMap((line, index) => {
    const names = /^\s*<!--\s*verify:\s*needs\s(.*)-->/.exec(line)?.[1]?.match(/[^\s,]+/g) ?? []
    return names.map((name) => ({ name, line: index + 1 }))
  })
  return { file, blocks, needs, failures }
}

function readBlock(origin: Origin, info: string, lines: string[]): Block {
  const words = [...info.matchAll(/([^\s=]+)(?:=(?:"([^"]*)"|'([^']*)'|(\S*)))?/g)]
  const language = words[0] && !knownMarks.includes(words[0][1]!) ? words.shift()![0].toLowerCase() : ''
  const marks = new Map(words.map((word) => [word[1]!, word[2] ?? word[3] ?? word[4] ?? '']))
  for (const [mark, value] of marks) {
    if (!knownMarks.includes(mark)) {
      throw new Error(`"${mark}" is not a mark. Use ${nearMiss(mark, knownMarks) ?? knownMarks.join(', ')}.`)
    }
    if (marksWithValue.includes(mark) && value.trim() === '') throw new Error(`Write ${mark}="..." with a value.`)
    if (mark !== 'unchecked' && !marks.has('file')) throw new Error(`"${mark}" needs file=PATH beside it.`)
  }
  const [placement = 'whole', second] = placements.filter((mark) => marks.has(mark))
  const target = marks.get('file')
  if (second) throw new Error(`"${placement}" and "${second}" exclude each other.`)
  if (marks.has('fails') && marks.has('unchecked')) throw new Error('"fails" and "unchecked" exclude each other.')
  if (marks.has('check') && !marks.has('fails')) throw new Error('"check" is for a block with fails="...".')
  if (marks.has('passes') && (marks.get('check') ?? marks.get('passes')) === marks.get('passes')) {
    throw new Error('"passes" is for a mistake that names another check with check=NAME.')
  }
  if (marks.size === 0 && !shellLanguages.includes(language)) {
    throw new Error('The block is not marked. Put file=PATH or unchecked after its language.')
  }
  // The path is put into shell commands, where these characters cannot be quoted on every system.
  if (target && (!isPlainRelative(target) || /["%]|^-|(^|\/)(node_modules|\.git)(\/|$)/.test(target))) {
    throw new Error(`${target} is not a plain path inside the project.`)
  }
  if (placement === 'merge') {
    const { value, error } = parseJson(lines.join('\n'))
    if (error || !isRecord(value)) throw new Error('A block marked "merge" must be one JSON object.')
  }
  return {
    ...origin,
    language,
    lines,
    target,
    placement,
    anchor: marks.get(placement),
    fails: marks.get('fails'),
    check: marks.get('check'),
    passes: marks.get('passes'),
    unchecked: marks.has('unchecked')
  }
}
