import { encodeKeyParts, spanHas, spanOf, type Range } from '@livewright/protocol'
import type { AnyRow } from '../definition/model.ts'
import type { Values } from '../util/objects.ts'
import type { TableHandle } from './index-handle.ts'
import type { Operation } from './operations.ts'
import { DataPath } from './path.ts'
import { readPath } from './query.ts'

type Awaitable<T> = T | Promise<T>
type Nothing = null | undefined | false | '' | 0

export interface IndexRow {
  readonly id: string
  readonly [field: string]: unknown
}

/** A new row comes as `(row, null)`, and a deleted one as `(null, oldRow)`. */
export type OnChange<Row> = (row: Row | null, oldRow: Row | null) => unknown

export interface IndexOutput {
  /** Writes `row`, and removes `oldRow` if `row` is null or has another id. */
  change(row: IndexRow | Nothing, oldRow: IndexRow | Nothing): Promise<void>
  put(row: IndexRow): Promise<void>
  delete(row: { readonly id: string }): Promise<void>
  /** Creates the index row if there is none. */
  update(id: string, operations: readonly Operation[]): Promise<void>
  objectGet(id: string): Promise<AnyRow | null>
  rangeGet(range: Range): Promise<AnyRow[]>
}

export interface IndexInput {
  /** The changes of a model, given as its handle or as `<service>_<Model>`. It may be awaited, and need not be. */
  table<Row extends { id: string } = AnyRow>(table: string | TableHandle<Row>): TableStream<Row>
  index<Row extends { id: string } = AnyRow>(index: string | TableHandle<Row>): TableStream<Row>
}

/** Runs once at the start, and only subscribes. Its callbacks then run inside each command that changes a source. */
export type IndexFunction = {
  define(input: IndexInput, output: IndexOutput, parameters: Values): unknown
}['define']

export class ChangeStream<Row> {
  readonly #subscribe: (onChange: OnChange<Row>) => void

  constructor(subscribe: (onChange: OnChange<Row>) => void) {
    this.#subscribe = subscribe
  }

  /** When the index is built, it is also called for each row that exists. */
  onChange(onChange: OnChange<Row>): Promise<void> {
    this.#subscribe(onChange)
    return Promise.resolve()
  }

  /** A result of null means "no row". */
  map<Mapped>(convert: (row: Row) => Awaitable<Mapped | Nothing>): ChangeStream<Mapped> {
    return new ChangeStream((onChange) =>
      this.#subscribe(async (row, oldRow) => {
        const after = (row && (await convert(row))) || null
        const before = (oldRow && (await convert(oldRow))) || null
        if (after || before) await onChange(after, before)
      })
    )
  }

  filter(test: (row: Row) => unknown): ChangeStream<Row> {
    return this.map(async (row) => ((await test(row)) ? row : null))
  }

  /** Gives the rows that a property index would, for the key parts that `partsOf` returns. */
  indexBy(
    this: ChangeStream<Row & { id: string }>,
    partsOf: (row: Row) => Awaitable<readonly unknown[] | Nothing>
  ): ChangeStream<IndexRow> {
    return this.map(async (row) => {
      const parts = await partsOf(row)
      return parts && { id: `${encodeKeyParts(parts)}_${row.id}`, to: row.id }
    })
  }

  to(this: ChangeStream<IndexRow>, output: IndexOutput): Promise<void> {
    return this.onChange((row, oldRow) => output.change(row, oldRow))
  }
}

export class TableStream<Row extends { id: string }> extends ChangeStream<Row> {
  readonly #table: string

  constructor(table: string, subscribe: (onChange: OnChange<Row>) => void) {
    super(subscribe)
    this.#table = table
  }

  object(id: string): ChangeStream<Row> {
    return this.filter((row) => row.id === id)
  }

  range(range: Omit<Range, 'limit' | 'reverse'>): ChangeStream<Row> {
    const span = spanOf(range)
    return this.filter((row) => spanHas(span, row.id))
  }

  objectGet(id: string): Promise<Row | null> {
    return readPath(new DataPath(this.#table, { form: 'row', id }))
  }

  rangeGet(range: Range): Promise<Row[]> {
    return readPath(new DataPath(this.#table, { form: 'range', selection: [range] }))
  }

  count(range: Range = {}): Promise<number> {
    return readPath(new DataPath(this.#table, { form: 'count', selection: [range] }))
  }
}
