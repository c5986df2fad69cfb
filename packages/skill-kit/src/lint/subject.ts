import type { Host } from '../hosts.ts'
import type { Field } from '../markdown/front-matter.ts'
import type { Code } from './codes.ts'

/** Replaces `count` lines from `line` on, or moves the file. */
export type Repair =
  { readonly line: number; readonly count: number; readonly lines: readonly string[] } | { readonly moveTo: string }

export type Report = (code: Code, line: number, message: string, fix: string, repair?: Repair) => void

export interface Project {
  readonly root: string
  /** The files from the root, or undefined when single files are linted. */
  readonly files: readonly string[] | undefined
  readonly isClaudeBefore: (version: string) => boolean
  /** The first file seen with each name, by the scope in which the name must be unique. */
  readonly names: Map<string, { readonly file: string; readonly text: string }>
}

export type FileKind =
  | 'skill'
  | 'rule'
  | 'subagent'
  | 'command'
  | 'cursor-rule'
  | 'copilot-rule'
  | 'memory'
  | 'agents-md'
  | 'text'
  | 'stray'
  | 'settings'
  | 'hooks'
  | 'mcp'
  | 'cursor-mcp'
  | 'opencode'
  | 'plugin'
  | 'marketplace'

export interface Role {
  readonly kind: FileKind
  /** The hosts that read it. */
  readonly hosts: readonly Host[]
  /** The folder of the project or plugin that it belongs to. */
  readonly base: string
  /** Its path from there. */
  readonly inner: string
}

/** A file under examination. */
export interface Subject extends Role {
  readonly path: string
  readonly file: string
  readonly text: string
  readonly project: Project
  readonly report: Report
}

export function rewrite(field: Field, ...lines: string[]): Repair {
  return { line: field.line, count: field.lines.length, lines }
}

/** The line of an entry on which a piece of its value stands. */
export function lineWithin(field: Field, piece: string): number {
  const index = field.lines.findIndex((line) => line.includes(piece))
  return field.line + Math.max(index, 0)
}
