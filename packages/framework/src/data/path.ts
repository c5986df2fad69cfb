import type { Range } from '@livewright/protocol'

export type KeyPart = string | number | boolean | Date | null | undefined

/** A range as views receive it, where null means the same as absent. */
export type RangeInput = { readonly [K in keyof Range]?: Range[K] | null }

/** A range of whole keys, the first parts of a key, or one such part. */
export type Selector = RangeInput | readonly KeyPart[] | KeyPart

/** For a property index, an object may also name the key parts: `{ article: 'a1' }`. */
export type IndexSelector = Selector | Readonly<Record<string, KeyPart>>

export type Selection<S = Selector> = [selector?: S, range?: RangeInput]

export type Read =
  | { readonly form: 'row'; readonly id: unknown; readonly fields?: readonly string[] }
  | { readonly form: 'range' | 'count'; readonly selection: Selection }
  | {
      readonly form: 'indexObject' | 'indexRange' | 'sortedIndexRange' | 'indexCount'
      readonly index: string
      readonly selection: Selection<IndexSelector>
    }

/** A description of a read, for a view's `daoPath` and for `app.waitFor`. `T` is what it gives. */
export class DataPath<T = unknown> {
  /** Carries the type only. */
  declare readonly value?: T
  /** @internal */
  readonly table: string
  /** @internal */
  readonly read: Read

  constructor(table: string, read: Read) {
    this.table = table
    this.read = read
  }
}
