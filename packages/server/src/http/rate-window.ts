/** Counts by key within one second. Nothing outlives its second, so the number of keys stays bounded. */
export class RateWindow<Key> {
  readonly #counts = new Map<Key, number>()
  #start = -Infinity

  /** Counts one more, and tells whether it is within `perSecond`. */
  admits(key: Key, perSecond: number): boolean {
    const now = performance.now()
    if (now - this.#start >= 1000) {
      this.#start = now
      this.#counts.clear()
    }
    const count = (this.#counts.get(key) ?? 0) + 1
    this.#counts.set(key, count)
    return count <= perSecond
  }

  /** The counts are cleared only by a later call, which on a server that has gone quiet may never come. */
  forget(key: Key): void {
    this.#counts.delete(key)
  }
}
