import { applySignal, type WireError } from '@livewright/protocol'
import type { ServerFrame, What } from '@livewright/protocol/wire'
import type { Link } from './link.ts'

export interface ViewState {
  readonly data?: unknown
  readonly error?: WireError
}

/** The views that a server render read, by the JSON text of their paths. */
export type Snapshot = readonly (readonly [key: string, state: ViewState])[]

/** Lives while it is observed by us, or pushed by the server for a composite path. */
interface Observation {
  readonly what: What
  readonly listeners: Set<() => void>
  state: ViewState | undefined
  /** A `set` has come on this connection. Changes before it belong to an earlier observation. */
  isCurrent: boolean
  isObserved: boolean
  isPushed: boolean
}

/** A view that nobody uses stays subscribed for a moment, so that going back to a page needs no round trip. */
const WARM_MS = 5000
const WARM_VIEWS = 50

/** One subscription for each distinct view, however many components use it. */
export class Observations {
  readonly #link: Link
  readonly #all = new Map<string, Observation>()
  readonly #warm = new Map<string, ReturnType<typeof setTimeout>>()
  #snapshot: ReadonlyMap<string, ViewState> | undefined

  constructor(link: Link, snapshot: Snapshot | undefined) {
    this.#link = link
    this.#snapshot = snapshot && new Map(snapshot)
  }

  /** What the server rendered. It is known only until the page is hydrated. */
  rendered(key: string): ViewState | undefined {
    return this.#snapshot?.get(key)
  }

  /** While the page hydrates this is what the server rendered, even if something newer has come. */
  read(key: string): ViewState | undefined {
    return this.rendered(key) ?? this.#all.get(key)?.state
  }

  retain(key: string, what: What, listener: () => void): void {
    const observation = this.#find(key, what)
    observation.listeners.add(listener)
    clearTimeout(this.#warm.get(key))
    this.#warm.delete(key)
    if (observation.isObserved) return
    observation.isObserved = true
    this.#link.tell({ type: 'observe', what, pushed: observation.isPushed })
    if (!observation.state && Array.isArray(what)) this.#link.open()
  }

  release(key: string, listener: () => void): void {
    const observation = this.#all.get(key)
    if (!observation?.listeners.delete(listener) || observation.listeners.size > 0) return
    // A view that failed gets a new try from its next user.
    if (!Array.isArray(observation.what) || observation.state?.data === undefined) return this.#unobserve(key)
    this.#warm.set(
      key,
      setTimeout(() => this.#unobserve(key), WARM_MS)
    )
    if (this.#warm.size > WARM_VIEWS) this.#unobserve(this.#warm.keys().next().value!)
  }

  receive(frame: Extract<ServerFrame, { what: unknown }>): void {
    const key = JSON.stringify(frame.what)
    if (frame.type === 'push') this.#find(key, frame.what).isPushed = true
    const observation = this.#all.get(key)
    if (!observation) return
    if (frame.type === 'notify') this.#apply(observation, frame.signal, frame.args)
    if (frame.type === 'unpush') {
      observation.isPushed = false
      if (!observation.isObserved) this.#all.delete(key)
    }
  }

  connected(): void {
    for (const { what } of this.#all.values()) this.#link.tell({ type: 'observe', what, pushed: false })
  }

  disconnected(): void {
    this.#coolDown()
    for (const [key, observation] of this.#all) {
      observation.isCurrent = observation.isPushed = false
      if (!observation.isObserved) this.#all.delete(key)
    }
  }

  hydrated(): void {
    this.#snapshot = undefined
    for (const { listeners } of this.#all.values()) for (const listener of listeners) listener()
  }

  dispose(): void {
    this.#coolDown()
    this.#all.clear()
  }

  #find(key: string, what: What): Observation {
    let observation = this.#all.get(key)
    if (!observation) {
      const state = this.rendered(key)
      observation = { what, listeners: new Set(), state, isCurrent: false, isObserved: false, isPushed: false }
      this.#all.set(key, observation)
    }
    return observation
  }

  #apply(observation: Observation, signal: string, args: readonly unknown[]): void {
    if (signal === 'error') {
      if (args[0] === 'shuttingDown') return
      observation.state = { error: (args[0] as WireError | undefined) ?? 'internalError' }
    } else if (signal === 'set') observation.state = { data: args[0] ?? null }
    else if (observation.isCurrent) {
      const before = observation.state?.data
      observation.state = { data: applySignal(Array.isArray(before) ? [...before] : before, signal, args) }
    } else return
    observation.isCurrent = signal !== 'error'
    for (const listener of observation.listeners) listener()
  }

  #coolDown(): void {
    for (const key of this.#warm.keys()) this.#unobserve(key)
  }

  #unobserve(key: string): void {
    clearTimeout(this.#warm.get(key))
    this.#warm.delete(key)
    const observation = this.#all.get(key)!
    observation.isObserved = false
    this.#link.tell({ type: 'unobserve', what: observation.what, pushed: observation.isPushed })
    if (!observation.isPushed) this.#all.delete(key)
  }
}
