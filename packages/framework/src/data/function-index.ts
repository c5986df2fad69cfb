import { createHash, type BinaryToTextEncoding } from 'node:crypto'
import type { AnyRow, FunctionIndexDefinition } from '../definition/model.ts'
import type { Frame } from '../engine/frame.ts'
import { currentFrame } from '../engine/scope.ts'
import { DefinitionError } from '../errors.ts'
import { copyData } from '../util/objects.ts'
import type { ChangeListener } from './catalog.ts'
import type { TableHandle } from './index-handle.ts'
import { TableStream, type IndexOutput, type IndexRow, type OnChange } from './index-streams.ts'
import { applyChanges } from './operations.ts'
import { DataPath } from './path.ts'
import { readPath } from './query.ts'
import { parseRow, replaceRow, rowText, writeRow } from './rows.ts'

/** Index functions in the LiveChange style expect these two as globals. */
function provideHashes(): void {
  for (const algorithm of ['sha1', 'sha256'].filter((name) => !(name in globalThis))) {
    const value = (data: string, encoding: BinaryToTextEncoding = 'hex'): string =>
      createHash(algorithm).update(data).digest(encoding)
    Object.defineProperty(globalThis, algorithm, { value, writable: true, configurable: true })
  }
}

function outputTo(table: string, where: string): IndexOutput {
  // In turns, because callbacks often do not await what they write.
  const inTurn = <T>(step: (frame: Frame) => Promise<T>): Promise<T> => {
    const frame = currentFrame()
    if (frame?.work) return frame.inTurn(() => step(frame))
    throw new DefinitionError(where, '"output" can be used only inside a callback, such as that of onChange.')
  }
  const idOf = (row: { readonly id: unknown }): string => {
    if (typeof row.id === 'string') return row.id
    throw new DefinitionError(where, `an index row needs text as its "id", and got ${JSON.stringify(row)}.`)
  }
  const change: IndexOutput['change'] = (given, oldRow) => {
    const row = copyData(given)
    return inTurn(async (frame) => {
      if (oldRow && !(row && row.id === oldRow.id)) await writeRow(frame, table, idOf(oldRow), undefined)
      if (row) await writeRow(frame, table, idOf(row), rowText(row.id, row))
    })
  }
  return {
    change,
    put: (row) => change(row, null),
    delete: (row) => change(null, row as IndexRow),
    update: (id, operations) =>
      inTurn(async (frame) => {
        const oldText = await frame.transaction().get(table, id)
        const row = applyChanges(parseRow(oldText), operations)
        if (row) await replaceRow(frame, table, id, rowText(id, row), oldText)
      }),
    objectGet: (id) => inTurn(() => readPath(new DataPath<AnyRow | null>(table, { form: 'row', id }))),
    rangeGet: (range) => inTurn(() => readPath(new DataPath<AnyRow[]>(table, { form: 'range', selection: [range] })))
  }
}

/** Runs the index's function, and gives the callbacks that it subscribed. */
export async function functionIndexListeners(
  table: string,
  where: string,
  definition: FunctionIndexDefinition
): Promise<ChangeListener[]> {
  provideHashes()
  const listeners: ChangeListener[] = []
  let isSealed = false
  const stream = <Row extends { id: string }>(named: string | TableHandle<Row>): TableStream<Row> => {
    const source = typeof named === 'string' ? named : named?.tableName
    return new TableStream(source, (onChange: OnChange<Row>) => {
      if (isSealed) {
        throw new DefinitionError(
          where,
          'it subscribes from inside a callback. Subscribe to each table once, and look rows up with objectGet or rangeGet.'
        )
      }
      listeners.push({
        source,
        onChange: (frame, row, oldRow) =>
          frame
            .child({ writesDirectly: true })
            .run(() => onChange(copyData(row) as Row | null, copyData(oldRow) as Row | null))
      })
    })
  }
  try {
    await definition.function({ table: stream, index: stream }, outputTo(table, where), { ...definition.parameters })
  } catch (error) {
    if (error instanceof DefinitionError) throw error
    throw new DefinitionError(where, `its function failed. It may only subscribe to tables. ${String(error)}`, {
      cause: error
    })
  }
  isSealed = true
  if (listeners.length > 0) return listeners
  throw new DefinitionError(
    where,
    'its function subscribes to nothing. End a stream with .to(output) or .onChange(...).'
  )
}
