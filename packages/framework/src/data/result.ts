import { isPlainObject, toJson } from '../util/objects.ts'

/** Rows in the order of their ids, each as JSON text. */
export interface ListResult {
  readonly ids: readonly string[]
  readonly rows: readonly string[]
  readonly reverse: boolean
}

/** What a read gives. It stays JSON text from the store to the socket, unless a handler needs the value. */
export type Result = string | ListResult

export function resultText(result: Result): string {
  return typeof result === 'string' ? result : `[${result.rows.join(',')}]`
}

export function resultValue<T>(result: Result): T {
  return JSON.parse(resultText(result)) as T
}

/** A list of rows in id order keeps that form, so that subscribers get only the rows that change. */
export function resultOf(value: unknown): Result {
  if (!Array.isArray(value) || !value.every((row) => isPlainObject(row) && typeof row.id === 'string')) {
    return toJson(value)
  }
  const ids = value.map((row: { id: string }) => row.id)
  const reverse = ids.length > 1 && ids[0]! > ids[1]!
  const isSorted = ids.every((id, at) => at === 0 || (reverse ? ids[at - 1]! > id : ids[at - 1]! < id))
  return isSorted ? { ids, rows: value.map(toJson), reverse } : toJson(value)
}
