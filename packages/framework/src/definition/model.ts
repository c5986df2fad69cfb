/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars */
import type { IndexFunction } from '../data/index-streams.ts'
import type { Values } from '../util/objects.ts'
import type { Simplify, StoredOf } from './inference.ts'
import type { Properties, PropertyDefinition } from './properties.ts'

declare global {
  namespace Livewright {
    /** Keys that plugins add to a model's definition, such as `itemOf`. */
    interface ModelOptions {}
    /** One member per plugin: the fields that it adds to the rows of a model defined as `Definition`, or `unknown`. */
    interface ModelFields<Definition> {}
  }
}

export interface PropertyIndexDefinition {
  /** Dotted paths reach into objects. */
  readonly property: string | readonly string[]
  /** One index row per element of an array. */
  readonly multi?: boolean
  /** Ends the key with a hash of the row's id, which keeps keys short. */
  readonly hash?: boolean
}

export interface FunctionIndexDefinition {
  readonly function: IndexFunction
  readonly parameters?: Readonly<Values>
  /** Change it to rebuild the index when only something outside the function has changed. */
  readonly version?: number | string
}

export type IndexDefinition = PropertyIndexDefinition | FunctionIndexDefinition

export interface ServiceIndexDefinition extends FunctionIndexDefinition {
  readonly name: string
}

export interface ModelDefinition extends Livewright.ModelOptions {
  readonly name: string
  readonly properties?: Properties
  readonly indexes?: Readonly<Record<string, IndexDefinition>>
  /** The name under which its rows are still stored. */
  readonly oldName?: string
  /** False for secrets and passing state, which are written directly and stay out of the event log. */
  readonly eventSourced?: boolean
}

/** A model as processors see it. They may change it. */
export interface ProcessedModel extends Omit<ModelDefinition, 'properties' | 'indexes'> {
  readonly serviceName: string
  readonly tableName: string
  properties: Record<string, PropertyDefinition>
  indexes: Record<string, IndexDefinition>
  /** The names of generated views and actions, by operation. Forms rely on these four. */
  crud?: Record<string, string>
  ownerCrud?: Record<string, string>
  identifiers?: { readonly name: string; readonly field: string }[]
  editableProperties?: string[]
}

type AllOf<Members> = { [K in keyof Members]: (member: Members[K]) => void }[keyof Members] extends (
  member: infer All
) => void
  ? All
  : never

export type RowOf<Definition> = Simplify<
  { id: string } & (Definition extends { readonly properties: infer Ps } ? StoredOf<Ps> : unknown) &
    AllOf<Livewright.ModelFields<Definition>>
>

export interface AnyRow {
  id: string
  [field: string]: unknown
}
