import { hash } from 'node:crypto'
import type { Reads } from '@livewright/store'
import type { Catalog, IndexInfo } from '../data/catalog.ts'
import { toArray } from '../util/objects.ts'

/** Says what the stored data looks like. `docs/storage.md` describes its rows. */
export const SCHEMA_TABLE = '$schema'
export const VERSION_KEY = 'version'
export const CURSOR_KEY = 'cursor'
export const MIGRATION_PREFIX = 'migration:'
const TABLE_PREFIX = 'table:'

export interface ModelRecord {
  readonly kind: 'model'
  readonly service: string
  readonly name: string
  /** Those that rows may have, also the ones that have left the code. */
  readonly properties: readonly string[]
  /** Those whose default every row has got. */
  readonly filled: readonly string[]
  /** The `oldName`s that have been dealt with, so that a name can be used again: the model's, and by property. */
  readonly oldName?: string | undefined
  readonly oldNames: Readonly<Record<string, string>>
}

export interface IndexRecord {
  readonly kind: 'index'
  readonly service: string
  readonly name: string
  /** Of the definition that its rows are true to. Null while they are true to none. */
  readonly fingerprint: string | null
}

export type TableRecord = ModelRecord | IndexRecord

export interface StoredSchema {
  /** The signature of the code that last started, and a part that never repeats. */
  readonly version: string | undefined
  readonly tables: ReadonlyMap<string, TableRecord>
  /** The keys of the migrations that have run to their end. */
  readonly migrated: ReadonlySet<string>
}

export const tableKey = (table: string): string => TABLE_PREFIX + table
export const migrationKey = (service: string, name: string): string =>
  MIGRATION_PREFIX + JSON.stringify([service, name])

export async function readSchema(reads: Reads): Promise<StoredSchema> {
  const tables = new Map<string, TableRecord>()
  const migrated = new Set<string>()
  let version: string | undefined
  for (const { key, value } of await reads.scan(SCHEMA_TABLE, { from: '', to: null })) {
    if (key === VERSION_KEY) version = JSON.parse(value) as string
    else if (key.startsWith(TABLE_PREFIX)) tables.set(key.slice(TABLE_PREFIX.length), JSON.parse(value) as TableRecord)
    else if (key.startsWith(MIGRATION_PREFIX) && 'finishedAt' in JSON.parse(value)) migrated.add(key)
  }
  return { version, tables, migrated }
}

/** Parameters may hold what plain JSON would lose, so that a change to it would go unnoticed. */
function comparable(_key: string, value: unknown): unknown {
  if (value instanceof Map || value instanceof Set) return [...value]
  const isCode = typeof value === 'function' || typeof value === 'bigint' || value instanceof RegExp
  return isCode ? String(value).replaceAll('\r\n', '\n') : value
}

const digest = (value: unknown): string => hash('sha256', JSON.stringify(value, comparable), 'base64url').slice(0, 22)

export function fingerprintOf({ definition, listeners }: IndexInfo): string {
  const sources = listeners.map(({ source }) => source)
  return 'function' in definition
    ? digest([sources, definition.function, definition.parameters ?? {}, definition.version])
    : digest([sources, toArray(definition.property), Boolean(definition.multi), Boolean(definition.hash)])
}

/** Equal for two versions of an app that can write to one database at the same time. */
export function signatureOf({ models, indexes }: Catalog): string {
  const modelParts = [...models].map(([table, { definition, defaults }]) => {
    const filled = new Set(defaults.map(([name]) => name))
    const properties = Object.entries(definition.properties).map(([name, { oldName }]) => [
      name,
      oldName,
      filled.has(name)
    ])
    return JSON.stringify([table, definition.oldName, properties.sort()])
  })
  const indexParts = [...indexes].map(([table, index]) => JSON.stringify([table, fingerprintOf(index)]))
  return digest([...modelParts, ...indexParts].sort())
}
