import type { Entry } from './contract.ts'
import { NO_LIMIT, type Eventually, type RowSource, type Slice, type Write } from './driver.ts'

/** Up to this many new keys are spliced into the sorted ones. More are cheaper to sort. */
const FEW_KEYS = 16

class TableOverlay {
  readonly writes = new Map<string, Write>()
  /** Sorted only when a scan asks, since most transactions never scan what they wrote. May hold undone keys. */
  #sorted: string[] | undefined
  #unsorted: string[] = []

  set(write: Write): void {
    if (this.#sorted && !this.writes.has(write.key)) this.#unsorted.push(write.key)
    this.writes.set(write.key, write)
  }

  /** The writes in the slice, in its direction, as far as its limit can reach. */
  within({ from, to, limit, reverse }: Slice): Write[] {
    const keys = this.#sortedKeys()
    const start = lowerBound(keys, from)
    const end = to === null ? keys.length : lowerBound(keys, to)
    const found: Write[] = []
    for (let step = 0, puts = 0; step < end - start && puts < limit; step++) {
      const write = this.writes.get(keys[reverse ? end - 1 - step : start + step] as string)
      if (write) found.push(write)
      if (write?.value !== undefined) puts++
    }
    return found
  }

  #sortedKeys(): string[] {
    if (!this.#sorted || this.#unsorted.length > FEW_KEYS) this.#sorted = [...this.writes.keys()].sort()
    else {
      for (const key of this.#unsorted) {
        const at = lowerBound(this.#sorted, key)
        if (this.#sorted[at] !== key) this.#sorted.splice(at, 0, key)
      }
    }
    this.#unsorted = []
    return this.#sorted
  }
}

function lowerBound(keys: readonly string[], key: string): number {
  let low = 0
  for (let high = keys.length; low < high;) {
    const middle = (low + high) >>> 1
    if ((keys[middle] as string) < key) low = middle + 1
    else high = middle
  }
  return low
}

export function andThen<T, U>(value: Eventually<T>, next: (value: T) => Eventually<U>): Eventually<U> {
  return value instanceof Promise ? value.then(next) : next(value)
}

/** Writes laid over other rows. A read sees the writes that were made before it began. */
export class Overlay implements RowSource {
  readonly #base: RowSource
  readonly #tables = new Map<string, TableOverlay>()

  constructor(base: RowSource) {
    this.#base = base
  }

  get size(): number {
    let size = 0
    for (const { writes } of this.#tables.values()) size += writes.size
    return size
  }

  find(table: string, key: string): Write | undefined {
    return this.#tables.get(table)?.writes.get(key)
  }

  set(write: Write): void {
    let overlay = this.#tables.get(write.table)
    if (!overlay) this.#tables.set(write.table, (overlay = new TableOverlay()))
    overlay.set(write)
  }

  unset(table: string, key: string): void {
    this.#tables.get(table)?.writes.delete(key)
  }

  writes(): Write[] {
    const all: Write[] = []
    for (const { writes } of this.#tables.values()) for (const write of writes.values()) all.push(write)
    return all
  }

  getMany(table: string, keys: readonly string[]): Eventually<(string | undefined)[]> {
    const writes = this.#tables.get(table)?.writes
    if (!writes) return this.#base.getMany(table, keys)
    const own = keys.map((key) => writes.get(key))
    const others = keys.filter((_, at) => !own[at])
    return andThen(others.length > 0 ? this.#base.getMany(table, others) : [], (values) => {
      let next = 0
      return own.map((write) => (write ? write.value : values[next++]))
    })
  }

  scan(table: string, slice: Slice): Eventually<Entry[]> {
    const own = this.#tables.get(table)?.within(slice)
    if (!own?.length) return this.#base.scan(table, slice)
    return andThen(this.#base.scan(table, widened(slice, own)), (rows) => merge(rows, own, slice))
  }

  count(table: string, slice: Slice): Eventually<number> {
    const own = this.#tables.get(table)?.within(slice)
    if (!own?.length) return this.#base.count(table, slice)
    const keys = own.map(({ key }) => key)
    const puts = own.filter(({ value }) => value !== undefined).length
    return andThen(this.#base.count(table, widened(slice, own)), (count) =>
      andThen(this.#base.getMany(table, keys), (values) => {
        const hidden = values.filter((value) => value !== undefined).length
        return Math.min(slice.limit, count - hidden + puts)
      })
    )
  }
}

/** Each delete may hide a row of the base, so that many more are needed to fill the limit. */
function widened(slice: Slice, own: readonly Write[]): Slice {
  const deletes = own.filter(({ value }) => value === undefined).length
  return { ...slice, limit: Math.min(NO_LIMIT, slice.limit + deletes) }
}

function merge(rows: readonly Entry[], own: readonly Write[], { limit, reverse }: Slice): Entry[] {
  const merged: Entry[] = []
  for (let nextRow = 0, nextOwn = 0; merged.length < limit;) {
    const row = rows[nextRow]
    const write = own[nextOwn]
    if (row && (!write || (reverse ? row.key > write.key : row.key < write.key))) {
      merged.push(row)
      nextRow++
    } else if (write) {
      if (write.value !== undefined) merged.push({ key: write.key, value: write.value })
      if (row?.key === write.key) nextRow++
      nextOwn++
    } else break
  }
  return merged
}
