import type { Committed } from './committed.ts'
import type { LogEntry } from './contract.ts'
import type { Batch, Driver, Write } from './driver.ts'
import { asError, ConflictError, StoreError } from './errors.ts'
import type { Contender, Fairness } from './fairness.ts'
import type { ReadIndex } from './read-index.ts'
import type { ReadSet } from './read-set.ts'

/** In characters. A batch is closed once it is past this, so one large commit still goes through. */
const BATCH_SIZE = 8 * 1024 * 1024
/** Nothing tells us when another server's claim runs out, so commits that it holds back are tried again this often. */
const RECHECK_CLAIMS = 25

export interface CommitRequest {
  readonly readSet: ReadSet
  readonly writes: readonly Write[]
  readonly note: string | undefined
  readonly contender: Contender | undefined
  /** Called once, with no error if the commit is on disk. */
  readonly done: (error?: Error) => void
}

interface Parts {
  readonly driver: Driver
  readonly committed: Committed
  readonly readSets: ReadIndex<ReadSet>
  readonly fairness: Fairness
}

export function conflict(): ConflictError {
  return new ConflictError('Another commit changed what this transaction read.')
}

/** Writes everything that became ready in one turn of the event loop with one sync. */
export class GroupCommit {
  readonly #parts: Parts
  #waiting: CommitRequest[] = []
  /** The round that is planned or running. */
  #round: Promise<void> | undefined
  #due = false
  #recheck: NodeJS.Timeout | undefined

  constructor(parts: Parts) {
    this.#parts = parts
  }

  submit(request: CommitRequest): void {
    this.#waiting.push(request)
    this.wake()
  }

  /** Something has happened that may let a waiting commit through. */
  wake(): void {
    this.#due = true
    if (this.#round || this.#waiting.length === 0) return
    this.#occupy(new Promise((resolve) => setImmediate(() => resolve(this.#commitWaiting()))))
  }

  /** Runs `work` between two rounds. */
  async pause(work: () => Promise<void>): Promise<void> {
    while (this.#round) await this.#round
    const working = work()
    this.#occupy(working.catch(() => undefined))
    await working
  }

  async drain(): Promise<void> {
    while (this.#round || this.#waiting.length > 0) {
      await (this.#round ?? new Promise((resolve) => setTimeout(resolve, RECHECK_CLAIMS)))
    }
    clearTimeout(this.#recheck)
  }

  #occupy(round: Promise<void>): void {
    clearTimeout(this.#recheck)
    this.#round = round.then(() => {
      this.#round = undefined
      if (this.#due) this.wake()
      else if (this.#waiting.length > 0) this.#recheck = setTimeout(() => this.wake(), RECHECK_CLAIMS)
    })
  }

  async #commitWaiting(): Promise<void> {
    const { driver, committed, fairness } = this.#parts
    let chosen = new Set<CommitRequest>()
    try {
      await driver.append({
        position: () => committed.position,
        learn: (news, claims) => {
          chosen = new Set()
          committed.learn(news)
          fairness.setForeignClaims(claims)
        },
        plan: () => {
          chosen = this.#choose()
          return chosen.size > 0 ? batchOf(chosen, committed.position) : undefined
        },
        written: (batch) => committed.written(batch)
      })
      this.#finish((request) => chosen.has(request))
      this.#finish(({ readSet }) => readSet.lostOn !== undefined, conflict)
      if (chosen.size > 0) this.#due = true
    } catch (thrown) {
      const error = asError(thrown)
      this.#finish(
        (request) => chosen.has(request),
        () => error
      )
      // The others were not sent. In an outage they fail too, or each would wait it out in turn.
      const unknown = error instanceof StoreError && error.code === 'outcomeUnknown'
      const unsent = unknown
        ? new StoreError('storageUnavailable', 'The database went away. Nothing was written.')
        : error
      if (unknown || chosen.size === 0)
        this.#finish(
          () => true,
          () => unsent
        )
      this.#due = true
    }
  }

  /** The waiting commits that are valid when made one after the other. */
  #choose(): Set<CommitRequest> {
    const { readSets, fairness } = this.#parts
    this.#due = false
    const chosen = new Set<CommitRequest>()
    // These are not marked as lost yet, because the batch that overtakes them may still fail.
    const overtaken = new Set<ReadSet>()
    const overtake = (readSet: ReadSet): unknown => overtaken.add(readSet)
    let size = 0
    for (const request of this.#waiting) {
      const { readSet, writes, note, contender } = request
      if (readSet.lostOn !== undefined || overtaken.has(readSet) || fairness.holdsBack(writes, contender)) continue
      chosen.add(request)
      if (this.#waiting.length === 1) break
      readSets.match(writes, overtake)
      size += note?.length ?? 0
      for (const { key, value } of writes) size += key.length + (value?.length ?? 0)
      if (size > BATCH_SIZE) break
    }
    return chosen
  }

  #finish(isDone: (request: CommitRequest) => boolean, failure?: () => Error): void {
    const requests = this.#waiting
    this.#waiting = []
    for (const request of requests) {
      if (isDone(request)) request.done(failure?.())
      else this.#waiting.push(request)
    }
  }
}

function batchOf(requests: Iterable<CommitRequest>, after: number): Batch {
  const time = Date.now()
  const writes: Write[] = []
  const log: LogEntry[] = []
  let position = after
  for (const request of requests) {
    position++
    for (const write of request.writes) writes.push(write)
    if (request.note !== undefined) log.push({ position, time, note: request.note })
  }
  return { after, position, writes, log }
}
