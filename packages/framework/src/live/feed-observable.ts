import type { DataPath } from '../data/path.ts'
import { resolvePath } from '../data/query.ts'
import { resultValue } from '../data/result.ts'
import type { Runtime } from '../engine/runtime.ts'
import { currentRuntime } from '../engine/scope.ts'
import { QueryFeed } from './feed.ts'
import type { Follower } from './live-query.ts'
import { ObservableValue, type Observer } from './observable.ts'

type Open<T> = (target: ObservableValue<T>) => Follower & { close(): void }

/** Follows the store only while it has observers, so one that is never observed costs nothing. */
export class StoreObservable<T> extends ObservableValue<T> {
  readonly #runtime: Runtime
  readonly #open: Open<T>
  #follower: ReturnType<Open<T>> | undefined

  constructor(runtime: Runtime, open: Open<T>) {
    super()
    this.#runtime = runtime
    this.#open = open
  }

  override observe(observer: Observer): void {
    // Opened first, because the observer may leave again at its first signal.
    if (!this.#follower) this.#runtime.observed.add((this.#follower = this.#open(this)))
    super.observe(observer)
  }

  override unobserve(observer: Observer): void {
    super.unobserve(observer)
    if (!this.#follower || !this.useless()) return
    this.#runtime.observed.delete(this.#follower)
    this.#follower.close()
    this.#follower = undefined
    this.forget()
  }
}

export function observePath<T>(path: DataPath<T>): ObservableValue<T> {
  const runtime = currentRuntime()
  const query = resolvePath(runtime, path)
  return new StoreObservable<T>(runtime, (target) => {
    const feed = QueryFeed.of(runtime, query)
    const subscriber = {
      onSignals(): void {
        try {
          if (feed.result === undefined) target.error(feed.failure)
          else target.set(resultValue(feed.result))
        } catch (error) {
          runtime.logger.error({ err: error }, `An observer of ${path.table} failed`)
        }
      }
    }
    feed.add(subscriber)
    if (!feed.isStale) subscriber.onSignals()
    return {
      get isStale() {
        return feed.isStale
      },
      caughtUp: () => feed.caughtUp(),
      close: () => feed.remove(subscriber)
    }
  })
}
