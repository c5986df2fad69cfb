import type { Connection, Engine } from '@livewright/framework/runtime'
import type { Client } from '@livewright/protocol'
import type { ViewPath } from '@livewright/protocol/path'
import { rethrowAsCallError } from './call-error.ts'
import { WatchedView } from './live-value.ts'
import type { Actions, Calls } from './types.ts'

/** Someone with one open connection. Parameters and results pass through JSON, as they do for a browser. */
export interface Person {
  /** Follows sign-in, sign-out and changes of global roles. */
  readonly client: Client
  /** The user's id. Throws when nobody is signed in. */
  readonly id: string
  /** Pass it to `visitor()` to open a second window of the same session. */
  readonly sessionKey: string | undefined
  readonly actions: Actions
  readonly get: Calls<'views'>
  /** Resolves once the view has loaded or has been refused. */
  readonly watch: Calls<'views', true>
  /** Calls a service's HTTP endpoint, such as `/api/user/signOut`, and takes on a session key that it sets. */
  fetch(path: string, init?: RequestInit): Promise<Response>
  /** Closes the connection, as closing the window does. */
  disconnect(): void
}

export type Identity = { readonly client: Client } | { readonly sessionKey: string; readonly ip: string }

function overTheWire(parameters: unknown): unknown {
  return JSON.parse(JSON.stringify(parameters ?? {}))
}

/** Leaves `then` and symbols undefined, so that the result can be awaited and printed. */
function byName<T>(make: (name: string) => T): Record<string, T> {
  return new Proxy({}, { get: (_, name) => (typeof name === 'string' && name !== 'then' ? make(name) : undefined) })
}

function callsTo<T>(call: (path: ViewPath) => Promise<unknown>): T {
  return byName((service) =>
    byName((name) => (parameters: unknown) => call([service, name, overTheWire(parameters)]).catch(rethrowAsCallError))
  ) as T
}

export class TestPerson implements Person {
  readonly actions = callsTo<Actions>(async ([service, action, parameters]) => {
    const result = await this.#open().connection.command(service, action, parameters)
    return result === undefined ? undefined : (JSON.parse(result) as unknown)
  })

  readonly get = callsTo<Calls<'views'>>(
    async ([service, view, parameters]) =>
      JSON.parse(await this.#open().connection.get(service, view, parameters)) as unknown
  )

  readonly watch = callsTo<Calls<'views', true>>(async (path) => {
    const view: WatchedView = new WatchedView(path, () => this.#views.delete(view))
    this.#views.add(view)
    await view.follow(this.#open().connection)
    return view
  })

  readonly #views = new Set<WatchedView>()
  readonly #baseUrl: string
  readonly #onDisconnect: () => void
  #identity: Identity
  #link: { readonly engine: Engine; readonly connection: Connection } | undefined

  constructor(identity: Identity, baseUrl: string, onDisconnect: () => void) {
    this.#identity = identity
    this.#baseUrl = baseUrl
    this.#onDisconnect = onDisconnect
  }

  get client(): Client {
    return this.#open().connection.client
  }

  get id(): string {
    const { user } = this.client
    if (user === undefined) throw new Error('This person is not signed in, so has no id. See `client.session`.')
    return user
  }

  get sessionKey(): string | undefined {
    return 'sessionKey' in this.#identity ? this.#identity.sessionKey : undefined
  }

  /** Opens a new connection and resumes the watched views. A vouched-for client is connected before this returns. */
  async connect(engine: Engine): Promise<void> {
    this.suspend()
    const identity = this.#identity
    const connection =
      'client' in identity
        ? engine.connectAs(identity.client)
        : await engine.connect(identity).catch(rethrowAsCallError)
    this.#link = { engine, connection }
    await Promise.all([...this.#views].map((view) => view.follow(connection)))
  }

  async fetch(path: string, init?: RequestInit): Promise<Response> {
    const { engine, connection } = this.#open()
    const request = new Request(new URL(path, this.#baseUrl), init)
    const { pathname } = new URL(request.url)
    const endpoint = engine.endpoints.find(
      ({ service, name, method }) => pathname === `/api/${service}/${name}` && method === request.method
    )
    if (!endpoint) throw new Error(`No service has the endpoint ${request.method} ${pathname}.`)

    const before = this.#identity
    const setSessionKey = (sessionKey: string): void => {
      this.#identity = { sessionKey, ip: connection.client.ip ?? '127.0.0.1' }
    }
    const response = await endpoint
      .handle({ request, client: connection.client, sessionKey: this.sessionKey, setSessionKey })
      .catch(rethrowAsCallError)
    await (this.#identity === before ? connection.settled() : this.connect(engine))
    return response
  }

  suspend(): void {
    this.#link?.connection.close()
    this.#link = undefined
  }

  disconnect(): void {
    this.suspend()
    this.#onDisconnect()
  }

  #open(): { readonly engine: Engine; readonly connection: Connection } {
    if (!this.#link) throw new Error('This person has disconnected, or the test app has stopped.')
    return this.#link
  }
}
