import type { Basis } from './consistent.ts'
import type { Reads, Watcher } from './contract.ts'
import type { Change } from './driver.ts'
import { asError } from './errors.ts'
import { ReadIndex } from './read-index.ts'

type Run = <T>(read: (reads: Reads) => Promise<T>, settle: (basis: Basis) => void) => Promise<T>

interface Standing {
  readonly onStale: () => void
  state: 'idle' | 'running' | 'watching' | 'closed'
}

/** The standing reads of one store. */
export class Watchers {
  readonly #index = new ReadIndex<Standing>()
  /** Their last run met an outage, so they are due another even if nothing changes. */
  readonly #failed = new Set<Standing>()
  readonly #run: Run
  readonly #onTrouble: (error: Error) => void

  constructor(run: Run, onTrouble: (error: Error) => void) {
    this.#run = run
    this.#onTrouble = onTrouble
  }

  create(onStale: () => void): Watcher {
    const standing: Standing = { onStale, state: 'idle' }
    return {
      run: (read) => {
        if (standing.state === 'running') return Promise.reject(new Error('A watcher takes one run at a time.'))
        this.#stopWatching(standing, 'running')
        return this.#run(read, (basis) => this.#watch(standing, basis))
      },
      close: () => this.#stopWatching(standing, 'closed')
    }
  }

  changed({ rows }: Change): void {
    const stale = new Set(rows ? [] : this.#index.readers())
    if (rows) this.#index.match(rows, (standing) => stale.add(standing))
    for (const standing of stale) this.#tell(standing)
  }

  /** The database answers again. */
  recovered(): void {
    for (const standing of [...this.#failed]) this.#tell(standing)
  }

  #watch(standing: Standing, { reads, state }: Basis): void {
    if (standing.state === 'closed') return
    standing.state = 'watching'
    if (state === 'outdated') return this.#tell(standing)
    if (state === 'failed') this.#failed.add(standing)
    for (const read of reads) this.#index.add(standing, read)
  }

  #stopWatching(standing: Standing, next: Standing['state']): void {
    this.#index.remove(standing)
    this.#failed.delete(standing)
    if (standing.state !== 'closed') standing.state = next
  }

  #tell(standing: Standing): void {
    // The callback of one watcher may have closed or rerun another.
    if (standing.state !== 'watching') return
    this.#stopWatching(standing, 'idle')
    try {
      standing.onStale()
    } catch (error) {
      this.#onTrouble(asError(error))
    }
  }
}
