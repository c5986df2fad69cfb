import { applySignal } from '@livewright/protocol'
import { toJson } from '../util/objects.ts'

/** A function that gets every signal, or an object with a method for each signal that it wants. */
export type Observer = ((signal: string, ...args: never[]) => unknown) | object

export interface Observable {
  observe(observer: Observer): void
  unobserve(observer: Observer): void
}

function tell(observer: Observer, signal: string, args: readonly unknown[]): void {
  if (typeof observer === 'function') return void Reflect.apply(observer, undefined, [signal, ...args])
  const method: unknown = (observer as Record<string, unknown>)[signal]
  if (typeof method === 'function') Reflect.apply(method, observer, args)
}

/** A value that tells its observers of each change. A new observer gets the present value first. */
export class ObservableValue<T = unknown> implements Observable {
  readonly #observers = new Set<Observer>()
  #value: T | undefined
  /** As text, so that an object which was changed in place and set again counts as new. */
  #lastSet: string | undefined
  #failure: { readonly error: unknown } | undefined

  constructor(value?: T) {
    this.#value = value
    if (value !== undefined) this.#lastSet = toJson(value)
  }

  getValue(): T | undefined {
    return this.#value
  }

  /** True while nobody observes it. */
  useless(): boolean {
    return this.#observers.size === 0
  }

  observe(observer: Observer): void {
    this.#observers.add(observer)
    if (this.#failure) tell(observer, 'error', [this.#failure.error])
    else if (this.#value !== undefined) tell(observer, 'set', [this.#value])
  }

  unobserve(observer: Observer): void {
    this.#observers.delete(observer)
  }

  /** An equal value sends nothing. */
  set(value: T): void {
    const text = toJson(value)
    if (text === this.#lastSet && !this.#failure) return
    this.signal('set', [value])
    if (this.#value === value) this.#lastSet = text
  }

  /** Stands until the next `set`. */
  error(error: unknown): void {
    this.#failure = { error }
    for (const observer of [...this.#observers]) tell(observer, 'error', [error])
  }

  protected signal(name: string, args: readonly unknown[]): void {
    this.#value = applySignal(this.#value, name, args) as T
    this.#lastSet = undefined
    if (name === 'set') this.#failure = undefined
    for (const observer of [...this.#observers]) tell(observer, name, args)
  }

  /** Back to the state before the first value. */
  protected forget(): void {
    this.#value = this.#lastSet = this.#failure = undefined
  }
}

export class ObservableList<T = unknown> extends ObservableValue<T[]> {
  push(...elements: T[]): void {
    this.signal('push', elements)
  }

  unshift(...elements: T[]): void {
    this.signal('unshift', elements)
  }

  pop(): void {
    this.signal('pop', [])
  }

  shift(): void {
    this.signal('shift', [])
  }

  splice(at: number, count: number, ...elements: T[]): void {
    this.signal('splice', [at, count, ...elements])
  }

  /** Replaces the element whose `field` is `key`, or inserts it in sorted position. */
  putByField(field: string, key: unknown, element: T, reverse = false): void {
    this.signal('putByField', [field, key, element, reverse])
  }

  remove(element: T): void {
    this.signal('remove', [element])
  }

  removeByField(field: string, key: unknown): void {
    this.signal('removeByField', [field, key])
  }

  removeBy(fields: Partial<T>): void {
    this.signal('removeBy', [fields])
  }

  update(element: T, replacement: T): void {
    this.signal('update', [element, replacement])
  }

  updateByField(field: string, key: unknown, element: T): void {
    this.signal('updateByField', [field, key, element])
  }

  updateBy(fields: Partial<T>, element: T): void {
    this.signal('updateBy', [fields, element])
  }
}

/** Follows any observable as whole values. Gives a function that stops it. */
export function follow(
  observable: Observable,
  onValue: (value: unknown) => void,
  onError: (error: unknown) => void
): () => void {
  let value: unknown
  const observer = (signal: string, ...args: unknown[]): void => {
    if (signal === 'error') return onError(args[0])
    // A copy, because the observable goes on changing its own list in place.
    value = signal === 'set' && Array.isArray(args[0]) ? [...(args[0] as unknown[])] : applySignal(value, signal, args)
    onValue(value)
  }
  observable.observe(observer)
  return () => observable.unobserve(observer)
}
