import { basename, dirname, join, resolve } from 'node:path'
import { kindOf, requireFolder } from '../files/paths.ts'
import { isInstalled, walk } from '../files/walk.ts'
import { readSettings } from '../settings.ts'
import { load, summarise, type Instruction, type Kind, type Place, type Summary } from './instruction.ts'

export interface LoadOptions {
  /** A home folder whose instructions count too. The project's come first. */
  readonly home?: string
}

function placesIn(root: string, scope: Summary['scope']): Place[] {
  const under = (kind: Kind, folder: string, pattern: RegExp): Place[] =>
    walk(join(root, folder), { skip: (_, name) => isInstalled(name) })
      .files.filter((file) => pattern.test(file))
      .map((file) => ({ kind, scope, path: join(root, folder, file) }))
  const teams = (scope === 'project' && readSettings(root).teams) || '.claude/teams'
  const plain =
    scope === 'user' ? ['.claude/CLAUDE.md'] : ['CLAUDE.md', '.claude/CLAUDE.md', 'CLAUDE.local.md', 'AGENTS.md']
  const skills = under('skill', '.claude/skills', /^[^/]+\/SKILL\.md$/)
  const folders = new Set(skills.map(({ path }) => basename(dirname(path))))
  return [
    ...skills,
    ...under('skill', '.agents/skills', /^[^/]+\/SKILL\.md$/).filter(
      ({ path }) => !folders.has(basename(dirname(path)))
    ),
    ...under('rule', '.claude/rules', /\.md$/),
    ...under('subagent', '.claude/agents', /(?<!README)\.md$/),
    ...under('team', teams, /^[^/]+(\/CLAUDE)?(?<!README)\.md$/),
    ...plain
      .map((file): Place => ({ kind: 'instructions', scope, path: join(root, file) }))
      .filter(({ path }) => kindOf(path) === 'file')
  ]
}

/** Lists the skills, rules, subagents, team files and plain instruction files. One broken file does not stop it. */
export function discover(project: string, { home }: LoadOptions = {}): Summary[] {
  const root = requireFolder(project)
  const ofUser = home !== undefined && resolve(home) !== root ? placesIn(resolve(home), 'user') : []
  return [...placesIn(root, 'project'), ...ofUser].map(summarise)
}

/** Finds by the name in the front matter, the file or the folder. Case, hyphens and underscores do not matter. */
export function findByName(summaries: readonly Summary[], name: string): Summary | undefined {
  const fold = (text: string): string =>
    text
      .normalize()
      .toLowerCase()
      .replace(/[\s_]+/g, '-')
  const spellings = ({ kind, path, name, team }: Summary): string[] => [
    name,
    /^(SKILL|CLAUDE)\.md$/.test(basename(path)) && kind !== 'instructions'
      ? basename(dirname(path))
      : basename(path, '.md'),
    ...(kind !== 'skill' && team ? [team] : [])
  ]
  return (
    summaries.find((summary) => summary.name === name) ??
    summaries.find((summary) => spellings(summary).some((spelling) => fold(spelling) === fold(name)))
  )
}

/** A file in the teams folder, or a plain instruction file that names its team. */
export function isTeamFile({ kind, team }: Summary): boolean {
  return kind === 'team' || (kind === 'instructions' && team !== '')
}

function loadNamed(candidates: readonly Summary[], name: string): Instruction | null {
  const found = findByName(candidates, name)
  return found ? load(found) : null
}

/** Null if there is no such skill. Throws if it is there but broken. */
export function loadSkill(project: string, name: string, options?: LoadOptions): Instruction | null {
  return loadNamed(
    discover(project, options).filter(({ kind }) => kind === 'skill'),
    name
  )
}

/** A team's instruction file, whose `body` is its system prompt. Null if there is none. */
export function loadTeam(project: string, name: string, options?: LoadOptions): Instruction | null {
  return loadNamed(discover(project, options).filter(isTeamFile), name)
}
