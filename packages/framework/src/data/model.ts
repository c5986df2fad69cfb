import type { Writable } from '../definition/inference.ts'
import type { AnyRow } from '../definition/model.ts'
import type { Properties } from '../definition/properties.ts'
import { observePath } from '../live/feed-observable.ts'
import type { ObservableValue } from '../live/observable.ts'
import { TableHandle, type Id } from './index-handle.ts'
import { createRow, deleteRow, deleteRows, updateRow, type CreateOptions, type UpdateOptions } from './model-writes.ts'
import type { Operation } from './operations.ts'
import { DataPath, type IndexSelector, type Selection } from './path.ts'
import { readPath } from './query.ts'

type IndexSelection = Selection<IndexSelector>

/** A row as an index lists it: `id` is the index key, which serves as a cursor, and `to` is the row's own id. */
export type IndexedRow<Row> = Row & { to: string }

export class ReadableModel<Row extends { id: string } = AnyRow, Name extends string = string> extends TableHandle<
  Row,
  Name
> {
  getTypeName(): string {
    return this.tableName
  }

  /** The row with only `fields` and its id. */
  limitedPath<const Field extends keyof Row & string>(
    id: Id,
    fields: readonly Field[]
  ): DataPath<Pick<Row, Field | 'id'> | null> {
    return new DataPath(this.tableName, { form: 'row', id, fields })
  }

  /** The first row that the index lists for the selection. */
  indexObjectPath(index: string, ...selection: IndexSelection): DataPath<Row | null> {
    return new DataPath(this.tableName, { form: 'indexObject', index, selection })
  }

  indexObjectGet(index: string, ...selection: IndexSelection): Promise<Row | null> {
    return readPath(this.indexObjectPath(index, ...selection))
  }

  indexObjectObservable(index: string, ...selection: IndexSelection): ObservableValue<Row | null> {
    return observePath(this.indexObjectPath(index, ...selection))
  }

  /** Rows chosen through the index, in the order of their own ids. For paging, use `sortedIndexRangePath`. */
  indexRangePath(index: string, ...selection: IndexSelection): DataPath<Row[]> {
    return new DataPath(this.tableName, { form: 'indexRange', index, selection })
  }

  indexRangeGet(index: string, ...selection: IndexSelection): Promise<Row[]> {
    return readPath(this.indexRangePath(index, ...selection))
  }

  indexRangeObservable(index: string, ...selection: IndexSelection): ObservableValue<Row[]> {
    return observePath(this.indexRangePath(index, ...selection))
  }

  /** Rows in the order of the index. */
  sortedIndexRangePath(index: string, ...selection: IndexSelection): DataPath<IndexedRow<Row>[]> {
    return new DataPath(this.tableName, { form: 'sortedIndexRange', index, selection })
  }

  sortedIndexRangeGet(index: string, ...selection: IndexSelection): Promise<IndexedRow<Row>[]> {
    return readPath(this.sortedIndexRangePath(index, ...selection))
  }

  sortedIndexRangeObservable(index: string, ...selection: IndexSelection): ObservableValue<IndexedRow<Row>[]> {
    return observePath(this.sortedIndexRangePath(index, ...selection))
  }

  indexCountPath(index: string, ...selection: IndexSelection): DataPath<number> {
    return new DataPath(this.tableName, { form: 'indexCount', index, selection })
  }

  indexCountGet(index: string, ...selection: IndexSelection): Promise<number> {
    return readPath(this.indexCountPath(index, ...selection))
  }

  indexCountObservable(index: string, ...selection: IndexSelection): ObservableValue<number> {
    return observePath(this.indexCountPath(index, ...selection))
  }
}

/** A service's own model. Its writes belong in event handlers. */
export class Model<Row extends { id: string } = AnyRow, Name extends string = string> extends ReadableModel<Row, Name> {
  /** As declared, without the fields that relations add. */
  readonly properties: Properties

  constructor(serviceName: string, name: Name, properties: Properties) {
    super(serviceName, name)
    this.properties = properties
  }

  /** Fails with `exists` if the id is taken. Absent fields take their literal defaults. */
  create(row: Writable<Row> & { readonly id: string }, options?: CreateOptions): Promise<void> {
    return createRow(this.tableName, row, options)
  }

  /** Merges `changes` into the row, or applies operations. Fails with `not_found` if there is no such row. */
  update(id: string, changes: Writable<Row> | readonly Operation[], options?: UpdateOptions): Promise<void> {
    return updateRow(this.tableName, id, changes as object, options)
  }

  /** Does nothing if there is no such row. */
  delete(row: string | { readonly id: string }): Promise<void> {
    return deleteRow(this.tableName, typeof row === 'object' && row !== null ? row.id : row)
  }

  rangeDelete(...selection: Selection): Promise<void> {
    return deleteRows(this.rangePath(...selection))
  }

  indexRangeDelete(index: string, ...selection: IndexSelection): Promise<void> {
    return deleteRows(this.indexRangePath(index, ...selection))
  }
}

/** Another service's model. It has no write methods. */
export class ForeignModel<Row extends { id: string } = AnyRow, Name extends string = string> extends ReadableModel<
  Row,
  Name
> {}

// The types refuse these calls. Plain JavaScript gets the reason in place of "is not a function".
for (const method of ['create', 'update', 'delete', 'rangeDelete', 'indexRangeDelete']) {
  Object.defineProperty(ForeignModel.prototype, method, {
    value(this: ForeignModel): never {
      throw new TypeError(
        `${this.tableName} is a foreign model here, so it cannot be written with ${method}(). ` +
          `Call a trigger of its service: triggerService({ service: '${this.serviceName}', type }, data).`
      )
    }
  })
}
