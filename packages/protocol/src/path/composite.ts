import { evaluateTemplate, rowsOf, type EvaluationOptions } from './template.ts'
import {
  DEFAULT_PATH_LIMITS,
  isRecord,
  isViewPath,
  PathError,
  type CompositePath,
  type Dependency,
  type PathEntry,
  type PathLimits,
  type PathPart,
  type ViewPath
} from './wire-form.ts'

const TEMPLATE_DEPTH = 16

/** The keys of each kind of template. All of a template's keys must belong to one kind. */
const TEMPLATE_KINDS = new Set([
  'static',
  'property',
  'identity',
  'nonEmpty',
  'array',
  'object',
  'switch,value',
  'default,switch,value',
  'schema,source',
  'or'
])

function malformed(expected: string): never {
  throw new PathError('malformedPath', `A composite path is malformed: expected ${expected}.`)
}

function listOf(value: unknown, name: string): readonly unknown[] {
  return Array.isArray(value) ? value : malformed(`a list as "${name}"`)
}

function recordOf(value: unknown, name: string): Readonly<Record<string, unknown>> {
  return isRecord(value) ? value : malformed(`an object as "${name}"`)
}

function tooManyViews(fanOut: number): PathError {
  return new PathError('limitExceeded:pathFanOut', `A composite path leads to more than ${fanOut} views.`)
}

export function isCompositePath(what: unknown): what is { readonly paths: unknown } {
  return isRecord(what) && 'paths' in what
}

/** Checks the shape and the size of a composite path from a client, and throws `PathError`. */
export function parseCompositePath(what: unknown, limits: Partial<PathLimits> = {}): CompositePath {
  const { depth: maxDepth, size: maxSize } = { ...DEFAULT_PATH_LIMITS, ...limits }
  let size = 0

  function count(depth: number, deepest: number): void {
    if (depth > deepest) throw new PathError('limitExceeded:pathDepth', `A path nests deeper than ${deepest} levels.`)
    if (++size > maxSize) throw new PathError('limitExceeded:pathSize', `A path has more than ${maxSize} nodes.`)
  }

  function innerTemplates(node: Readonly<Record<string, unknown>>): readonly unknown[] {
    if (!TEMPLATE_KINDS.has(Object.keys(node).sort().join())) malformed('a known kind of template')
    if ('static' in node || 'identity' in node) return []
    if ('object' in node) return Object.values(recordOf(node.object, 'object'))
    if ('switch' in node) return [node.value, node.default, ...Object.values(recordOf(node.switch, 'switch'))]
    if ('or' in node) return listOf(node.or, 'or')
    if (!('property' in node)) return Object.values(node)
    const names = [node.property].flat()
    return names.every((name) => typeof name === 'string') ? names : malformed('names as "property"')
  }

  function checkTemplate(node: unknown, depth: number): void {
    count(depth, TEMPLATE_DEPTH)
    const inner = Array.isArray(node) ? node : isRecord(node) ? innerTemplates(node) : []
    for (const part of inner) checkTemplate(part, depth + 1)
  }

  function checkMore(more: unknown, depth: number): void {
    for (const item of listOf(more ?? [], 'more')) {
      count(depth, maxDepth)
      const dependency = recordOf(item, 'more')
      for (const template of listOf(dependency.schema, 'schema')) checkTemplate(template, 1)
      checkMore(dependency.more, depth + 1)
    }
  }

  for (const item of listOf(recordOf(what, 'what').paths, 'paths')) {
    count(0, maxDepth)
    const entry = recordOf(item, 'paths')
    if (!isViewPath(entry.what)) malformed('[service, view, parameters] as "what"')
    checkMore(entry.more, 1)
  }
  return what as CompositePath
}

/** The distinct views that `dependency` asks for, given the value of its parent, by their JSON text. */
export function dependentPaths(
  dependency: Dependency,
  parentValue: unknown,
  options: EvaluationOptions = {}
): Map<string, ViewPath> {
  const fanOut = options.fanOut ?? DEFAULT_PATH_LIMITS.fanOut
  const found = new Map<string, ViewPath>()
  // Repeats cost work too, and many rows may each yield the same large set.
  let allowance = Math.max(fanOut, DEFAULT_PATH_LIMITS.fanOut) * 10
  for (const row of rowsOf(parentValue)) {
    for (const template of dependency.schema) {
      const { values } = evaluateTemplate(template, row, options)
      for (const what of values) if (isViewPath(what)) found.set(JSON.stringify(what), what)
      allowance -= Math.max(values.length, 1)
      if (found.size > fanOut || allowance < 0) throw tooManyViews(fanOut)
    }
  }
  return found
}

/** Reads every view of a composite path once, parents first. A view that fails has its `error` in its part. */
export async function readComposite(
  { paths }: CompositePath,
  get: (what: ViewPath) => Promise<unknown>,
  { fanOut = DEFAULT_PATH_LIMITS.fanOut }: Partial<PathLimits> = {}
): Promise<PathPart[]> {
  const parts = new Map<string, Promise<PathPart>>()
  const visited = new Map<Dependency, Set<string>>()

  function read(what: ViewPath): Promise<PathPart> {
    const key = JSON.stringify(what)
    let part = parts.get(key)
    if (!part) {
      if (parts.size >= fanOut) throw tooManyViews(fanOut)
      part = get(what).then(
        (data) => ({ what, data }),
        (error: unknown) => ({ what, error })
      )
      parts.set(key, part)
    }
    return part
  }

  /** Evaluates again for as long as `source` templates name views that have not been read. */
  async function pathsOf(dependency: Dependency, value: unknown): Promise<Map<string, ViewPath>> {
    const sources = new Map<string, unknown>()
    for (;;) {
      const missing = new Map<string, ViewPath>()
      const source = (what: ViewPath): unknown => {
        const key = JSON.stringify(what)
        if (!sources.has(key)) missing.set(key, what)
        return sources.get(key)
      }
      const found = dependentPaths(dependency, value, { fanOut, source })
      if (missing.size === 0) return found
      await Promise.all([...missing].map(async ([key, what]) => sources.set(key, (await read(what)).data)))
    }
  }

  async function follow(dependency: Dependency, value: unknown): Promise<void> {
    const seen = visited.get(dependency) ?? new Set()
    visited.set(dependency, seen)
    const fresh = [...(await pathsOf(dependency, value))].filter(([key]) => !seen.has(key) && seen.add(key))
    await Promise.all(fresh.map(([, what]) => visit({ what, more: dependency.more })))
  }

  async function visit({ what, more }: PathEntry): Promise<void> {
    const { data } = await read(what)
    await Promise.all((more ?? []).map((dependency) => follow(dependency, data)))
  }

  await Promise.all(paths.map(visit))
  return Promise.all(parts.values())
}
