import { lstatSync, mkdirSync, realpathSync, renameSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { SkillKitError } from '../errors.ts'

export function relativePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/')
}

export function isInside(folder: string, path: string): boolean {
  const route = relativePath(folder, path)
  return route !== '..' && !route.startsWith('../') && !isAbsolute(route)
}

/** Whether a path names something below its base on every system. */
export function isPlainRelative(path: string): boolean {
  return !/[\\:\0\n]/.test(path) && path.split('/').every((part) => part !== '' && part !== '.' && part !== '..')
}

export function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false })
    return stats && (stats.isDirectory() ? 'folder' : 'file')
  } catch {
    return undefined
  }
}

export function requireFolder(path: string): string {
  if (kindOf(path) !== 'folder') throw new SkillKitError('not-found', `There is no folder ${path}.`)
  return resolve(path)
}

/** Where a write to `path` would land once links are followed. Undefined behind a broken link. */
export function landingPlace(path: string): string | undefined {
  if (kindOf(path)) return realpathSync(path)
  if (kindOf(dirname(path)) === 'file' || isLink(path)) return undefined
  const parent = landingPlace(dirname(path))
  return parent && join(parent, relative(dirname(path), path))
}

export function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink()
  } catch {
    return false
  }
}

/** The place of `file` below `root`, refused if a `..` or a link would lead a write elsewhere. */
export function pathInside(root: string, file: string): string {
  const [base, place] = [landingPlace(resolve(root)), landingPlace(resolve(root, file))]
  if (isPlainRelative(file) && base && place && isInside(base, place)) return place
  throw new SkillKitError(
    'outside-target',
    `${file} cannot be written inside ${root}: a link leads elsewhere, or a file is in the way. Nothing was changed.`
  )
}

/** Replaces a file in one step, so that a crash leaves the old content or the new. */
export function writeAtomically(path: string, content: string | Uint8Array, executable?: boolean): void {
  mkdirSync(dirname(path), { recursive: true })
  const before = statSync(path, { throwIfNoEntry: false })?.mode ?? 0o666
  const mode = executable === undefined ? before : executable ? before | ((before & 0o444) >> 2) : before & ~0o111
  const draft = `${path}.${process.pid}.tmp`
  writeFileSync(draft, content, { mode })
  renameSync(draft, path)
}

/** Removes a file, and the folders below `root` that this leaves empty. */
export function removeAndPrune(root: string, path: string): void {
  rmSync(path, { force: true })
  const base = realpathSync(root)
  try {
    for (let folder = dirname(path); folder !== base && isInside(base, folder); folder = dirname(folder)) {
      rmdirSync(folder)
    }
  } catch {
    // The first folder that still holds something ends the climb.
  }
}
