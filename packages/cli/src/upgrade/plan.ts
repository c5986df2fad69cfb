import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { z } from 'zod'
import { CliError } from '../cli-error.ts'
import { manifestShape, mergeManifest, mergeSettings, parseSettings, VENDORED, type Manifest } from './manifests.ts'
import { projectPath, type Release, type ReleaseFile } from './release.ts'
import { fingerprint, readSaved } from './saved-text.ts'

const RECORD = 'vendor/livewright.json'
export const LOCK = 'pnpm-lock.yaml'
/** Where the release's version of an edited file is put, to compare with. Git ignores it. */
export const OFFERED = '.livewright/upgrade'

/** What the last release brought, which is how an edit is told from it. */
const recordShape = z.object({
  format: z.literal(1),
  version: z.string(),
  manifest: manifestShape,
  files: z.record(projectPath, z.string())
})

export interface Plan {
  readonly from: string
  readonly packageManager: string | undefined
  /** Undefined removes the file. */
  readonly writes: ReadonlyMap<string, ReleaseFile | undefined>
  /** A sentence for each thing of the user's that stays. */
  readonly kept: readonly string[]
}

/** Keeps the order of the keys, which a parsed copy would not. */
function parseJson<Value>(shape: z.ZodType<Value>): (text: string) => Value {
  return (text) => {
    const value: unknown = JSON.parse(text)
    const { error } = shape.safeParse(value)
    if (error) throw new Error(z.prettifyError(error))
    return value as Value
  }
}

function contentOf(path: string): Buffer | undefined {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (stats && !stats.isFile()) throw new CliError(`${path} is not a file. Move it away, and try again.`)
  return stats && readFileSync(path)
}

/** Works out an upgrade of the project in the current folder, and writes nothing. */
export function planUpgrade(release: Release): Plan {
  if (!existsSync(RECORD)) {
    throw new CliError(`There is no ${RECORD} in ${process.cwd()}. Run this in a project made by create-livewright.`)
  }
  const record = readSaved(RECORD, parseJson(recordShape))
  const writes = new Map<string, ReleaseFile | undefined>()
  const kept: string[] = []
  function write(path: string, bytes: Buffer, executable = false): void {
    const current = contentOf(path)
    if (!current || fingerprint(current) !== fingerprint(bytes)) writes.set(path, { bytes, executable })
  }

  for (const [path, { bytes }] of release.files) if (path.startsWith('vendor/') && path !== RECORD) write(path, bytes)
  for (const path of readdirSync('vendor').map((name) => `vendor/${name}`)) {
    if (VENDORED.test(path) && !release.files.has(path)) writes.set(path, undefined)
  }

  const hashes: Record<string, string> = {}
  for (const path of new Set([...release.bundled, ...Object.keys(record.value.files)])) {
    const next = release.bundled.includes(path) ? release.files.get(path) : undefined
    const [mine, wanted] = [contentOf(path), next?.bytes].map((bytes) => bytes && fingerprint(bytes))
    const recorded = record.value.files[path]
    const isEdited = mine !== recorded && mine !== wanted
    // An edited file keeps its old hash, so that it is upgraded again once the edit is taken back.
    const hash = next && (isEdited ? recorded : wanted)
    if (hash) hashes[path] = hash
    if (!isEdited) {
      if (mine !== wanted) writes.set(path, next)
    } else if (path === LOCK) {
      // The install brings the user's own lock file up to date.
    } else if (mine === undefined) kept.push(`${path} stays deleted.`)
    else if (!next) kept.push(`${path} is no longer in the release.`)
    else if (wanted === recorded) kept.push(`${path} has not changed in the release.`)
    else {
      kept.push(`${path} has changed in the release too: compare it with ${OFFERED}/${path}`)
      write(`${OFFERED}/${path}`, next.bytes)
    }
  }

  const released = (path: string): string => release.files.get(path)!.bytes.toString()
  const { name, version, ...offered }: Manifest = parseJson(manifestShape)(released('package.json'))
  const manifest = readSaved('package.json', parseJson(manifestShape))
  const { merged, kept: keptEntries } = mergeManifest(manifest.value, record.value.manifest, offered)
  const indent = /^[ \t]+/m.exec(manifest.text)?.[0] ?? 2
  if (JSON.stringify(merged) !== JSON.stringify(manifest.value)) {
    write('package.json', manifest.encode(`${JSON.stringify(merged, null, indent)}\n`))
  }

  const settings = readSaved('pnpm-workspace.yaml', parseSettings)
  const overrides = mergeSettings(settings.value, parseSettings(released('pnpm-workspace.yaml')))
  if (overrides.text !== undefined) write('pnpm-workspace.yaml', settings.encode(overrides.text))

  const nextRecord = { format: 1, version: release.version, manifest: offered, files: hashes }
  write(RECORD, record.encode(`${JSON.stringify(nextRecord, null, 2)}\n`))
  const { packageManager } = merged
  return { from: record.value.version, packageManager, writes, kept: [...kept, ...keptEntries, ...overrides.kept] }
}
