/** The transaction read something that has changed since. Running the work again is the remedy. */
export class ConflictError extends Error {
  override readonly name = 'ConflictError'
}

export type StoreErrorCode =
  | 'cannotOpen'
  | 'inUse'
  | 'newerFormat'
  | 'notEmpty'
  | 'damagedBackup'
  | 'cannotWriteBackup'
  | 'readOnly'
  | 'keyTooLong'
  /** A value or note that is too long, or holds a raw NUL or lone surrogate, which JSON text never needs. */
  | 'invalidValue'
  | 'storageFull'
  /** Nothing was written. */
  | 'storageUnavailable'
  /** The database went away during the commit and did not come back in time to say whether it happened. */
  | 'outcomeUnknown'
  | 'transactionEnded'

/** The message names the cause and the way out, and never holds a password. */
export class StoreError extends Error {
  override readonly name = 'StoreError'
  readonly code: StoreErrorCode

  constructor(code: StoreErrorCode, message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }
}

export function messageOf(error: unknown): string {
  // A refused connection to a name with several addresses is an AggregateError with no message of its own.
  if (error instanceof AggregateError && error.message === '') return messageOf(error.errors[0])
  return error instanceof Error ? error.message : String(error)
}

export function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown))
}

export function newerFormat(what: string, found: number, known: number): StoreError {
  return new StoreError(
    'newerFormat',
    `${what} has format ${found}, and this version of Livewright reads format ${known}. Upgrade Livewright. Nothing was changed.`
  )
}

export function notEmpty(what: string): StoreError {
  return new StoreError(
    'notEmpty',
    `${what} has been written to already. Name a new database instead. Nothing was changed.`
  )
}
