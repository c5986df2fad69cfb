/* eslint-disable @typescript-eslint/no-namespace */
import type { Access, AnyRow, Values } from '@livewright/framework/plugin'
import type {
  ItemOptions,
  PairFields,
  ParentFields,
  ParentModel,
  PropertyOptions,
  PropertyView
} from '@livewright/relations-plugin/kit'

type Awaitable<T> = T | Promise<T>
type Keys<Prefix extends string, Operation extends string> = {
  readonly [Key in `${Prefix}${Operation}Access`]?: Access
}

type Item<Prefix extends string> = ItemOptions & Keys<Prefix, 'Read' | 'Write' | 'Create' | 'Update' | 'Delete'>

type Property<Prefix extends string> = PropertyOptions &
  Keys<Prefix, 'Read' | 'Write' | 'Set' | 'Update' | 'Reset'> & {
    /** Further views of the caller's row. */
    readonly [Key in `${Prefix}Views`]?: readonly (PropertyView & { readonly access?: Access })[]
  }

interface MoreModels {
  /** Further parents. */
  readonly extendedWith?: ParentModel | readonly ParentModel[]
}

interface MoreNames {
  /** Further parents of any type. Each name adds the fields `<name>Type` and `<name>`. */
  readonly extendedWith?: string | readonly string[]
  readonly [types: `${string}Types`]: readonly string[] | undefined
}

export interface ItemMerge {
  /** Decides at sign-in what becomes of the rows. A session's row that it does not name stays with the session. */
  merge?(
    sessionRows: AnyRow[],
    userRows: AnyRow[]
  ): Awaitable<
    { transferred?: readonly AnyRow[]; updated?: readonly AnyRow[]; deleted?: readonly AnyRow[] } | null | undefined
  >
}

export interface PropertyMerge {
  /** Gives the user's data at sign-in. With no result, the user's row stays as it is. */
  merge?(sessionRow: AnyRow, userRow: AnyRow | null): Awaitable<Values | null | undefined>
  readonly mergeWithoutDelete?: boolean
}

type Extension<Config> = Config extends { readonly extendedWith: infer Parents } ? Parents : never

type Typed<Definition, Name extends string, Key = `${Name}${'Item' | 'Property'}`> = Key extends keyof Definition
  ? Name | ParentFields<Extension<Definition[Key]>>
  : never

type Paired<Definition, Name extends string, Key = `${Name}${'Item' | 'Property'}`> = Key extends keyof Definition
  ? PairFields<Name | Extension<Definition[Key]>>
  : never

declare global {
  namespace Livewright {
    interface ModelOptions {
      /** Many rows per user. */
      readonly userItem?: Item<'user'> & MoreModels
      /** One row per user. */
      readonly userProperty?: Property<'user'> & MoreModels
      readonly sessionItem?: Item<'session'> & MoreModels
      readonly sessionProperty?: Property<'session'> & MoreModels
      /** Many rows per person. A visitor's rows move to the user at sign-in. */
      readonly sessionOrUserItem?: Item<'owner'> & MoreNames & ItemMerge
      /** One row per person. A visitor's row moves to the user at sign-in. */
      readonly sessionOrUserProperty?: Property<'owner'> & MoreNames & PropertyMerge
      /** Rows filed under an address, which move to the user who connects it. */
      readonly contactOrUserItem?: Item<'owner'> & MoreNames & ItemMerge
      readonly contactOrUserProperty?: Property<'owner'> & MoreNames & PropertyMerge
    }

    interface ModelFields<Definition> {
      user: Record<
        | Typed<Definition, 'user'>
        | Typed<Definition, 'session'>
        | Paired<Definition, 'sessionOrUser'>
        | Paired<Definition, 'contactOrUser'>,
        string
      >
    }
  }
}
