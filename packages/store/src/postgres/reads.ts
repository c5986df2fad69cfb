import type { Entry, LogEntry, LogRange } from '../contract.ts'
import type { DriverReads, Slice, Snapshot } from '../driver.ts'
import { decodeKey, encodeKey, encodeUpperBound } from '../encoding.ts'
import { StoreError } from '../errors.ts'
import { queryOn, type Database, type Query, type Statement } from './database.ts'
import { failure, isOutage } from './failure.ts'
import { tableId } from './schema.ts'

const IN_SPAN = 'from livewright.rows where table_id = $1 and key >= $2 and key < $3'
const LOG_SPAN = 'select position, time, note from livewright.log where position > $1 and position < $2'

const GET: Statement = {
  name: 'get',
  text: `select (select value from livewright.rows where table_id = wanted.table_id and key = wanted.key)
         from unnest($1::uuid[], $2::text[]) with ordinality as wanted (table_id, key, place) order by place`
}
const SCAN: Statement = { name: 'scan', text: `select key, value ${IN_SPAN} order by key limit $4` }
const SCAN_REVERSE: Statement = { name: 'scanReverse', text: `select key, value ${IN_SPAN} order by key desc limit $4` }
const COUNT: Statement = { name: 'count', text: `select count(*) from (select ${IN_SPAN} limit $4) as found` }
const LOG: Statement = { name: 'log', text: `${LOG_SPAN} order by position limit $3` }
const LOG_REVERSE: Statement = { name: 'logReverse', text: `${LOG_SPAN} order by position desc limit $3` }
const TABLES: Statement = {
  name: 'tables',
  text: `select name from livewright.tables,
         lateral (select from livewright.rows where table_id = id order by key limit 1) as first`
}
const POSITION: Statement = { name: 'position', text: 'select position from livewright.head' }

/** A lookup is sent early once it has this many keys. */
const LOOKUP_SIZE = 2000

interface Lookup {
  readonly tables: string[]
  readonly keys: string[]
  readonly rows: Promise<[string | null][]>
}

export class PostgresReads implements DriverReads {
  readonly #query: Query
  #lookup: Lookup | undefined

  constructor(query: Query) {
    this.#query = query
  }

  /** The point reads of one turn of the event loop share a round trip. */
  async getMany(table: string, keys: readonly string[]): Promise<(string | undefined)[]> {
    const lookup = (this.#lookup ??= this.#nextLookup())
    const start = lookup.keys.length
    const id = tableId(table)
    for (const key of keys) {
      lookup.tables.push(id)
      lookup.keys.push(encodeKey(key))
    }
    if (lookup.keys.length >= LOOKUP_SIZE) this.#lookup = undefined
    return (await lookup.rows).slice(start, start + keys.length).map(([value]) => value ?? undefined)
  }

  async scan(table: string, slice: Slice): Promise<Entry[]> {
    const rows = await this.#query<[string, string]>(slice.reverse ? SCAN_REVERSE : SCAN, parameters(table, slice))
    return rows.map(([key, value]) => ({ key: decodeKey(key), value }))
  }

  async count(table: string, slice: Slice): Promise<number> {
    return Number((await this.#query<[string]>(COUNT, parameters(table, slice)))[0]?.[0])
  }

  async log({ after, before, limit, reverse }: Required<LogRange>): Promise<LogEntry[]> {
    const rows = await this.#query<[string, string, string]>(reverse ? LOG_REVERSE : LOG, [after, before, limit])
    return rows.map(([position, time, note]) => ({ position: Number(position), time: Number(time), note }))
  }

  async tables(): Promise<string[]> {
    return (await this.#query<[string]>(TABLES)).map(([name]) => decodeKey(name))
  }

  #nextLookup(): Lookup {
    const tables: string[] = []
    const keys: string[] = []
    const rows = new Promise((resolve) => setImmediate(resolve)).then(() => {
      if (this.#lookup?.keys === keys) this.#lookup = undefined
      return this.#query<[string | null]>(GET, [tables, keys])
    })
    return { tables, keys, rows }
  }
}

function parameters(table: string, { from, to, limit }: Slice): unknown[] {
  return [tableId(table), encodeKey(from), encodeUpperBound(to), limit]
}

/** A repeatable-read transaction. Unlike other reads, it cannot outlive its connection. */
export function takeSnapshot(database: Database): Promise<Snapshot> {
  return database.patiently(async () => {
    const client = await database.checkOut('snapshot')
    let isOpen = true
    let wasLost = false
    const release = (drop: boolean): void => {
      if (isOpen) client.release(drop)
      isOpen = false
      forget()
    }
    const forget = database.onClose(() => release(true))

    // A connection takes one query at a time.
    let last: Promise<unknown> = Promise.resolve()
    const inTurn = <T>(send: () => Promise<T>): Promise<T> => {
      const sending = last.then(() => {
        if (!isOpen) throw new StoreError('storageUnavailable', 'The snapshot has been closed.')
        return send()
      })
      last = sending.catch(() => release(true))
      return sending
    }

    await inTurn(() => client.query('begin isolation level repeatable read, read only'))
    const [head] = await inTurn(() => queryOn(client)<[string]>(POSITION))
    const query: Query = <Row extends unknown[]>(statement: Statement, values?: unknown[]) =>
      inTurn(() => queryOn(client)<Row>(statement, values)).catch((error: unknown) => {
        wasLost ||= isOutage(error)
        throw failure(error, database.name)
      })
    const close = (): Promise<void> =>
      inTurn(() => client.query('rollback')).then(
        () => release(false),
        () => release(true)
      )
    return Object.assign(new PostgresReads(query), { position: Number(head?.[0]), wasLost: () => wasLost, close })
  })
}
