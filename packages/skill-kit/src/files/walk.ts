import { readdirSync, readFileSync, realpathSync, statSync, type Dirent } from 'node:fs'
import { join } from 'node:path'
import ignore, { type Ignore } from 'ignore'
import { messageOf } from '../errors.ts'
import { compareText } from '../values.ts'
import { isInside, kindOf } from './paths.ts'

export interface WalkOptions {
  /** Folders to leave out. `ignored` says whether a `.gitignore` names the folder. */
  readonly skip?: (folder: string, name: string, ignored: boolean) => boolean
  /** Whether to enter a link to a folder. */
  readonly follow?: (link: string) => boolean
  readonly skipIgnoredFiles?: boolean
}

export interface Tree {
  /** Sorted paths below the root, with forward slashes. */
  readonly files: string[]
  /** Links to folders that were not entered. */
  readonly links: string[]
  readonly problems: { readonly path: string; readonly reason: string }[]
}

interface IgnoreFile {
  readonly prefix: string
  readonly rules: Ignore
}

// Links that branch can multiply a small tree without forming a loop.
const maxVisitsByLink = 8

export function walk(root: string, options: WalkOptions = {}): Tree {
  const tree: Tree = { files: [], links: [], problems: [] }
  const visits = new Map<string, number>()

  function visit(prefix: string, reals: readonly string[], inherited: readonly IgnoreFile[]): void {
    const real = reals.at(-1)!
    const entries = readdirSync(real, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name))
    const ignores = entries.some((entry) => entry.name === '.gitignore' && entry.isFile())
      ? [...inherited, { prefix, rules: gitignore(readFileSync(join(real, '.gitignore'), 'utf8')) }]
      : inherited
    const isIgnored = (path: string): boolean =>
      ignores.some((file) => file.rules.ignores(path.slice(file.prefix.length)))

    function take(entry: Dirent, path: string): void {
      const linked = entry.isSymbolicLink()
      const target = linked ? statSync(join(real, entry.name)) : entry
      if (!target.isDirectory()) {
        if (target.isFile() && !(options.skipIgnoredFiles && isIgnored(path))) tree.files.push(path)
        return
      }
      if (entry.name === '.git' || options.skip?.(path, entry.name, isIgnored(`${path}/`))) return
      if (linked && options.follow?.(path) === false) return void tree.links.push(path)
      const next = linked ? realpathSync(join(real, entry.name)) : join(real, entry.name)
      if (linked) {
        if (reals.some((outer) => isInside(next, outer)))
          throw new Error('the link leads back to a folder that holds it')
        visits.set(next, (visits.get(next) ?? 0) + 1)
        if (visits.get(next)! > maxVisitsByLink) return
      }
      visit(`${path}/`, [...reals, next], ignores)
    }

    for (const entry of entries) {
      try {
        take(entry, prefix + entry.name)
      } catch (error) {
        tree.problems.push({ path: prefix + entry.name, reason: reasonOf(error) })
      }
    }
  }

  if (kindOf(root) === 'folder') visit('', [realpathSync(root)], [])
  return tree
}

/** Whether a folder holds installed packages or their caches. */
export function isInstalled(name: string): boolean {
  return name === 'node_modules' || name === '.venv' || name === '__pycache__'
}

export function gitignore(patterns: string | readonly string[]): Ignore {
  return ignore({ allowRelativePaths: true, ignorecase: false }).add(patterns)
}

function reasonOf(error: unknown): string {
  const { code } = error as NodeJS.ErrnoException
  if (code === 'ENOENT') return 'the link leads to nothing'
  return code === 'ELOOP' ? 'the link leads back to itself' : messageOf(error)
}
