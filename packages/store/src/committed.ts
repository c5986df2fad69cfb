import { Ceilings } from './ceilings.ts'
import type { Entry } from './contract.ts'
import type { Batch, Change, Driver, Eventually, News, RowSource, Slice } from './driver.ts'
import { andThen } from './overlay.ts'
import { affects } from './read-index.ts'
import { ResultCache } from './result-cache.ts'
import { RowCache } from './row-cache.ts'

const LAST_ROW: Slice = { from: '', to: null, limit: 1, reverse: true }

/**
 * The committed state as this server knows it, and the one place where commits become known.
 *
 * A read gives the state at `position` or, if others write too, a later one. So whoever has read something, has then
 * caught up, and has seen no change to it since the read began, holds what is true at `position`.
 */
export class Committed implements RowSource {
  position: number
  readonly results = new ResultCache()
  readonly #driver: Driver
  readonly #cache = new RowCache()
  readonly #ceilings = new Ceilings()
  readonly #onChange: (change: Change) => void
  readonly #recordings = new Set<Change[]>()
  #asking: Promise<void> | undefined
  #askingNext: Promise<void> | undefined

  constructor(driver: Driver, onChange: (change: Change) => void) {
    this.#driver = driver
    this.#onChange = onChange
    this.position = driver.openedAt
  }

  /** Whether the database can be ahead of `position`. */
  get mayLag(): boolean {
    return this.#driver.following !== undefined
  }

  getMany(table: string, keys: readonly string[], mayCache = true): Eventually<(string | undefined)[]> {
    const values: (string | undefined)[] = []
    const missing: string[] = []
    const places: number[] = []
    for (const key of keys) {
      const cached = this.#ceilings.excludes(table, key) ? null : this.#cache.get(table, key)
      if (cached === undefined) {
        missing.push(key)
        places.push(values.length)
      }
      values.push(cached ?? undefined)
    }
    if (missing.length === 0) return values
    const reading = this.observe(this.#driver.getMany(table, missing), (found, meanwhile) => {
      const current = mayCache && !affects(meanwhile, [{ table, keys: missing }])
      missing.forEach((key, at) => {
        values[places[at] as number] = found[at]
        if (current) this.#cache.set(table, key, found[at] ?? null)
      })
      return values
    })
    if (this.#ceilings.has(table)) return reading
    return andThen(reading, () =>
      values.includes(undefined) ? andThen(this.#findCeiling(table), () => values) : values
    )
  }

  scan(table: string, slice: Slice): Eventually<Entry[]> {
    return this.#driver.scan(table, slice)
  }

  count(table: string, slice: Slice): Eventually<number> {
    return this.#driver.count(table, slice)
  }

  /** Collects the changes from now until `stopRecording`. */
  record(): Change[] {
    const recording: Change[] = []
    this.#recordings.add(recording)
    return recording
  }

  stopRecording(recording: Change[]): void {
    this.#recordings.delete(recording)
  }

  /** Hands on the result of a read that has just begun, with the changes that became known while it ran. */
  observe<T, U>(reading: Eventually<T>, next: (result: T, meanwhile: readonly Change[]) => U): Eventually<U> {
    if (!(reading instanceof Promise)) return next(reading, [])
    const meanwhile = this.record()
    return reading.then((result) => next(result, meanwhile)).finally(() => this.stopRecording(meanwhile))
  }

  /** Callers share a question to the database, but only one that is asked after their call. */
  catchUp(): Promise<void> {
    const { following } = this.#driver
    if (!following) return Promise.resolve()
    const ask = async (): Promise<void> => {
      this.#asking = this.#askingNext
      this.#askingNext = undefined
      try {
        this.learn(await following.news(this.position))
      } finally {
        this.#asking = undefined
      }
    }
    // The question before has waited out an outage already, so these callers do not wait as long again.
    const shareFailure = (error: unknown): never => {
      this.#askingNext = undefined
      throw error
    }
    return (this.#askingNext ??= (this.#asking ?? Promise.resolve()).then(ask, shareFailure))
  }

  learn({ after, position, changes }: News): void {
    // The database has gone back in time, as after a failover to a replica that was behind.
    if (position < after) this.reset(position)
    for (const change of changes) {
      if (change.position <= this.position) continue
      if (!change.rows) this.#cache.clear()
      else for (const { table, key } of change.rows) this.#cache.delete(table, key)
      this.#publish(change)
    }
  }

  written({ position, writes }: Batch): void {
    // Following the log may have brought our own batch before the answer did.
    if (position <= this.position) return
    for (const { table, key, value } of writes) {
      if (this.#cache.delete(table, key)) this.#cache.set(table, key, value ?? null)
    }
    this.#publish({ position, rows: writes })
  }

  reset(position: number): void {
    this.#cache.clear()
    this.#publish({ position, rows: null })
  }

  #findCeiling(table: string): Eventually<void> {
    return this.observe(this.#driver.scan(table, LAST_ROW), ([last], meanwhile) =>
      this.#ceilings.add(table, last?.key ?? '', meanwhile)
    )
  }

  #publish(change: Change): void {
    this.position = change.position
    this.#ceilings.raise(change)
    this.results.changed(change)
    for (const recording of this.#recordings) recording.push(change)
    this.#onChange(change)
  }
}
