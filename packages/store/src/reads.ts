import { keyAfter } from '@livewright/protocol'
import type { Entry, LogRange, Reads, Scan } from './contract.ts'
import { NO_LIMIT, type RowSource, type Slice, type SpanRead } from './driver.ts'

/** A count up to this limit is made by a scan, which tells where it stopped and so reads a shorter span. */
const COUNT_BY_SCAN = 100

export function wholeLimit(limit: number | undefined): number {
  const wanted = limit ?? NO_LIMIT
  return wanted >= 1 ? Math.min(Math.floor(wanted), NO_LIMIT) : 0
}

export function wholeRange({ after = 0, before = NO_LIMIT, limit, reverse = false }: LogRange): Required<LogRange> {
  return { after: wholeLimit(after), before: wholeLimit(Math.ceil(before)), limit: wholeLimit(limit), reverse }
}

function sliceOf({ from, to, limit, reverse }: Scan): Slice | undefined {
  const slice = { from, to, limit: wholeLimit(limit), reverse: reverse === true }
  return slice.limit === 0 || (to !== null && to <= from) ? undefined : slice
}

/** A scan that filled its limit says nothing about the keys beyond its last row. */
export function spanRead(table: string, { from, to, limit, reverse }: Slice, rows: readonly Entry[] = []): SpanRead {
  const last = rows.length === limit ? rows.at(-1) : undefined
  if (!last) return { table, from, to }
  return reverse ? { table, from: last.key, to } : { table, from, to: keyAfter(last.key) }
}

/** The public reads, over a source that need not deal with odd limits and empty spans. */
export abstract class ReadsBase implements Reads {
  /** Throws if reading is no longer allowed. */
  protected abstract source(): RowSource

  async get(table: string, key: string): Promise<string | undefined> {
    const values = this.source().getMany(table, [key])
    return (values instanceof Promise ? await values : values)[0]
  }

  async getMany(table: string, keys: readonly string[]): Promise<(string | undefined)[]> {
    const source = this.source()
    // The keys are kept as part of what was read, so the caller must not be able to change them.
    return keys.length === 0 ? [] : source.getMany(table, keys.slice())
  }

  async scan(table: string, scan: Scan): Promise<Entry[]> {
    const source = this.source()
    const slice = sliceOf(scan)
    return slice ? source.scan(table, slice) : []
  }

  async count(table: string, scan: Scan): Promise<number> {
    const source = this.source()
    const slice = sliceOf(scan)
    if (!slice) return 0
    return slice.limit <= COUNT_BY_SCAN ? (await source.scan(table, slice)).length : source.count(table, slice)
  }
}
