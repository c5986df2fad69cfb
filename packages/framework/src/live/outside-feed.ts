import type { OutsideSource } from '../calls/views.ts'
import { resultOf } from '../data/result.ts'
import type { Runtime } from '../engine/runtime.ts'
import { toClientError } from '../engine/wire-errors.ts'
import { Feed, type Subscriber } from './feed.ts'
import { follow } from './observable.ts'

/** One subscriber's feed of a `fetch` view, or of a view's own observable. */
export class OutsideFeed extends Feed {
  /** Resolves once the view's function has answered. An observable may give its first value later. */
  readonly opened: Promise<void>
  #stop: (() => void) | undefined

  constructor(runtime: Runtime, name: string, { get, observable }: OutsideSource) {
    super()
    const fail = (error: unknown): void => this.fail(toClientError(runtime, error, name).wire)
    const publish = (value: unknown): void => {
      try {
        this.publish(resultOf(value))
      } catch (error) {
        fail(error)
      }
    }
    const open = async (): Promise<void> => {
      if (!observable) return publish(await get())
      const opened = await observable()
      this.#stop = follow(opened, publish, fail)
      // Even a subscriber that has left observes for a moment, so that the observable gets to clean up.
      if (this.subscribers.size === 0) this.#stop()
    }
    this.opened = runtime.inBackground(name, () => open().catch(fail))
  }

  override remove(subscriber: Subscriber): void {
    super.remove(subscriber)
    this.#stop?.()
    this.#stop = undefined
  }
}
