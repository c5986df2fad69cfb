/** The three axes on which relations differ. */
export interface Kind {
  /** Many rows per parent, each with an id of its own. Otherwise one, whose id is made of its parents. */
  readonly many: boolean
  /** `any` stores the parent's type beside its id. */
  readonly parents: 'none' | 'typed' | 'any'
  /** Inherits the parent's roles, and is deleted with it. */
  readonly owned: boolean
  /** Stands between parent and model in the name of a list. */
  readonly word: 'Owned' | 'Related' | 'Bound'
}

export const KINDS = {
  propertyOf: { many: false, parents: 'typed', owned: true, word: 'Owned' },
  propertyOfAny: { many: false, parents: 'any', owned: true, word: 'Owned' },
  boundTo: { many: false, parents: 'typed', owned: false, word: 'Bound' },
  boundToAny: { many: false, parents: 'any', owned: false, word: 'Bound' },
  entity: { many: true, parents: 'none', owned: true, word: 'Owned' },
  itemOf: { many: true, parents: 'typed', owned: true, word: 'Owned' },
  itemOfAny: { many: true, parents: 'any', owned: true, word: 'Owned' },
  relatedTo: { many: true, parents: 'typed', owned: false, word: 'Related' },
  relatedToAny: { many: true, parents: 'any', owned: false, word: 'Related' }
} as const satisfies Record<string, Kind>

export type KindName = keyof typeof KINDS

export const USER = 'user_User'
export const SESSION = 'session_Session'

/** Below 0, so that an app's own processors can still add relations. */
export const PRIORITY = { declare: -10, generate: -20, extend: -30, finish: -40 } as const
