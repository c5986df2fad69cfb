import { Committed } from './committed.ts'
import type { ConsistentReads, Entry, Reads } from './contract.ts'
import type { Driver, Eventually, Read, RowSource, Slice } from './driver.ts'
import { andThen } from './overlay.ts'
import { affects } from './read-index.ts'
import { ReadsBase, spanRead } from './reads.ts'

/** After this many runs that a commit disturbed, a snapshot is cheaper than hoping. */
const OPTIMISTIC_RUNS = 2
/** Taking a snapshot waits out an outage. This bound is for a read that breaks every connection it gets. */
const LOST_SNAPSHOT_RETRIES = 2

/** What a result rests on. */
export interface Basis {
  readonly reads: readonly Read[]
  /** `outdated`: a commit that the result lacks is known already. `failed`: the database did not answer. */
  readonly state: 'current' | 'outdated' | 'failed'
}

class Recorder implements RowSource {
  readonly reads: Read[] = []
  failed = false
  rows: RowSource

  constructor(rows: RowSource) {
    this.rows = rows
  }

  getMany(table: string, keys: readonly string[]): Eventually<(string | undefined)[]> {
    this.reads.push({ table, keys })
    return this.#noticeFailure(this.rows.getMany(table, keys))
  }

  scan(table: string, slice: Slice): Eventually<Entry[]> {
    return andThen(this.#noticeFailure(this.rows.scan(table, slice)), (rows) => {
      this.reads.push(spanRead(table, slice, rows))
      return rows
    })
  }

  count(table: string, slice: Slice): Eventually<number> {
    this.reads.push(spanRead(table, slice))
    return this.#noticeFailure(this.rows.count(table, slice))
  }

  #noticeFailure<T>(reading: Eventually<T>): Eventually<T> {
    if (reading instanceof Promise) reading.catch(() => (this.failed = true))
    return reading
  }
}

class RecordedReads extends ReadsBase implements ConsistentReads {
  readonly #recorder: Recorder

  constructor(recorder: Recorder) {
    super()
    this.#recorder = recorder
  }

  async cached(key: string, read: (reads: Reads) => Promise<string>): Promise<string> {
    const committed = this.#recorder.rows
    // The cache has the latest state, and a snapshot may be older.
    if (!(committed instanceof Committed)) return read(this)
    const known = committed.results.get(key)
    if (known) {
      // As if they were made now, so a commit that is yet to be learned leads to another run.
      this.#recorder.reads.push(...known.reads)
      return known.text
    }
    const own = new Recorder(this.#recorder)
    return committed.observe(read(new RecordedReads(own)), (text, meanwhile) => {
      if (!own.failed && !affects(meanwhile, own.reads)) committed.results.offer(key, { text, reads: own.reads })
      return text
    })
  }

  protected source(): RowSource {
    return this.#recorder
  }
}

/**
 * Runs `read` until its outcome, result or error, is true of one committed state. `settle` is called once, in the same
 * tick as the last check, so that a watcher can take over with no commit slipping between.
 */
export async function readConsistently<T>(
  committed: Committed,
  driver: Driver,
  read: (reads: ConsistentReads) => Promise<T>,
  settle?: (basis: Basis) => void
): Promise<T> {
  for (let run = 1; ; run++) {
    const meanwhile = committed.record()
    const recorder = new Recorder(committed)
    let outcome: { value: T } | { error: unknown }
    try {
      const snapshot = run > OPTIMISTIC_RUNS ? await driver.snapshot() : undefined
      recorder.rows = snapshot ?? committed
      try {
        outcome = { value: await read(new RecordedReads(recorder)) }
      } catch (error) {
        outcome = { error }
      }
      // A read that was left running must not reach a connection that has been given back.
      recorder.rows = committed
      if (snapshot) await snapshot.close()
      if (snapshot?.wasLost?.() && run <= OPTIMISTIC_RUNS + LOST_SNAPSHOT_RETRIES) continue
      if (committed.mayLag && !(recorder.failed && 'error' in outcome)) await committed.catchUp()

      const unseen = snapshot ? meanwhile.filter(({ position }) => position > snapshot.position) : meanwhile
      const outdated = affects(unseen, recorder.reads)
      if (outdated && !snapshot) continue
      settle?.({ reads: recorder.reads, state: outdated ? 'outdated' : recorder.failed ? 'failed' : 'current' })
    } catch (error) {
      settle?.({ reads: recorder.reads, state: 'failed' })
      throw error
    } finally {
      committed.stopRecording(meanwhile)
    }
    if ('error' in outcome) throw outcome.error
    return outcome.value
  }
}
