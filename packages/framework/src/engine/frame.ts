import type { Client } from '@livewright/protocol'
import type { Transaction } from '@livewright/store'
import { CodedError } from '../errors.ts'
import type { Call } from './call.ts'
import type { PendingEvent } from './events.ts'
import type { Runtime } from './runtime.ts'
import { inScope, type Scope } from './scope.ts'
import type { Work } from './work.ts'

export type Effect = () => unknown

export interface FrameOptions {
  /** In an event handler or an index, where writing a model is the right thing to do. */
  readonly writesDirectly?: boolean
  /** Calls between this one and the outermost. */
  readonly depth?: number
  /** The `queuedBy` keys that this work holds already. */
  readonly queues?: readonly string[]
  /** A caller with `atomic: false`, at whose end this transaction's `beforeCommit` checks run. */
  readonly stepwiseCaller?: Frame | undefined
}

/** Notices whether anyone listens, so that the failure of a step with a forgotten `await` is not lost. */
class Step<T> extends Promise<T> {
  isAwaited = false

  static override get [Symbol.species](): PromiseConstructor {
    return Promise
  }

  override then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null
  ): Promise<A | B> {
    this.isAwaited = true
    return super.then(onValue, onError)
  }

  silence(): void {
    void super.then(undefined, () => {})
  }
}

/**
 * One running handler. Its steps (writes and triggers) take turns, because savepoints form a stack: undoing a failed
 * step must not undo a sibling. running -> done, or running -> abandoned.
 */
export class Frame implements Scope {
  readonly runtime: Runtime
  readonly call: Call
  /** Absent with `atomic: false`. */
  readonly work: Work | undefined
  readonly parent: Frame | undefined
  readonly writesDirectly: boolean
  readonly depth: number
  readonly queues: readonly string[]
  readonly stepwiseCaller: Frame | undefined
  /** Emitted, and not applied yet. */
  readonly events: PendingEvent[] = []
  /** What `afterCommit` was given, here and in the steps that succeeded. */
  readonly effects: Effect[] = []
  /** The same for `beforeCommit`. */
  readonly checks: Effect[] = []
  /** Set when a handler gets its context. */
  client: Client | undefined
  state: 'running' | 'done' | 'abandoned' = 'running'
  /** The last commit, while it is under way. */
  closing: Promise<void> | undefined
  #stepsUnderWay = 0
  #lastStep: Promise<void> | undefined
  #failures: { readonly step: Step<unknown>; readonly error: unknown }[] | undefined

  constructor(call: Call, work: Work | undefined, parent: Frame | undefined, options: FrameOptions) {
    this.runtime = call.runtime
    this.call = call
    this.work = work
    this.parent = parent
    this.writesDirectly = options.writesDirectly ?? false
    this.stepwiseCaller = options.stepwiseCaller
    this.client = parent?.client
    this.depth = options.depth ?? parent?.depth ?? 0
    this.queues = options.queues ?? parent?.queues ?? []
  }

  get frame(): Frame {
    return this
  }

  get isAbandoned(): boolean {
    return this.state === 'abandoned' || (this.parent?.isAbandoned ?? false)
  }

  /** The frames of this transaction, the outermost first. */
  get lineage(): Frame[] {
    return [...(this.parent?.lineage ?? []), this]
  }

  /** Throws once nothing that this handler does can be committed any more. */
  transaction(): Transaction {
    const failure = this.call.failure ?? this.work?.failure
    if (failure) throw failure
    if (this.work && !this.isAbandoned) return this.work.transaction
    throw new CodedError('abandoned', `this code outlived a failed attempt at ${this.call.cause.name}. Await it there.`)
  }

  child(options: FrameOptions): Frame {
    return new Frame(this.call, this.work, this, options)
  }

  /** `step` must not throw before it returns its promise. */
  inTurn<T>(step: () => Promise<T>): Promise<T> {
    const running = this.#stepsUnderWay++ === 0 ? step() : this.#lastStep!.then(step)
    const handed: Step<T> = new Step<T>((resolve, reject) => {
      this.#lastStep = running.then(
        (value) => {
          this.#stepsUnderWay--
          resolve(value)
        },
        (error: unknown) => {
          this.#stepsUnderWay--
          ;(this.#failures ??= []).push({ step: handed, error })
          handed.silence()
          reject(error)
        }
      )
    })
    return handed
  }

  /** Runs `handler` in this frame, and waits for the steps that it left running. */
  async enter<T>(handler: (frame: Frame) => T | Promise<T>): Promise<T> {
    const result = await inScope(this, () => handler(this))
    while (this.#stepsUnderWay > 0) await this.#lastStep
    const unheard = this.#failures?.find(({ step }) => !step.isAwaited)
    if (unheard) throw unheard.error
    return result
  }

  /** `enter` for a frame that has no events to apply. */
  async run<T>(handler: (frame: Frame) => T | Promise<T>): Promise<T> {
    try {
      const result = await this.enter(handler)
      this.finish()
      return result
    } catch (error) {
      this.state = 'abandoned'
      throw error
    }
  }

  /** Hands what is due around the commit to the caller. */
  finish(): void {
    if (this.state === 'abandoned') return
    this.state = 'done'
    for (const effect of this.effects) this.parent?.effects.push(effect)
    for (const check of this.checks) this.parent?.checks.push(check)
  }
}
