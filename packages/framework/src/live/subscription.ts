import type { Client } from '@livewright/protocol'
import { resolveView, type Source, type ViewRequest } from '../calls/views.ts'
import type { Signal, Subscription } from '../engine/contract.ts'
import type { Runtime } from '../engine/runtime.ts'
import { toClientError } from '../engine/wire-errors.ts'
import { Feed, QueryFeed, type Subscriber } from './feed.ts'
import { LiveQuery, type Follower, type Outcome } from './live-query.ts'
import { OutsideFeed } from './outside-feed.ts'

/** Who is looking. While it is stale, that person may have signed out. */
export interface Viewer {
  readonly client: Client
  readonly isStale: boolean
}

/**
 * One client's live view. A guard repeats the view's checks whenever something that they read changes. A commit makes
 * the guard stale before any feed has run, and nothing passes while it is, so data never overtakes a revocation.
 */
export class ViewSubscription implements Subscription, Subscriber, Follower {
  readonly #runtime: Runtime
  readonly #viewer: Viewer
  readonly #request: ViewRequest
  readonly #onSignal: (signal: Signal) => void
  readonly #registry: Set<ViewSubscription> | undefined
  readonly #guard: LiveQuery<Source>
  /** The client that the guard's latest run was about. */
  #checked: Client | undefined
  #feed: Feed | undefined
  /** The client has missed signals, so the next one has to be the whole state. */
  #isBehind = true

  constructor(
    runtime: Runtime,
    viewer: Viewer,
    request: ViewRequest,
    onSignal: (signal: Signal) => void,
    registry?: Set<ViewSubscription>
  ) {
    this.#runtime = runtime
    this.#viewer = viewer
    this.#request = request
    this.#onSignal = onSignal
    this.#registry = registry?.add(this)
    this.#guard = new LiveQuery(
      runtime,
      () => resolveView(runtime, request, (this.#checked = viewer.client)),
      (outcome) => this.#onVerdict(outcome)
    )
  }

  get isStale(): boolean {
    return this.#guard.isStale || (this.#feed?.isStale ?? false)
  }

  /** Set for a view whose data comes from its own `fetch` or `observable`. */
  get opened(): Promise<void> | undefined {
    return this.#feed instanceof OutsideFeed ? this.#feed.opened : undefined
  }

  async caughtUp(): Promise<void> {
    // A second round, for signals that were held because a later commit had made the guard stale again.
    for (let round = 0; round === 0 || (round === 1 && this.#isBehind); round++) {
      if (this.#guard.isStale) await this.#guard.caughtUp()
      if (this.#feed?.isStale) await this.#feed.caughtUp()
    }
  }

  onSignals(signals: readonly Signal[]): void {
    if (this.#isHeld) this.#isBehind ||= signals.length > 0
    else if (this.#isBehind) this.#sendState()
    else for (const signal of signals) if (this.#feed) this.#send(signal)
  }

  resend(): void {
    this.#isBehind = true
    this.release()
  }

  /** Sends what was held back, if it may pass now. */
  release(): void {
    if (this.#isBehind && !this.#isHeld && !this.#feed?.isStale) this.#sendState()
  }

  /** The viewer has become someone else. */
  restart(): void {
    if (!(this.#feed instanceof QueryFeed)) this.#use(undefined)
    this.#isBehind = true
    this.#guard.refresh()
  }

  close(): void {
    this.#guard.close()
    this.#use(undefined)
    this.#registry?.delete(this)
  }

  get #isHeld(): boolean {
    // What the guard found itself was read together with the right to see it.
    return this.#viewer.isStale || (this.#guard.isStale && !this.#hasOwnFeed)
  }

  get #hasOwnFeed(): boolean {
    return this.#feed?.constructor === Feed
  }

  #onVerdict(outcome: Outcome<Source>): void {
    if (this.#checked !== this.#viewer.client) return
    const name = `${this.#request.service}.${this.#request.view}`
    if ('error' in outcome) this.#ownFeed().fail(toClientError(this.#runtime, outcome.error, name).wire)
    else if (outcome.value.kind === 'result') this.#ownFeed().publish(outcome.value.result)
    else if (outcome.value.kind === 'query') this.#use(QueryFeed.of(this.#runtime, outcome.value.query))
    else if (!(this.#feed instanceof OutsideFeed)) this.#use(new OutsideFeed(this.#runtime, name, outcome.value))
    this.release()
  }

  /** For what the guard itself finds: a refusal, or a computed value. */
  #ownFeed(): Feed {
    if (!this.#hasOwnFeed) this.#use(new Feed())
    return this.#feed!
  }

  #use(feed: Feed | undefined): void {
    const previous = this.#feed
    if (feed === previous) return
    this.#feed = feed
    this.#isBehind = true
    feed?.add(this)
    try {
      previous?.remove(this)
    } catch (error) {
      this.#runtime.logger.error({ err: error }, `The observable of view ${this.#request.view} failed to stop`)
    }
  }

  #sendState(): void {
    const state = this.#feed?.state
    if (!state) return
    this.#isBehind = false
    this.#send(state)
  }

  #send(signal: Signal): void {
    try {
      this.#onSignal(signal)
    } catch (error) {
      this.#runtime.logger.error({ err: error }, `A subscriber of view ${this.#request.view} failed`)
    }
  }
}
