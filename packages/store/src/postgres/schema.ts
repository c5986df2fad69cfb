import { hash } from 'node:crypto'
import type pg from 'pg'
import { encodeKey } from '../encoding.ts'
import { newerFormat, StoreError } from '../errors.ts'

const FORMAT = 1
const OLDEST_SERVER = 150000
export const CHANNEL = 'livewright'

const REMEMBERED_IDS = 10_000
const tableIds = new Map<string, string>()

const TABLES = `
  create table livewright.head (
    format integer primary key, position bigint not null, epoch bigint not null
  ) with (fillfactor = 10);
  insert into livewright.head values (${FORMAT}, 0, 0);
  create table livewright.tables (id uuid primary key, name text not null);
  create table livewright.rows (
    table_id uuid, key text collate "C", value text not null, primary key (table_id, key)
  ) with (fillfactor = 90);
  create table livewright.log (position bigint primary key, time bigint not null, note text not null);
  create table livewright.changes (
    position bigint primary key, after bigint not null, batch uuid not null, keys text not null,
    written_at timestamptz not null default clock_timestamp()
  );
  create table livewright.claims (
    id uuid primary key, server uuid not null, claim text not null, expires_at timestamptz not null
  );`

const INSPECT = `
  select current_setting('server_version_num')::integer as version, current_setting('server_encoding') as encoding,
    exists (select from pg_namespace where nspname = 'livewright') as "hasSchema",
    array(
      select relname::text from pg_class join pg_namespace on pg_namespace.oid = relnamespace
      where nspname = 'livewright' and relkind = 'r'
    ) as tables`

interface Inspection {
  readonly version: number
  readonly encoding: string
  readonly hasSchema: boolean
  readonly tables: readonly string[]
}

/** Derived from the name, so that servers need not agree on numbers, and a name of any length fits the index. */
export function tableId(table: string): string {
  let id = tableIds.get(table)
  if (id === undefined) {
    if (tableIds.size >= REMEMBERED_IDS) tableIds.clear()
    tableIds.set(table, (id = hash('sha256', encodeKey(table)).slice(0, 32)))
  }
  return id
}

/** The key of an advisory lock. */
export function lockId(name: string): string {
  return hash('sha256', `livewright:${encodeKey(name)}`, 'buffer')
    .readBigInt64BE()
    .toString()
}

/** Checks the database, creates the tables if they are missing, and gives its position. */
export async function prepareSchema(client: pg.ClientBase, name: string, readOnly: boolean): Promise<number> {
  if ((await inspect(client, name)).tables.length === 0) {
    if (readOnly) {
      throw new StoreError('cannotOpen', `${name} holds no Livewright data. Check the URL, or start the server once.`)
    }
    await client.query(`begin; select pg_advisory_xact_lock(${lockId('schema')})`)
    const { hasSchema, tables } = await inspect(client, name)
    // An administrator may have made the schema for a role that is not allowed to.
    if (!hasSchema) await client.query('create schema livewright')
    if (tables.length === 0) await client.query(TABLES)
    await client.query('commit')
  }
  const { rows } = await client.query<{ format?: number; position?: string }>('select * from livewright.head')
  const { format, position } = rows[0] ?? {}
  if (format === undefined) throw foreign(name)
  if (format > FORMAT) throw newerFormat(name, format, FORMAT)
  return Number(position)
}

async function inspect(client: pg.ClientBase, name: string): Promise<Inspection> {
  const found = (await client.query<Inspection>(INSPECT)).rows[0] as Inspection
  if (found.version < OLDEST_SERVER) {
    throw new StoreError('cannotOpen', `${name} runs on a version before 15. Upgrade PostgreSQL.`)
  }
  if (found.encoding !== 'UTF8') {
    throw new StoreError('cannotOpen', `${name} has the encoding ${found.encoding}. Create it with ENCODING 'UTF8'.`)
  }
  if (found.tables.length > 0 && !found.tables.includes('head')) throw foreign(name)
  return found
}

function foreign(name: string): StoreError {
  return new StoreError(
    'cannotOpen',
    `${name} has a schema "livewright" that Livewright did not make. Choose another database. Nothing was changed.`
  )
}
