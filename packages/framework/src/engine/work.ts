import type { Transaction } from '@livewright/store'
import type { Call } from './call.ts'

/** Adds to a commit: `outcome` is absent while the work goes on after it. */
export type Seal<T> = (transaction: Transaction, outcome?: { readonly result: T }) => void

/** One attempt at a call: its transaction, and the events that go into the log with it. */
export class Work {
  readonly call: Call
  transaction: Transaction
  /** JSON text of each applied event, with its service. */
  readonly log: string[] = []
  /** Why a `commit()` failed. It dooms the attempt even if the handler catches it, since its events are gone. */
  failure: unknown
  readonly #seal: Seal<unknown> | undefined
  #undoSinceCommit: (() => void) | undefined

  constructor(call: Call, transaction: Transaction, seal: Seal<unknown> | undefined) {
    this.call = call
    this.transaction = transaction
    this.#seal = seal
    call.onFailure(() => this.transaction.abort())
  }

  get hasWrites(): boolean {
    return this.transaction.writeCount > 0 || this.log.length > 0
  }

  /** Gives a function that undoes what follows, as far as it has not been committed. */
  savepoint(): () => void {
    const { transaction, log } = this
    const { length } = log
    const undo = transaction.savepoint()
    return () => {
      const isSame = transaction === this.transaction
      log.length = isSame ? Math.min(length, log.length) : 0
      if (isSame) undo()
      else this.#undoSinceCommit?.()
    }
  }

  /** Without an outcome, the work goes on in a new transaction. */
  async commit(outcome?: { readonly result: unknown }): Promise<void> {
    const { call, transaction, log } = this
    const failure = call.failure ?? this.failure
    if (failure) throw failure
    this.#seal?.(transaction, outcome)
    const note = log.length > 0 ? `{"cause":${JSON.stringify(call.cause.name)},"events":[${log.join(',')}]}` : undefined
    await call.during(transaction.commit(note), outcome !== undefined)
    if (!outcome && !call.failure) this.renew()
  }

  /** Forgets what was read. Only for a transaction with nothing left to commit. */
  renew(): void {
    this.transaction.abort()
    this.transaction = this.call.runtime.store.begin()
    this.#undoSinceCommit = this.transaction.savepoint()
    this.log.length = 0
  }
}
