import type { KeySpan } from '@livewright/protocol'
import type { Change, KeysRead, Read, RowKey } from './driver.ts'
import { IntervalTree, type Interval } from './interval-tree.ts'

interface TableReaders<T> {
  /** Most keys have one reader, and a set for each would take most of the memory. */
  readonly keys: Map<string, T | Set<T>>
  readonly spans: IntervalTree<T>
}

type Registration<T> = KeysRead | { readonly table: string; readonly interval: Interval<T> }

/** Finds who has read a row, at a cost that does not depend on how many have read other rows. */
export class ReadIndex<T extends object> {
  readonly #tables = new Map<string, TableReaders<T>>()
  readonly #registrations = new Map<T, Registration<T>[]>()

  get isEmpty(): boolean {
    return this.#registrations.size === 0
  }

  readers(): T[] {
    return [...this.#registrations.keys()]
  }

  add(reader: T, read: Read): void {
    const { table } = read
    let readers = this.#tables.get(table)
    if (!readers) this.#tables.set(table, (readers = { keys: new Map(), spans: new IntervalTree() }))
    let registrations = this.#registrations.get(reader)
    if (!registrations) this.#registrations.set(reader, (registrations = []))

    if (!('keys' in read)) {
      registrations.push({ table, interval: readers.spans.add(read, reader) })
      return
    }
    registrations.push(read)
    for (const key of read.keys) {
      const others = readers.keys.get(key)
      if (others === undefined) readers.keys.set(key, reader)
      else if (others instanceof Set) others.add(reader)
      else if (others !== reader) readers.keys.set(key, new Set([others, reader]))
    }
  }

  remove(reader: T): void {
    const registrations = this.#registrations.get(reader)
    if (!registrations) return
    this.#registrations.delete(reader)
    for (const registration of registrations) {
      const readers = this.#tables.get(registration.table)
      if (!readers) continue
      if ('interval' in registration) readers.spans.remove(registration.interval)
      else for (const key of registration.keys) removeKeyReader(readers.keys, key, reader)
    }
  }

  /** Visits each read that covers one of `rows`. `span` is absent for a point read. `visit` must not change the index. */
  match(rows: readonly RowKey[], visit: (reader: T, row: RowKey, span?: KeySpan) => void): void {
    if (this.isEmpty) return
    for (const row of rows) {
      const readers = this.#tables.get(row.table)
      if (!readers) continue
      const found = readers.keys.get(row.key)
      if (found instanceof Set) for (const reader of found) visit(reader, row)
      else if (found) visit(found, row)
      if (!readers.spans.isEmpty) readers.spans.holding(row.key, (reader, span) => visit(reader, row, span))
    }
  }
}

function removeKeyReader<T>(keys: Map<string, T | Set<T>>, key: string, reader: T): void {
  const found = keys.get(key)
  if (found === reader || (found instanceof Set && found.delete(reader) && found.size === 0)) keys.delete(key)
}

/** Whether one of `changes` wrote something that `reads` covers. */
export function affects(changes: readonly Change[], reads: readonly Read[]): boolean {
  if (changes.length === 0 || reads.length === 0) return false
  const index = new ReadIndex<Read>()
  for (const read of reads) index.add(read, read)
  let hits = 0
  return changes.some(({ rows }) => {
    if (rows) index.match(rows, () => hits++)
    return !rows || hits > 0
  })
}
