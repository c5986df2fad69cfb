import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { unzipSync } from 'fflate'
import { messageOf, SkillKitError } from '../errors.ts'
import { formatJson, readJsonObject } from '../files/json.ts'
import { readPortableFiles, type FileContent } from '../files/ledger.ts'
import { isPlainRelative, requireFolder } from '../files/paths.ts'
import { isSkillName, portableFolders } from '../hosts.ts'
import { formatText } from '../lint/format.ts'
import { lint } from '../lint/lint.ts'
import { readSettings } from '../settings.ts'
import { isRecord } from '../values.ts'
import { plainFile, zip } from './zip.ts'

export interface Bundle {
  readonly name: string
  readonly version: string
  /** By path from the project's root, such as `.claude/skills/a/SKILL.md`. */
  readonly files: ReadonlyMap<string, FileContent>
}

export interface BundleOptions {
  /** Both default to `pack` in the settings, then to package.json. */
  readonly name?: string
  readonly version?: string
}

const maxUnpackedBytes = 256 * 1024 * 1024
const sha256 = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex')

export function isPortable(file: string): boolean {
  return isPlainRelative(file) && portableFolders.some((folder) => file.startsWith(`${folder}/`))
}

/** Names and paths end up in the file system, so a bundle from anywhere is held to the same rules. */
export function assertSound({ name, version, files }: Bundle): void {
  if (!isSkillName(name)) {
    throw new SkillKitError('bad-name', `"${name}" cannot name a bundle. Use lowercase letters, digits and hyphens.`)
  }
  if (!/^\d+\.\d+\.\d+[\w.+-]*$/.test(version)) {
    throw new SkillKitError('bad-name', `"${version}" is not a version such as 1.2.0.`)
  }
  const stray = [...files.keys()].find((file) => !isPortable(file))
  if (stray !== undefined) {
    throw new SkillKitError('bad-bundle', `${stray} is not a portable path inside ${portableFolders.join(', ')}.`)
  }
}

/** Collects a project's skills, rules, subagents and commands. A lint error in them stops it. */
export function createBundle(project: string, options: BundleOptions = {}): Bundle {
  const root = requireFolder(project)
  const errors = lint(root).filter(({ severity, file }) => severity === 'error' && isPortable(file))
  if (errors.length > 0) throw new SkillKitError('lint-failed', `Mend these errors first:\n\n${formatText(errors)}`)
  const files = readPortableFiles(root)
  if (files.size === 0) throw new SkillKitError('not-found', `${root} has nothing in ${portableFolders.join(', ')}.`)

  const settings = readSettings(root).pack
  const manifest = readJsonObject(join(root, 'package.json'))
  const ownName = String(manifest.name ?? basename(root)).toLowerCase()
  const bundle = {
    name: options.name ?? settings?.name ?? ownName.replace(/[^a-z0-9]+/g, '-').replace(/^-|-$/g, ''),
    version: options.version ?? settings?.version ?? String(manifest.version ?? '0.0.0'),
    files
  }
  assertSound(bundle)
  return bundle
}

/** The bundle as a zip file, with a manifest of hashes. */
export function encodeBundle({ name, version, files }: Bundle): Uint8Array {
  const listed = [...files].map(([file, { bytes, executable }]) => [file, { sha256: sha256(bytes), executable }])
  const manifest = formatJson({ format: 1, name, version, files: Object.fromEntries(listed) })
  return zip([['manifest.json', plainFile(manifest)], ...files])
}

/** Reads a bundle's zip file, and checks each file against its hash. */
export function readBundle(path: string): Bundle {
  try {
    let total = 0
    const entries = unzipSync(readFileSync(path), {
      filter({ originalSize }) {
        if ((total += originalSize) > maxUnpackedBytes) throw new Error('it unpacks to over 256 MiB')
        return true
      }
    })
    if (!entries['manifest.json']) throw new Error('it has no manifest.json')
    const { format, name, version, files: listed } = JSON.parse(Buffer.from(entries['manifest.json']).toString())
    if (format !== 1 || !isRecord(listed)) throw new Error('its manifest has a format that this version does not know')
    const files = new Map<string, FileContent>()
    for (const [file, entry] of Object.entries(listed)) {
      const bytes = entries[file]
      if (!bytes || !isRecord(entry) || entry.sha256 !== sha256(bytes))
        throw new Error(`${file} does not match its hash`)
      files.set(file, { bytes, executable: entry.executable === true })
    }
    const bundle = { name: String(name), version: String(version), files }
    assertSound(bundle)
    return bundle
  } catch (error) {
    const reason = messageOf(error).replace(/\.$/, '')
    throw new SkillKitError('bad-bundle', `${path} is not a usable bundle: ${reason}. "skill-kit pack" makes one.`)
  }
}
