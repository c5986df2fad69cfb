import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Transaction } from '@livewright/store'
import { LiveQuery, type Outcome } from '../live/live-query.ts'
import { startJob, type Job } from './attempts.ts'
import type { Runtime } from './runtime.ts'

export interface BackgroundWorker {
  /** When the job is due. Its reads are live. */
  next(): Promise<number | null | undefined>
  readonly job: Job<unknown>
}

const FIRST_PAUSE = 1000
const LONGEST_PAUSE = 60_000

/** Runs a worker's job whenever it is due, one run at a time. */
export class WorkerLoop {
  readonly #runtime: Runtime
  readonly #job: Job<unknown>
  readonly #schedule: LiveQuery<number | null | undefined>
  #cancel: (() => void) | undefined
  #isRunning = false
  #isStopped = false
  #hasDataChanged = false
  /** Runs in a row that failed or changed nothing. Each doubles the pause, so a broken worker cannot spin. */
  #futileRuns = 0
  #notBefore = 0

  constructor(runtime: Runtime, { next, job }: BackgroundWorker) {
    this.#runtime = runtime
    this.#job = job
    this.#schedule = new LiveQuery(runtime, next, (outcome) => this.#plan(outcome))
  }

  stop(): void {
    this.#isStopped = true
    this.#cancel?.()
    this.#schedule.close()
  }

  #plan(outcome: Outcome<number | null | undefined>): void {
    const { clock, logger } = this.#runtime
    this.#cancel?.()
    this.#hasDataChanged = true
    if (this.#isRunning) return
    if ('error' in outcome) {
      logger.error({ err: outcome.error }, `Worker ${this.#job.cause.name} could not tell when it is due`)
      this.#cancel = clock.after(LONGEST_PAUSE, () => this.#schedule.refresh())
      return
    }
    const due = Number(outcome.value ?? NaN)
    if (!(due <= clock.now())) this.#futileRuns = this.#notBefore = 0
    if (Number.isNaN(due) || due === Infinity) return
    const wait = Math.max(due, this.#notBefore) - clock.now()
    if (wait > 0) this.#cancel = clock.after(wait, () => this.#start())
    else this.#start()
  }

  #start(): void {
    this.#isRunning = true
    void this.#runtime.inBackground(`Worker ${this.#job.cause.name}`, () => this.#run())
  }

  async #run(): Promise<void> {
    let hasProgressed = false
    try {
      // A backlog must leave room for clients.
      await nextTurn()
      if (this.#isStopped) return
      this.#hasDataChanged = false
      let hasWritten = false
      const seal = (transaction: Transaction): void => void (hasWritten ||= transaction.writeCount > 0)
      await startJob(this.#runtime, this.#job.atomic === false ? this.#job : { ...this.#job, seal })
      hasProgressed = hasWritten || this.#hasDataChanged || this.#schedule.isStale
    } finally {
      const pause = hasProgressed ? 0 : Math.min(LONGEST_PAUSE, FIRST_PAUSE * 2 ** this.#futileRuns)
      this.#futileRuns = hasProgressed ? 0 : this.#futileRuns + 1
      this.#notBefore = this.#runtime.clock.now() + pause
      this.#isRunning = false
      this.#schedule.refresh()
    }
  }
}
