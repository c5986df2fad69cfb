import { join, posix } from 'node:path'
import { SkillKitError } from '../errors.ts'
import { kindOf, relativePath } from '../files/paths.ts'
import { expandBraces, maxPatterns, toRootedGlobs } from '../globs.ts'
import { generatedNote } from '../hosts.ts'
import { lint } from '../lint/lint.ts'
import { load, type Summary } from '../load/instruction.ts'
import { findFences, outsideFences } from '../markdown/fences.ts'

/** A Claude Code rule in terms that every host has. */
export interface Rule {
  readonly file: string
  /** Its path below the rules folder, without the extension. */
  readonly stem: string
  readonly description: string
  readonly paths: readonly string[]
  /** Anchored at the root, with no braces. Empty if the rule always applies. */
  readonly globs: readonly string[]
  readonly body: string
}

export function readRule(root: string, summary: Summary, note: (text: string) => void): Rule {
  const { body, paths, description } = load(summary)
  const file = relativePath(root, summary.path)
  // Passed on, a lost scope would make the rule apply always in every host.
  const lost = lint(root, { files: [file] }).find(({ code }) => code === 'scope-key')
  if (lost) throw new SkillKitError('lint-failed', `${file}:${lost.line}: ${lost.message} Run "skill-kit lint --fix".`)
  const patterns = expandBraces(paths)
  if (!patterns) throw new SkillKitError('unreadable', `${file}: "paths" expands to over ${maxPatterns} patterns.`)
  for (const pattern of patterns.filter((text) => text.startsWith('!'))) {
    note(`${file}: only Claude Code knows the exclusion ${pattern}, so other hosts apply the rule there too.`)
  }
  const globs = patterns
    .filter((pattern) => !pattern.startsWith('!'))
    .flatMap((pattern) => toRootedGlobs(pattern, (path) => kindOf(join(root, path)) === 'folder'))
  const stem = file.slice('.claude/rules/'.length, -'.md'.length)
  const title = description || /^#+ +(.+)/m.exec(body)?.[1] || stem
  return { file, stem, description: title.replace(/\s+/g, ' '), paths, globs: [...new Set(globs)], body }
}

/** Rewrites the relative links of a text that moves from one file to another. */
export function moveLinks(body: string, from: string, to: string): string {
  const lines = body.split('\n')
  const prose = outsideFences(lines, findFences(lines))
  const move = (whole: string, target?: string): string =>
    target ? `](${posix.relative(posix.dirname(to), posix.join(posix.dirname(from), target))}` : whole
  return lines
    .map((line, index) => (prose[index] ? line.replace(/`[^`]*`|\]\((?![a-z]+:|[#/<$])([^)\s]+)/gi, move) : line))
    .join('\n')
}

export function derivedFile(frontMatter: readonly string[], body: string, from: string, to: string): string {
  const note = `<!-- ${generatedNote} from ${from}. Edit that file. -->`
  return ['---', ...frontMatter, '---', '', note, '', moveLinks(body, from, to), ''].join('\n')
}

/** Written line by line: Cursor keeps quotes as part of a value, and reads a list as empty. */
export function cursorRule(rule: Rule): [string, string] {
  const file = `.cursor/rules/${rule.stem}.mdc`
  // Without these marks the line means the same to Cursor's line reader and to its YAML reader.
  const description = rule.description
    .replace(/:( |$)/g, ' -$1')
    .replace(/ #/g, ' ')
    .replace(/^[^\p{L}\p{N}]+/u, '')
  const scope = rule.globs.length > 0 ? [`globs: ${rule.globs.join(',')}`, 'alwaysApply: false'] : ['alwaysApply: true']
  return [file, derivedFile([`description: ${description}`, ...scope], rule.body, rule.file, file)]
}

export function copilotRule(rule: Rule): [string, string] {
  const file = `.github/instructions/${rule.stem}.instructions.md`
  const keys = { description: rule.description, applyTo: rule.globs.join(',') || '**' }
  const lines = Object.entries(keys).map(([key, value]) => `${key}: ${JSON.stringify(value)}`)
  return [file, derivedFile(lines, rule.body, rule.file, file)]
}
