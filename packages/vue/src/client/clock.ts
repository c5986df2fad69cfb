import { shallowRef, type ShallowRef } from 'vue'

const TICK_MS = 500

/** The time that a page shows. It stands at the time of the server's render until the page is hydrated. */
export class Clock {
  /** The server's time minus ours, in milliseconds. Undefined until it has been measured. */
  readonly offset: ShallowRef<number | undefined> = shallowRef()
  readonly #time: ShallowRef<number>
  #measured: number | undefined
  #isRunning = false
  #ticker: ReturnType<typeof setInterval> | undefined

  constructor(now: number) {
    this.#time = shallowRef(now)
  }

  /** Reactive. It starts to tick when it is first read. */
  get time(): number {
    if (this.#isRunning && !this.#ticker) {
      this.#tick()
      this.#ticker = setInterval(() => this.#tick(), TICK_MS)
    }
    return this.#time.value
  }

  serverTime(): number {
    return Date.now() + (this.#measured ?? 0)
  }

  start(): void {
    this.#isRunning = true
    this.offset.value = this.#measured
    this.#tick()
  }

  stop(): void {
    this.#isRunning = false
    clearInterval(this.#ticker)
  }

  /** The server read its clock between our two readings, so an estimate within those bounds stands. */
  sample(sentAt: number, serverTime: number): void {
    const [least, most] = [serverTime - Date.now(), serverTime - sentAt]
    this.#measured = Math.min(Math.max(this.#measured ?? Math.round((least + most) / 2), least), most)
    if (this.#isRunning) this.offset.value = this.#measured
  }

  #tick(): void {
    this.#time.value = this.serverTime()
  }
}
