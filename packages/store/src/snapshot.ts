import type { LogEntry, LogRange, Store, StoreSnapshot } from './contract.ts'
import { NO_LIMIT, type Chunk, type RowSource, type Snapshot } from './driver.ts'
import { engineOf } from './engine.ts'
import { pages } from './pages.ts'
import { ReadsBase, wholeRange } from './reads.ts'

export function logPages(snapshot: Snapshot): AsyncGenerator<LogEntry[]> {
  return pages<LogEntry>(
    (last, limit) => snapshot.log({ after: last?.position ?? 0, before: NO_LIMIT, limit, reverse: false }),
    ({ note }) => note.length
  )
}

class SnapshotReads extends ReadsBase implements StoreSnapshot {
  readonly #snapshot: Snapshot

  constructor(snapshot: Snapshot) {
    super()
    this.#snapshot = snapshot
  }

  protected source(): RowSource {
    return this.#snapshot
  }

  async log(range: LogRange): Promise<LogEntry[]> {
    return this.#snapshot.log(wholeRange(range))
  }

  async tables(): Promise<string[]> {
    return (await this.#snapshot.tables()).toSorted()
  }

  copyLogTo(target: Store): Promise<void> {
    return engineOf(target).load(this.#snapshot.position, this.#logChunks())
  }

  async *#logChunks(): AsyncGenerator<Chunk> {
    for await (const log of logPages(this.#snapshot)) yield { log }
  }
}

/** For tools that read much. The database cannot reclaim space while `work` runs, so it is not for live views. */
export async function withSnapshot<T>(store: Store, work: (snapshot: StoreSnapshot) => Promise<T>): Promise<T> {
  const snapshot = await engineOf(store).snapshot()
  try {
    return await work(new SnapshotReads(snapshot))
  } finally {
    await snapshot.close()
  }
}
