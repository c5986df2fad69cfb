import { evaluateTemplate } from './template.ts'
import {
  isRecord,
  isViewPath,
  type Dependency,
  type Dependent,
  type PathEntry,
  type PathPart,
  type RowAction,
  type ViewPath
} from './wire-form.ts'

export interface AssemblySource {
  /** The state of a view, or undefined while it is loading. A value that changes must be a new object. */
  read(key: string, what: ViewPath): Pick<PathPart, 'data' | 'error'> | undefined
  /** Runs the action behind a row's method. Without it, rows get no methods. */
  command?(method: RowAction['method'], parameters: object): Promise<unknown>
}

interface Lookup {
  readonly dependency: Dependency
  readonly many: boolean
  readonly views: readonly (readonly [key: string, what: ViewPath])[]
}

interface AssembledRow {
  readonly row: object
  readonly lookups: readonly Lookup[]
  /** For each lookup, for each of its views. */
  readonly parts: readonly (readonly Assembly[])[]
  readonly value: object
}

export interface Assembly {
  readonly key: string
  /** The view's data with the fields of its dependencies. Null if the view failed. */
  readonly value: unknown
  readonly error?: unknown
  readonly rows?: ReadonlyMap<unknown, AssembledRow>
}

function lookupsOf({ more = [] }: Dependent, row: object): Lookup[] {
  return more.map((dependency) => {
    const found = dependency.schema.map((template) => evaluateTemplate(template, row))
    const paths = found.flatMap(({ values }) => values.filter(isViewPath))
    return {
      dependency,
      many: found.some(({ many }) => many),
      views: paths.map((what) => [JSON.stringify(what), what] as const)
    }
  })
}

function extend(node: Dependent, { row, lookups, parts }: Omit<AssembledRow, 'value'>, source: AssemblySource): object {
  const fields = new Map<string, unknown>()
  lookups.forEach(({ dependency: { to }, many }, at) => {
    if (to === undefined) return
    const values = parts[at]!.map((part) => part.value)
    // The cases of a $switch share a field.
    const earlier = fields.get(to)
    fields.set(to, many ? [...(Array.isArray(earlier) ? earlier : []), ...values] : (values[0] ?? earlier ?? null))
  })
  const extended = { ...row, ...Object.fromEntries(fields) }
  for (const { name, method, parameters } of source.command ? (node.actions ?? []) : []) {
    const value = (extra?: object): unknown => {
      // A template passes a DOM event to a bare method name, and that is no parameter.
      const given = extra instanceof Event ? undefined : extra
      return source.command?.(method, { ...(evaluateTemplate(parameters, row).values[0] as object), ...given })
    }
    Object.defineProperty(extended, name, { value, enumerable: false, configurable: true })
  }
  return extended
}

function assembleRow(
  node: Dependent,
  row: object,
  source: AssemblySource,
  before: AssembledRow | undefined
): AssembledRow | undefined {
  const isSameRow = before?.row === row
  const lookups = isSameRow ? before.lookups : lookupsOf(node, row)
  const parts = lookups.map(({ dependency, views }, at) =>
    views.map(([key, what], index) => assembleView(dependency, key, what, source, before?.parts[at]?.[index]))
  )
  if (parts.some((found) => found.includes(undefined))) return undefined
  const loaded = { row, lookups, parts: parts as Assembly[][] }
  const isSame =
    isSameRow && loaded.parts.every((found, at) => found.every((part, i) => part.value === before.parts[at]![i]!.value))
  return { ...loaded, value: isSame ? before.value : extend(node, loaded, source) }
}

function assembleView(
  node: Dependent,
  key: string,
  what: ViewPath,
  source: AssemblySource,
  earlier: Assembly | undefined
): Assembly | undefined {
  const state = source.read(key, what)
  if (!state) return undefined
  if (state.error !== undefined) return { key, value: null, error: state.error }
  const data = state.data ?? null
  const isList = Array.isArray(data)
  if (!(node.more?.length || node.actions?.length) || !(isList || isRecord(data))) return { key, value: data }

  const before = earlier?.key === key && earlier.rows ? earlier : undefined
  const rows = new Map<unknown, AssembledRow>()
  const values: unknown[] = []
  let isLoading = false
  for (const row of isList ? (data as unknown[]) : [data]) {
    if (!isRecord(row)) {
      values.push(row)
      continue
    }
    const id = isList ? (row.id ?? row) : null
    const last = before?.rows?.get(id)
    const assembled = assembleRow(node, row, source, last) ?? last
    if (assembled) {
      rows.set(id, assembled)
      values.push(assembled.value)
    } else isLoading = true
  }
  if (isLoading && !(isList && before)) return undefined
  if (!isList) return { key, rows, value: values[0] }
  const shown = before?.value
  const isSame = Array.isArray(shown) && shown.length === values.length && values.every((row, at) => row === shown[at])
  return { key, rows, value: isSame ? shown : values }
}

/**
 * Nests the views of a path into one value, or gives undefined while they are loading. Given the result `before`, it
 * keeps the identity of rows that did not change, and holds back only those rows whose own parts are still loading.
 */
export function assemble(entry: PathEntry, source: AssemblySource, before?: Assembly): Assembly | undefined {
  return assembleView(entry, JSON.stringify(entry.what), entry.what, source, before)
}
