/** About 16 MB of Latin-1 text in each of the two generations. */
const GENERATION_SIZE = 16 * 1024 * 1024
const ENTRY_OVERHEAD = 96
const LARGEST_VALUE = 64 * 1024

/** Null is a row that is known to be absent. */
type Generation = Map<string, Map<string, string | null>>

/** Keeps the rows that were read lately. When the young generation is full, the old one is dropped whole. */
export class RowCache {
  #young: Generation = new Map()
  #old: Generation = new Map()
  #size = 0

  /** Undefined if the row is not cached, and null if it does not exist. */
  get(table: string, key: string): string | null | undefined {
    const young = this.#young.get(table)?.get(key)
    if (young !== undefined) return young
    const old = this.#old.get(table)?.get(key)
    if (old !== undefined) this.set(table, key, old)
    return old
  }

  set(table: string, key: string, value: string | null): void {
    if (value !== null && value.length > LARGEST_VALUE) return
    if (this.#size > GENERATION_SIZE) {
      this.#old = this.#young
      this.#young = new Map()
      this.#size = 0
    }
    let rows = this.#young.get(table)
    if (!rows) this.#young.set(table, (rows = new Map<string, string | null>()))
    rows.set(key, value)
    this.#size += ENTRY_OVERHEAD + key.length + (value?.length ?? 0)
  }

  /** Returns whether the row was cached. */
  delete(table: string, key: string): boolean {
    const wasOld = this.#old.get(table)?.delete(key) ?? false
    return (this.#young.get(table)?.delete(key) ?? false) || wasOld
  }

  clear(): void {
    this.#young.clear()
    this.#old.clear()
    this.#size = 0
  }
}
