// Rows that fall due, found through an index over one date. The standard services build on it; it is no API for apps.
import type { ReadableModel } from './data/model.ts'
import type { WorkerDefinition } from './definition/calls.ts'
import type { HandlerContext } from './definition/context.ts'

/** A date's key starts with a quote. The keys of rows without a date sort after this. */
const PAST_ALL_DATES = '#'
const BATCH = 100

/** The earliest date in the index, in milliseconds. */
export async function firstDue<Row extends { id: string }>(
  model: ReadableModel<Row>,
  index: string
): Promise<number | undefined> {
  const [first] = await model.sortedIndexRangeGet(index, { lt: PAST_ALL_DATES, limit: 1 })
  return first && Date.parse(first.id.split('"')[1]!)
}

/**
 * The earliest first. It reads no further than `now`, so that rows which are due later cause no conflict.
 * As in any read through an index, a row's own field `to` is lost.
 */
export async function rowsDue<Row extends { id: string }>(
  model: ReadableModel<Row>,
  index: string,
  now: number,
  limit: number
): Promise<Row[]> {
  const rows = await model.sortedIndexRangeGet(index, { lt: JSON.stringify(new Date(now)) + '`', limit })
  return rows.map(({ to, ...row }) => ({ ...row, id: to }) as unknown as Row)
}

/** Hands rows to `handle` as they fall due, one batch per transaction. It must delete the row or change its date. */
export function dueWorker<Row extends { id: string }>(
  name: string,
  model: ReadableModel<Row>,
  index: string,
  handle: (row: Row, context: HandlerContext) => Promise<unknown>
): WorkerDefinition {
  return {
    name,
    next: () => firstDue(model, index),
    async run(context) {
      for (const row of await rowsDue(model, index, context.service.clock.now(), BATCH)) await handle(row, context)
    }
  }
}
