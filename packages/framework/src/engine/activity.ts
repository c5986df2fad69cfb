/** Counts what the engine is doing by itself, so that a test or a shutdown can wait for it. */
export class Activity {
  #count = 0
  #idle: PromiseWithResolvers<void> | undefined

  get isIdle(): boolean {
    return this.#count === 0
  }

  begin(): void {
    this.#count++
  }

  end(): void {
    if (--this.#count > 0) return
    this.#idle?.resolve()
    this.#idle = undefined
  }

  async idle(): Promise<void> {
    if (this.#count > 0) await (this.#idle ??= Promise.withResolvers()).promise
  }
}

/** One piece of background work. It does not count while it waits for data that may never come. */
export class Task {
  readonly #activity: Activity
  #waits = 0

  constructor(activity: Activity) {
    this.#activity = activity
    activity.begin()
  }

  park(): void {
    if (this.#waits++ === 0) this.#activity.end()
  }

  resume(): void {
    if (--this.#waits === 0) this.#activity.begin()
  }
}
