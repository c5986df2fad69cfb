import { join, resolve } from 'node:path'
import { formatJson } from '../files/json.ts'
import { Ledger, type FileContent } from '../files/ledger.ts'
import { readSettings } from '../settings.ts'
import { createBundle, encodeBundle, type BundleOptions } from './bundle.ts'
import { plainFile, zip } from './zip.ts'

export interface PackOptions extends BundleOptions {
  /** Defaults to `dist/instructions` in the project. */
  readonly out?: string
}

export interface PackResult {
  /** The folder to give to `claude plugin marketplace add`. */
  readonly marketplace: string
  readonly plugin: string
  readonly skills: readonly string[]
  readonly bundle: string
}

/** Writes a Claude Code plugin with its marketplace, a zip for each skill, and the bundle. */
export function pack(project: string, options: PackOptions = {}): PackResult {
  const bundle = createBundle(project, options)
  const { name, version } = bundle
  const { description = `Agent instructions of ${name}`, owner = name } = readSettings(project).pack ?? {}
  const out = resolve(options.out ?? join(project, 'dist/instructions'))
  const plugin = `plugins/${name}`
  const archive = `${name}-${version}.zip`
  const marketplace = {
    name: `${name}-marketplace`,
    owner: { name: owner },
    metadata: { description },
    plugins: [{ name, source: `./${plugin}`, description }]
  }
  const files = new Map<string, FileContent>([
    ['.claude-plugin/marketplace.json', plainFile(formatJson(marketplace))],
    [
      `${plugin}/.claude-plugin/plugin.json`,
      plainFile(formatJson({ name, version, description, author: { name: owner } }))
    ],
    [archive, { bytes: encodeBundle(bundle), executable: false }]
  ])

  const skills = new Map<string, [string, FileContent][]>()
  for (const [file, content] of bundle.files) {
    const [, folder, ...rest] = file.split('/')
    // A plugin has no place for rules. They travel in the bundle only.
    if (folder !== 'rules') files.set(`${plugin}/${folder}/${rest.join('/')}`, content)
    if (folder !== 'skills' || !bundle.files.has(`.claude/skills/${rest[0]}/SKILL.md`)) continue
    const target = `skills/${rest[0]}.zip`
    skills.set(target, [...(skills.get(target) ?? []), [rest.join('/'), content]])
  }
  for (const [file, entries] of skills) files.set(file, { bytes: zip(entries), executable: false })

  // The ledger lets a second run drop its stale files without emptying a folder that may hold others.
  const ledger = new Ledger(out, 'pack', true)
  for (const file of new Set([...files.keys(), ...ledger.files()])) ledger.settleFile(file, files.get(file))
  ledger.commit()
  return {
    marketplace: out,
    plugin: join(out, plugin),
    skills: [...skills.keys()].map((file) => join(out, file)),
    bundle: join(out, archive)
  }
}
