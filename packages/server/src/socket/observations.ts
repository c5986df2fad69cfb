import type { Connection, Logger, Subscription } from '@livewright/framework/runtime'
import type { WireError } from '@livewright/protocol'
import { isCompositePath, parseCompositePath, type ViewPath } from '@livewright/protocol/path'
import type { What } from '@livewright/protocol/wire'
import { pathLimits } from '../read.ts'
import { limitExceeded, type ServerLimits } from '../settings.ts'
import { toWireError } from '../wire-error.ts'
import { LiveComposite, type Expansion, type Parts } from './live-composite.ts'
import type { Outbox } from './outbox.ts'

/** Lives while the client observes it or a composite path has pushed it. */
interface ObservedView {
  readonly subscription: Subscription
  observed: boolean
  pushes: number
}

interface ObservedComposite {
  readonly key: string
  readonly live: LiveComposite
  parts: Parts
  error: WireError | undefined
}

const NO_PARTS: Parts = new Map()

/** Everything that one client observes, by the JSON text of each path. */
export class Observations {
  readonly #connection: Connection
  readonly #outbox: Outbox
  readonly #limits: ServerLimits
  readonly #logger: Logger
  readonly #views = new Map<string, ObservedView>()
  // Made at first use, since most connections of a large server have none.
  #composites: Map<string, ObservedComposite> | undefined
  #stale: Set<ObservedComposite> | undefined
  /** Counted against `limits.subscriptions`: observed paths, and the parts of each composite one. */
  #uses = 0
  #partsOpened = 0

  constructor(connection: Connection, outbox: Outbox, limits: ServerLimits, logger: Logger) {
    this.#connection = connection
    this.#outbox = outbox
    this.#limits = limits
    this.#logger = logger
  }

  /** Taken before a command, and given to `partsArrived` after it. */
  get mark(): number {
    return this.#partsOpened
  }

  observe(what: What, pushed: boolean): void {
    const key = JSON.stringify(what)
    if (isCompositePath(what)) return this.#observeComposite(key, what)
    const view = this.#views.get(key)
    if (!view?.observed) {
      if (!this.#admits(key)) return
      this.#uses++
    }
    if (!view) return void (this.#open(key, what).observed = true)
    // Only a client that has seen the push has kept the signals since.
    if (view.observed || !pushed || view.pushes === 0) view.subscription.resend()
    view.observed = true
  }

  unobserve(what: What, pushed: boolean): void {
    const key = JSON.stringify(what)
    const composite = this.#composites?.get(key)
    if (composite) {
      this.#composites?.delete(key)
      this.#stale?.delete(composite)
      composite.live.close()
      this.#replaceParts(composite, NO_PARTS)
      this.#uses--
    }
    const view = this.#views.get(key)
    if (!view?.observed) return
    view.observed = false
    this.#uses--
    if (view.pushes === 0) this.#release(key, view)
    // The push and this message have crossed: the client threw its value away, and will collect signals anew.
    else if (!pushed) view.subscription.resend()
  }

  /** Waits for the views that composite paths have opened since `mark`. Undefined if there is nothing to wait for. */
  partsArrived(mark: number): Promise<void> | undefined {
    this.#refreshStale()
    return mark === this.#partsOpened ? undefined : this.#awaitLevels()
  }

  close(): void {
    for (const composite of this.#composites?.values() ?? []) composite.live.close()
    for (const view of this.#views.values()) view.subscription.close()
    this.#views.clear()
    this.#composites = this.#stale = undefined
  }

  /** Each round loads one more level. The bound keeps other people's writes from delaying an answer for ever. */
  async #awaitLevels(): Promise<void> {
    for (let level = 0; level <= this.#limits.pathDepth; level++) {
      const mark = this.#partsOpened
      await this.#connection.settled()
      this.#refreshStale()
      if (mark === this.#partsOpened) return
    }
  }

  #admits(key: string): boolean {
    const { subscriptions, pathBytes } = this.#limits
    const limit = this.#uses >= subscriptions ? 'subscriptions' : Buffer.byteLength(key) > pathBytes && 'pathBytes'
    if (limit) this.#signalError(key, limitExceeded(limit))
    return !limit
  }

  #signalError(key: string, error: WireError): void {
    this.#outbox.notify(key, { name: 'error', args: JSON.stringify([error]) })
  }

  #open(key: string, [service, name, parameters]: ViewPath): ObservedView {
    const outbox = this.#outbox
    const subscription = this.#connection.observe(service, name, parameters, (signal) => outbox.notify(key, signal))
    const view = { subscription, observed: false, pushes: 0 }
    this.#views.set(key, view)
    return view
  }

  #release(key: string, view: ObservedView): void {
    view.subscription.close()
    this.#views.delete(key)
  }

  #observeComposite(key: string, what: unknown): void {
    const known = this.#composites?.get(key)
    if (known) return this.#sendState(known)
    if (!this.#admits(key)) return
    let live: LiveComposite
    try {
      const path = parseCompositePath(what, pathLimits(this.#limits))
      live = new LiveComposite(path, this.#connection, () => this.#markStale(composite))
    } catch (error) {
      return this.#signalError(key, toWireError(error, this.#logger))
    }
    const composite: ObservedComposite = { key, live, parts: NO_PARTS, error: undefined }
    this.#composites ??= new Map()
    this.#composites.set(key, composite)
    this.#uses++
    this.#expand(composite)
    this.#sendState(composite)
  }

  #sendState({ key, parts, error }: ObservedComposite): void {
    if (error !== undefined) this.#signalError(key, error)
    else this.#outbox.notify(key, { name: 'set', args: `[[${[...parts.keys()].join()}]]` })
  }

  /** One commit may change many rows, so the work waits for the last of its signals. */
  #markStale(composite: ObservedComposite): void {
    if (!this.#stale) queueMicrotask(() => this.#refreshStale())
    this.#stale ??= new Set()
    this.#stale.add(composite)
  }

  #refreshStale(): void {
    const stale = this.#stale
    this.#stale = undefined
    for (const composite of stale ?? []) {
      const { key, parts: before, error } = composite
      this.#expand(composite)
      if (composite.error !== error) this.#sendState(composite)
      else if (error === undefined) {
        const tell = (name: string, part: string): void => this.#outbox.notify(key, { name, args: `[${part}]` })
        for (const part of composite.parts.keys()) if (!before.has(part)) tell('push', part)
        for (const part of before.keys()) if (!composite.parts.has(part)) tell('remove', part)
      }
    }
  }

  #expand(composite: ObservedComposite): void {
    const { subscriptions, pathFanOut } = this.#limits
    const room = subscriptions - this.#uses + composite.parts.size
    let expansion: Expansion
    try {
      const tooMany = limitExceeded(room < pathFanOut ? 'subscriptions' : 'pathFanOut')
      expansion = composite.live.expand(Math.min(room, pathFanOut), tooMany)
    } catch (error) {
      expansion = { parts: composite.parts, error: String(toWireError(error, this.#logger)) }
    }
    composite.error = expansion.error
    this.#replaceParts(composite, expansion.parts)
  }

  #replaceParts(composite: ObservedComposite, parts: Parts): void {
    const before = composite.parts
    composite.parts = parts
    this.#uses += parts.size - before.size
    for (const [key, what] of parts) {
      if (before.has(key)) continue
      this.#partsOpened++
      const view = this.#views.get(key) ?? this.#open(key, what)
      if (view.pushes++ === 0) this.#outbox.send(`{"type":"push","what":${key}}`)
    }
    for (const key of before.keys()) {
      const view = this.#views.get(key)
      if (parts.has(key) || !view || --view.pushes > 0) continue
      this.#outbox.send(`{"type":"unpush","what":${key}}`)
      if (!view.observed) this.#release(key, view)
    }
  }
}
