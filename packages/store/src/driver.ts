import type { KeySpan } from '@livewright/protocol'
import type { Entry, LogEntry, LogRange } from './contract.ts'

/** SQLite answers at once. Nothing can be committed during such a read, which spares the callers some bookkeeping. */
export type Eventually<T> = T | Promise<T>

/** A scan that is known not to be empty. The limit is a positive safe integer. */
export interface Slice extends KeySpan {
  readonly limit: number
  readonly reverse: boolean
}

export const NO_LIMIT = Number.MAX_SAFE_INTEGER

export interface RowSource {
  getMany(table: string, keys: readonly string[]): Eventually<(string | undefined)[]>
  scan(table: string, slice: Slice): Eventually<Entry[]>
  count(table: string, slice: Slice): Eventually<number>
}

export interface DriverReads extends RowSource {
  log(range: Required<LogRange>): Eventually<LogEntry[]>
  tables(): Eventually<string[]>
}

/** The database as it was at one position. */
export interface Snapshot extends DriverReads {
  readonly position: number
  /** Whether a read failed because the connection broke, so that a new snapshot may well succeed. */
  wasLost?(): boolean
  close(): Eventually<void>
}

export interface RowKey {
  readonly table: string
  readonly key: string
}

export interface Write extends RowKey {
  /** Undefined deletes the row. */
  readonly value: string | undefined
}

/** Commits that share one sync. They take the positions from `after + 1` to `position`. */
export interface Batch {
  readonly after: number
  readonly position: number
  /** In the order of the commits, so the last write to a row counts. */
  readonly writes: readonly Write[]
  readonly log: readonly LogEntry[]
}

/** What was written on the way to `position`. Null stands for "anything may have changed". */
export interface Change {
  readonly position: number
  readonly rows: readonly RowKey[] | null
}

/** What has happened since the position `after`. */
export interface News {
  readonly after: number
  readonly position: number
  readonly changes: readonly Change[]
}

export interface KeysRead {
  readonly table: string
  readonly keys: readonly string[]
}

export interface SpanRead extends KeySpan {
  readonly table: string
}

export type Read = KeysRead | SpanRead

/** Asks younger transactions not to write what `reads` covers, for a limited time. */
export interface Claim {
  readonly id: string
  /** When the work first lost a conflict, in milliseconds since the epoch. */
  readonly since: number
  readonly reads: readonly Read[]
}

/** One group commit, as the driver sees it. */
export interface Round {
  /** The last position that this server knows of. */
  position(): number
  /** Tells of other servers' commits, and of their claims that are in force. */
  learn(news: News, claims: readonly Claim[]): void
  /** Picks the commits that are valid at `position()`. After `learn` it may be asked again. */
  plan(): Batch | undefined
  /** The last planned batch is on disk. */
  written(batch: Batch): void
}

export type Chunk = { readonly table: string; readonly rows: readonly Entry[] } | { readonly log: readonly LogEntry[] }

/** What a driver adds if other processes write to its database. */
export interface Following {
  news(after: number): Eventually<News>
  /** Calls `wake` when there may be news. It is a hint, and may be lost. */
  listen?(wake: () => void): void
}

/** What a driver adds if several servers write through it. */
export interface Coordination {
  /** Once it resolves, no server commits against the claim for `duration` milliseconds. */
  claim(claim: Claim, duration: number): Promise<void>
  release(claim: Claim): Promise<void>
  exclusive<T>(name: string, work: () => Promise<T>): Promise<T>
}

/** All that differs between the databases. Failures are `StoreError`s. */
export interface Driver extends DriverReads {
  readonly openedAt: number
  readonly following?: Following | undefined
  readonly coordination?: Coordination | undefined
  /** Writes a planned batch, but only if the database is still at its `after`. One call at a time. */
  append(round: Round): Eventually<void>
  snapshot(): Eventually<Snapshot>
  pruneLog(position: number): Eventually<number>
  /** Fills a database that was never written and moves it to `position`, wholly or not at all. */
  load(position: number, chunks: AsyncIterable<Chunk>): Promise<void>
  close(): Eventually<void>
}
