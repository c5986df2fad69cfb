import type { KeySpan } from '@livewright/protocol'
import type { Committed } from './committed.ts'
import type { Entry } from './contract.ts'
import type { Change, Eventually, Read, RowKey, RowSource, Slice } from './driver.ts'
import { andThen } from './overlay.ts'
import { affects, type ReadIndex } from './read-index.ts'
import { spanRead } from './reads.ts'
import { RowCache } from './row-cache.ts'

/** A transaction that has read more rows than this is going through a table. */
const BULK_ROWS = 100

/** Reads committed rows for one transaction, and learns when one of them is overwritten. */
export class ReadSet implements RowSource {
  readonly reads: Read[] = []
  /** Names the first read that went stale. Losers with the same name wait in one queue. */
  lostOn: string | undefined
  readonly #committed: Committed
  readonly #index: ReadIndex<ReadSet>
  #open = true
  #rowsRead = 0
  /** What bulk work has read. In the shared cache it would push out the rows that commands need, and outlive its use. */
  #own: RowCache | undefined

  constructor(committed: Committed, index: ReadIndex<ReadSet>) {
    this.#committed = committed
    this.#index = index
  }

  getMany(table: string, keys: readonly string[]): Eventually<(string | undefined)[]> {
    const own = this.#ownCache(keys.length)
    const known = own && keys.map((key) => own.get(table, key))
    // Each of them is covered by the read that brought it.
    if (known && !known.includes(undefined)) return known.map((value) => value ?? undefined)
    this.#add({ table, keys })
    if (!own) return this.#committed.getMany(table, keys)
    return andThen(this.#committed.getMany(table, keys, false), (values) => {
      keys.forEach((key, at) => own.set(table, key, values[at] ?? null))
      return values
    })
  }

  scan(table: string, slice: Slice): Eventually<Entry[]> {
    // How far the scan reaches is known only afterwards, so the commits in between are checked then.
    return this.#committed.observe(this.#committed.scan(table, slice), (rows, meanwhile) => {
      const read = spanRead(table, slice, rows)
      if (affects(meanwhile, [read])) this.lostOn ??= spanName(table, read)
      this.#add(read)
      const own = this.#ownCache(rows.length)
      if (own) for (const { key, value } of rows) own.set(table, key, value)
      return rows
    })
  }

  count(table: string, slice: Slice): Eventually<number> {
    this.#add(spanRead(table, slice))
    return this.#committed.count(table, slice)
  }

  close(): void {
    this.#open = false
    this.#own = undefined
    this.#index.remove(this)
  }

  #ownCache(rows: number): RowCache | undefined {
    this.#rowsRead += rows
    return this.#rowsRead > BULK_ROWS ? (this.#own ??= new RowCache()) : undefined
  }

  #add(read: Read): void {
    if (!this.#open) return
    this.reads.push(read)
    this.#index.add(this, read)
  }
}

/** By its end alone, because "the last row of a list" starts at another key after each append. */
function spanName(table: string, { to }: KeySpan): string {
  return JSON.stringify([table, null, to])
}

function overwritten(readSet: ReadSet, { table, key }: RowKey, span?: KeySpan): void {
  readSet.lostOn ??= span ? spanName(table, span) : JSON.stringify([table, key])
}

export function invalidate(index: ReadIndex<ReadSet>, { rows }: Change): void {
  if (rows) index.match(rows, overwritten)
  else for (const readSet of index.readers()) readSet.lostOn ??= 'everything'
}
