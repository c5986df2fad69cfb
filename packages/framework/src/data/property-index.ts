import { hash } from 'node:crypto'
import { encodeKeyParts } from '@livewright/protocol'
import type { AnyRow, PropertyIndexDefinition } from '../definition/model.ts'
import { limitExceeded } from '../errors.ts'
import { toArray, valueAt } from '../util/objects.ts'
import type { ChangeListener } from './catalog.ts'
import { writeRow } from './rows.ts'

/** One prefix for each combination of elements. They are counted first: two long lists would fill the memory. */
function combinations(values: readonly unknown[], table: string, most: number): string[] {
  const choices = values.map((value) => [...new Set(toArray(value).map((part) => JSON.stringify(part)))])
  const count = choices.reduce((product, parts) => product * parts.length, 1)
  if (count > most) throw limitExceeded('commandWrites', `One row gives ${count} rows of ${table}. Shorten its lists`)
  if (count === 0) return []
  return choices.reduce((prefixes, parts) => prefixes.flatMap((prefix) => parts.map((part) => `${prefix}:${part}`)))
}

/** Keeps rows of the form `{ id: '<JSON a>:<JSON b>_<row id>', to: '<row id>' }`. */
export function propertyIndexListener(
  source: string,
  table: string,
  definition: PropertyIndexDefinition
): ChangeListener {
  const paths = toArray(definition.property).map((property) => property.split('.'))
  const keysOf = (row: AnyRow | null, most: number): string[] => {
    if (!row) return []
    const suffix = definition.hash ? hash('sha1', row.id, 'base64') : row.id
    const values = paths.map((path) => valueAt(row, path))
    if (!definition.multi) return [`${encodeKeyParts(values)}_${suffix}`]
    return combinations(values, table, most).map((prefix) => `${prefix}_${suffix}`)
  }
  return {
    source,
    async onChange(frame, row, oldRow) {
      let added = keysOf(row, frame.runtime.limits.commandWrites)
      if (oldRow) {
        const removed = new Set(keysOf(oldRow, Infinity))
        added = added.filter((key) => !removed.delete(key))
        for (const key of removed) await writeRow(frame, table, key, undefined)
      }
      for (const id of added) await writeRow(frame, table, id, JSON.stringify({ id, to: row?.id }))
    }
  }
}
