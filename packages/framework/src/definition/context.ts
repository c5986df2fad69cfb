import type { Client, KnownServices } from '@livewright/protocol'
import type { Model } from '../data/model.ts'
import type { Clock, Logger } from '../engine/contract.ts'
import type { Values } from '../util/objects.ts'
import type { ServiceDefinition } from './service.ts'

/** Generated types narrow a call to a service that they know. Any other call stays open. */
type CallsOf<S, Kind extends string> = S extends keyof KnownServices
  ? KnownServices[S] extends Readonly<Record<Kind, infer Calls>>
    ? Calls
    : never
  : Record<string, { readonly parameters: object; readonly result: unknown }>

export type CallName<S, Kind extends string> = keyof CallsOf<S, Kind> & string

export type CallPart<S, Kind extends string, Name, Part extends string> = Name extends keyof CallsOf<S, Kind>
  ? CallsOf<S, Kind>[Name] extends Readonly<Record<Part, infer T>>
    ? T
    : never
  : never

export interface TriggerService {
  /** Runs the handlers of that name in one service. With several handlers, the result is an array. */
  <const S extends string, const T extends CallName<S, 'triggers'>>(
    target: { readonly service: S; readonly type: T; readonly client?: Client | undefined },
    data: NoInfer<CallPart<S, 'triggers', T, 'parameters'>>,
    returnArray?: false
  ): Promise<CallPart<S, 'triggers', T, 'result'>>
  (target: TriggerTarget & { readonly service: string }, data: object, returnArray: true): Promise<unknown[]>
}

export interface TriggerTarget {
  readonly type: string
  /** The client that the handlers see, in place of the caller's. */
  readonly client?: Client | undefined
}

export interface Triggers {
  /** Runs the handlers of that name in every service. Gives their results, and `[]` when nobody listens. */
  readonly trigger: (target: TriggerTarget, data: object) => Promise<unknown[]>
  readonly triggerService: TriggerService
}

export interface EmittedEvent {
  readonly type: string
  readonly [payload: string]: unknown
}

/** Events are applied, in order, when the handler has returned. */
export interface Emit {
  (events: EmittedEvent | readonly EmittedEvent[]): void
  (service: string, events: EmittedEvent | readonly EmittedEvent[]): void
}

export interface ServiceConfig {
  readonly name: string
  /** False makes each step of this service's actions and triggers commit by itself. */
  readonly atomic?: boolean
  readonly [option: string]: unknown
}

/** A service while it runs. */
export interface Service extends Triggers {
  readonly name: string
  readonly config: ServiceConfig
  /** The definition after all processors. */
  readonly definition: ServiceDefinition
  readonly models: Readonly<Record<string, Model>>
  readonly logger: Logger
  readonly clock: Clock
  readonly development: boolean
  /** Whether other servers may run on the same database. */
  readonly sharedDatabase: boolean
  /** Where people reach the app, if the server knows. */
  baseUrl(): string | undefined
  /** Runs `work` like a trigger: inside the current command, or else as a transaction of its own. It keeps the client. */
  transaction<T>(
    work: (context: HandlerContext, emit: Emit) => T | Promise<T>,
    options?: { timeout?: number }
  ): Promise<T>
}

export interface HandlerContext extends Triggers {
  /** Absent when no client is behind the call, as for a timer. */
  readonly client: Client | undefined
  readonly service: Service
  /** Runs `effect` once, and only if the command has committed. The answer does not wait for it. */
  readonly afterCommit: (effect: () => unknown) => void
  /** Runs `check` inside the transaction, after all events of the command. If it throws, the command fails. */
  readonly beforeCommit: (check: () => unknown) => void
  /** Commits what is done so far. After it the command is never run again from the start. */
  readonly commit: () => Promise<void>
  readonly log: (...message: unknown[]) => void
  readonly warn: (...message: unknown[]) => void
  readonly error: (...message: unknown[]) => void
}

export interface Command<P = Values> {
  readonly id: string | undefined
  readonly service: string
  readonly type: string
  readonly parameters: P
  readonly client: Client
}

export interface ActionContext extends HandlerContext {
  readonly client: Client
  readonly command: Command
  readonly action: { readonly name: string }
}

export interface Reaction<P = Values> {
  readonly service: string
  readonly type: string
  readonly data: P
  readonly client: Client | undefined
}

export interface TriggerContext extends HandlerContext {
  readonly reaction: Reaction
  /** What began the work that this trigger is part of: `action`, `trigger`, `worker` or `transaction`. */
  readonly causeType: string
  /** Its name, as `<service>.<name>`. */
  readonly cause: string
}

export interface ViewContext {
  readonly client: Client
  readonly service: Service
}

export interface AccessContext extends ViewContext {
  /** True when the question is only whether to list the item for this client. There are no parameters then. */
  readonly visibilityTest?: boolean
}
