import { globSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import ignore from 'ignore'

export type Versions = Record<string, string>

export interface Manifest {
  readonly name: string
  readonly version: string
  readonly packageManager?: string
  readonly engines?: Versions
  readonly exports?: Record<string, unknown>
  readonly bin?: Record<string, string>
  readonly files?: readonly string[]
  readonly publishConfig?: object
  readonly scripts?: Record<string, string>
  readonly dependencies?: Versions
  readonly devDependencies?: Versions
  readonly optionalDependencies?: Versions
  readonly peerDependencies?: Versions
}

export interface WorkspacePackage {
  /** From the repository's root. */
  readonly folder: string
  readonly manifest: Manifest
}

export interface File {
  readonly bytes: Buffer
  readonly executable?: boolean
}

/** By relative path, with forward slashes. */
export type Files = Map<string, File>

export const ROOT = join(import.meta.dirname, '../../../..')

export const readText = (path: string): string => readFileSync(join(ROOT, path), 'utf8')
export const textFile = (text: string): File => ({ bytes: Buffer.from(text) })
export const jsonFile = (value: unknown): File => textFile(`${JSON.stringify(value, null, 2)}\n`)
export const rootManifest = JSON.parse(readText('package.json')) as Manifest

const ignored = ignore().add([readText('.gitignore'), '.DS_Store', 'Thumbs.db'].join('\n'))

/** A file, or all below a folder, without what Git ignores. A missing path gives nothing. `rename` gives the keys. */
export function readFiles(path: string, rename = (file: string): string => file): Files {
  const stats = statSync(join(ROOT, path), { throwIfNoEntry: false })
  if (!stats || ignored.ignores(stats.isDirectory() ? `${path}/` : path)) return new Map()
  if (stats.isDirectory()) {
    const names = readdirSync(join(ROOT, path)).sort()
    return new Map(names.flatMap((name) => [...readFiles(`${path}/${name}`, rename)]))
  }
  return new Map([[rename(path), { bytes: readFileSync(join(ROOT, path)), executable: (stats.mode & 0o100) !== 0 }]])
}

export function workspacePackages(): WorkspacePackage[] {
  return globSync('packages/{,services/}*/package.json', { cwd: ROOT })
    .sort()
    .map((file) => ({
      folder: posix.dirname(file.replaceAll('\\', '/')),
      manifest: JSON.parse(readText(file)) as Manifest
    }))
}
