import type { Frame } from '../engine/frame.ts'
import { writeStep } from '../engine/steps.ts'
import { CodedError } from '../errors.ts'
import { copyData, type Values } from '../util/objects.ts'
import type { ModelInfo } from './catalog.ts'
import { applyChanges } from './operations.ts'
import type { DataPath } from './path.ts'
import { idOf, readPath } from './query.ts'
import { parseRow, replaceRow, rowText, writeRow } from './rows.ts'

export interface CreateOptions {
  /** Overwrites a row of the same id. */
  readonly replace?: boolean
}

export interface UpdateOptions {
  /** Does nothing if there is no such row. */
  readonly ifExists?: boolean
  /** Creates the row if there is none. */
  readonly upsert?: boolean
}

function write(table: string, change: (frame: Frame, model: ModelInfo) => Promise<void> | void): Promise<void> {
  return writeStep(table, (frame) => {
    const { runtime } = frame
    const model = runtime.catalog.model(table)
    if (runtime.development && !frame.writesDirectly && model.definition.eventSourced !== false) {
      runtime.warnOnce(
        `${table} is written outside an event handler. That breaks the event-sourcing rule: the change is missing ` +
          'from the event log, and no change trigger fires. Emit an event, and write the model in its handler.'
      )
    }
    return change(frame, model)
  })
}

function neededId(table: string, id: unknown): string {
  const text = idOf(id)
  if (!text) throw new TypeError(`A row of ${table} needs an id, and got ${JSON.stringify(id)}. Use app.generateUid().`)
  return text
}

function withDefaults(model: ModelInfo, fields: Values): Values {
  const row = { ...fields }
  for (const [name, value] of model.defaults) if (row[name] === undefined) row[name] = value
  return row
}

export function createRow(table: string, fields: Values, options: CreateOptions | undefined): Promise<void> {
  // Taken now, because the write may have to wait its turn while the caller goes on changing the object.
  const row = copyData(fields)
  return write(table, async (frame, model) => {
    const id = neededId(table, row?.id)
    const text = rowText(id, withDefaults(model, row))
    if (options?.replace ?? model.lenient) return writeRow(frame, table, id, text)
    if ((await frame.transaction().get(table, id)) !== undefined) {
      throw new CodedError('exists', `${table} has a row ${id}. To overwrite it, call create(row, { replace: true }).`)
    }
    return replaceRow(frame, table, id, text, undefined)
  })
}

export function updateRow(
  table: string,
  rowId: string,
  given: object,
  options: UpdateOptions | undefined
): Promise<void> {
  const changes = copyData(given)
  return write(table, async (frame, model) => {
    const id = neededId(table, rowId)
    const oldText = await frame.transaction().get(table, id)
    if (oldText === undefined && options?.ifExists) return
    if (oldText === undefined && !(options?.upsert ?? model.lenient)) {
      throw new CodedError(
        'not_found',
        `${table} has no row ${id}. Pass { ifExists: true } or { upsert: true } to update.`
      )
    }
    const row = applyChanges(parseRow(oldText), changes)
    if (row)
      await replaceRow(frame, table, id, rowText(id, oldText === undefined ? withDefaults(model, row) : row), oldText)
  })
}

export function deleteRow(table: string, rowId: unknown): Promise<void> {
  return write(table, (frame) => writeRow(frame, table, neededId(table, rowId), undefined))
}

export function deleteRows(path: DataPath<{ id: string }[]>): Promise<void> {
  return write(path.table, async (frame) => {
    for (const { id } of await readPath(path)) await writeRow(frame, path.table, id, undefined)
  })
}
