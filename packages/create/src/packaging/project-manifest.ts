import { parseDocument } from 'yaml'
import { NAME_MARK } from '../release.ts'
import { jsonFile, readText, rootManifest, textFile } from './workspace.ts'
import type { Files, Versions, WorkspacePackage } from './workspace.ts'

export interface Vendored extends WorkspacePackage {
  /** Such as `file:vendor/livewright-store-0.1.0-1a2b3c4d.tgz`. */
  readonly spec: string
}

const SCRIPTS = ['bootstrap', 'start', 'test', 'e2e', 'check']
/** Needed, though no file of a project imports them. */
const TOOLS = ['@livewright/skill-kit', '@types/node', 'pnpm', 'vue-tsc', 'ws']
const RUNS_IN_PRODUCTION = /^(services\/(?!.*\.test\.)|front\/src\/(?!.*\.test\.)).*\.(ts|vue)$/

/** The repository's own scripts, without the steps that look at the framework's sources. */
function projectScripts(): Record<string, string> {
  const shared = SCRIPTS.map((name) => {
    const steps = rootManifest.scripts![name]!.split(' && ')
    return [name, steps.filter((step) => !/ (packages|bench)\b/.test(step)).join(' && ')] as const
  })
  return {
    ...Object.fromEntries(shared),
    format: 'prettier --write --log-level warn .',
    build: 'livewright build',
    serve: 'livewright serve'
  }
}

function isImported(name: string, texts: readonly string[]): boolean {
  const statement = new RegExp(`(from '|import[ (]'|@vitest-environment )${RegExp.escape(name)}['/\\s]`)
  return texts.some((text) => statement.test(text))
}

/**
 * package.json and pnpm-workspace.yaml of a project. It gets those of the repository's dependencies that its files,
 * its instructions or the framework use, so what only benchmarks and the framework's tests need stays out.
 */
export function projectManifests(project: Files, vendored: readonly Vendored[]): Files {
  const textsOf = (paths: RegExp): string[] =>
    [...project].filter(([path]) => paths.test(path)).map(([, { bytes }]) => bytes.toString())
  const [used, usedInProduction] = [
    textsOf(/\.(js|ts|vue|css)$|^\.claude\/|^docs\/tutorial/),
    textsOf(RUNS_IN_PRODUCTION)
  ]
  const peersOf = (names: RegExp): string[] =>
    vendored.flatMap(({ manifest }) => (names.test(manifest.name) ? Object.keys(manifest.peerDependencies ?? {}) : []))
  const [peers, frontPeers] = [peersOf(/./), peersOf(/\/(vue|auto-form)$/)]

  const overrides: Versions = Object.fromEntries(vendored.map(({ manifest, spec }) => [manifest.name, spec]))
  const dependencies: Versions = {}
  const devDependencies: Versions = {}
  for (const [name, range] of Object.entries(rootManifest.devDependencies ?? {})) {
    const target = range.startsWith('workspace:') ? (/^workspace:(.+)@/.exec(range)?.[1] ?? name) : undefined
    const spec = target === undefined ? range : overrides[target]
    if (spec === undefined) continue
    const isAlias = target !== undefined && target !== name
    // So that a package which depends on an alias gets the vendored one too.
    if (isAlias) overrides[name] = spec
    if (isAlias || frontPeers.includes(name) || isImported(name, usedInProduction)) dependencies[name] = spec
    else if (TOOLS.includes(name) || peers.includes(name) || isImported(name, used)) devDependencies[name] = spec
  }

  const settings = parseDocument(readText('pnpm-workspace.yaml'))
  // Only the framework's own tests need a package that runs a build script.
  for (const key of ['packages', 'onlyBuiltDependencies']) settings.delete(key)
  const overridesKey = settings.createNode('overrides')
  overridesKey.spaceBefore = true
  overridesKey.commentBefore = ' The framework comes from vendor/, never from the registry. An upgrade rewrites these.'
  settings.set(overridesKey, overrides)

  const { packageManager, engines, optionalDependencies } = rootManifest
  const identity = { name: NAME_MARK, version: '0.1.0', private: true, type: 'module', packageManager, engines }
  const manifest = { ...identity, scripts: projectScripts(), dependencies, devDependencies, optionalDependencies }
  return new Map([
    ['package.json', jsonFile(manifest)],
    ['pnpm-workspace.yaml', textFile(settings.toString({ singleQuote: true, lineWidth: 0 }).trimStart())]
  ])
}
