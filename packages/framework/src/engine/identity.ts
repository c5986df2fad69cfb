import { hash } from 'node:crypto'
import type { Client } from '@livewright/protocol'
import type { Authenticator, ClientCredentials } from '../definition/hooks.ts'
import { CodedError } from '../errors.ts'
import { isOutage, LiveQuery, type Outcome } from '../live/live-query.ts'
import { follow } from '../live/observable.ts'
import type { Viewer } from '../live/subscription.ts'
import { finishesWithin } from '../util/patience.ts'
import type { Credentials } from './contract.ts'
import type { Runtime } from './runtime.ts'

const PATIENCE = 10_000

type Found = ClientCredentials | null | undefined

function merge(credentials: ClientCredentials, found: Found): ClientCredentials {
  return { ...credentials, ...found, roles: [...new Set([...(credentials.roles ?? []), ...(found?.roles ?? [])])] }
}

function toClient(credentials: ClientCredentials): Client {
  const fields = Object.entries(credentials).filter(([name, value]) => value != null && !name.endsWith('Key'))
  return Object.freeze({ ...Object.fromEntries(fields), roles: Object.freeze([...(credentials.roles ?? [])]) })
}

/** Who a connection is, kept up to date by the authenticators. */
export class Identity implements Viewer {
  client: Client
  /** Called whenever it has stopped being stale. */
  onCurrent: ((hasChanged: boolean) => void) | undefined
  readonly #runtime: Runtime
  readonly #observed = new Map<Authenticator, Found>()
  readonly #stops: (() => void)[] = []
  #prepared: ClientCredentials = {}
  #read: ClientCredentials = {}
  #query: LiveQuery<ClientCredentials> | undefined
  /** While the database is away nobody is signed out, and nobody is served. */
  #outage: unknown
  #isClosed = false

  constructor(runtime: Runtime, client: Client) {
    this.#runtime = runtime
    this.client = client
  }

  /** Only the session key and the address are taken from outside. */
  static async authenticate(runtime: Runtime, { sessionKey, ip }: Credentials): Promise<Identity> {
    const identity = new Identity(runtime, { roles: [] })
    const key = typeof sessionKey === 'string' && sessionKey !== '' ? sessionKey : undefined
    const session = key && hash('sha256', key, 'base64url').slice(0, 32)
    try {
      const starting = runtime.within(() => identity.#start({ sessionKey: key, session, ip, roles: [] }))
      if (await finishesWithin(PATIENCE, starting)) return identity
      throw new CodedError('timeout', `an authenticator did not answer within ${PATIENCE} ms.`)
    } catch (error) {
      identity.close()
      throw error
    }
  }

  get isStale(): boolean {
    return this.#outage !== undefined || (this.#query?.isStale ?? false)
  }

  /** An observable gives no warning that it is about to change. */
  get isObserved(): boolean {
    return this.#observed.size > 0
  }

  /** Whether `client` can be used with no `confirm`. Another server may have signed this person out just now. */
  get isCertain(): boolean {
    return !this.isStale && !this.isObserved && !(this.#query && this.#runtime.store.shared)
  }

  async confirm(): Promise<void> {
    if (this.#runtime.store.shared) await this.#runtime.store.catchUp()
    if (this.#outage !== undefined) this.#query?.refresh()
    await this.caughtUp()
    if (this.#outage !== undefined) throw this.#outage
  }

  async caughtUp(): Promise<void> {
    if (this.isObserved) await this.#runtime.observablesCaughtUp()
    await this.#query?.caughtUp()
  }

  close(): void {
    this.#isClosed = true
    this.#query?.close()
    for (const stop of this.#stops.splice(0)) stop()
  }

  async #start(credentials: ClientCredentials): Promise<void> {
    const { authenticators } = this.#runtime
    for (const authenticator of authenticators) await authenticator.prepareCredentials?.(credentials)
    this.#read = this.#prepared = credentials
    for (const authenticator of authenticators)
      if (authenticator.credentialsObservable) await this.#observe(authenticator)
    if (authenticators.some((authenticator) => authenticator.credentials) && !this.#isClosed) await this.#track()
    this.#update()
  }

  async #observe(authenticator: Authenticator): Promise<void> {
    const observable = await authenticator.credentialsObservable!(this.#prepared)
    if (this.#isClosed) return
    await new Promise<void>((resolve, reject) => {
      const take = (found: unknown): void => {
        this.#observed.set(authenticator, found as Found)
        this.#update()
        resolve()
      }
      const fail = (error: unknown): void => {
        reject(error)
        take(undefined)
      }
      this.#stops.push(follow(observable, take, fail))
    })
  }

  #track(): Promise<void> {
    const read = async (): Promise<ClientCredentials> => {
      let credentials = this.#prepared
      for (const authenticator of this.#runtime.authenticators) {
        credentials = merge(credentials, await authenticator.credentials?.(credentials))
      }
      return credentials
    }
    return new Promise((resolve, reject) => {
      this.#query = new LiveQuery(this.#runtime, read, (outcome) => {
        this.#take(outcome)
        if ('error' in outcome) reject(outcome.error)
        else resolve()
      })
    })
  }

  #take(outcome: Outcome<ClientCredentials>): void {
    this.#outage = 'error' in outcome && isOutage(outcome.error) ? outcome.error : undefined
    if (this.#outage !== undefined) return
    if ('error' in outcome && this.onCurrent) {
      this.#runtime.logger.warn({ err: outcome.error }, 'An authenticator failed, so its connection is signed out')
    }
    this.#read = 'value' in outcome ? outcome.value : this.#prepared
    this.#update()
  }

  #update(): void {
    const client = toClient([...this.#observed.values()].reduce<ClientCredentials>(merge, this.#read))
    const hasChanged = JSON.stringify(client) !== JSON.stringify(this.client)
    if (hasChanged) this.client = client
    this.onCurrent?.(hasChanged)
  }
}
