import { join } from 'node:path'
import { messageOf } from '../errors.ts'
import { parseJsonObject } from '../files/json.ts'
import { kindOf } from '../files/paths.ts'
import { readExactText } from '../files/text.ts'
import { isRecord } from '../values.ts'
import type { Block, Failure, Origin } from './blocks.ts'

export interface LaidLine {
  readonly text: string
  /** The Markdown lines that gave it. None for a line of the project, several if documents agree on it. */
  readonly origins: readonly Origin[]
}

export interface Overlay {
  readonly files: ReadonlyMap<string, readonly LaidLine[]>
  readonly failures: readonly Failure[]
}

export function textOf(lines: readonly LaidLine[]): string {
  return `${lines.map(({ text }) => text).join('\n')}\n`
}

/** Two blocks with the same signature make the same change. */
export function signatureOf({ target, placement, anchor, lines }: Block): string {
  return JSON.stringify([target, placement, anchor, lines])
}

/** Works out, in memory, what the files hold once the blocks are laid in this order. */
export function layBlocks(root: string, blocks: readonly Block[]): Overlay {
  const files = new Map<string, readonly LaidLine[]>()
  const failures: Failure[] = []
  const made = new Map<string, { file: string; lines: { origins: Origin[] }[] }>()
  for (const block of new Set(blocks)) {
    const target = block.target!
    const lines = block.lines.map((text, index) => ({
      text,
      origins: [{ file: block.file, line: block.line + 1 + index }]
    }))
    const twin = made.get(signatureOf(block))
    if (twin && twin.file !== block.file) {
      twin.lines.forEach(({ origins }, index) => origins.push(...lines[index]!.origins))
      continue
    }
    made.set(signatureOf(block), { file: block.file, lines })
    try {
      if (kindOf(join(root, target)) === 'folder') throw new Error(`${target} is a folder.`)
      files.set(
        target,
        block.placement === 'whole' ? lines : add(files.get(target) ?? original(root, target), block, lines)
      )
    } catch (error) {
      failures.push({ file: block.file, line: block.line, message: messageOf(error) })
    }
  }
  return { files, failures }
}

function original(root: string, target: string): LaidLine[] {
  if (!kindOf(join(root, target))) throw new Error(`The block adds to ${target}, but there is no such file.`)
  const { text } = readExactText(join(root, target))
  return text
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => ({ text: line, origins: [] }))
}

/** Whether the project's own file has these lines, as it does once a reader has followed the example. */
function holds(current: readonly LaidLine[], lines: readonly LaidLine[]): boolean {
  const bare = (text: string): string => text.trim().replace(/,$/, '')
  return current.some((_, start) =>
    lines.every(({ text }, index) => {
      const line = current[start + index]
      return line?.origins.length === 0 && bare(line.text) === bare(text)
    })
  )
}

function add(current: readonly LaidLine[], block: Block, lines: readonly LaidLine[]): readonly LaidLine[] {
  if (block.placement !== 'merge' && holds(current, lines)) return current
  if (block.placement === 'append') return [...current, ...lines]
  if (block.placement === 'merge') {
    const merged = merge(parseJsonObject(textOf(current), block.target!), parseJsonObject(textOf(lines), block.file))
    return JSON.stringify(merged, null, 2)
      .split('\n')
      .map((text) => ({ text, origins: [] }))
  }
  const at = current.findIndex(({ text }) => text.includes(block.anchor!))
  if (at === -1) throw new Error(`No line of ${block.target} holds "${block.anchor}".`)
  return current.toSpliced(block.placement === 'after' ? at + 1 : at, block.placement === 'replace' ? 1 : 0, ...lines)
}

function merge(base: unknown, addition: unknown): unknown {
  if (!isRecord(base) || !isRecord(addition)) return addition
  const added = Object.entries(addition).map(([key, value]) => [key, merge(base[key], value)])
  return { ...base, ...Object.fromEntries(added) }
}
