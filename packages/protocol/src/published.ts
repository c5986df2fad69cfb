/** What the server tells clients about itself, under `['metadata', 'api']`. */
export interface PublishedApi {
  readonly client: Client
  readonly services: readonly PublishedService[]
  readonly config?: Readonly<Record<string, unknown>>
}

/** Who is calling. The server derives all of it; nothing that a client claims ends up here. */
export interface Client {
  readonly session?: string
  /** Absent when signed out. */
  readonly user?: string
  /** Global roles. Roles on single objects belong to the access-control service. */
  readonly roles: readonly string[]
  readonly ip?: string
  /** Set on calls that the server makes itself. */
  readonly internal?: boolean
}

export type ValidationRule = string | { readonly name: string; readonly [setting: string]: unknown }

export interface PublishedProperty {
  /** `String`, `Number`, `Boolean`, `Date`, `Object`, `Array`, `any`, `type`, or a model such as `blog_Article`. */
  readonly type?: string
  readonly of?: PublishedProperty
  readonly properties?: PublishedProperties
  readonly default?: unknown
  readonly validation?: readonly ValidationRule[]
  readonly softValidation?: readonly ValidationRule[]
  /** The source text of `({ props }) => boolean`. */
  readonly if?: { readonly isomorphic: true; readonly function: string }
  readonly enum?: readonly unknown[]
  readonly options?: readonly unknown[]
  readonly input?: string
  readonly inputConfig?: Readonly<Record<string, unknown>>
  readonly label?: string
  /** A password or token: never kept in a draft or a log. */
  readonly secret?: boolean
  readonly [hint: string]: unknown
}

export type PublishedProperties = Readonly<Record<string, PublishedProperty>>

export interface PublishedCall {
  readonly name: string
  readonly properties: PublishedProperties
  readonly returns?: PublishedProperty
  readonly [option: string]: unknown
}

export interface PublishedModel {
  readonly name: string
  readonly serviceName: string
  readonly properties: PublishedProperties
  /** Names of generated views and actions, by operation: `read`, `create`, `update`, `createOrUpdate`, ... */
  readonly crud?: Readonly<Record<string, string>>
  readonly ownerCrud?: Readonly<Record<string, string>>
  readonly identifiers?: readonly { readonly name: string; readonly field: string }[]
  readonly editableProperties?: readonly string[]
  readonly [option: string]: unknown
}

export interface PublishedService {
  readonly name: string
  readonly clientConfig?: Readonly<Record<string, unknown>>
  readonly actions: Readonly<Record<string, PublishedCall>>
  readonly views: Readonly<Record<string, PublishedCall>>
  readonly models: Readonly<Record<string, PublishedModel>>
  readonly credentials: { readonly roles: readonly string[]; readonly user?: string }
  /** For admins only. */
  readonly triggers?: Readonly<Record<string, readonly PublishedCall[]>>
}

/** Error codes by dotted path, such as `{ 'address.city': 'tooLong' }`. */
export type PropertyErrors = Record<string, string>

/** How a call fails, as a client sees it: a code, or codes per property. */
export type WireError = string | { readonly properties: PropertyErrors; readonly [detail: string]: unknown }
