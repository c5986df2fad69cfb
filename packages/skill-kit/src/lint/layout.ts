import { readdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { kindOf } from '../files/paths.ts'
import { generatedNote } from '../hosts.ts'
import { fieldOf, parseFrontMatter } from '../markdown/front-matter.ts'
import type { Subject } from './subject.ts'

/** A file that looks like instructions, in a place or under a name that its host does not read. */
export function checkStray(subject: Subject): void {
  const { inner, path, text, report } = subject
  const [folder, name] = [dirname(path), basename(path)]
  const rename = (to: string, safe = true): void =>
    report(
      'file-ignored',
      1,
      `${name} is not read.`,
      `Rename it to ${to}.`,
      safe ? { moveTo: join(folder, to) } : undefined
    )
  const move = (to: string): void => report('file-ignored', 1, `${inner} is not read.`, `Move it to ${to}.`)
  const stem = name.replace(/(\.instructions?)?\.mdc?$/, '')
  const hasKeys = parseFrontMatter(text).fields.length > 0

  if (/^\.claude\/rules\//.test(inner)) return rename(`${stem}.md`)
  if (/^\.claude\/rule\//.test(inner)) return move('.claude/rules/')
  if (/^\.claude\/\.?mcp\.json$/.test(inner)) return move(".mcp.json in the project's root")
  if (/^\.claude\/(hooks\.json|settings\.jsonc)$/.test(inner)) return move('.claude/settings.json')
  if (/^\.cursor\/rules\//.test(inner)) return rename(`${stem}.mdc`, hasKeys)
  if (/^\.cursor\/[^/]+$/.test(inner)) return move('.cursor/rules/')
  if (/^\.github\/instructions\//.test(inner)) return rename(`${stem}.instructions.md`, hasKeys)
  if (/^\.github\/copilot/i.test(inner)) return rename('copilot-instructions.md')
  if (/^(\.claude\/)?(claude|agents)\.md$/i.test(inner)) {
    const proper = `${name.slice(0, -3).toUpperCase()}.md`
    return readdirSync(folder).includes(proper) ? undefined : rename(proper)
  }
  checkStraySkill(subject, rename)
}

function checkStraySkill({ inner, path, text, report }: Subject, rename: (to: string, safe?: boolean) => void): void {
  const [folder, name, stem] = [dirname(path), basename(path), basename(path, '.md')]
  const front = parseFrontMatter(text)
  const looksLikeSkill = Boolean(fieldOf(front, 'description'))
  const depth = inner.split('/').length
  if (depth !== 3 || !inner.startsWith('.')) {
    if (readdirSync(folder).includes('SKILL.md')) return
    if (/^skills?\.md$/i.test(name)) return rename('SKILL.md')
    const isOnlyFile = readdirSync(folder).filter((entry) => entry.endsWith('.md')).length === 1
    if (depth === 4 && looksLikeSkill && (isOnlyFile || stem === basename(folder))) rename('SKILL.md', false)
    return
  }
  if (text.includes(generatedNote)) return
  if (kindOf(join(folder, stem, 'SKILL.md'))) {
    return report(
      'skill-flat-copy',
      1,
      `${name} sits beside ${stem}/SKILL.md.`,
      'Merge it into the skill and delete it.'
    )
  }
  // An index or a note for people, such as CONTRIBUTING.md.
  if (!looksLikeSkill && /^(_|index$|[A-Z_-]+$)/.test(stem)) return
  const hasLinks = /\]\((?![a-z]+:|#)/.test(text)
  const repair = looksLikeSkill && !hasLinks ? { moveTo: join(folder, stem, 'SKILL.md') } : undefined
  report('file-ignored', 1, `${name} is a flat file, and a skill is a folder.`, `Move it to ${stem}/SKILL.md.`, repair)
}

export function checkSkillPlace({ base, inner, path, report }: Subject): void {
  const [host, section, ...rest] = inner.split('/')
  const name = basename(dirname(path))
  if (host === '.claude-plugin') {
    report('file-ignored', 1, 'The skill is inside .claude-plugin.', "Move the skills folder to the plugin's root.")
  } else if (host === '.claude' && (section === 'skill' || section === 'SKILL.md' || rest.join() === 'SKILL.md')) {
    report('file-ignored', 1, `${inner} is not read.`, 'Move it to .claude/skills/NAME/SKILL.md.')
  } else if (host === '.claude' && section === 'skills' && rest.length > 2) {
    const isLinked = kindOf(join(base, '.claude/skills', name, 'SKILL.md'))
    const isPlugin = kindOf(join(base, '.claude/skills', rest[0]!, '.claude-plugin'))
    if (isLinked || isPlugin) return
    report('skill-nested', 1, `The skill is ${rest.length - 1} folders deep.`, `Move it to .claude/skills/${name}/.`)
  } else if ((host === '.agents' || host === '.cursor') && kindOf(join(base, '.claude'))) {
    if (kindOf(join(base, '.claude/skills', name))) return
    report(
      'skill-not-shared',
      1,
      `The skill is only in ${host}.`,
      'Keep it in .claude/skills and run "skill-kit sync".'
    )
  }
}
