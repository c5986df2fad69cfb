import { createHash } from 'node:crypto'
import { isUtf8 } from 'node:buffer'
import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { SkillKitError } from '../errors.ts'
import { portableFolders } from '../hosts.ts'
import { compareText, isRecord } from '../values.ts'
import { formatJson, readJsonObject } from './json.ts'
import { kindOf, pathInside, removeAndPrune, writeAtomically } from './paths.ts'
import { isInstalled, walk } from './walk.ts'

export interface FileContent {
  readonly bytes: Uint8Array
  readonly executable: boolean
}

/** `edited` means that somebody else changed or deleted the file, so it was left as it is. */
export type Action = 'created' | 'updated' | 'removed' | 'unchanged' | 'edited'

export interface Change {
  readonly file: string
  readonly action: Action
  /** The part of a shared file that is meant, such as `mcp.docs` in `opencode.json`. */
  readonly part?: string
}

/** Ignores line ends in text, since Git may change them on checkout. */
export function fingerprint(content: string | Uint8Array): string {
  const bytes = Buffer.from(content)
  const stable = bytes.includes(13) && isUtf8(bytes) ? bytes.toString().replaceAll('\r\n', '\n') : bytes
  return createHash('sha256').update(stable).digest('hex').slice(0, 32)
}

/** The skills, rules, subagents and commands of a project, by path. */
export function readPortableFiles(root: string): Map<string, FileContent> {
  const files = new Map<string, FileContent>()
  for (const folder of portableFolders) {
    const tree = walk(join(root, folder), { skip: (_, name) => isInstalled(name) })
    const [problem] = tree.problems
    if (problem) throw new SkillKitError('unreadable', `Cannot read ${folder}/${problem.path}: ${problem.reason}.`)
    for (const file of tree.files.filter((path) => !/(^|\/)(\.DS_Store|Thumbs\.db|\.env(\.local)?)$/.test(path))) {
      const path = join(root, folder, file)
      files.set(`${folder}/${file}`, { bytes: readFileSync(path), executable: (statSync(path).mode & 0o100) !== 0 })
    }
  }
  return files
}

/**
 * Remembers what this tool wrote into a folder, which is how it tells its own files from a person's edits.
 * All changes are planned first and made by `commit`, so a refusal leaves the folder untouched.
 */
export class Ledger {
  readonly changes: Change[] = []
  readonly #root: string
  readonly #file: string
  readonly #force: boolean
  readonly #before: ReadonlyMap<string, unknown>
  readonly #after = new Map<string, string>()
  readonly #steps: (() => void)[] = []

  constructor(root: string, name: string, force = false) {
    this.#root = root
    this.#file = pathInside(root, `.skill-kit/${name}.json`)
    this.#force = force
    const { format = 1, written = {} } = readJsonObject(this.#file)
    if (format !== 1 || !isRecord(written)) {
      throw new SkillKitError(
        'unreadable',
        `${this.#file} is damaged, or from a newer skill-kit. Upgrade, or delete it.`
      )
    }
    this.#before = new Map(Object.entries(written))
  }

  /** The whole files that an earlier run wrote. */
  files(): string[] {
    return [...this.#before.keys()].filter((key) => !key.includes('::'))
  }

  /** The parts of shared files that an earlier run wrote. */
  parts(): { file: string; part: string }[] {
    return [...this.#before.keys()]
      .filter((key) => key.includes('::'))
      .map((key) => ({ file: key.slice(0, key.indexOf('::')), part: key.slice(key.indexOf('::') + 2) }))
  }

  /** Compares fingerprints, records the outcome and says whether the caller must write. */
  settle(
    place: { file: string; part?: string },
    current: string | undefined,
    wanted: string | undefined,
    keepDeleted = false
  ): boolean {
    const key = place.part === undefined ? place.file : `${place.file}::${place.part}`
    const recorded = this.#before.get(key)
    if (current === undefined && wanted === undefined) return false
    const ours = this.#force || current === recorded || (current === undefined && !keepDeleted)
    const ifOurs = wanted === undefined ? 'removed' : current === undefined ? 'created' : 'updated'
    const action = current === wanted ? 'unchanged' : ours ? ifOurs : 'edited'
    const kept = action === 'edited' ? recorded : wanted
    if (typeof kept === 'string') this.#after.set(key, kept)
    this.changes.push({ ...place, action })
    return action === ifOurs
  }

  /** Plans for a whole file to have this content, or to go. */
  settleFile(file: string, wanted: FileContent | undefined, keepDeleted = false): void {
    const path = pathInside(this.#root, file)
    const kind = kindOf(path)
    if (kind === 'folder') throw new SkillKitError('exists', `${file} is a folder. Move it away. Nothing was changed.`)
    const current = kind && fingerprint(readFileSync(path))
    let write = this.settle({ file }, current, wanted && fingerprint(wanted.bytes), keepDeleted)
    const lostRunBit = kind && wanted?.executable && process.platform !== 'win32' && !(statSync(path).mode & 0o100)
    if (lostRunBit && this.changes.at(-1)?.action === 'unchanged') {
      this.changes.splice(-1, 1, { file, action: 'updated' })
      write = true
    }
    if (write) this.plan(file, wanted?.bytes, wanted?.executable)
  }

  plan(file: string, content: string | Uint8Array | undefined, executable?: boolean): void {
    const path = pathInside(this.#root, file)
    this.#steps.push(() =>
      content === undefined ? removeAndPrune(this.#root, path) : writeAtomically(path, content, executable)
    )
  }

  commit(header: Record<string, string> = {}): void {
    for (const step of this.#steps) step()
    const written = Object.fromEntries([...this.#after].sort(([a], [b]) => compareText(a, b)))
    const text = formatJson({ format: 1, ...header, written })
    const current = kindOf(this.#file) && fingerprint(readFileSync(this.#file))
    if (this.#after.size > 0 && current !== fingerprint(text)) writeAtomically(this.#file, text)
    if (this.#after.size === 0 && current) removeAndPrune(this.#root, this.#file)
  }
}
