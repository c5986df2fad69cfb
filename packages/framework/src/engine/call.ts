import type { Task } from './activity.ts'
import { CodedError } from '../errors.ts'
import type { Runtime } from './runtime.ts'

/** What began a piece of work. `name` is `<service>.<name>`. */
export interface Cause {
  readonly type: 'action' | 'trigger' | 'worker' | 'transaction'
  readonly name: string
}

/** One outermost piece of work, across all its attempts. A time limit or a shutdown can interrupt it. */
export class Call {
  readonly runtime: Runtime
  readonly cause: Cause
  readonly timeout: number
  readonly task: Task | undefined
  /** Once a part is on disk, the work can never be run again from the start. */
  hasCommitted = false
  /** Why it was interrupted. */
  failure: Error | undefined
  #listeners: ((failure: Error) => void)[] = []
  #commitsUnderWay = 0
  #deferred: Error | undefined

  constructor(runtime: Runtime, cause: Cause, timeout: number, task: Task | undefined) {
    this.runtime = runtime
    this.cause = cause
    this.timeout = timeout
    this.task = task
  }

  onFailure(listener: (failure: Error) => void): void {
    if (this.failure) listener(this.failure)
    else this.#listeners.push(listener)
  }

  /** Settles like `work`, unless the call is interrupted first. */
  race<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.onFailure(reject)
      work.then(resolve, reject)
    })
  }

  interrupt(failure: Error): void {
    // A commit cannot be called back, and nobody may hear `timeout` of work that then turns out to be done.
    if (this.#commitsUnderWay > 0) return void (this.#deferred ??= failure)
    this.failure ??= failure
    for (const listener of this.#listeners.splice(0)) listener(failure)
  }

  /** Holds interruptions back until `commit` settles. After the last commit of the call, they come too late. */
  async during(commit: Promise<unknown>, isLast: boolean): Promise<void> {
    this.#commitsUnderWay++
    this.runtime.activity.begin()
    try {
      await commit
      this.hasCommitted = true
      if (isLast) this.#deferred = undefined
    } finally {
      this.#commitsUnderWay--
      this.runtime.activity.end()
      if (this.#deferred) this.interrupt(this.#deferred)
    }
  }

  shutdownError(): CodedError {
    return this.hasCommitted
      ? new CodedError('interrupted', `the server stopped after ${this.cause.name} had committed a part of its work.`)
      : new CodedError('shuttingDown', `the server stopped before ${this.cause.name} changed anything.`)
  }
}
