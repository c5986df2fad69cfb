import type { ViewPath } from '../path/wire-form.ts'
import type { WireError } from '../published.ts'

export const SOCKET_PATH = '/api/ws'
export const SOCKET_PROTOCOL = 'reactive-observer'

/** Views together with the views that their rows lead to. The server checks the entries when it follows them. */
export interface WireCompositePath {
  readonly paths: readonly unknown[]
}

/** What a client reads. Its JSON text, key order included, names an observation. */
export type What = ViewPath | WireCompositePath

/** One element of the answer to a `get` of a composite path. */
export type CompositePart =
  { readonly what: ViewPath; readonly data: unknown } | { readonly what: ViewPath; readonly error: WireError }

export type RequestId = number | string

/** The first message of a client that has no session cookie. */
export interface CredentialsFrame {
  readonly type?: undefined
  readonly sessionKey?: string | undefined
}

/** `method` and `args` joined are `[service, action, parameters]`. */
interface Call {
  readonly method: readonly [service: string, action: string, ...args: unknown[]]
  readonly args: readonly unknown[]
}

export type ClientFrame =
  | CredentialsFrame
  | ({ readonly type: 'request'; readonly requestId: RequestId } & Call)
  | ({ readonly type: 'event' } & Call)
  | { readonly type: 'get'; readonly requestId: RequestId; readonly what: What }
  | { readonly type: 'observe' | 'unobserve'; readonly what: What; readonly pushed?: boolean }
  | { readonly type: 'ping' | 'pong' }
  | { readonly type: 'timeSync'; readonly clientTimestamp: number }

export type ServerFrame =
  | { readonly type: 'response'; readonly responseId: RequestId; readonly response?: unknown }
  | { readonly type: 'error'; readonly responseId: RequestId; readonly error: WireError }
  | { readonly type: 'notify'; readonly what: What; readonly signal: string; readonly args: readonly unknown[] }
  | { readonly type: 'push' | 'unpush'; readonly what: ViewPath }
  | { readonly type: 'ping' | 'pong' }
  | { readonly type: 'timeSync'; readonly clientTimestamp: number; readonly serverTimestamp: number }
  /** The connection closes, and trying again will not help. */
  | { readonly type: 'authenticationError'; readonly error: WireError }
  /** The connection closes. */
  | { readonly type: 'malformedMessageError'; readonly error: string }
