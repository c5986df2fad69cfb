import type { Committed } from './committed.ts'
import type { Fence, Transaction } from './contract.ts'
import type { RowSource, Write } from './driver.ts'
import { checkKey, checkValue } from './encoding.ts'
import { ConflictError, StoreError } from './errors.ts'
import { Contender, type Fairness } from './fairness.ts'
import { conflict, type GroupCommit } from './group-commit.ts'
import { andThen, Overlay } from './overlay.ts'
import type { ReadIndex } from './read-index.ts'
import { ReadSet } from './read-set.ts'
import { ReadsBase } from './reads.ts'

export interface TransactionHost {
  readonly committed: Committed
  readonly readSets: ReadIndex<ReadSet>
  readonly fairness: Fairness
  readonly groupCommit: GroupCommit
  fence?: Fence
  readonly assertOpen: () => void
  readonly assertWritable: () => void
}

interface Undo {
  readonly write: Write
  readonly replaced: Write | undefined
}

export class OptimisticTransaction extends ReadsBase implements Transaction {
  untouched = true
  readonly #host: TransactionHost
  readonly #readSet: ReadSet
  readonly #overlay: Overlay
  readonly #startedAt = performance.now()
  /** From the start to the call of `commit`, so without the time for which others held it back. */
  #duration: number | undefined
  #contender: Contender | undefined
  /** open -> committing -> ended, or open -> ended. */
  #state: 'open' | 'committing' | 'ended' = 'open'
  /** Kept from the first savepoint on. */
  #journal: Undo[] | undefined

  constructor(host: TransactionHost, contender?: Contender) {
    super()
    this.#host = host
    this.#contender = contender
    this.#readSet = new ReadSet(host.committed, host.readSets)
    this.#overlay = new Overlay(this.#readSet)
  }

  get writeCount(): number {
    return this.#overlay.size
  }

  protected source(): RowSource {
    this.#assertOpen()
    this.untouched = false
    return this.#overlay
  }

  put(table: string, key: string, value: string): void {
    checkValue(value, table)
    this.#write({ table, key, value })
  }

  delete(table: string, key: string): void {
    this.#write({ table, key, value: undefined })
  }

  savepoint(): () => void {
    this.#assertOpen()
    const journal = (this.#journal ??= [])
    const { length } = journal
    return () => {
      for (const { write, replaced } of journal.splice(length).reverse()) {
        if (replaced) this.#overlay.set(replaced)
        else this.#overlay.unset(write.table, write.key)
      }
    }
  }

  commit(note?: string): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.#state !== 'open') throw ended()
      this.#state = 'committing'
      this.#duration = performance.now() - this.#startedAt
      const done = (error?: Error): void => {
        this.#end(error instanceof ConflictError)
        if (error) reject(error)
        else resolve()
      }
      try {
        this.#submit(note, done)
      } catch (error) {
        this.#end(false)
        throw error
      }
    })
  }

  async isStale(): Promise<boolean> {
    const readSet = this.#readSet
    if (readSet.lostOn === undefined && readSet.reads.length > 0) await this.#host.committed.catchUp()
    return readSet.lostOn !== undefined
  }

  abort(): void {
    if (this.#state === 'open') this.#end(this.#readSet.lostOn !== undefined)
  }

  async retry(): Promise<Transaction> {
    if (this.#state === 'committing') throw ended()
    const { fairness, committed, assertOpen } = this.#host
    const contender = this.#contender ?? new Contender()
    this.#contender = undefined
    this.#end(true)
    const { lostOn, reads } = this.#readSet
    try {
      await fairness.admit(contender, {
        lostOn,
        reads,
        duration: this.#duration ?? performance.now() - this.#startedAt
      })
      assertOpen()
      // Or it would start from cached rows that another server has replaced.
      if (committed.mayLag) await committed.catchUp()
    } catch (error) {
      fairness.leave(contender)
      throw error
    }
    return new OptimisticTransaction(this.#host, contender)
  }

  #write(write: Write): void {
    this.#assertOpen()
    checkKey(write.table, write.key)
    this.untouched = false
    this.#journal?.push({ write, replaced: this.#overlay.find(write.table, write.key) })
    this.#overlay.set(write)
  }

  #submit(note: string | undefined, done: (error?: Error) => void): void {
    const writes = this.#overlay.writes()
    if (writes.length === 0 && note === undefined) {
      this.isStale().then((stale) => done(stale ? conflict() : undefined), done)
      return
    }
    this.#host.assertWritable()
    if (note !== undefined) checkValue(note)
    const { groupCommit, fence } = this.#host
    const request = { readSet: this.#readSet, writes, note, contender: this.#contender, done }
    if (!fence) return groupCommit.submit(request)
    // As one of its reads, so that a change which this server has yet to hear of makes the commit lose.
    const submitting = andThen(this.#readSet.getMany(fence.table, [fence.key]), ([value]) => {
      if (value !== fence.value) throw new StoreError('readOnly', fence.message)
      this.#host.assertOpen()
      groupCommit.submit(request)
    })
    if (submitting instanceof Promise) submitting.catch(done)
  }

  #end(mayRetry: boolean): void {
    this.#state = 'ended'
    this.#readSet.close()
    if (!this.#contender) return
    if (mayRetry) this.#host.fairness.lost(this.#contender)
    else this.#host.fairness.leave(this.#contender)
  }

  #assertOpen(): void {
    if (this.#state !== 'open') throw ended()
    this.#host.assertOpen()
  }
}

function ended(): StoreError {
  return new StoreError(
    'transactionEnded',
    'The transaction has ended already. Await every read and write before the work that began it returns.'
  )
}
