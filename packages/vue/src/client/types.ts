import type {
  CallTypes,
  Client,
  HasKnownServices,
  KnownServices,
  PublishedApi,
  PublishedCall,
  PublishedService,
  ValidatorFactory
} from '@livewright/protocol'
import type { CallArguments, PathBuilder, ViewPath } from '@livewright/protocol/path'
import type { App, Ref } from 'vue'
import type { ConnectionState } from './link.ts'

type CallsOf<Service, Kind extends string> = Service extends Record<Kind, infer Calls> ? Calls : never

/** Give a command the `_commandId` of an earlier one to get that one's result instead of a second run. */
type CommandArguments<Parameters> = CallArguments<Parameters, Parameters & { readonly _commandId?: string }>

export interface Action<Parameters = object, Result = unknown> {
  /** Rejects with a `WireError`: a code, or `{ properties }`. */
  (...parameters: CommandArguments<Parameters>): Promise<Result>
  /** Undefined while the server hides the action from this client. */
  readonly definition: PublishedCall | undefined
}

type ActionOf<Call> = Call extends CallTypes ? Action<Call['parameters'], Call['result']> : never

type ViewOf<Call> = Call extends CallTypes ? (...parameters: CallArguments<Call['parameters']>) => ViewPath : never

type Loose<Member> = Readonly<Record<string, Readonly<Record<string, Member>>>>

export type Actions = HasKnownServices extends true
  ? {
      readonly [Service in keyof KnownServices]: {
        readonly [Name in keyof CallsOf<KnownServices[Service], 'actions'>]: ActionOf<
          CallsOf<KnownServices[Service], 'actions'>[Name]
        >
      }
    }
  : Loose<Action>

export type Views = HasKnownServices extends true
  ? {
      readonly [Service in keyof KnownServices]: {
        readonly [Name in keyof CallsOf<KnownServices[Service], 'views'>]: ViewOf<
          CallsOf<KnownServices[Service], 'views'>[Name]
        >
      }
    }
  : Loose<(parameters?: object) => ViewPath>

export type ActionName = readonly [service: string, action: string]

/** One client's link to the server. A page has one, and so has each server render. */
export interface Api {
  readonly path: PathBuilder
  readonly views: Views
  readonly actions: Actions
  /** Changes on sign-in and sign-out. */
  readonly client: Readonly<Ref<Client>>
  /** The definitions that this client may see, by name. Reactive. */
  readonly services: Readonly<Record<string, PublishedService | undefined>>
  readonly metadata: {
    readonly api: Readonly<Ref<PublishedApi>>
    readonly client: Readonly<Ref<Client>>
    readonly config: Readonly<Ref<Readonly<Record<string, unknown>>>>
    readonly version: Readonly<Ref<string | undefined>>
    /** The server runs another build than the one that this page came from. */
    readonly versionMismatch: Readonly<Ref<boolean>>
  }
  /** The built-in validators. Add those of services here to run them in the browser too. */
  readonly validators: Record<string, ValidatorFactory>
  readonly connection: Readonly<Ref<ConnectionState>>
  /** False on the server, and in the browser until it has taken over the server's HTML. */
  readonly hydrated: Readonly<Ref<boolean>>
  /** Resolves when `client` and `services` are known. */
  readonly ready: Promise<void>
  /** Runs an action once: it waits while the connection is down, and is sent again under the same `_commandId`. */
  command(action: ActionName, parameters?: object): Promise<unknown>
  /** Like `command` with no `_commandId`, so it rejects with `disconnected` if the connection ends under it. */
  request(action: ActionName, ...args: unknown[]): Promise<unknown>
  /** Reads `[service, view, parameters]` once. For a `Path`, use `useFetch`. */
  get(view: ViewPath): Promise<unknown>
  uid(): string
  /** Makes this a Vue plugin: `app.use(api)`. */
  install(app: App): void
  dispose(): void
}

declare module 'vue' {
  interface ComponentCustomProperties {
    $api: Api
  }
}
