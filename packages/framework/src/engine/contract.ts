import type { Client, WireError } from '@livewright/protocol'

/** The part of pino's interface that the engine uses. */
export interface Logger {
  debug(fields: object, message: string): void
  info(fields: object, message: string): void
  warn(fields: object, message: string): void
  error(fields: object, message: string): void
}

/** All time in the engine comes from here, so that a test can move it by hand. */
export interface Clock {
  now(): number
  /** Returns a function that cancels the call. */
  after(milliseconds: number, callback: () => void): () => void
}

export interface EngineLimits {
  /** Bytes of JSON in one row. */
  readonly rowBytes: number
  /** Rows that one range read returns. */
  readonly rangeRows: number
  /** Rows, index rows included, that one command writes. */
  readonly commandWrites: number
  /** Triggers called from triggers. */
  readonly triggerDepth: number
}

/**
 * One change of a subscription. `args` is JSON text. Subscribers of equal paths get the same object, so whatever is
 * derived from it can be cached by identity.
 */
export interface Signal {
  readonly name: string
  readonly args: string
}

export interface Subscription {
  /** Sends the current state again: a `set`, or the `error` that stands. Does nothing while it is loading. */
  resend(): void
  close(): void
}

/** The only rejection that a connection gives. `wire` is safe to send; the cause has been logged if it matters. */
export class ClientError extends Error {
  override readonly name = 'ClientError'
  readonly wire: WireError

  constructor(wire: WireError, options?: ErrorOptions) {
    super(typeof wire === 'string' ? wire : JSON.stringify(wire), options)
    this.wire = wire
  }
}

export interface Credentials {
  readonly sessionKey?: string | undefined
  readonly ip?: string | undefined
}

/** One client's way into the engine. Everything passed in is untrusted, and is checked here. */
export interface Connection {
  /** Follows sign-in, sign-out and changes of global roles. */
  readonly client: Client
  /** Resolves to JSON text, or undefined for no result, after this connection's subscriptions have heard of the change. */
  command(service: string, action: string, parameters: unknown): Promise<string | undefined>
  /** Resolves to JSON text. It also serves `metadata`, `version` and `[service, 'definition']`. */
  get(service: string, view: string, parameters: unknown): Promise<string>
  /**
   * Never throws, and never signals before it has returned. The first signal is `set` or `error`. When data that was
   * shown may no longer be seen, `error` is followed by nothing until access returns with a `set`.
   */
  observe(service: string, view: string, parameters: unknown, onSignal: (signal: Signal) => void): Subscription
  /** Resolves when the subscriptions, those opened meanwhile included, show every commit known to this server. */
  settled(): Promise<void>
  close(): void
}

export interface EndpointRequest {
  readonly request: Request
  readonly client: Client
  readonly sessionKey: string | undefined
  /** Makes the response replace the session cookie. */
  setSessionKey(sessionKey: string): void
}

/** An HTTP route of a service, served at `/api/<service>/<name>`. */
export interface Endpoint {
  readonly service: string
  readonly name: string
  readonly method: 'GET' | 'POST'
  handle(request: EndpointRequest): Promise<Response>
}

export interface Engine {
  readonly endpoints: readonly Endpoint[]
  /** Rejects with a `ClientError` if an authenticator refuses or fails. */
  connect(credentials: Credentials): Promise<Connection>
  /** A connection for a client that the caller vouches for, as tools and tests need. No authenticator runs. */
  connectAs(client: Client): Connection
  /** Runs `work` so that `app` and the models act on this engine, even when several run in one process. */
  within<T>(work: () => T): T
  /** Resolves when no background work is due and every subscription is current. */
  settled(): Promise<void>
  /** Rejects if the database does not answer. */
  checkHealth(): Promise<void>
  /** Refuses new commands with `shuttingDown`, finishes the running ones, and closes the database. */
  stop(): Promise<void>
}

export interface EngineOptions {
  /** A SQLite file, `:memory:` or a `postgres://` URL. */
  readonly db: string
  readonly logger?: Logger
  readonly clock?: Clock
  /** Turns on advice in the log, and tells services that this is not production. */
  readonly development?: boolean
  /** For tools beside a running server: no schema change, no background work, no commands. */
  readonly readOnly?: boolean
  /** Skips `afterStart` and the workers. */
  readonly stopped?: boolean
  /** The answer to `['version', 'version']`. */
  readonly version?: string
  /** Where people reach the app, for links in mail. A function, since the port may be known only after the start. */
  readonly baseUrl?: () => string
}
