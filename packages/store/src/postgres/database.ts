import { setTimeout as delay } from 'node:timers/promises'
import pg from 'pg'
import { StoreError } from '../errors.ts'
import { failure, isOutage } from './failure.ts'

const OUTAGE_TIMEOUT = 15_000
const CONNECT_TIMEOUT = 10_000
/** A connection that has been silent for this long is taken for dead. */
const QUERY_TIMEOUT = 30_000
const LONGEST_PAUSE = 500

/**
 * Every statement goes through a primary key. The planner is held to that, because a plan that was prepared while a
 * table was nearly empty would otherwise go on scanning it.
 */
const SESSION = `
  set default_transaction_isolation = 'read committed';
  set enable_seqscan = off; set enable_bitmapscan = off; set enable_hashjoin = off; set enable_mergejoin = off;
  set enable_sort = off; set jit = off; set plan_cache_mode = force_generic_plan;
  select set_config('synchronous_commit', 'on', false) where current_setting('synchronous_commit') = 'off'`

/** Pools of their own, so that no number of reads or snapshots can keep a commit from a connection. */
const POOL_SIZES = { read: 6, write: 2, snapshot: 4 }
type Purpose = keyof typeof POOL_SIZES

export interface Statement {
  readonly name: string
  readonly text: string
}

export type Query = <Row extends unknown[]>(statement: Statement, values?: unknown[]) => Promise<Row[]>

export function queryOn(client: pg.ClientBase): Query {
  return async <Row extends unknown[]>({ name, text }: Statement, values: unknown[] = []) =>
    (await client.query<Row>({ name, text, values, rowMode: 'array' })).rows
}

/** A connection's trouble also fails its next query, which is where it is dealt with. */
export function ignore(): void {}

/** The connections to one PostgreSQL database, and the patience to wait for it. */
export class Database {
  /** For messages. It has no credentials. */
  readonly name: string
  readonly #config: pg.ClientConfig
  readonly #pools: Record<Purpose, pg.Pool>
  readonly #outageTimeout: number
  readonly #prepared = new WeakSet<pg.ClientBase>()
  readonly #running = new Set<Promise<unknown>>()
  /** How to let go of each connection that is held for long. */
  readonly #held = new Set<() => Promise<void> | void>()
  #closing = false

  constructor(url: string, outageTimeout = OUTAGE_TIMEOUT) {
    this.#config = {
      connectionString: url,
      fallback_application_name: 'livewright',
      connectionTimeoutMillis: CONNECT_TIMEOUT,
      keepAlive: true,
      keepAliveInitialDelayMillis: CONNECT_TIMEOUT
    }
    this.name = nameOf(url)
    this.#outageTimeout = outageTimeout
    const pool = (max: number): pg.Pool =>
      new pg.Pool({ ...this.#config, max, query_timeout: QUERY_TIMEOUT, idleTimeoutMillis: 60_000 })
        .on('error', ignore)
        .on('connect', (client) => client.on('error', ignore))
    this.#pools = { read: pool(POOL_SIZES.read), write: pool(POOL_SIZES.write), snapshot: pool(POOL_SIZES.snapshot) }
  }

  /** For statements that may be sent twice. */
  readonly query: Query = (statement, values) =>
    this.patiently(() => this.use('read', (client) => queryOn(client)(statement, values)))

  /** Repeats `attempt` through an outage. The last failure comes out as a `StoreError`. */
  patiently<T>(attempt: () => Promise<T>): Promise<T> {
    const running = this.#repeat(attempt)
    const forget = (): unknown => this.#running.delete(running)
    this.#running.add(running)
    running.then(forget, forget)
    return running
  }

  /** A connection on which `work` failed is dropped, which also ends its transaction. */
  async use<T>(purpose: Purpose, work: (client: pg.PoolClient) => Promise<T>): Promise<T> {
    const client = await this.checkOut(purpose)
    try {
      const result = await work(client)
      client.release()
      return result
    } catch (error) {
      client.release(true)
      throw error
    }
  }

  async checkOut(purpose: Purpose): Promise<pg.PoolClient> {
    const client = await this.#pools[purpose].connect()
    if (this.#prepared.has(client)) return client
    try {
      await client.query(SESSION)
    } catch (error) {
      client.release(true)
      throw error
    }
    this.#prepared.add(client)
    return client
  }

  /** A connection outside the pools, with no time limit on its queries. It ends with `close` at the latest. */
  async connect(): Promise<pg.Client> {
    const client = new pg.Client(this.#config).on('error', ignore)
    await client.connect()
    if (this.#closing) {
      await client.end()
      throw new StoreError('storageUnavailable', 'The store has been closed.')
    }
    return client.once(
      'end',
      this.onClose(() => client.end())
    )
  }

  /** Returns a function that takes the request back. */
  onClose(letGo: () => Promise<void> | void): () => void {
    this.#held.add(letGo)
    return () => void this.#held.delete(letGo)
  }

  get isClosing(): boolean {
    return this.#closing
  }

  async close(): Promise<void> {
    this.#closing = true
    // Letting go of one snapshot can hand its connection to the next in line.
    do {
      await Promise.allSettled([...this.#held].map(async (letGo) => letGo()))
      await Promise.race([Promise.allSettled(this.#running), delay(LONGEST_PAUSE, undefined, { ref: false })])
    } while (this.#running.size > 0)
    await Promise.allSettled([...this.#held].map(async (letGo) => letGo()))
    await Promise.all(Object.values(this.#pools).map((pool) => pool.end()))
  }

  async #repeat<T>(attempt: () => Promise<T>): Promise<T> {
    let deadline: number | undefined
    for (let failures = 0; ; failures++) {
      try {
        return await attempt()
      } catch (error) {
        deadline ??= performance.now() + this.#outageTimeout
        if (!isOutage(error) || this.#closing || performance.now() >= deadline) throw failure(error, this.name)
        await delay(Math.min(LONGEST_PAUSE, failures * 20))
      }
    }
  }
}

function nameOf(url: string): string {
  // A raw / ? or # in a password ends the authority early, and the rest of the password would be taken for a name.
  const isAmbiguous = /^[^/]*\/\/[^/?#]*[/?#].*@/s.test(url)
  const client = isAmbiguous ? undefined : parsed(url)
  if (client) return `The PostgreSQL database "${client.database ?? ''}" at ${client.host}:${client.port}`
  throw new StoreError(
    'cannotOpen',
    'The PostgreSQL URL cannot be read. Write postgres://user:password@host:5432/database, percent-encode any @ / ? # or % in its parts, and check the files that it names.'
  )
}

function parsed(url: string): pg.Client | undefined {
  try {
    return new pg.Client(url)
  } catch {
    // The error may quote the URL.
    return undefined
  }
}
