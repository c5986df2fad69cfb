import type { ModelReference, Properties } from './properties.ts'

export type Simplify<T> = { [K in keyof T]: T[K] } & {}

type ElementOf<P> = P extends { readonly of: infer E } ? E : P extends { readonly items: infer E } ? E : unknown

/** `D` is what a date is at that place: a `Date` in a parameter, ISO text in a row or an event. */
type ValueOfType<T, P, D> = T extends StringConstructor | 'String' | 'type' | `${string}_${string}` | ModelReference
  ? string
  : T extends NumberConstructor | 'Number'
    ? number
    : T extends BooleanConstructor | 'Boolean'
      ? boolean
      : T extends DateConstructor | 'Date'
        ? D
        : T extends ArrayConstructor | 'Array'
          ? ValueOf<ElementOf<P>, D>[]
          : T extends ObjectConstructor | 'Object'
            ? P extends { readonly properties: infer Members }
              ? ShapeOf<Members, D>
              : Record<string, unknown>
            : unknown

type ValueOf<P, D> = P extends { readonly enum: readonly (infer Option)[] }
  ? Option
  : P extends { readonly type: infer T }
    ? ValueOfType<T, P, D>
    : unknown

/** A default or `nonEmpty` makes a property present, unless an `if` can hide it. */
type IsPresent<P> = P extends { readonly if: unknown }
  ? false
  : P extends { readonly default: object | string | number | boolean }
    ? true
    : P extends { readonly validation: readonly (infer Rule)[] }
      ? 'nonEmpty' extends (string extends Rule ? never : Rule)
        ? true
        : false
      : false

type ShapeOf<Ps, D> = string extends keyof Ps
  ? Record<string, unknown>
  : Simplify<
      { -readonly [K in keyof Ps as IsPresent<Ps[K]> extends true ? K : never]: ValueOf<Ps[K], D> } & {
        -readonly [K in keyof Ps as IsPresent<Ps[K]> extends true ? never : K]?: ValueOf<Ps[K], D> | null
      }
    >

/** What an action, trigger or view receives. */
export type ParametersOf<Ps extends Properties> = ShapeOf<Ps, Date>

/** The same properties after a trip through JSON: in a row or an event. */
export type StoredOf<Ps> = ShapeOf<Ps, string>

/** What a write takes for a stored value: a `Date` will do for text, and members of objects may be left out. */
export type Writable<T> = T extends string
  ? string extends T
    ? string | Date
    : T
  : T extends readonly (infer Element)[]
    ? readonly Writable<Element>[]
    : T extends object
      ? { readonly [K in keyof T]?: Writable<T[K]> | undefined }
      : T
