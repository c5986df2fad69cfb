import { Committed } from './committed.ts'
import { readConsistently, type Basis } from './consistent.ts'
import type {
  ConsistentReads,
  Fence,
  LogEntry,
  LogRange,
  Store,
  StoreOptions,
  Transaction,
  Watcher
} from './contract.ts'
import type { Chunk, Driver, RowSource, Snapshot } from './driver.ts'
import { asError, StoreError } from './errors.ts'
import { Fairness } from './fairness.ts'
import { GroupCommit } from './group-commit.ts'
import { ReadIndex } from './read-index.ts'
import { invalidate, type ReadSet } from './read-set.ts'
import { ReadsBase, wholeLimit, wholeRange } from './reads.ts'
import { OptimisticTransaction, type TransactionHost } from './transaction.ts'
import { Watchers } from './watchers.ts'

/** How late another server's commit is noticed at worst, when its wake-up was lost. */
const POLL_INTERVAL = 500

/** The store, over any driver. */
export class Engine extends ReadsBase implements Store {
  readonly shared: boolean
  readonly #driver: Driver
  readonly #options: StoreOptions
  readonly #committed: Committed
  readonly #watchers: Watchers
  readonly #host: TransactionHost
  /** The last caller in line for each name. */
  readonly #exclusive = new Map<string, Promise<unknown>>()
  #poll: NodeJS.Timeout | undefined
  #inOutage = false
  #closing: Promise<void> | undefined

  constructor(driver: Driver, options: StoreOptions) {
    super()
    this.#driver = driver
    this.#options = options
    this.shared = driver.following !== undefined

    const readSets = new ReadIndex<ReadSet>()
    const committed = new Committed(driver, (change) => {
      invalidate(readSets, change)
      this.#watchers.changed(change)
    })
    const fairness = new Fairness(driver.coordination, () => groupCommit.wake())
    const groupCommit: GroupCommit = new GroupCommit({ driver, committed, readSets, fairness })
    this.#committed = committed
    this.#watchers = new Watchers(
      (read, settle) => this.#read(read, settle),
      (error) => options.onTrouble?.(error)
    )
    this.#host = {
      committed,
      readSets,
      fairness,
      groupCommit,
      assertOpen: () => this.#assertOpen(),
      assertWritable: () => this.#assertWritable()
    }

    if (driver.following) {
      driver.following.listen?.(() => void this.#follow())
      this.#pollLater()
    }
  }

  protected source(): RowSource {
    this.#assertOpen()
    // The cache of a shared store can be behind, and these reads are not checked afterwards.
    return this.shared ? this.#driver : this.#committed
  }

  begin(): Transaction {
    return new OptimisticTransaction(this.#host)
  }

  watch(onStale: () => void): Watcher {
    return this.#watchers.create(onStale)
  }

  consistent<T>(read: (reads: ConsistentReads) => Promise<T>): Promise<T> {
    return this.#read(read)
  }

  catchUp(): Promise<void> {
    return this.#closing ? Promise.reject(closed()) : this.#committed.catchUp()
  }

  fence(fence: Fence): void {
    this.#host.fence = fence
  }

  async log(range: LogRange): Promise<LogEntry[]> {
    this.#assertOpen()
    return this.#driver.log(wholeRange(range))
  }

  async pruneLog(position: number): Promise<number> {
    if (this.#options.mayPrune) this.#assertOpen()
    else this.#assertWritable()
    return this.#driver.pruneLog(wholeLimit(position))
  }

  async tables(): Promise<string[]> {
    this.#assertOpen()
    return (await this.#driver.tables()).sort()
  }

  async exclusive<T>(name: string, work: () => Promise<T>): Promise<T> {
    const run = (): Promise<T> => {
      this.#assertOpen()
      return this.#driver.coordination?.exclusive(name, work) ?? work()
    }
    const turn = (this.#exclusive.get(name) ?? Promise.resolve()).then(run, run)
    this.#exclusive.set(name, turn)
    try {
      return await turn
    } finally {
      if (this.#exclusive.get(name) === turn) this.#exclusive.delete(name)
    }
  }

  /** For `backup` and `withSnapshot`. The caller closes it. */
  async snapshot(): Promise<Snapshot> {
    this.#assertOpen()
    return this.#driver.snapshot()
  }

  /** For `restore` and `copyLogTo`. */
  async load(position: number, chunks: AsyncIterable<Chunk>): Promise<void> {
    this.#assertWritable()
    await this.#host.groupCommit.pause(async () => {
      await this.#driver.load(position, chunks)
      this.#committed.reset(Math.max(position, this.#committed.position))
    })
  }

  close(): Promise<void> {
    return (this.#closing ??= this.#shutDown())
  }

  async #shutDown(): Promise<void> {
    clearTimeout(this.#poll)
    this.#host.fairness.close()
    await this.#host.groupCommit.drain()
    await this.#driver.close()
  }

  #read<T>(read: (reads: ConsistentReads) => Promise<T>, settle?: (basis: Basis) => void): Promise<T> {
    if (!this.#closing) return readConsistently(this.#committed, this.#driver, read, settle)
    settle?.({ reads: [], state: 'failed' })
    return Promise.reject(closed())
  }

  #pollLater(): void {
    if (this.#closing) return
    this.#poll = setTimeout(() => void this.#follow().then(() => this.#pollLater()), POLL_INTERVAL).unref()
  }

  async #follow(): Promise<void> {
    try {
      await this.catchUp()
      this.#inOutage = false
      if (!this.#closing) this.#watchers.recovered()
    } catch (error) {
      if (!this.#inOutage && !this.#closing) this.#options.onTrouble?.(asError(error))
      this.#inOutage = true
    }
  }

  #assertOpen(): void {
    if (this.#closing) throw closed()
  }

  #assertWritable(): void {
    this.#assertOpen()
    if (this.#options.readOnly) {
      throw new StoreError('readOnly', 'The database was opened for reading only. Make changes through the server.')
    }
  }
}

function closed(): StoreError {
  return new StoreError('storageUnavailable', 'The store has been closed.')
}

export function engineOf(store: Store): Engine {
  if (store instanceof Engine) return store
  throw new TypeError('This needs the store that openStore returned, not a wrapper around it.')
}
