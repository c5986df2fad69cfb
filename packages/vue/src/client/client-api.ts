import { builtInValidators, type PublishedApi, type PublishedService, type WireError } from '@livewright/protocol'
import { byServiceAndName, createPathBuilder, type ViewPath } from '@livewright/protocol/path'
import type { ServerFrame } from '@livewright/protocol/wire'
import { computed, markRaw, shallowRef, type App, type InjectionKey } from 'vue'
import { Clock } from './clock.ts'
import type { ConnectionState, Link, LinkListener } from './link.ts'
import { Observations, type Snapshot } from './observations.ts'
import { SocketLink, type SocketOptions } from './socket-link.ts'
import type { ActionName, Actions, Api, Views } from './types.ts'
import { createUidGenerator } from './uid.ts'

/** What a page is rendered with. The browser starts from the same, so that it renders the same. */
export interface RenderedState {
  readonly now: number
  readonly version: string
  /** Absent on the server, which has yet to read them. */
  readonly views?: Snapshot
}

export const API_KEY: InjectionKey<ClientApi> = Symbol.for('livewright.api')

const NOBODY: PublishedApi = { client: { roles: [] }, services: [] }

/** A browser runs one app, so code outside its components can find it. A server never sets this. */
let browserApi: ClientApi | undefined

export function apiOfBrowser(): ClientApi | undefined {
  return browserApi
}

export class ClientApi implements Api {
  readonly #published = shallowRef(NOBODY)
  readonly #services = computed(() => Object.fromEntries(this.#published.value.services.map((s) => [s.name, s])))
  readonly #serverVersion = shallowRef<string>()
  readonly #pageVersion = shallowRef<string>()
  #linkState: ConnectionState = 'connecting'

  readonly link: Link
  readonly observations: Observations
  readonly clock: Clock
  readonly commandErrorListeners = new Set<(error: WireError) => void>()

  readonly path = createPathBuilder()
  readonly views = byServiceAndName((service, view) => (parameters = {}) => [
    service,
    view,
    parameters
  ]) as unknown as Views
  readonly actions = byServiceAndName((service, action) =>
    Object.defineProperty((parameters?: object) => this.command([service, action], parameters), 'definition', {
      get: () => this.services[service]?.actions[action]
    })
  ) as unknown as Actions
  readonly client = computed(() => this.#published.value.client)
  readonly metadata = {
    api: this.#published,
    client: this.client,
    config: computed(() => this.#published.value.config ?? {}),
    version: this.#serverVersion,
    versionMismatch: computed(() => this.#serverVersion.value !== this.#pageVersion.value)
  }
  readonly validators = { ...builtInValidators }
  readonly connection = shallowRef<ConnectionState>('connecting')
  readonly hydrated = shallowRef(false)
  readonly ready: Promise<void>
  readonly uid = createUidGenerator(
    () => this.client.value.user ?? this.client.value.session ?? '',
    () => this.clock.serverTime()
  )

  constructor(createLink: (listener: LinkListener) => Link, rendered?: RenderedState) {
    markRaw(this)
    this.link = createLink({ state: (state) => this.#enter(state), frame: (frame) => this.#receive(frame) })
    this.observations = new Observations(this.link, rendered?.views)
    this.clock = new Clock(rendered?.now ?? Date.now())
    this.#pageVersion.value = this.#serverVersion.value = rendered?.version
    this.ready = new Promise((resolve, reject) => {
      this.#follow(['metadata', 'api'], reject, (published) => {
        this.#published.value = published as PublishedApi
        resolve()
      })
    })
    if (!rendered) this.finishHydration()
  }

  get services(): Readonly<Record<string, PublishedService | undefined>> {
    return this.#services.value
  }

  /** From here on the page shows what is true now, and no longer what the server rendered. */
  finishHydration(): void {
    this.hydrated.value = true
    this.connection.value = this.#linkState
    this.observations.hydrated()
    this.clock.start()
    this.#follow(['version', 'version'], console.error, (version) => {
      this.#serverVersion.value = String(version)
      this.#pageVersion.value ??= String(version)
    })
    this.link.open()
  }

  async command(action: ActionName, parameters: { readonly _commandId?: string } = {}): Promise<unknown> {
    const args = [{ ...parameters, _commandId: parameters._commandId ?? this.uid() }]
    try {
      return await this.link.ask({ type: 'request', method: action, args }, true)
    } catch (error) {
      for (const listener of this.commandErrorListeners) listener(error as WireError)
      throw error
    }
  }

  request(action: ActionName, ...args: unknown[]): Promise<unknown> {
    return this.link.ask({ type: 'request', method: action, args }, false)
  }

  async get(view: ViewPath): Promise<unknown> {
    if (!Array.isArray(view)) {
      throw new TypeError(
        "api.get takes an array: api.get(['blog', 'article', { article }]). " +
          'To read a Path once, write: await useFetch(path.blog.article({ article }))'
      )
    }
    const rendered = this.observations.rendered(JSON.stringify(view))
    if (!rendered) return (await this.link.ask({ type: 'get', what: view }, true)) ?? null
    if (rendered.error) throw rendered.error
    return rendered.data
  }

  install(app: App): void {
    app.provide(API_KEY, this)
    app.config.globalProperties.$api = this
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    if (this.link instanceof SocketLink) browserApi = this
  }

  dispose(): void {
    this.link.close()
    this.observations.dispose()
    this.clock.stop()
    if (browserApi === this) browserApi = undefined
  }

  #follow(what: ViewPath, onError: (error: unknown) => void, onData: (data: unknown) => void): void {
    const key = JSON.stringify(what)
    const read = (): void => {
      const state = this.observations.read(key)
      if (state?.error) onError(state.error)
      else if (state) onData(state.data)
    }
    this.observations.retain(key, what, read)
    read()
  }

  #enter(state: ConnectionState): void {
    this.#linkState = state
    if (state === 'online') this.observations.connected()
    else this.observations.disconnected()
    if (this.hydrated.value) this.connection.value = state
  }

  #receive(frame: ServerFrame): void {
    if ('what' in frame) this.observations.receive(frame)
    else if (frame.type === 'timeSync') this.clock.sample(frame.clientTimestamp, frame.serverTimestamp)
    else if (frame.type === 'malformedMessageError') console.error('The server refused a message:', frame.error)
  }
}

/**
 * Connects to a server, for a test or for an app that does not use `clientEntry`.
 * @example const api = createApi(); await api.ready; createApp(App).use(api).mount('#app')
 */
export function createApi(options: SocketOptions = {}): Api {
  return new ClientApi((listener) => new SocketLink(listener, options))
}
