/* eslint-disable @typescript-eslint/no-namespace */
import type { Access, AccessControl, ModelReference } from '@livewright/framework/plugin'

/** The keys `<operation>Access` and `<operation>AccessControl`. */
export type AccessKeys<Operation extends string> = { readonly [Key in `${Operation}Access`]?: Access | undefined } & {
  readonly [Key in `${Operation}AccessControl`]?: AccessControl | undefined
}

export interface CascadeOptions {
  /** Leaves all children to background batches. */
  readonly async?: boolean
  /** Rows read at a time. */
  readonly bucketSize?: number
  /** Has no effect: each row is removed by an event of its own. */
  readonly deleteBucketSize?: number
  /** The pause before each background batch. */
  readonly delayMs?: number
  readonly fireChildChangeTriggers?: boolean
}

interface CommonOptions extends AccessKeys<'read' | 'write' | 'single' | 'list' | 'update' | 'delete'> {
  /** The fields that generated actions and triggers take from their parameters. By default, all declared ones. */
  readonly writeableProperties?: readonly string[]
  /** Another spelling of `writeableProperties`. */
  readonly writableProperties?: readonly string[]
  /** Publishes the view of the whole table. */
  readonly readAllAccess?: Access
  readonly globalView?: boolean
  readonly deleteCascade?: CascadeOptions
  /** Turns the cascade off: the service removes these rows itself. */
  readonly customDeleteTrigger?: boolean
  /** Names of parents that need not exist, such as the target of a draft. */
  readonly uncheckedParents?: readonly string[]
}

export interface ItemOptions extends CommonOptions, AccessKeys<'create' | 'copy'> {
  /** Each entry adds an index over the parents and these fields. */
  readonly sortBy?: readonly (string | readonly string[])[]
  /** Lets the update action change a row's parent. */
  readonly allowMove?: boolean
}

/** Renames a property's view, or cuts it down. */
export interface PropertyView {
  readonly prefix?: string
  readonly suffix?: string
  readonly fields?: readonly string[]
}

export interface PropertyOptions extends CommonOptions, PropertyView, AccessKeys<'set' | 'setOrUpdate' | 'reset'> {
  readonly hashId?: boolean
  /** Further views of the row. One without access keys has those of the relation. */
  readonly views?: readonly (PropertyView & AccessKeys<'read'>)[]
}

/** A model, a foreign model, or a name: `'Article'` in the same service, `'blog_Article'` in any. */
export type ParentModel = ModelReference | string

export interface TypedParents {
  readonly what: ParentModel | readonly ParentModel[]
  /** The names of the added fields, in the order of `what`. */
  readonly propertyNames?: readonly string[]
}

export interface AnyParents {
  /** Each name adds the fields `<name>Type` and `<name>`. The default is `'owner'`. */
  readonly to?: string | readonly string[]
  /** The expected types, as a hint for forms. */
  readonly [types: `${string}Types`]: readonly string[] | undefined
}

export type RelationConfig = ItemOptions & PropertyOptions & Partial<TypedParents> & AnyParents

type Each<T> = T extends readonly (infer Element)[] ? Element : T
type ModelName<P> = P extends { readonly name: infer Name } ? Name : P extends `${string}_${infer Name}` ? Name : P

/** The fields that typed parents add. */
export type ParentFields<Parents> = Uncapitalize<ModelName<Each<Parents>> & string>

/** The fields that parents of any type add. */
export type PairFields<Names> = (Each<Names> & string) | `${Each<Names> & string}Type`

type TypedFields<Config> = Config extends { readonly propertyNames: infer Names }
  ? Each<Names> & string
  : Config extends { readonly what: infer Parents }
    ? ParentFields<Parents>
    : never

type AnyFields<Config> = Config extends { readonly to: infer Names } ? PairFields<Names> : PairFields<'owner'>

type Configs<Definition, Key> = Each<Definition[Key & keyof Definition]>

type Stamp<Definition, Key extends string, Name> =
  Definition extends Readonly<Record<Key, true>> ? PairFields<Name> : never

type AddedFields<Definition> = Record<
  | TypedFields<Configs<Definition, 'itemOf' | 'propertyOf' | 'boundTo' | 'relatedTo'>>
  | AnyFields<Configs<Definition, 'itemOfAny' | 'propertyOfAny' | 'boundToAny' | 'relatedToAny'>>,
  string
> &
  Partial<Record<Stamp<Definition, 'saveAuthor', 'author'> | Stamp<Definition, 'saveUpdater', 'updater'>, string>>

declare global {
  namespace Livewright {
    interface ModelOptions {
      /** A row that stands alone. */
      readonly entity?: ItemOptions
      /** Many rows per parent. They inherit its roles and are deleted with it. */
      readonly itemOf?: ItemOptions & TypedParents
      readonly itemOfAny?: ItemOptions & AnyParents
      /** One row per parent, deleted with it. */
      readonly propertyOf?: PropertyOptions & TypedParents
      readonly propertyOfAny?: PropertyOptions & AnyParents
      /** Many rows per parent, linked and not owned. */
      readonly relatedTo?: (ItemOptions & TypedParents) | readonly (ItemOptions & TypedParents)[]
      readonly relatedToAny?: (ItemOptions & AnyParents) | readonly (ItemOptions & AnyParents)[]
      /** One row per parent, linked and not owned. */
      readonly boundTo?: PropertyOptions & TypedParents
      readonly boundToAny?: PropertyOptions & AnyParents
      /** Adds `authorType` and `author`, filled when a row is created. */
      readonly saveAuthor?: boolean
      /** Adds `updaterType` and `updater`, filled when a row is updated. */
      readonly saveUpdater?: boolean
      /** Further fields through which a row inherits roles. Without `type`, `<property>Type` holds it. */
      readonly accessControlParentsSource?: readonly { readonly property: string; readonly type?: string }[]
    }

    interface ModelFields<Definition> {
      relations: AddedFields<Definition>
    }
  }
}
