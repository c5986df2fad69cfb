import { messageOf, StoreError } from '../errors.ts'

export const BUSY = 5
export const NOT_A_DATABASE = 26
const FULL = 13
/** What a quota or a file size limit gives, and a full disk while the WAL index grows. */
const IOERR_WRITE = 778
const IOERR_SHMSIZE = 4874

/** SQLite's extended result code. Its low byte is the primary one. */
export function resultCode(error: unknown): number {
  return error instanceof Error && 'errcode' in error && typeof error.errcode === 'number' ? error.errcode : 0
}

export function writeFailure(error: unknown, file: string): unknown {
  const code = resultCode(error)
  if (code === 0) return error
  const cause = `Cannot write to ${file} (${messageOf(error)}). Nothing was written.`
  return [FULL, IOERR_WRITE, IOERR_SHMSIZE].includes(code)
    ? new StoreError('storageFull', `${cause} Make room on its disk, and writing will work again.`, { cause: error })
    : new StoreError('storageUnavailable', `${cause} Check its disk, and that no other program holds it.`, {
        cause: error
      })
}
