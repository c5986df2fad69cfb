import { StoreError, type Watcher } from '@livewright/store'
import type { Runtime } from '../engine/runtime.ts'
import { inScope } from '../engine/scope.ts'

export type Outcome<T> = { readonly value: T } | { readonly error: unknown }

/** Something that follows the store, and can be behind it. */
export interface Follower {
  readonly isStale: boolean
  /** Resolves once it has passed on every commit that was known at this call. */
  caughtUp(): Promise<void>
}

const RETRY_DELAY = 1000

export function isOutage(error: unknown): boolean {
  return error instanceof StoreError && error.code === 'storageUnavailable'
}

/** Runs `read` now, and again whenever a commit changes something that it read. The first outcome comes later. */
export class LiveQuery<T> implements Follower {
  readonly #runtime: Runtime
  readonly #read: () => Promise<T>
  readonly #onOutcome: (outcome: Outcome<T>) => void
  readonly #watcher: Watcher
  #isDue = false
  #isReading = false
  #isLooping = false
  #isClosed = false
  #nextOutcome: PromiseWithResolvers<void> | undefined
  #retry: NodeJS.Timeout | undefined

  constructor(runtime: Runtime, read: () => Promise<T>, onOutcome: (outcome: Outcome<T>) => void) {
    this.#runtime = runtime
    this.#read = read
    this.#onOutcome = onOutcome
    this.#watcher = runtime.store.watch(() => this.refresh())
    this.refresh()
  }

  /** True from the very moment of a commit that matters, until the outcome that includes it. */
  get isStale(): boolean {
    return !this.#isClosed && (this.#isDue || this.#isReading)
  }

  async caughtUp(): Promise<void> {
    // The run under way may have begun too early, but the one after it cannot. Steady writes never hold this up.
    for (let runs = 0; runs < 2 && this.isStale; runs++) await (this.#nextOutcome ??= Promise.withResolvers()).promise
  }

  refresh(): void {
    this.#isDue = true
    if (this.#isLooping || this.#isClosed) return
    this.#isLooping = true
    this.#runtime.activity.begin()
    // Later and outside the caller's scope: this is called from within a commit, which has other watchers to tell.
    void this.#runtime.within(() => Promise.resolve().then(() => this.#loop()))
  }

  close(): void {
    this.#isClosed = true
    clearTimeout(this.#retry)
    this.#watcher.close()
    this.#nextOutcome?.resolve()
  }

  async #loop(): Promise<void> {
    const runtime = this.#runtime
    while (this.#isDue && !this.#isClosed) {
      this.#isDue = false
      this.#isReading = true
      let outcome: Outcome<T>
      try {
        outcome = { value: await this.#watcher.run((reads) => inScope({ runtime, reads }, this.#read)) }
      } catch (error) {
        outcome = { error }
      }
      this.#isReading = false
      if (!this.#isClosed && !runtime.isClosed) this.#deliver(outcome)
      this.#nextOutcome?.resolve()
      this.#nextOutcome = undefined
    }
    this.#isLooping = false
    runtime.activity.end()
  }

  #deliver(outcome: Outcome<T>): void {
    clearTimeout(this.#retry)
    if ('error' in outcome && isOutage(outcome.error))
      this.#retry = setTimeout(() => this.refresh(), RETRY_DELAY).unref()
    try {
      this.#onOutcome(outcome)
    } catch (error) {
      this.#runtime.logger.error({ err: error }, 'A live value could not be passed on')
    }
  }
}
