import { randomUUID } from 'node:crypto'
import type pg from 'pg'
import type { Batch, Claim, Round } from '../driver.ts'
import { encodeKey } from '../encoding.ts'
import { StoreError } from '../errors.ts'
import { ignore, queryOn, type Database, type Statement } from './database.ts'
import { isOutage } from './failure.ts'
import { encodeChangedKeys, newsOf, newsQuery, type NewsRow } from './following.ts'
import { CHANNEL, tableId } from './schema.ts'

/** Does nothing, and returns no row, unless the head is where the batch was planned. */
const APPEND: Statement = {
  name: 'append',
  text: `
    with moved as (
      update livewright.head set position = $2 where position = $1 and epoch = $3 returning 1
    ), puts as (
      insert into livewright.rows select * from unnest($4::uuid[], $5::text[], $6::text[]) where exists (table moved)
      on conflict (table_id, key) do update set value = excluded.value
    ), deletes as (
      delete from livewright.rows using unnest($7::uuid[], $8::text[]) as gone (table_id, key)
      where rows.table_id = gone.table_id and rows.key = gone.key and exists (table moved)
    ), named as (
      insert into livewright.tables select * from unnest($9::uuid[], $10::text[]) where exists (table moved)
      on conflict do nothing
    ), logged as (
      insert into livewright.log select * from unnest($11::bigint[], $12::bigint[], $13::text[]) where exists (table moved)
    ), changed as (
      insert into livewright.changes (position, after, batch, keys) select $2, $1, $14, $15 from moved
    )
    select pg_notify('${CHANNEL}', $16) from moved`
}

/** Waits for a write that is under way, and defeats one that is still on its way. */
const FENCE: Statement = { name: 'fence', text: 'update livewright.head set epoch = epoch + 1 returning position' }
const NEXT_BATCH: Statement = {
  name: 'nextBatch',
  text: 'select after, batch from livewright.changes where position > $1 order by position limit 1'
}
const TRIM: Statement = {
  name: 'trim',
  text: `delete from livewright.changes where position < (
           select position from livewright.changes where written_at > now() - interval '10 minutes'
           order by position limit 1)`
}
const TRIM_INTERVAL = 60_000
/** How long a server that froze while it held the lock can keep the others from committing. */
const LOCK_HOLDER_TIMEOUT = 10_000

interface Sent {
  readonly id: string
  readonly batch: Batch
}

/**
 * Orders commits by the lock on the head row. A server that writes alone needs one round trip: a statement that checks
 * the head and writes. When others write too it takes three: lock and catch up, write, commit.
 */
export class Appender {
  readonly #database: Database
  readonly #server: string
  readonly #namedTables = new Set<string>()
  /** Undefined when the next round has to start with the lock. */
  #epoch: string | undefined
  /** The batch that may or may not have been committed. */
  #inDoubt: Sent | undefined
  #trimmedAt = performance.now()

  constructor(database: Database, server: string) {
    this.#database = database
    this.#server = server
  }

  async append(round: Round): Promise<void> {
    let batch: Batch | undefined
    try {
      batch = await this.#database.patiently(() => this.#database.use('write', (client) => this.#try(client, round)))
    } catch (cause) {
      if (!this.#inDoubt) throw cause
      const message = `${this.#database.name} went away during a commit, and has not said whether it happened. Look at the data before repeating it.`
      throw new StoreError('outcomeUnknown', message, { cause })
    } finally {
      this.#inDoubt = undefined
    }
    if (!batch) return
    for (const { table } of batch.writes) this.#namedTables.add(table)
    round.written(batch)
    this.#trimNowAndThen()
  }

  async #try(client: pg.ClientBase, round: Round): Promise<Batch | undefined> {
    const doubted = this.#inDoubt
    if (doubted && (await wasCommitted(client, doubted))) return doubted.batch
    this.#inDoubt = undefined

    const epoch = this.#epoch
    if (epoch !== undefined) {
      const batch = round.plan()
      if (!batch) return undefined
      this.#epoch = undefined
      const sent = { id: randomUUID(), batch }
      if (await this.#decide(sent, this.#write(client, sent, epoch))) {
        this.#epoch = epoch
        return batch
      }
    }
    return this.#underLock(client, round)
  }

  async #underLock(client: pg.ClientBase, round: Round): Promise<Batch | undefined> {
    const after = round.position()
    // Statements of their own, because each sees what was committed when it began, and the first may have to wait.
    const text = `
      begin; set local idle_in_transaction_session_timeout = ${LOCK_HOLDER_TIMEOUT};
      select epoch from livewright.head for update;
      ${newsQuery(after)};
      select claim from livewright.claims where server <> '${this.#server}' and expires_at > clock_timestamp()`
    const [, , head, changes, claims] = (await client.query({ text, rowMode: 'array' })) as unknown as [
      unknown,
      unknown,
      { rows: [[string]] },
      { rows: NewsRow[] },
      { rows: [string][] }
    ]
    const [[epoch]] = head.rows
    const news = newsOf(changes.rows, after)
    round.learn(
      news,
      claims.rows.map(([claim]) => JSON.parse(claim) as Claim)
    )

    const batch = round.plan()
    if (batch) {
      const sent = { id: randomUUID(), batch }
      if (!(await this.#write(client, sent, epoch))) throw new Error('the head moved while it was locked')
      await this.#decide(sent, client.query('commit'))
    } else await client.query('rollback')
    if (news.position === after && claims.rows.length === 0) this.#epoch = epoch
    return batch
  }

  /** Awaits the statement that commits, and remembers the batch if its answer is lost. */
  async #decide<T>(sent: Sent, committing: Promise<T>): Promise<T> {
    try {
      return await committing
    } catch (error) {
      if (isOutage(error)) this.#inDoubt = sent
      throw error
    }
  }

  async #write(client: pg.ClientBase, { id, batch }: Sent, epoch: string): Promise<boolean> {
    // One statement may touch a row only once.
    const latest = new Map<string, Map<string, string | undefined>>()
    for (const { table, key, value } of batch.writes) {
      let rows = latest.get(table)
      if (!rows) latest.set(table, (rows = new Map<string, string | undefined>()))
      rows.set(key, value)
    }
    const puts = { tables: [] as string[], keys: [] as string[], values: [] as string[] }
    const deletes = { tables: [] as string[], keys: [] as string[] }
    for (const [table, rows] of latest) {
      for (const [key, value] of rows) {
        const columns = value === undefined ? deletes : puts
        columns.tables.push(tableId(table))
        columns.keys.push(encodeKey(key))
        if (value !== undefined) puts.values.push(value)
      }
    }
    const unnamed = [...latest.keys()].filter((table) => !this.#namedTables.has(table))
    const keys = encodeChangedKeys(Array.from(latest, ([table, rows]) => [table, rows.keys()]))
    const moved = await queryOn(client)(APPEND, [
      ...[batch.after, batch.position, epoch],
      ...[puts.tables, puts.keys, puts.values],
      ...[deletes.tables, deletes.keys],
      ...[unnamed.map(tableId), unnamed.map(encodeKey)],
      ...logColumns(batch.log),
      ...[id, keys, this.#server]
    ])
    return moved.length > 0
  }

  #trimNowAndThen(): void {
    if (performance.now() - this.#trimmedAt < TRIM_INTERVAL) return
    this.#trimmedAt = performance.now()
    this.#database.query(TRIM).catch(ignore)
  }
}

export function logColumns(log: Batch['log']): unknown[][] {
  return [log.map(({ position }) => position), log.map(({ time }) => time), log.map(({ note }) => note)]
}

async function wasCommitted(client: pg.ClientBase, { id, batch }: Sent): Promise<boolean> {
  const query = queryOn(client)
  const [head] = await query<[string]>(FENCE)
  if (Number(head?.[0]) <= batch.after) return false
  const [next] = await query<[string, string]>(NEXT_BATCH, [batch.after])
  if (Number(next?.[0]) === batch.after) return next?.[1] === id
  throw new StoreError('outcomeUnknown', 'The record of that commit has been trimmed.')
}
