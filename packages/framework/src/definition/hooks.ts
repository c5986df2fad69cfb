import type { Client } from '@livewright/protocol'
import type { App } from '../app.ts'
import type { EndpointRequest } from '../engine/contract.ts'
import type { Observable } from '../live/observable.ts'
import type { AccessObject, RoleList } from './calls.ts'
import type { Service } from './context.ts'
import type { ServiceDefinition } from './service.ts'

/** What is known of a connection. It becomes the `client`, without the fields whose name ends in `Key`. */
export interface ClientCredentials {
  sessionKey?: string | undefined
  session?: string | undefined
  user?: string | undefined
  roles?: readonly string[]
  ip?: string | undefined
  [field: string]: unknown
}

export interface Authenticator {
  readonly name?: string
  /** Runs once per connection, and may add fields. */
  prepareCredentials?(credentials: ClientCredentials): unknown
  /** Fields to merge in, with `roles` added up. Its model reads are live, and no data passes while they are stale. */
  credentials?(credentials: Readonly<ClientCredentials>): Promise<ClientCredentials | null | undefined>
  /** The same, from an observable. */
  credentialsObservable?(credentials: Readonly<ClientCredentials>): Observable | Promise<Observable>
}

export interface ProcessorContext {
  /** Every service of the app, as far as it has been processed. */
  readonly services: ReadonlyMap<string, ServiceDefinition>
  /** Reports something doubtful that need not stop the start. */
  warn(message: string): void
}

export type Process = (definition: ServiceDefinition, app: App, context: ProcessorContext) => void

export interface Processor {
  readonly process: Process
  /** All services pass the processors of a higher priority before any passes one of a lower. The default is 0. */
  readonly priority?: number
}

/** An HTTP route, served at `/api/<service>/<name>` to anyone. It is no transaction by itself. */
export interface EndpointDefinition {
  readonly name: string
  readonly method: 'GET' | 'POST'
  handle(request: EndpointRequest, context: { readonly service: Service }): Response | Promise<Response>
}

/** Answers `accessControl` rules. Its model reads are live. */
export type RoleChecker = (client: Client, roles: RoleList, objects: readonly AccessObject[]) => Promise<boolean>

export type ServiceHook = (service: Service) => unknown
