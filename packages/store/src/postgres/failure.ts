import pg from 'pg'
import { messageOf, StoreError } from '../errors.ts'

const DISK_FULL = '53100'
/** Connection trouble, shutdown, too many connections, a former primary, an idle transaction, a deadlock. */
const PASSING = /^(08|57P0|53300|25006|25P03|40P01)/

/** Whether the same request may succeed on another connection. If it was a write, it may also have happened. */
export function isOutage(error: unknown): boolean {
  if (error instanceof StoreError) return false
  if (!(error instanceof pg.DatabaseError)) return true
  return PASSING.test(error.code ?? '') || error.severity === 'PANIC' || error.severity === 'FATAL'
}

export function failure(error: unknown, name: string): StoreError {
  if (error instanceof StoreError) return error
  const detail = `(${messageOf(error)}). Nothing was written.`
  if (error instanceof pg.DatabaseError && error.code === DISK_FULL) {
    const message = `${name} is out of space ${detail} Make room on its disk, and writing will work again.`
    return new StoreError('storageFull', message, { cause: error })
  }
  const message = isOutage(error)
    ? `${name} cannot be reached ${detail} Check that it runs and accepts connections.`
    : `${name} refused a request ${detail} Its log may say more.`
  return new StoreError('storageUnavailable', message, { cause: error })
}
