import { join } from 'node:path'
import { SkillKitError } from '../errors.ts'
import { fingerprint, type Ledger } from '../files/ledger.ts'
import { isLink, kindOf } from '../files/paths.ts'
import { encodeLike, readExactText } from '../files/text.ts'
import { generatedNote } from '../hosts.ts'
import { load } from '../load/instruction.ts'
import { moveLinks, type Rule } from './rules.ts'

const begin = `<!-- skill-kit:begin ${generatedNote} from .claude. Your own text goes outside this section. -->`
const end = '<!-- skill-kit:end -->'

/** The text of CLAUDE.md, which OpenCode stops reading once there is an AGENTS.md. */
export function projectText(root: string): string[] {
  return ['CLAUDE.md', '.claude/CLAUDE.md']
    .filter((file) => kindOf(join(root, file)) === 'file' && !isLink(join(root, file)))
    .map((file) => moveLinks(load({ kind: 'instructions', scope: 'project', path: join(root, file) }).body, file, '.'))
    .filter((body) => body !== '' && !/(^|\s)@(\.{1,2}\/)?AGENTS\.md/.test(body))
}

/**
 * Rules are named, not repeated, because the other hosts load this file as well as their own rules. Codex has no
 * rules of its own, so for it the ones that always apply are written out.
 */
export function agentsSection(intro: readonly string[], rules: readonly Rule[], forCodex: boolean): string | undefined {
  const inline = rules.filter((rule) => forCodex && rule.globs.length === 0)
  const index = rules
    .filter((rule) => !inline.includes(rule))
    .map((rule) => `- \`${rule.file}\`: ${rule.paths.map((path) => `\`${path}\``).join(', ') || 'always'}`)
  const parts = [...intro, ...inline.map((rule) => moveLinks(rule.body, rule.file, '.'))]
  if (index.length > 0) {
    parts.push(
      '## Rules',
      'Before you change a file, read the rules that cover it, unless they are loaded.',
      index.join('\n')
    )
  }
  return parts.length > 0 ? parts.join('\n\n') : undefined
}

/** Plans the marked section of an AGENTS.md, and leaves the rest of the file alone. */
export function settleSection(ledger: Ledger, root: string, file: string, wanted: string | undefined): void {
  const existing = kindOf(join(root, file)) && readExactText(join(root, file))
  const text = existing?.text ?? ''
  const found = /^<!-- skill-kit:begin.*\n([^]*?)^<!-- skill-kit:end -->\n?/m.exec(text)
  if (!found && /^<!-- skill-kit:(begin|end)/m.test(text)) {
    throw new SkillKitError('unreadable', `${file} has only one of its two skill-kit marks. Restore or remove it.`)
  }
  const current = found ? fingerprint(found[1]!.trim()) : undefined
  if (!ledger.settle({ file, part: 'section' }, current, wanted && fingerprint(wanted))) return
  const before = (found ? text.slice(0, found.index) : text).trimEnd()
  const after = found
    ? text
        .slice(found.index + found[0].length)
        .replace(/^\n+/, '')
        .trimEnd()
    : ''
  const next = [before, wanted && `${begin}\n\n${wanted}\n\n${end}`, after].filter(Boolean).join('\n\n')
  ledger.plan(file, next === '' ? undefined : existing ? encodeLike(existing, `${next}\n`) : `${next}\n`)
}
