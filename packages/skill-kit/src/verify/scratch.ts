import {
  constants,
  copyFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  symlinkSync
} from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { isInside, isLink, kindOf } from '../files/paths.ts'
import { walk } from '../files/walk.ts'

/** What a scratch copy is made of. */
export interface Source {
  readonly root: string
  readonly files: readonly string[]
  readonly installs: readonly string[]
  readonly extras: readonly string[]
}

export function readSource(root: string, extras: readonly string[]): Source {
  const installs: string[] = []
  const { files } = walk(root, {
    skipIgnoredFiles: true,
    skip(folder, name, ignored) {
      if (name === 'node_modules') installs.push(folder)
      return ignored || name === 'node_modules'
    }
  })
  // In a Git worktree this file leads back to the real repository.
  return { root, files: files.filter((file) => file !== '.git'), installs, extras }
}

export function makeCopy({ root, files, installs, extras }: Source, parent: string): string {
  const copy = mkdtempSync(join(parent, 'copy-'))
  for (const folder of new Set(files.map(dirname))) mkdirSync(join(copy, folder), { recursive: true })
  for (const file of files.filter((path) => kindOf(join(root, path)))) {
    copyFileSync(join(root, file), join(copy, file), constants.COPYFILE_FICLONE)
  }
  for (const extra of extras.filter((path) => kindOf(join(root, path)))) {
    cpSync(join(root, extra), join(copy, extra), { recursive: true, dereference: true })
  }

  // Linked package by package, because tools keep their caches in dot folders of node_modules.
  function linkPackages(folder: string): void {
    mkdirSync(join(copy, folder), { recursive: true })
    for (const name of readdirSync(join(root, folder))) {
      const entry = join(folder, name)
      if (kindOf(join(root, entry)) !== 'folder' || /^\.(?!bin$|pnpm$)/.test(name)) continue
      if (name.startsWith('@')) linkPackages(entry)
      else symlinkSync(destinationOf(join(root, entry)), join(copy, entry), 'junction')
    }
  }
  // A package of the workspace must be the copied one, or a block laid over it would go unseen.
  function destinationOf(path: string): string {
    const real = isLink(path) ? realpathSync(path) : path
    const inner = relative(root, real)
    const isCopied = isInside(root, real) && !inner.includes('node_modules') && kindOf(join(copy, inner))
    return isCopied ? join(copy, inner) : real
  }
  installs.forEach(linkPackages)
  return copy
}
