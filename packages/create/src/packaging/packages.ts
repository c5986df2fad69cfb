import { posix } from 'node:path'
import { gzipSync } from 'node:zlib'
import { Header } from 'tar'
import { jsonFile, readFiles, textFile } from './workspace.ts'
import type { File, Files, WorkspacePackage } from './workspace.ts'

const BLOCK = 512
/** The date that npm gives every packed file, so that equal sources give equal bytes. */
const PACKED_AT = new Date('1985-10-26T08:15:00Z')

function builtExport(source: unknown): unknown {
  const stem = typeof source === 'string' && /^\.\/src\/(.*)\.ts$/.exec(source)?.[1]
  return stem ? { types: `./dist/${stem}.d.ts`, default: `./dist/${stem}.js` } : source
}

/**
 * What a package holds once it is packed. Dependencies on its siblings stay `workspace:*`: a project's overrides
 * replace those, and without them an install fails where a version would be looked up in the registry.
 */
export function packedFiles({ folder, manifest }: WorkspacePackage, compiled: Files): Files {
  const inside = (path: string): string => posix.relative(folder, path)
  const { scripts, devDependencies, publishConfig, files: listed = [], exports = {}, ...kept } = manifest
  const built = Object.entries(exports).map(([name, source]) => [name, builtExport(source)])
  const files: Files = new Map([
    ['package.json', jsonFile({ ...kept, exports: Object.fromEntries(built), ...publishConfig })],
    ...readFiles('LICENSE'),
    ...['README.md', ...listed].flatMap((path) => [...readFiles(`${folder}/${path}`, inside)])
  ])
  for (const [path, file] of compiled) {
    if (path.startsWith(`${folder}/src/`)) files.set(inside(path).replace('src/', 'dist/'), file)
  }
  // A package with `publishConfig` names its own entry points.
  for (const [path, { bytes }] of publishConfig ? [] : readFiles(`${folder}/bin`, inside)) {
    files.set(path, textFile(bytes.toString().replace(/'\.\.\/src\/(.*)\.ts'/, "'../dist/$1.js'")))
  }
  return files
}

function tarEntry(path: string, { bytes, executable }: File): Buffer[] {
  const mode = executable || bytes.toString('latin1', 0, 2) === '#!' ? 0o755 : 0o644
  const header = new Header({ path: `package/${path}`, type: 'File', size: bytes.length, mode, mtime: PACKED_AT })
  const block = Buffer.alloc(BLOCK)
  if (header.encode(block)) throw new Error(`${path} is too long for a tar header, or not ASCII.`)
  return [block, bytes, Buffer.alloc(-bytes.length & (BLOCK - 1))]
}

export function tarball(files: Files): Buffer {
  const entries = [...files].sort(([a], [b]) => (a < b ? -1 : 1)).flatMap(([path, file]) => tarEntry(path, file))
  const zipped = gzipSync(Buffer.concat([...entries, Buffer.alloc(2 * BLOCK)]), { level: 9 })
  // The byte that names the operating system.
  return zipped.fill(0xff, 9, 10)
}

/** As `npm pack` would name it, without the ending. */
export function tarballStem({ manifest }: WorkspacePackage): string {
  return `${manifest.name.replace('@', '').replace('/', '-')}-${manifest.version}`
}
