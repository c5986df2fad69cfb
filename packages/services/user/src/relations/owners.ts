import { toArray, type ProcessedModel, type Values } from '@livewright/framework/plugin'
import type { Client } from '@livewright/protocol'
import {
  declareRelation,
  SESSION,
  USER,
  type RelatedModel,
  type Relation,
  type RelationConfig
} from '@livewright/relations-plugin/kit'

/** Who a row can belong to. Each gives the relations `<name>Item` and `<name>Property`. */
export interface Owner {
  readonly name: 'user' | 'session' | 'sessionOrUser' | 'contactOrUser'
  /** Absent where the row stores its owner's type. */
  readonly type?: string
  /** Starts the access keys: `userReadAccess`. */
  readonly keyPrefix: string
  /** Follows `my` in generated names: `myUserArticles`. */
  readonly word: string
  /** The parent fields of the client's own rows. Undefined if it can have none. */
  fieldsOf(client: Client): Values | undefined
}

const OWNERS: readonly Owner[] = [
  { name: 'user', type: USER, keyPrefix: 'user', word: 'User', fieldsOf: ({ user }) => (user ? { user } : undefined) },
  {
    name: 'session',
    type: SESSION,
    keyPrefix: 'session',
    word: 'Session',
    fieldsOf: ({ session }) => (session ? { session } : undefined)
  },
  {
    name: 'sessionOrUser',
    keyPrefix: 'owner',
    word: '',
    fieldsOf: ({ user, session }) =>
      user || session ? { sessionOrUserType: user ? USER : SESSION, sessionOrUser: user || session } : undefined
  },
  {
    name: 'contactOrUser',
    keyPrefix: 'owner',
    word: '',
    fieldsOf: ({ user }) => (user ? { contactOrUserType: USER, contactOrUser: user } : undefined)
  }
]

const FORMS = [
  { form: 'Item', as: 'itemOf', operations: ['Create', 'Delete'] },
  { form: 'Property', as: 'propertyOf', operations: ['Set', 'Reset'] }
] as const

/** Puts the model's user and session relations in terms of the plugin's. */
export function declareOwners(model: ProcessedModel): void {
  for (const { name, type, keyPrefix } of OWNERS) {
    for (const { form, as, operations } of FORMS) {
      const key = `${name}${form}` as const
      if (!model[key]) continue
      const accessKeys = ['Read', 'Write', 'Update', ...operations].map((operation) => `${keyPrefix}${operation}Access`)
      const expand = (config: RelationConfig): RelationConfig => {
        const more = toArray((config as { extendedWith?: string | string[] }).extendedWith)
        if (type) return { ...config, what: [type, ...more] }
        // An address may be invited before anything is stored about it.
        const unchecked = name === 'contactOrUser' && { uncheckedParents: [name, ...(config.uncheckedParents ?? [])] }
        return { ...config, ...unchecked, to: [name, ...more] }
      }
      declareRelation(model, {
        key,
        as: type ? as : `${as}Any`,
        config: model[key],
        furtherKeys: [
          ...accessKeys,
          `${keyPrefix}Views`,
          'extendedWith',
          ...(type ? [] : ['merge', 'mergeWithoutDelete'])
        ],
        expand,
        onlyTypes: { sessionOrUser: [USER, SESSION] }
      })
    }
  }
}

export interface Ownership {
  readonly model: RelatedModel
  readonly relation: Relation
  readonly owner: Owner
}

export function ownershipsOf(model: RelatedModel): Ownership[] {
  return model.relations.flatMap((relation) => {
    const owner = OWNERS.find(({ name }) => relation.key === `${name}Item` || relation.key === `${name}Property`)
    return owner ? [{ model, relation, owner }] : []
  })
}
