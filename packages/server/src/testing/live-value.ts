import type { Connection, Subscription } from '@livewright/framework/runtime'
import { applySignal, type WireError } from '@livewright/protocol'
import type { ViewPath } from '@livewright/protocol/path'
import { CallError } from './call-error.ts'

/** A view that stays current: after an awaited command of the same person, and for everyone after `settled()`. */
export interface LiveValue<T = unknown> {
  /** Undefined while there is an error. Each change gives a new value, so an earlier one can be kept and compared. */
  readonly value: T | undefined
  readonly error: CallError | undefined
  /** Every signal so far, for tests of what a client was told. */
  readonly signals: readonly { readonly name: string; readonly args: readonly unknown[] }[]
  close(): void
}

export class WatchedView implements LiveValue {
  value: unknown
  error: CallError | undefined
  readonly signals: { name: string; args: unknown[] }[] = []
  readonly #path: ViewPath
  readonly #onClose: () => void
  #subscription: Subscription | undefined

  constructor(path: ViewPath, onClose: () => void) {
    this.#path = path
    this.#onClose = onClose
  }

  /** Resolves at the first signal. */
  follow(connection: Connection): Promise<void> {
    const [service, view, parameters] = this.#path
    return new Promise((resolve) => {
      this.#subscription = connection.observe(service, view, parameters, ({ name, args }) => {
        this.#apply(name, JSON.parse(args) as unknown[])
        resolve()
      })
    })
  }

  close(): void {
    this.#subscription?.close()
    this.#onClose()
  }

  #apply(name: string, args: unknown[]): void {
    this.signals.push({ name, args })
    this.error = name === 'error' ? new CallError(args[0] as WireError) : undefined
    const before = Array.isArray(this.value) ? [...(this.value as unknown[])] : this.value
    this.value = this.error ? undefined : applySignal(before, name, args)
  }
}
