import type { DataPath } from '../data/path.ts'
import type { Observable } from '../live/observable.ts'
import type { Values } from '../util/objects.ts'
import type {
  AccessContext,
  ActionContext,
  Command,
  Emit,
  HandlerContext,
  Reaction,
  TriggerContext,
  ViewContext
} from './context.ts'
import type { ParametersOf, StoredOf } from './inference.ts'
import type { Properties, PropertyDefinition } from './properties.ts'

type Awaitable<T> = T | Promise<T>

/** A method's parameters are compared both ways, so a handler of specific parameters fits a list of any. */
type Handler<Arguments extends unknown[], Result> = { call(...args: Arguments): Result }['call']

/** Global roles of which the client needs one, `'internal'` for admins and the server, or a test. */
export type Access<P = Values> =
  readonly string[] | 'internal' | Handler<[parameters: P, context: AccessContext], unknown>

/** Any one entry is enough. An entry that is a list needs all of its roles. */
export type RoleList = readonly (string | readonly string[])[]

export interface AccessObject {
  readonly objectType: string
  readonly object: string
}

export interface AccessControlRule<P = Values> {
  readonly roles?: RoleList
  /** The objects on all of which the roles are needed. By default, the parameters `objectType` and `object`. */
  objects?(parameters: P): Awaitable<readonly { objectType?: string | null; object?: string | null }[]>
}

export type AccessControl<P = Values> = RoleList | AccessControlRule<P>

interface CallDefinition<Ps extends Properties, Context> {
  readonly name: string
  readonly description?: string
  readonly properties?: Ps
  readonly returns?: PropertyDefinition
  /** Skips the properties' validators. Types are still checked. */
  readonly skipValidation?: boolean
  /** The generated types let callers pass parameters that `properties` does not declare. */
  readonly openParameters?: boolean
  /** A parameter that is left out stays out, and takes no default. For calls that update some fields. */
  readonly partial?: boolean
  /** A further check. A truthy result is thrown. */
  validation?(parameters: ParametersOf<Ps>, context: Context): unknown
}

interface Guarded<P> {
  /** Only the server can reach it. */
  readonly internal?: boolean
  readonly access?: Access<P> | undefined
  readonly accessControl?: AccessControl<P> | undefined
}

interface Queued<Call> {
  /** Calls with an equal key run one at a time in this service: parameter names, or a function that gives the key. */
  readonly queuedBy?: string | readonly string[] | Handler<[call: Call], unknown>
  /** Milliseconds after which the call fails with `timeout` and leaves nothing. */
  readonly timeout?: number
  /** Has no effect: events are always applied before the answer. */
  readonly waitForEvents?: boolean | number
}

export interface ActionDefinition<Ps extends Properties = Properties>
  extends CallDefinition<Ps, ActionContext>, Guarded<ParametersOf<Ps>>, Queued<Command<ParametersOf<Ps>>> {
  /** Takes precedence over `timeout`. */
  readonly requestTimeout?: number
  /** False makes each step commit by itself, and nothing is run twice. */
  readonly atomic?: boolean
  execute(parameters: ParametersOf<Ps>, context: ActionContext, emit: Emit): unknown
}

export interface TriggerDefinition<Ps extends Properties = Properties>
  extends CallDefinition<Ps, TriggerContext>, Queued<Reaction<ParametersOf<Ps>>> {
  execute(parameters: ParametersOf<Ps>, context: TriggerContext, emit: Emit): unknown
}

export interface EventDefinition<Ps extends Properties = Properties> {
  readonly name: string
  readonly description?: string
  /** Gives the handler its types. Events are not validated. */
  readonly properties?: Ps
  execute(event: StoredOf<Ps>): unknown
}

/** A view has exactly one of: `daoPath`, `compute`, `fetch`, or `get` together with `observable`. */
export interface ViewDefinition<Ps extends Properties = Properties>
  extends CallDefinition<Ps, ViewContext>, Guarded<ParametersOf<Ps>> {
  /** A live read of one path. Clients that ask for equal paths share it. */
  daoPath?(parameters: ParametersOf<Ps>, context: ViewContext): Awaitable<DataPath | null | undefined>
  /** A live value made from any model reads. It runs again whenever something that it read changes. */
  compute?(parameters: ParametersOf<Ps>, context: ViewContext): unknown
  /** A value that is read once and never updated. */
  fetch?(parameters: ParametersOf<Ps>, context: ViewContext): unknown
  get?(parameters: ParametersOf<Ps>, context: ViewContext): unknown
  observable?(parameters: ParametersOf<Ps>, context: ViewContext): Awaitable<Observable>
  /** Found by `app.viewGet` without its service's name. */
  readonly global?: boolean
  /** Has no effect: every server runs every service. */
  readonly remote?: boolean
}

/** Background work that every server takes part in. */
export interface WorkerDefinition {
  readonly name: string
  /** When there is work to do, in milliseconds since the epoch. Its model reads are live. */
  next(context: Pick<ViewContext, 'service'>): Awaitable<number | null | undefined>
  /** A transaction. Another server may have been faster, so it reads again what is due. */
  run(context: HandlerContext, emit: Emit): unknown
  /** False leaves the transactions to `run`, which opens them with `service.transaction`. */
  readonly atomic?: boolean
  readonly timeout?: number
}
