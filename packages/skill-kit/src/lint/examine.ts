import { messageOf } from '../errors.ts'
import { lineAt, readTextFile, type TextFile } from '../files/text.ts'
import { parseFrontMatter, type FrontMatter } from '../markdown/front-matter.ts'
import { checkBody, proseOf } from './body.ts'
import { checkConfig } from './config.ts'
import { checkSkillPlace, checkStray } from './layout.ts'
import { checkAgentsFile, checkMemory } from './memory.ts'
import { checkPrivacy } from './privacy.ts'
import { checkCopilotRule, checkCursorRule, checkRule } from './rules.ts'
import { checkCommand, checkSkill, checkSubagent } from './skill.ts'
import type { FileKind, Subject } from './subject.ts'
import { checkBlock, checkYaml } from './yaml.ts'

const frontMatterChecks: Partial<Record<FileKind, (subject: Subject, front: FrontMatter) => void>> = {
  skill: checkSkill,
  rule: checkRule,
  subagent: checkSubagent,
  command: checkCommand,
  'cursor-rule': checkCursorRule,
  'copilot-rule': checkCopilotRule
}

/** Runs every check that applies to one file. It reports a failure of its own, so that the other files still get theirs. */
export function examine(place: Omit<Subject, 'text'>): void {
  try {
    const saved = readTextFile(place.path)
    const subject = { ...place, text: saved.text }
    if (subject.kind === 'stray') checkStray(subject)
    else if (checkEncoding(subject, saved)) checkContent(subject)
  } catch (error) {
    const isLarge = error instanceof RangeError
    // A skill's other files are read on demand, and may be as long as they like.
    if (isLarge && place.kind === 'text') return
    const [code, fix] = isLarge
      ? (['file-too-large', 'Split it.'] as const)
      : (['file-unreadable', 'Replace or remove it.'] as const)
    place.report(code, 1, `The file cannot be read: ${messageOf(error)}.`, fix)
  }
}

function checkEncoding({ path, text, project, report }: Subject, { encoding, eol, bom }: TextFile): boolean {
  const fix = 'Save it as UTF-8.'
  // Any rewrite saves the file as UTF-8, with line ends that hosts know.
  const save = { line: 1, count: 0, lines: [] }
  if (encoding === 'binary') report('file-encoding', 1, 'The file holds NUL bytes, so it is not UTF-8 text.', fix)
  else if (encoding === 'utf-16') report('file-encoding', 1, 'The file is in UTF-16.', fix, save)
  else if (encoding === 'legacy')
    report('file-encoding', lineAt(text, text.indexOf('\uFFFD')), 'This line is in a legacy code page.', fix)
  else if (eol === '\r' && !/\.jsonc?$/.test(path))
    report('file-line-ends', 1, 'The lines end with a lone CR.', 'Save it with LF or CRLF.', save)
  else if (bom && text.startsWith('---') && project.isClaudeBefore('2.1.239')) {
    report('file-bom', 1, 'The file starts with a byte-order mark.', 'Save it as UTF-8 without the mark.')
  }
  return encoding !== 'binary'
}

function checkContent(subject: Subject): void {
  const { kind, text } = subject
  const lines = text.split('\n')
  checkPrivacy(subject, lines)
  if (/\.jsonc?$/.test(subject.path)) return checkConfig(subject)
  // Templates and notes beside a skill are often fragments, with links that only work once they are filled in.
  if (kind === 'text' && subject.inner !== '.github/copilot-instructions.md') return

  const front = parseFrontMatter(text)
  const checkFront = frontMatterChecks[kind]
  // Where front matter is optional, a file may simply open with a horizontal rule.
  const isRuler = kind !== 'skill' && /^---\s*\n\s*(#|$)/.test(text) && !/^[\w-]+:/m.test(text.slice(0, 400))
  const problem = kind === 'cursor-rule' && front.problem?.kind === 'invalid' ? undefined : front.problem
  const matters = checkFront ? !isRuler : problem?.kind === 'not-yaml'
  if (matters && checkBlock(subject, problem)) {
    if (kind !== 'cursor-rule') checkYaml(subject, front)
    checkFront?.(subject, front)
  }
  const body = lines.fill('', 0, front.bodyLine - 1)
  const prose = proseOf(body)
  checkBody(subject, body, prose)
  if (kind === 'skill') checkSkillPlace(subject)
  if (kind === 'memory') checkMemory(subject, prose)
  if (kind === 'agents-md') checkAgentsFile(subject)
}
