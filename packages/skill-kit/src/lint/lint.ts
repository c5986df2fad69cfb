import { basename, join, resolve } from 'node:path'
import { SkillKitError } from '../errors.ts'
import { relativePath, requireFolder } from '../files/paths.ts'
import { isInstalled, walk } from '../files/walk.ts'
import { globMatcher } from '../globs.ts'
import { hostFolders, hosts } from '../hosts.ts'
import { readSettings, settingsFile } from '../settings.ts'
import { compareText, nearMiss } from '../values.ts'
import { codes, type Code, type Finding } from './codes.ts'
import { examine } from './examine.ts'
import { roleOf } from './roles.ts'
import type { Project, Repair, Report, Role } from './subject.ts'

export interface LintOptions {
  /** Lints only these files, and leaves out the checks that need the whole tree. */
  readonly files?: readonly string[]
  /** The oldest Claude Code that must load the files, such as "2.1.80". */
  readonly claudeCodeVersion?: string
}

export interface Diagnosis {
  readonly finding: Finding
  readonly repair?: Repair
}

const isInHostFolder = (path: string): boolean => path.split(/[\\/]/).some((name) => hostFolders.has(name))

/** Finds what the hosts would drop or misread in a folder. It reads files, and runs nothing. */
export function lint(folder: string, options: LintOptions = {}): Finding[] {
  return diagnose(folder, options).map(({ finding }) => finding)
}

export function diagnose(folder: string, options: LintOptions): Diagnosis[] {
  const root = requireFolder(folder)
  const settings = readSettings(root)
  const { ignore = [], off = [], claudeCodeVersion } = settings.lint ?? {}
  const version = options.claudeCodeVersion ?? claudeCodeVersion
  assertKnown(off, version)
  const isIgnored = globMatcher(ignore.flatMap((pattern) => [pattern, `${pattern.replace(/\/$/, '')}/**`]))
  const tree = options.files ? undefined : walkProject(root, isIgnored)
  const project: Project = {
    root,
    files: tree?.files,
    isClaudeBefore: (other) => version !== undefined && version.localeCompare(other, 'en', { numeric: true }) < 0,
    names: new Map()
  }

  const found: Diagnosis[] = []
  const reporter =
    (file: string, readers: Role['hosts']): Report =>
    (code, line, message, fix, repair) => {
      if (off.includes(code) || isIgnored(file)) return
      const { severity, effect, hosts: affected } = codes[code]
      const shared = affected.filter((host) => readers.includes(host))
      const hosts = shared.length > 0 ? shared : affected
      found.push({
        finding: { file, line, severity, code, message, hosts, effect, fix, fixable: Boolean(repair) },
        repair
      })
    }

  for (const file of tree?.files ?? options.files!.map((path) => relativePath(root, resolve(root, path)))) {
    const path = join(root, file)
    const isTeamFile = settings.teams !== undefined && file.startsWith(`${settings.teams}/`) && file.endsWith('.md')
    const role = isTeamFile
      ? ({ kind: 'command', hosts: ['claude'], base: root, inner: file } as const)
      : roleOf(path, root)
    if (role && !isIgnored(file)) examine({ ...role, path, file, project, report: reporter(file, role.hosts) })
  }
  for (const { path, reason } of tree?.problems ?? []) {
    if (!isForHosts(root, path) && !roleOf(join(root, path), root)) continue
    reporter(path, hosts)('file-unreadable', 1, `It cannot be read: ${reason}.`, 'Replace or remove it.')
  }
  return found.sort(({ finding: a }, { finding: b }) => compareText(a.file, b.file) || a.line - b.line)
}

function isForHosts(root: string, path: string): boolean {
  const route = `${basename(root)}/${path}`
  return isInHostFolder(route) || /(^|\/)skills\//.test(route)
}

function walkProject(root: string, isIgnored: (path: string) => boolean): ReturnType<typeof walk> {
  return walk(root, {
    // Hosts load their own folders whether or not Git ignores them.
    skip: (path, name, ignored) =>
      isInstalled(name) || path.endsWith('.claude/worktrees') || isIgnored(path) || (ignored && !isInHostFolder(path)),
    follow: (link) => isForHosts(root, link)
  })
}

function assertKnown(off: readonly string[], version: string | undefined): void {
  const unknown = off.find((code) => !Object.hasOwn(codes, code as Code))
  if (unknown) {
    const meant = nearMiss(unknown, Object.keys(codes))
    const hint = meant ? `Use "${meant}".` : 'docs/codes.md in the package lists them.'
    throw new SkillKitError('bad-settings', `${settingsFile}: "${unknown}" in "lint.off" is not a code. ${hint}`)
  }
  if (version !== undefined && !/^\d+\.\d+\.\d+$/.test(version)) {
    throw new SkillKitError('bad-settings', `"${version}" is not a Claude Code version such as 2.1.80.`)
  }
}
