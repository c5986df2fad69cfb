import type { Entry, Reads, Scan } from '@livewright/store'
import type { Runtime } from '../engine/runtime.ts'
import { currentReads, currentRuntime } from '../engine/scope.ts'
import { CodedError, limitExceeded } from '../errors.ts'
import type { Values } from '../util/objects.ts'
import type { DataPath, Read } from './path.ts'
import { resultValue, type ListResult, type Result } from './result.ts'
import { scanOf } from './selection.ts'

/** A path with its names and selectors resolved. Equal reads give equal JSON. */
export type Query =
  | {
      readonly form: 'row'
      readonly table: string
      readonly id: string | null
      readonly fields: readonly string[] | undefined
    }
  | {
      readonly form: Exclude<Read['form'], 'row'>
      readonly table: string
      readonly scanned: string
      readonly scan: Scan
    }

/** Null for a missing id, which finds no row. */
export function idOf(id: unknown): string | null {
  if (typeof id === 'string') return id
  if (id == null) return null
  if (typeof id === 'number') return String(id)
  throw new CodedError('wrongId', `an id must be text, and this is ${Array.isArray(id) ? 'a list' : typeof id}.`)
}

export function resolvePath({ catalog }: Runtime, { table, read }: DataPath): Query {
  catalog.checkTable(table)
  if (read.form === 'row') return { form: 'row', table, id: idOf(read.id), fields: read.fields }
  if (!('index' in read)) return { form: read.form, table, scanned: table, scan: scanOf(read.selection) }
  const index = catalog.modelIndex(table, read.index)
  return { form: read.form, table, scanned: index.table, scan: scanOf(read.selection, index) }
}

async function boundedScan(runtime: Runtime, reads: Reads, table: string, scan: Scan): Promise<Entry[]> {
  const most = runtime.limits.rangeRows
  if (scan.limit === 0) return []
  const entries = await reads.scan(
    table,
    scan.limit !== undefined && scan.limit <= most ? scan : { ...scan, limit: most + 1 }
  )
  if (entries.length <= most) return entries
  throw limitExceeded('rangeRows', `A range of ${table} has over ${most} rows. Read it in pages, with "limit" and "gt"`)
}

const TO = ',"to":"'

function parsedTarget({ value }: Entry): string {
  return String((JSON.parse(value) as { to?: unknown }).to)
}

/** For a property index, whose rows are exactly `{"id":…,"to":…}`. Parsing them was a fifth of reading a page. */
function slicedTarget(entry: Entry): string {
  const id = entry.value.slice(entry.value.lastIndexOf(TO) + TO.length, -2)
  return id.includes('\\') ? parsedTarget(entry) : id
}

/** `{ ...row, id: key, to: id }` without parsing the row, which is stored with its id first. */
function underIndexKey(row: string, id: string, { key, value }: Entry, isPropertyIndex: boolean): string {
  if (!row.startsWith('{"id":') || row.includes('"to":')) {
    return JSON.stringify({ ...(JSON.parse(row) as Values), id: key, to: id })
  }
  const pointer = isPropertyIndex ? value : JSON.stringify({ id: key, to: id })
  const at = pointer.lastIndexOf(TO)
  // Both hold the id's JSON: the row after `{"id":`, and the pointer between `,"to":` and its brace.
  return pointer.slice(0, at) + row.slice(pointer.length - at - 1, -1) + pointer.slice(at)
}

function cutDown(row: string, fields: readonly string[]): string {
  const entries = Object.entries(JSON.parse(row) as Values)
  return JSON.stringify(Object.fromEntries(entries.filter(([field]) => field === 'id' || fields.includes(field))))
}

/** Leaves out the index rows that point to nothing, as a function index may write. */
function listOf(ids: readonly string[], rows: readonly (string | undefined)[], reverse: boolean): ListResult {
  if (!rows.includes(undefined)) return { ids, rows: rows as string[], reverse }
  return { ids: ids.filter((_, at) => rows[at] !== undefined), rows: rows.filter((row) => row !== undefined), reverse }
}

export async function runQuery(runtime: Runtime, reads: Reads, query: Query): Promise<Result> {
  if (query.form === 'row') {
    const row = query.id === null ? undefined : await reads.get(query.table, query.id)
    return row === undefined ? 'null' : query.fields ? cutDown(row, query.fields) : row
  }
  const { form, table, scanned, scan } = query
  if (form === 'count' || form === 'indexCount')
    return scan.limit === 0 ? '0' : String(await reads.count(scanned, scan))
  const isPropertyIndex = Boolean(runtime.catalog.indexes.get(scanned)?.properties.length)
  const targetOf = isPropertyIndex ? slicedTarget : parsedTarget
  if (form === 'indexObject') {
    const [entry] = await reads.scan(scanned, { ...scan, limit: 1 })
    return (entry && (await reads.get(table, targetOf(entry)))) ?? 'null'
  }
  const reverse = scan.reverse ?? false
  const entries = await boundedScan(runtime, reads, scanned, scan)
  const keys = entries.map((entry) => entry.key)
  if (form === 'range') return { ids: keys, rows: entries.map((entry) => entry.value), reverse }
  if (form === 'indexRange') {
    const ids = [...new Set(entries.map(targetOf))].sort()
    if (reverse) ids.reverse()
    return listOf(ids, await reads.getMany(table, ids), reverse)
  }
  const ids = entries.map(targetOf)
  const rows = await reads.getMany(table, ids)
  return listOf(
    keys,
    rows.map((row, at) => row && underIndexKey(row, ids[at]!, entries[at]!, isPropertyIndex)),
    reverse
  )
}

/** Reads within the current command or view. Outside of one, an index and its rows still come from one state. */
export async function readPath<T>(path: DataPath<T>): Promise<T> {
  const runtime = currentRuntime()
  const query = resolvePath(runtime, path)
  const reads = currentReads()
  const read = (source: Reads): Promise<Result> => runQuery(runtime, source, query)
  return resultValue(
    await (reads ? read(reads) : query.form === 'row' ? read(runtime.store) : runtime.store.consistent(read))
  )
}
