import { keyAfter } from '@livewright/protocol'
import { StoreError, type Entry } from '@livewright/store'
import { startJob } from '../engine/attempts.ts'
import type { Frame } from '../engine/frame.ts'
import type { Runtime } from '../engine/runtime.ts'
import { DefinitionError } from '../errors.ts'
import { CURSOR_KEY, SCHEMA_TABLE } from './records.ts'
import type { Pass, Step } from './step.ts'

/** What one transaction takes on at most. Together they bound the memory. */
const BATCH = { rows: 1000, characters: 1024 * 1024, writes: 8000 }
const FIRST_BATCH_ROWS = 16
const TRANSACTION_TIMEOUT = 600_000
const REPORT_INTERVAL = 2000

interface Cursor {
  readonly title: string
  readonly pass: number
  /** The first key that has not been visited. */
  readonly from: string
  /** In this pass. */
  readonly visited: number
}

/** The size of the next batch, from how many rows the last one got through and how large they were. */
export function nextBatchRows(visited: readonly Entry[], most = BATCH.rows): number {
  const characters = visited.reduce((sum, { key, value }) => sum + key.length + value.length, 1)
  const fitting = Math.floor((visited.length * BATCH.characters) / characters)
  return Math.max(1, Math.min(most, visited.length * 4, fitting))
}

/** Leaves half of the limit on writes to the last row of a batch. */
export function isBatchFull(frame: Frame): boolean {
  return frame.transaction().writeCount >= Math.min(BATCH.writes, frame.runtime.limits.commandWrites / 2)
}

function failure({ title, where, advice }: Step, cause: unknown, at = ''): unknown {
  if (cause instanceof DefinitionError || (cause instanceof StoreError && cause.code !== 'keyTooLong')) return cause
  const reason = cause instanceof Error ? cause.message : JSON.stringify(cause)
  return new DefinitionError(where, `${title} failed${at} (${reason}). ${advice}`, { cause })
}

class StepRun {
  readonly #runtime: Runtime
  readonly #step: Step
  readonly #key: string
  /** The stored cursor, as this run last read or wrote it. */
  #stored: string | undefined

  constructor(runtime: Runtime, step: Step) {
    this.#runtime = runtime
    this.#step = step
    this.#key = step.cursorKey ?? CURSOR_KEY
  }

  async run(): Promise<void> {
    const { title, passes } = this.#step
    this.#stored = await this.#runtime.store.get(SCHEMA_TABLE, this.#key)
    const found = this.#stored === undefined ? undefined : (JSON.parse(this.#stored) as Cursor)
    const start = found?.title === title ? found : undefined
    for (let pass = start?.pass ?? 0; pass < passes.length; pass++) {
      await this.#walk(passes[pass]!, start?.pass === pass ? start : { title, pass, from: '', visited: 0 })
    }
    await this.#transact(async (frame) => {
      frame.transaction().delete(SCHEMA_TABLE, this.#key)
      await this.#step.finish(frame)
    })
  }

  async #walk(pass: Pass, start: Cursor): Promise<void> {
    const { store, logger } = this.#runtime
    const left = await store.count(pass.table, { from: start.from, to: null })
    if (left === 0) return
    const total = start.visited + left
    const report = (visited: number): void =>
      logger.info(
        {},
        `${start.title}: ${visited.toLocaleString('en')} of ${total.toLocaleString('en')} rows of ${pass.table}`
      )

    let cursor = start
    for (let limit = FIRST_BATCH_ROWS, reportedAt = -Infinity; ;) {
      if (performance.now() - reportedAt >= REPORT_INTERVAL) {
        report(cursor.visited)
        reportedAt = performance.now()
      }
      const batch = await this.#transact((frame) => this.#batch(frame, pass, cursor, limit))
      if (!batch) return report(cursor.visited)
      cursor = batch.cursor
      limit = batch.nextLimit
      this.#stored = JSON.stringify(cursor)
    }
  }

  async #batch(
    frame: Frame,
    pass: Pass,
    start: Cursor,
    limit: number
  ): Promise<{ cursor: Cursor; nextLimit: number } | undefined> {
    const entries = await frame.transaction().scan(pass.table, { from: start.from, to: null, limit })
    if (entries.length === 0) return undefined
    let count = 0
    do {
      const entry = entries[count++]!
      try {
        await pass.visit(frame, entry)
      } catch (error) {
        throw failure(this.#step, error, ` at row ${JSON.stringify(entry.key)} of ${pass.table}`)
      }
    } while (count < entries.length && !isBatchFull(frame))
    const cursor = { ...start, from: keyAfter(entries[count - 1]!.key), visited: start.visited + count }
    frame.transaction().put(SCHEMA_TABLE, this.#key, JSON.stringify(cursor))
    return { cursor, nextLimit: nextBatchRows(entries.slice(0, count), pass.batchRows) }
  }

  #transact<T>(work: (frame: Frame) => Promise<T>): Promise<T> {
    const { title, timeout = TRANSACTION_TIMEOUT } = this.#step
    const run = async (frame: Frame): Promise<T> => {
      // The lock is gone if its connection was cut, and then this is what keeps rows from being visited twice.
      if ((await frame.transaction().get(SCHEMA_TABLE, this.#key)) === this.#stored) return work(frame)
      throw new StoreError('inUse', `${title} was taken over by another server. Start this one again.`)
    }
    return startJob(this.#runtime, { cause: { type: 'transaction', name: title }, timeout, writesDirectly: true, run })
  }
}

/** Runs a step, or the rest of one that was interrupted. */
export async function runStep(runtime: Runtime, step: Step): Promise<void> {
  try {
    await new StepRun(runtime, step).run()
  } catch (error) {
    throw failure(step, error)
  }
}
