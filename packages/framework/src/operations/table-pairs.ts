import { isDeepStrictEqual } from 'node:util'
import { keyAfter } from '@livewright/protocol'
import type { Entry, Reads } from '@livewright/store'
import { nextBatchRows } from '../schema/run-step.ts'

/** A row on which two databases disagree. A side that lacks it is undefined. */
export interface Mismatch {
  readonly key: string
  readonly original: string | undefined
  readonly copy: string | undefined
}

async function* rowsOf(reads: Reads, table: string): AsyncGenerator<Entry, undefined> {
  for (let page = await reads.scan(table, { from: '', to: null, limit: 16 }); page.length > 0;) {
    yield* page
    page = await reads.scan(table, { from: keyAfter(page.at(-1)!.key), to: null, limit: nextBatchRows(page) })
  }
}

/** Walks both tables side by side. The order of a row's fields does not count. */
export async function* mismatches(originals: Reads, copies: Reads, table: string): AsyncGenerator<Mismatch> {
  const [left, right] = [rowsOf(originals, table), rowsOf(copies, table)]
  let [a, b] = [(await left.next()).value, (await right.next()).value]
  while (a || b) {
    const key = !b || (a && a.key < b.key) ? a!.key : b.key
    const [original, copy] = [a, b].map((row) => (row?.key === key ? row.value : undefined))
    const isSame = original === copy || (original && copy && isDeepStrictEqual(JSON.parse(original), JSON.parse(copy)))
    if (!isSame) yield { key, original, copy }
    if (original !== undefined) a = (await left.next()).value
    if (copy !== undefined) b = (await right.next()).value
  }
}
