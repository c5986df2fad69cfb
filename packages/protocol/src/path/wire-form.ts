/** A view with its parameters, as it travels. Its JSON text, key order included, is the key of an observation. */
export type ViewPath = readonly [service: string, view: string, parameters?: unknown]

/** Describes values to be made from a row. It yields none, one or several of them. */
export type Template =
  | string
  | number
  | boolean
  | null
  | readonly Template[]
  | { readonly object: Readonly<Record<string, Template>> }
  | { readonly property: string | readonly string[] }
  | { readonly value: Template; readonly switch: Readonly<Record<string, Template>>; readonly default?: Template }
  | { readonly nonEmpty: Template }
  | { readonly static: unknown }
  | { readonly identity: true }
  | { readonly array: Template }
  | { readonly source: Template; readonly schema: Template }
  | { readonly or: readonly Template[] }

/** A method that every row gets in the browser. */
export interface RowAction {
  readonly name: string
  readonly method: readonly [service: string, action: string]
  readonly parameters: Template
}

export interface Dependent {
  readonly more?: readonly Dependency[] | undefined
  readonly actions?: readonly RowAction[] | undefined
}

/** Views to load for an object, or for each row of a list. Their values go into the row's field `to`. */
export interface Dependency extends Dependent {
  readonly schema: readonly Template[]
  readonly to?: string | undefined
}

export interface PathEntry extends Dependent {
  readonly what: ViewPath
}

export interface CompositePath {
  readonly paths: readonly PathEntry[]
}

/** One view of a composite read. */
export interface PathPart {
  readonly what: ViewPath
  readonly data?: unknown
  readonly error?: unknown
}

export interface PathLimits {
  /** Levels of `more`. */
  readonly depth: number
  /** Entries, dependencies and template nodes in one composite path. */
  readonly size: number
  /** Values that one template may yield for one row, and distinct views in one composite path. */
  readonly fanOut: number
}

export const DEFAULT_PATH_LIMITS: PathLimits = { depth: 8, size: 1000, fanOut: 10_000 }

/** A composite path that is malformed or too large. `code` is what a client is told. */
export class PathError extends Error {
  override readonly name = 'PathError'
  readonly code: 'malformedPath' | `limitExceeded:${string}`

  constructor(code: PathError['code'], message: string) {
    super(message)
    this.code = code
  }
}

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function isViewPath(value: unknown): value is ViewPath {
  return Array.isArray(value) && typeof value[0] === 'string' && typeof value[1] === 'string'
}
