import type { WireError } from '@livewright/protocol'
import { runQuery, type Query } from '../data/query.ts'
import type { Result } from '../data/result.ts'
import type { Signal } from '../engine/contract.ts'
import type { Runtime } from '../engine/runtime.ts'
import { currentReads } from '../engine/scope.ts'
import { toClientError } from '../engine/wire-errors.ts'
import { LiveQuery, type Follower } from './live-query.ts'
import { changesBetween, errorSignal, NO_SIGNALS, setSignal } from './signals.ts'

export interface Subscriber {
  /** Called after every run, even one that changed nothing. It must not throw. */
  onSignals(signals: readonly Signal[]): void
}

/** A changing value, as signals. Each is built once, whatever the number of subscribers. */
export class Feed {
  /** Absent while loading, and after a failure. */
  result: Result | undefined
  failure: WireError | undefined
  protected readonly subscribers = new Set<Subscriber>()
  #state: Signal | undefined

  get isStale(): boolean {
    return false
  }

  /** The `set` or `error` that a newcomer needs. */
  get state(): Signal | undefined {
    if (this.failure !== undefined) return (this.#state ??= errorSignal(this.failure))
    return this.result === undefined ? undefined : (this.#state ??= setSignal(this.result))
  }

  async caughtUp(): Promise<void> {}

  add(subscriber: Subscriber): void {
    this.subscribers.add(subscriber)
  }

  remove(subscriber: Subscriber): void {
    this.subscribers.delete(subscriber)
  }

  publish(result: Result): void {
    const changes = this.result === undefined ? undefined : changesBetween(this.result, result)
    this.result = result
    this.failure = undefined
    this.#tell(changes)
  }

  fail(failure: WireError): void {
    const isSame = JSON.stringify(failure) === JSON.stringify(this.failure)
    this.result = undefined
    this.failure = failure
    this.#tell(isSame ? NO_SIGNALS : undefined)
  }

  #tell(changes: readonly Signal[] | undefined): void {
    if (changes?.length !== 0) this.#state = undefined
    const signals = changes ?? [this.state!]
    for (const subscriber of this.subscribers) subscriber.onSignals(signals)
  }
}

/** The feed of one query. It ends with its last subscriber. */
export class QueryFeed extends Feed implements Follower {
  readonly #live: LiveQuery<Result>
  readonly #onUnused: () => void

  /** Equal queries share one feed, whichever views and clients they come from. The caller must subscribe at once. */
  static of(runtime: Runtime, query: Query): QueryFeed {
    const key = JSON.stringify(query)
    let feed = runtime.feeds.get(key)
    if (!feed) runtime.feeds.set(key, (feed = new QueryFeed(runtime, query, () => runtime.feeds.delete(key))))
    return feed
  }

  private constructor(runtime: Runtime, query: Query, onUnused: () => void) {
    super()
    this.#onUnused = onUnused
    this.#live = new LiveQuery(
      runtime,
      () => runQuery(runtime, currentReads()!, query),
      (outcome) => {
        if ('value' in outcome) this.publish(outcome.value)
        else this.fail(toClientError(runtime, outcome.error, `A live read of ${query.table}`).wire)
      }
    )
  }

  override get isStale(): boolean {
    return this.#live.isStale
  }

  override caughtUp(): Promise<void> {
    return this.#live.caughtUp()
  }

  override remove(subscriber: Subscriber): void {
    if (!this.subscribers.delete(subscriber) || this.subscribers.size > 0) return
    this.#live.close()
    this.#onUnused()
  }
}
