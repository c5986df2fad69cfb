import type { AnyRow } from '../definition/model.ts'
import type { Frame } from '../engine/frame.ts'
import { limitExceeded } from '../errors.ts'
import type { Values } from '../util/objects.ts'

export function parseRow(text: string | undefined): AnyRow | null {
  return text === undefined ? null : (JSON.parse(text) as AnyRow)
}

/** With the id first, which lets a read through an index replace it without parsing. */
export function rowText(id: string, fields: Values): string {
  const row: Values = { id, ...fields }
  row.id = id
  return JSON.stringify(row)
}

function store(frame: Frame, table: string, id: string, text: string | undefined): void {
  const { rowBytes, commandWrites } = frame.runtime.limits
  const transaction = frame.transaction()
  if (transaction.writeCount >= commandWrites) {
    throw limitExceeded('commandWrites', `One command writes over ${commandWrites} rows. Split the work into batches`)
  }
  if (text === undefined) return transaction.delete(table, id)
  // A character takes at most three bytes, so most rows need no measuring.
  if (text.length * 3 > rowBytes && Buffer.byteLength(text) > rowBytes) {
    throw limitExceeded('rowBytes', `A row of ${table} is over ${rowBytes} bytes. Store less in one row`)
  }
  transaction.put(table, id, text)
}

/** Stores a row, or with no `text` removes it, and brings the indexes over its table up to date. */
export async function replaceRow(
  frame: Frame,
  table: string,
  id: string,
  text: string | undefined,
  oldText: string | undefined
): Promise<void> {
  if (text === oldText) return
  store(frame, table, id, text)
  const listeners = frame.runtime.catalog.listenersOf(table)
  if (listeners.length === 0) return
  const [row, oldRow] = [parseRow(text), parseRow(oldText)]
  for (const listener of listeners) await listener.onChange(frame, row, oldRow)
}

/** The same for a caller that has not read the row. It is read only if an index needs it. */
export function writeRow(frame: Frame, table: string, id: string, text: string | undefined): Promise<void> | void {
  if (frame.runtime.catalog.listenersOf(table).length === 0) return store(frame, table, id, text)
  return frame
    .transaction()
    .get(table, id)
    .then((oldText) => replaceRow(frame, table, id, text, oldText))
}
