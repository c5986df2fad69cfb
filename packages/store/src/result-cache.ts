import type { Change, Read } from './driver.ts'
import { ReadIndex } from './read-index.ts'

/** In characters. */
const TOTAL_SIZE = 4 * 1024 * 1024
const LARGEST_RESULT = 128 * 1024
/** What the index of reads takes for one key or span. */
const READ_OVERHEAD = 128
const RECENT_KEYS = 128

export interface CachedResult {
  readonly text: string
  readonly reads: readonly Read[]
}

interface Kept extends CachedResult {
  readonly key: string
  readonly size: number
}

/** Keeps the results that are asked for often, each until a commit changes something that it read. */
export class ResultCache {
  /** The oldest comes first. */
  readonly #results = new Map<string, Kept>()
  readonly #index = new ReadIndex<Kept>()
  readonly #missed = new Set<string>()
  #size = 0

  get(key: string): CachedResult | undefined {
    return this.#results.get(key)
  }

  /** Keeping a result has a cost, so only a key that has missed a moment ago is worth it. */
  offer(key: string, { text, reads }: CachedResult): void {
    const size = reads.reduce(
      (sum, read) => sum + READ_OVERHEAD * ('keys' in read ? read.keys.length : 1),
      key.length + text.length
    )
    if (size > LARGEST_RESULT || this.#results.has(key)) return
    if (!this.#missed.delete(key)) {
      if (this.#missed.size >= RECENT_KEYS) this.#missed.clear()
      return void this.#missed.add(key)
    }
    const kept = { key, text, reads, size }
    this.#results.set(key, kept)
    for (const read of reads) this.#index.add(kept, read)
    this.#size += size
    for (const oldest of this.#results.values()) {
      if (this.#size <= TOTAL_SIZE) break
      this.#drop(oldest)
    }
  }

  changed({ rows }: Change): void {
    if (this.#results.size === 0) return
    const outdated = new Set(rows ? [] : this.#results.values())
    if (rows) this.#index.match(rows, (kept) => outdated.add(kept))
    for (const kept of outdated) this.#drop(kept)
  }

  #drop(kept: Kept): void {
    this.#results.delete(kept.key)
    this.#index.remove(kept)
    this.#size -= kept.size
  }
}
