import { statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parseJson } from '../files/json.ts'
import { kindOf, relativePath } from '../files/paths.ts'
import { readTextFile } from '../files/text.ts'
import { isInstalled, walk } from '../files/walk.ts'
import { globMatcher, splitPatterns } from '../globs.ts'
import { hosts, type Host } from '../hosts.ts'
import { importsIn } from '../lint/memory.ts'
import { fieldOf, parseFrontMatter } from '../markdown/front-matter.ts'
import { isRecord, isStringList } from '../values.ts'
import { estimateTokens, type Summary } from './instruction.ts'

export interface StartCost {
  readonly host: Host
  /** The files that are loaded whole, from the project's root. */
  readonly files: readonly string[]
  readonly textTokens: number
  /** For the names and descriptions of the skills that it finds. */
  readonly listingTokens: number
}

/** Estimates what each host puts into the context before the first prompt. */
export function startCosts(project: string, found: readonly Summary[]): StartCost[] {
  const root = resolve(project)
  const firstOf = (...files: string[]): string[] =>
    files
      .map((file) => join(root, file))
      .filter(isFile)
      .slice(0, 1)
  const where = (folder: string, ending: string, key: string, test: (value: unknown) => boolean): string[] =>
    walk(join(root, folder))
      .files.filter((file) => file.endsWith(ending))
      .map((file) => join(root, folder, file))
      .filter((path) => test(fieldOf(parseFrontMatter(textOrNothing(path)), key)?.value))

  const memory = found
    .filter(({ kind, path }) => kind === 'instructions' && /CLAUDE/.test(path.slice(-15)))
    .map(({ path }) => path)
  const files: Record<Host, string[]> = {
    claude: [
      ...withImports([
        ...memory,
        ...(firstOf('CLAUDE.md', '.claude/CLAUDE.md').length > 0 ? [] : firstOf('AGENTS.md'))
      ]),
      ...found.filter(({ kind, paths }) => kind === 'rule' && paths.length === 0).map(({ path }) => path)
    ],
    cursor: [...firstOf('AGENTS.md'), ...where('.cursor/rules', '.mdc', 'alwaysApply', (value) => value === true)],
    opencode: [...firstOf('AGENTS.md', 'CLAUDE.md'), ...listedIn(root, firstOf('opencode.jsonc', 'opencode.json')[0])],
    codex: firstOf('AGENTS.override.md', 'AGENTS.md'),
    copilot: [
      ...firstOf('AGENTS.md'),
      ...firstOf('.github/copilot-instructions.md'),
      ...where('.github/instructions', '.instructions.md', 'applyTo', (value) => splitPatterns(value).includes('**'))
    ]
  }
  const sees = (host: Host, { path, metadata }: Summary): boolean => {
    const isCopiedTo = (folder: string): boolean => isFile(path.replace(/\.(claude|agents)(?=[\\/]skills)/, folder))
    if (host === 'claude') return isCopiedTo('.claude') && metadata['disable-model-invocation'] !== true
    return host === 'codex' ? isCopiedTo('.agents') : host !== 'copilot' || isCopiedTo('.github')
  }
  return hosts.map((host) => {
    const loaded = [...new Set(files[host])]
    const skills = found.filter((summary) => summary.kind === 'skill' && sees(host, summary))
    return {
      host,
      files: loaded.map((path) => relativePath(root, path)),
      textTokens: Math.ceil(loaded.reduce((bytes, path) => bytes + statSync(path).size, 0) / 4),
      listingTokens: estimateTokens(skills.map(({ name, description }) => `${name}: ${description}\n`).join(''))
    }
  })
}

function isFile(path: string): boolean {
  return kindOf(path) === 'file'
}

// A file that cannot be read is the linter's to report.
function textOrNothing(path: string): string {
  try {
    return readTextFile(path).text
  } catch {
    return ''
  }
}

function withImports(paths: readonly string[], hops = 4): string[] {
  const next = hops > 0 ? paths.flatMap((path) => importsIn(path).map((entry) => entry.path)).filter(isFile) : []
  return next.length > 0 ? [...paths, ...withImports([...new Set(next)], hops - 1)] : [...paths]
}

function listedIn(root: string, config: string | undefined): string[] {
  const { value } = parseJson(config ? textOrNothing(config) : '')
  if (!isRecord(value) || !isStringList(value.instructions)) return []
  const matches = globMatcher(value.instructions.filter(Boolean))
  const { files } = walk(root, {
    skip: (_, name, ignored) => isInstalled(name) || (ignored && name !== '.claude'),
    follow: () => false
  })
  return files.filter(matches).map((file) => join(root, file))
}
