import { realpathSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { Ledger, readPortableFiles, type Change, type FileContent } from '../files/ledger.ts'
import { isLink, kindOf, landingPlace, relativePath, requireFolder } from '../files/paths.ts'
import type { Host } from '../hosts.ts'
import { discover } from '../load/discover.ts'
import { load, type Summary } from '../load/instruction.ts'
import { readSettings } from '../settings.ts'
import { compareText } from '../values.ts'
import { agentsSection, projectText, settleSection } from './agents-md.ts'
import { mcpServersFor } from './mcp.ts'
import { copilotRule, cursorRule, derivedFile, readRule } from './rules.ts'
import { settleEntries, type Entries } from './shared-json.ts'

export interface SyncOptions {
  /** Defaults to the settings, then to Cursor and OpenCode. What was written for any other host is removed. */
  readonly hosts?: readonly Host[]
  readonly flatCursorSkills?: boolean
  /** Reports what would change, and writes nothing. */
  readonly dryRun?: boolean
  /** Overwrites hand edits. */
  readonly force?: boolean
}

export interface SyncResult {
  readonly changes: readonly Change[]
  /** What a host cannot express. */
  readonly notes: readonly string[]
}

interface Plan {
  readonly files: Map<string, FileContent>
  readonly sections: Map<string, string | undefined>
  readonly entries: Map<string, Entries>
}

const rulesGlob = '.claude/rules/**/*.md'

/** Writes the other hosts' files from `.claude/` and `.mcp.json`. */
export function sync(project: string, options: SyncOptions = {}): SyncResult {
  const root = requireFolder(project)
  const notes = new Set<string>()
  const plan = makePlan(root, options, (text) => void notes.add(text))
  const ledger = new Ledger(root, 'sync', options.force)

  // A link such as .agents/skills -> .claude/skills already shares the source, and a write through it would alter that.
  const isDirect = (file: string): boolean => {
    if (landingPlace(join(root, file)) === join(realpathSync(root), file)) return true
    let link = file
    while (link !== '.' && !isLink(join(root, link))) link = dirname(link)
    notes.add(link === '.' ? `${file} was left out: a file is in its way.` : `${link} is a link, so it was left alone.`)
    return false
  }
  for (const file of [...new Set([...plan.files.keys(), ...ledger.files()])].filter(isDirect)) {
    ledger.settleFile(file, plan.files.get(file))
  }
  const shared = new Set([...plan.sections.keys(), ...plan.entries.keys(), ...ledger.parts().map(({ file }) => file)])
  for (const file of [...shared].filter(isDirect)) {
    if (file.endsWith('.md')) settleSection(ledger, root, file, plan.sections.get(file))
    else settleEntries(ledger, root, file, plan.entries.get(file) ?? new Map())
  }
  if (!options.dryRun) ledger.commit()
  return { changes: ledger.changes.toSorted((a, b) => compareText(a.file, b.file)), notes: [...notes] }
}

function makePlan(root: string, options: SyncOptions, note: (text: string) => void): Plan {
  const settings = readSettings(root).sync ?? {}
  const hosts = new Set(options.hosts ?? settings.hosts ?? ['cursor', 'opencode'])
  const found = discover(root).filter(({ path }) => relativePath(root, path).startsWith('.claude/'))
  const rules = found.filter(({ kind }) => kind === 'rule').map((summary) => readRule(root, summary, note))
  const sources = readPortableFiles(root)

  const texts = [
    ...(hosts.has('cursor') ? rules.map(cursorRule) : []),
    ...(hosts.has('copilot') ? rules.map(copilotRule) : []),
    ...((options.flatCursorSkills ?? settings.flatCursorSkills)
      ? found.filter(({ kind }) => kind === 'skill').map((skill) => flatSkill(root, skill))
      : [])
  ]
  const derived = new Map<string, FileContent>(
    texts.map(([file, text]) => [file, { bytes: Buffer.from(text), executable: false }])
  )
  for (const [file, content] of sources) {
    if (!file.startsWith('.claude/skills/')) continue
    if (hosts.has('codex')) derived.set(file.replace('.claude', '.agents'), content)
    if (hosts.has('copilot')) derived.set(file.replace('.claude', '.github'), content)
  }

  const plan: Plan = { files: new Map(), sections: new Map(), entries: new Map() }
  for (const prefix of ['', ...(settings.subprojects ?? []).map((folder) => `${folder}/`)]) {
    const folder = requireFolder(join(root, prefix))
    const servers = (host: 'cursor' | 'opencode', section: string): [string, unknown][] =>
      [...mcpServersFor(folder, host, note)].map(([name, server]) => [`${section}.${name}`, server])

    for (const [file, content] of prefix ? [...sources, ...derived] : derived) plan.files.set(prefix + file, content)
    if ([...hosts].some((host) => host !== 'claude')) {
      plan.sections.set(`${prefix}AGENTS.md`, agentsSection(projectText(folder), rules, hosts.has('codex')))
    }
    if (hosts.has('cursor')) plan.entries.set(`${prefix}.cursor/mcp.json`, new Map(servers('cursor', 'mcpServers')))
    if (hosts.has('opencode')) {
      const entries = new Map(servers('opencode', 'mcp'))
      if (rules.length > 0) entries.set(`instructions.${rulesGlob}`, rulesGlob)
      plan.entries.set(prefix + (kindOf(join(folder, 'opencode.jsonc')) ? 'opencode.jsonc' : 'opencode.json'), entries)
    }
  }
  return plan
}

function flatSkill(root: string, summary: Summary): [string, string] {
  const { name, description, body, path } = load(summary)
  const file = `.cursor/skills/${basename(dirname(path))}.md`
  const keys = [`name: ${JSON.stringify(name)}`, `description: ${JSON.stringify(description)}`]
  return [file, derivedFile(keys, body, relativePath(root, path), file)]
}
