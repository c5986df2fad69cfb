import { isDeepStrictEqual } from 'node:util'
import { isMap, parseDocument, type Document } from 'yaml'
import { z } from 'zod'

const entries = z.record(z.string(), z.string()).optional()
export const manifestShape = z.looseObject({
  packageManager: z.string().optional(),
  engines: entries,
  scripts: entries,
  dependencies: entries,
  devDependencies: entries,
  optionalDependencies: entries
})
export type Manifest = z.infer<typeof manifestShape>

type Entries = Record<string, string>

const DEPENDENCIES = ['dependencies', 'devDependencies', 'optionalDependencies'] as const

/** A package of the framework, as opposed to a tarball that the user keeps in the same folder. */
export const VENDORED = /^(file:)?vendor\/livewright-[^/]*-[\da-f]{8}\.tgz$/

/** The user's package.json with what has changed between two releases. Where both changed an entry, theirs stays. */
export function mergeManifest(own: Manifest, before: Manifest, after: Manifest): { merged: Manifest; kept: string[] } {
  const merged = structuredClone(own)
  const kept: string[] = []

  function settle(label: string, mine?: string, old?: string, next?: string): string | undefined {
    if (mine === old || (mine !== undefined && VENDORED.test(mine))) return next
    if (mine !== undefined && next !== undefined && next !== old && mine !== next) {
      kept.push(`${label} in package.json is ${JSON.stringify(mine)}. The release has ${JSON.stringify(next)}.`)
    }
    return mine
  }
  function put(section: Entries, name: string, value: string | undefined): void {
    if (value === undefined) delete section[name]
    else section[name] = value
  }

  merged.packageManager = settle('packageManager', own.packageManager, before.packageManager, after.packageManager)
  for (const key of ['engines', 'scripts'] as const) {
    for (const name of Object.keys({ ...before[key], ...after[key] })) {
      put(
        (merged[key] ??= {}),
        name,
        settle(`${key}.${name}`, own[key]?.[name], before[key]?.[name], after[key]?.[name])
      )
    }
  }

  // By name and across the sections, because the user may have moved a package from one to another.
  const flat = (manifest: Manifest): Entries =>
    Object.assign({}, ...DEPENDENCIES.map((key) => manifest[key])) as Entries
  const sectionOf = (manifest: Manifest, name: string) => DEPENDENCIES.find((key) => manifest[key]?.[name])
  const [mine, old, next] = [flat(own), flat(before), flat(after)]
  for (const name of Object.keys({ ...old, ...next })) {
    // The user's code may import a package that the template no longer needs.
    if (next[name] === undefined && !VENDORED.test(mine[name] ?? '')) continue
    const [current, wanted] = [sectionOf(own, name), sectionOf(after, name)]
    const key = (current === sectionOf(before, name) ? (wanted ?? current) : (current ?? wanted))!
    if (current && current !== key) delete merged[current]![name]
    const section = merged[key] ?? {}
    const isNew = !(name in section)
    put(section, name, settle(name, mine[name], old[name], next[name]))
    merged[key] = isNew ? Object.fromEntries(Object.entries(section).sort(([a], [b]) => (a < b ? -1 : 1))) : section
  }
  return { merged, kept }
}

export function parseSettings(text: string): Document {
  const document = parseDocument(text)
  if (document.errors[0]) throw document.errors[0]
  if (!isMap(document.contents)) throw new Error('it must hold keys and values')
  return document
}

/**
 * Points the overrides of pnpm-workspace.yaml at the new tarballs. The user's own entries and comments stay. Gives no
 * text if no entry changes.
 */
export function mergeSettings(own: Document, release: Document): { text?: string; kept: string[] } {
  const overridesOf = (document: Document): Entries => (document.toJS() as { overrides?: Entries }).overrides ?? {}
  const [mine, next] = [overridesOf(own), overridesOf(release)]
  const kept: string[] = []
  if (!isMap(own.get('overrides'))) own.set('overrides', own.createNode({}))
  for (const [name, spec] of Object.entries({ ...mine, ...next })) {
    if (name in mine && !VENDORED.test(String(mine[name]))) {
      if (name in next) kept.push(`${name} in pnpm-workspace.yaml is "${mine[name]}". The release has "${spec}".`)
    } else if (name in next) own.setIn(['overrides', name], spec)
    else own.deleteIn(['overrides', name])
  }
  if (isDeepStrictEqual(overridesOf(own), mine)) return { kept }
  return { text: own.toString({ singleQuote: true, lineWidth: 0, flowCollectionPadding: false }), kept }
}
