import type { KeySpan } from '@livewright/protocol'

/** Keys are any JavaScript strings, ordered as `<` orders them. Values are JSON text, which the store never parses. */
export interface Entry {
  readonly key: string
  readonly value: string
}

export interface Scan extends KeySpan {
  readonly limit?: number | undefined
  readonly reverse?: boolean | undefined
}

/** Tables need no creation: one that was never written is empty. */
export interface Reads {
  get(table: string, key: string): Promise<string | undefined>
  /** The values in the order of `keys`. */
  getMany(table: string, keys: readonly string[]): Promise<(string | undefined)[]>
  scan(table: string, scan: Scan): Promise<Entry[]>
  /** Stops counting at `limit`. */
  count(table: string, scan: Scan): Promise<number>
}

export interface ConsistentReads extends Reads {
  /**
   * Gives what `read` gives, but may take it from an earlier call with this key if nothing that it read has changed.
   * So the key has to tell all else that the text depends on.
   */
  cached(key: string, read: (reads: Reads) => Promise<string>): Promise<string>
}

/**
 * An optimistic, serializable transaction. Writes are buffered and its own reads see them. Reads see what is
 * committed, and the commit succeeds only if nothing that was read (gaps in ranges included) has changed since.
 * Calls may overlap. After it has ended, reads and writes throw.
 */
export interface Transaction extends Reads {
  /** How many distinct rows it has put or deleted. */
  readonly writeCount: number
  /** True until the first read or write. */
  readonly untouched: boolean
  /** Throws a `StoreError` at once for a key or value that no driver could hold. */
  put(table: string, key: string, value: string): void
  delete(table: string, key: string): void
  /** Returns a function that undoes the writes made after this call. What was read still counts. */
  savepoint(): () => void
  /**
   * Ends the transaction. Resolves once the writes and `note` are synced to disk and this store's watchers have been
   * told. With nothing to write it only checks the reads. Rejects with `ConflictError` if it lost.
   */
  commit(note?: string): Promise<void>
  /** Whether something that it read has changed by now, on any server. */
  isStale(): Promise<boolean>
  /** Ends the transaction and drops its writes. Does nothing if it has ended or is committing. */
  abort(): void
  /**
   * Ends this transaction and gives the next attempt at the same work, once it is that attempt's turn: losers queue
   * by key, and one that keeps losing is given precedence, so a hot record makes progress and nobody starves.
   * The caller must commit or abort what it gets.
   */
  retry(): Promise<Transaction>
}

/** A standing read. `onStale` is called at most once per run, synchronously with the commit becoming known here. */
export interface Watcher {
  /**
   * Runs `read` like `Store.consistent`, forgets what earlier runs read, and watches what this one read, even if it
   * throws. One run at a time. A commit that the result does not include leads to `onStale`, which may come before
   * the returned promise settles.
   */
  run<T>(read: (reads: Reads) => Promise<T>): Promise<T>
  close(): void
}

/** What a commit left in the log. Positions rise by one per commit, in the order of the commits. */
export interface LogEntry {
  readonly position: number
  /** Milliseconds since the epoch. */
  readonly time: number
  readonly note: string
}

export interface LogRange {
  readonly after?: number
  readonly before?: number
  readonly limit: number
  readonly reverse?: boolean
}

/** A row that has to keep its value for this store to go on writing. */
export interface Fence {
  readonly table: string
  readonly key: string
  readonly value: string
  /** Of the `readOnly` error with which commits are refused. */
  readonly message: string
}

/** The database as it was at one commit. */
export interface StoreSnapshot extends Reads, Pick<Store, 'log' | 'tables'> {
  /** Gives a database that has never been written this log, with its positions and times, and no rows. */
  copyLogTo(target: Store): Promise<void>
}

/** Its own reads see the latest committed state, each by itself, and are not tracked. */
export interface Store extends Reads {
  /** Whether other servers may write to it too. */
  readonly shared: boolean
  begin(): Transaction
  watch(onStale: () => void): Watcher
  /** Gives a result that is true of one committed state. `read` may be run more than once. */
  consistent<T>(read: (reads: ConsistentReads) => Promise<T>): Promise<T>
  /** Resolves once the watchers have been told of every commit that any server had acknowledged before this call. */
  catchUp(): Promise<void>
  /** From now on, nothing that this store writes is ordered after a commit that changed the row. */
  fence(fence: Fence): void
  /** The commits that carry a note. */
  log(range: LogRange): Promise<LogEntry[]>
  /** Removes the log entries up to and including `position`. Later positions never repeat them. */
  pruneLog(position: number): Promise<number>
  /** The names of the tables that hold rows. */
  tables(): Promise<string[]>
  /** Runs `work` while no other caller, on any server, runs under the same name. A crash releases the lock. */
  exclusive<T>(name: string, work: () => Promise<T>): Promise<T>
  /** Finishes the commits under way, then releases everything. */
  close(): Promise<void>
}

export interface StoreOptions {
  /** For tools that look at a database while a server runs. Nothing is created, and commits are refused. */
  readonly readOnly?: boolean
  /** Allows `pruneLog` despite `readOnly`. */
  readonly mayPrune?: boolean
  /** Told of trouble in the background, such as a lost connection that is being restored. */
  readonly onTrouble?: (error: Error) => void
  /** For how many milliseconds a read or commit waits for PostgreSQL to come back. The default is 15,000. */
  readonly outageTimeout?: number
}
