import type { AnyRow } from '../definition/model.ts'
import { observePath } from '../live/feed-observable.ts'
import type { ObservableValue } from '../live/observable.ts'
import { DataPath, type Selection } from './path.ts'
import { readPath } from './query.ts'

/** A missing id finds no row. */
export type Id = string | null | undefined

/** The reads that models and indexes share. Each comes as a path for a view, as a single read, and live. */
export class TableHandle<Row extends { id: string } = AnyRow, Name extends string = string> {
  readonly serviceName: string
  readonly name: Name
  readonly tableName: string

  constructor(serviceName: string, name: Name) {
    this.serviceName = serviceName
    this.name = name
    this.tableName = `${serviceName}_${name}`
  }

  path(id: Id): DataPath<Row | null> {
    return new DataPath(this.tableName, { form: 'row', id })
  }

  get(id: Id): Promise<Row | null> {
    return readPath(this.path(id))
  }

  observable(id: Id): ObservableValue<Row | null> {
    return observePath(this.path(id))
  }

  /** Rows in the order of their ids. */
  rangePath(...selection: Selection): DataPath<Row[]> {
    return new DataPath(this.tableName, { form: 'range', selection })
  }

  rangeGet(...selection: Selection): Promise<Row[]> {
    return readPath(this.rangePath(...selection))
  }

  rangeObservable(...selection: Selection): ObservableValue<Row[]> {
    return observePath(this.rangePath(...selection))
  }

  countPath(...selection: Selection): DataPath<number> {
    return new DataPath(this.tableName, { form: 'count', selection })
  }

  countGet(...selection: Selection): Promise<number> {
    return readPath(this.countPath(...selection))
  }

  countObservable(...selection: Selection): ObservableValue<number> {
    return observePath(this.countPath(...selection))
  }
}

/** Reads the rows of an index themselves. */
export class IndexHandle<Row extends { id: string } = AnyRow> extends TableHandle<Row> {}
