import type { PathEntry } from './wire-form.ts'

declare const types: unique symbol

/** What `.with()` learns from a callback's result: the field to add and its type. It exists in types only. */
export interface Binding<Name extends string, Value> {
  readonly [types]?: { readonly name: Name; readonly value: Value }
}

/** A field of a row that is not loaded yet. It can be passed on as a parameter, and nothing else. */
export interface Field<Value> {
  readonly [types]: Value
  /** Picks a path by the field's value. A null or missing case loads nothing. */
  $switch<Cases extends SwitchCases<Value>>(cases: Cases): UnboundSwitch<ResultOf<Cases[keyof Cases]>>
  /** Skips the lookup when the value is falsy. */
  $nonEmpty(): Field<Value>
}

type SwitchCases<Value> = {
  readonly [Key in unknown extends Value ? string : `${Extract<Value, string | number | boolean>}`]?: {
    readonly what: readonly unknown[]
  } | null
}

export interface UnboundSwitch<Value> extends Binding<never, Value> {
  $bind<const Name extends string>(name: Name): Binding<Name, Value>
}

/** Any field of a row whose type is not known. */
export type LooseField = Field<never> & { readonly [name: string]: LooseField }

export type Placeholder<Value> = unknown extends Value
  ? LooseField
  : Field<NonNullable<Value>> &
      ([NonNullable<Value>] extends [readonly unknown[] | string | number | boolean | Date]
        ? unknown
        : { readonly [Key in keyof NonNullable<Value>]-?: Placeholder<NonNullable<Value>[Key]> })

/** Parameters in which a placeholder may stand for a value. */
export type Templated<Parameters> = {
  readonly [Key in keyof Parameters]: Parameters[Key] | Field<Exclude<Parameters[Key], readonly unknown[]>>
}

/** Parameters in which a placeholder may hold an array, which gives one lookup for each element. */
export type FannedOut<Parameters> = {
  readonly [Key in keyof Parameters]: Parameters[Key] | Field<Parameters[Key] | readonly Parameters[Key][]>
}

/** Any path that loads a `Result`, whatever it is bound to. */
export interface PathTo<Result> extends PathEntry {
  readonly [types]?: { readonly result: Result }
}

/** The value that a path loads. */
export type ResultOf<P> = P extends PathTo<infer Result> ? Result : never

export type RowOf<Result> = unknown extends Result
  ? unknown
  : Result extends readonly (infer Row)[]
    ? Row
    : NonNullable<Result>

type Intersection<Union> = (Union extends unknown ? (member: Union) => void : never) extends (all: infer All) => void
  ? All
  : never

type FieldOf<Bound> = Bound extends Binding<infer Name, infer Value> ? { [Key in Name]: Value | null } : never

export type FieldsOf<Bound> = Intersection<FieldOf<Bound>>

type Merged<Row, Fields> = Omit<Row, keyof Fields> & Fields extends infer All ? { [Key in keyof All]: All[Key] } : never

/** `Result`, with `Fields` on the object or on each row. */
export type Extended<Result, Fields> = unknown extends Result
  ? unknown
  : Result extends readonly (infer Row)[]
    ? Merged<Row, Fields>[]
    : Result extends object
      ? Merged<Result, Fields>
      : Result

export type { types }
