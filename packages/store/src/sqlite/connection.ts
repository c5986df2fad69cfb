import type { DatabaseSync, StatementSync } from 'node:sqlite'
import type { Entry, LogEntry, LogRange } from '../contract.ts'
import type { Chunk, DriverReads, Slice, Write } from '../driver.ts'
import { decodeKey, encodeKey, encodeUpperBound } from '../encoding.ts'

const IN_SPAN = 'from rows where table_id = ? and key >= ? and key < ?'
/** SQLite plans a statement anew each time that a bare parameter is bound as its limit. */
const LIMIT = 'limit cast(? as integer)'
const LOG = 'select position, time, note from log where position > ? and position < ? order by position'

/** The log tells the position after a commit with a note, which spares most commits a write to `head`. */
const POSITION = 'max(position, coalesce((select max(position) from log), 0))'

const SQL = {
  position: `select ${POSITION} from head`,
  setPosition: 'update head set position = ?',
  tableId: 'select id from tables where name = ?',
  addTable: 'insert into tables (name) values (?)',
  tables: 'select name from tables where exists (select 1 from rows where table_id = id)',
  get: 'select value from rows where table_id = ? and key = ?',
  scan: `select key, value ${IN_SPAN} order by key ${LIMIT}`,
  scanReverse: `select key, value ${IN_SPAN} order by key desc ${LIMIT}`,
  count: `select count(*) from (select 1 ${IN_SPAN} ${LIMIT})`,
  put: 'insert into rows values (?, ?, ?) on conflict do update set value = excluded.value',
  delete: 'delete from rows where table_id = ? and key = ?',
  log: `${LOG} ${LIMIT}`,
  logReverse: `${LOG} desc ${LIMIT}`,
  addToLog: 'insert into log values (?, ?, ?)',
  pruneLog: `delete from log where position in (select position from log where position <= ? order by position ${LIMIT})`,
  begin: 'begin immediate',
  beginReading: 'begin deferred',
  commit: 'commit'
}

/** The statements of one SQLite connection. */
export class Connection implements DriverReads {
  readonly #db: DatabaseSync
  readonly #prepared: Partial<Record<keyof typeof SQL, StatementSync>> = {}
  readonly #tableIds = new Map<string, number>()

  constructor(db: DatabaseSync) {
    this.#db = db
  }

  position(): number {
    return this.#value('position') as number
  }

  getMany(table: string, keys: readonly string[]): (string | undefined)[] {
    const id = this.#tableId(table)
    return keys.map((key) =>
      id === undefined ? undefined : (this.#value('get', id, encodeKey(key)) as string | undefined)
    )
  }

  scan(table: string, { from, to, limit, reverse }: Slice): Entry[] {
    const id = this.#tableId(table)
    if (id === undefined) return []
    const name = reverse ? 'scanReverse' : 'scan'
    const rows = this.#rows<[string, string]>(name, id, encodeKey(from), encodeUpperBound(to), limit)
    return rows.map((row) => ({ key: decodeKey(row[0]), value: row[1] }))
  }

  count(table: string, { from, to, limit }: Slice): number {
    const id = this.#tableId(table)
    return id === undefined ? 0 : (this.#value('count', id, encodeKey(from), encodeUpperBound(to), limit) as number)
  }

  log({ after, before, limit, reverse }: Required<LogRange>): LogEntry[] {
    const rows = this.#rows<[number, number, string]>(reverse ? 'logReverse' : 'log', after, before, limit)
    return rows.map(([position, time, note]) => ({ position, time, note }))
  }

  tables(): string[] {
    return this.#rows<[string]>('tables').map(([name]) => decodeKey(name))
  }

  begin(): void {
    this.#statement('begin').run()
  }

  commit(): void {
    this.#statement('commit').run()
  }

  beginReading(): void {
    this.#statement('beginReading').run()
  }

  endReading(): void {
    // A read that met an I/O error may have ended the transaction.
    if (this.#db.isTransaction) this.commit()
  }

  rollBack(): void {
    this.#tableIds.clear()
    // After some errors, such as a full disk, SQLite has rolled back by itself.
    if (this.#db.isOpen && this.#db.isTransaction) this.#db.exec('rollback')
  }

  write({ table, key, value }: Write): void {
    const id = this.#tableId(table) ?? Number(this.#statement('addTable').run(encodeKey(table)).lastInsertRowid)
    if (value === undefined) this.#statement('delete').run(id, encodeKey(key))
    else this.#statement('put').run(id, encodeKey(key), value)
  }

  addToLog(entries: readonly LogEntry[]): void {
    for (const { position, time, note } of entries) this.#statement('addToLog').run(position, time, note)
  }

  load(chunk: Chunk): void {
    if ('log' in chunk) this.addToLog(chunk.log)
    else for (const { key, value } of chunk.rows) this.write({ table: chunk.table, key, value })
  }

  setPosition(position: number): void {
    this.#statement('setPosition').run(position)
  }

  pruneLog(position: number, limit: number): number {
    this.setPosition(this.position())
    return Number(this.#statement('pruneLog').run(position, limit).changes)
  }

  close(): void {
    if (this.#db.isOpen) this.#db.close()
  }

  #tableId(table: string): number | undefined {
    let id = this.#tableIds.get(table)
    if (id !== undefined) return id
    id = this.#value('tableId', encodeKey(table)) as number | undefined
    if (id !== undefined) this.#tableIds.set(table, id)
    return id
  }

  #statement(name: keyof typeof SQL): StatementSync {
    let statement = this.#prepared[name]
    if (!statement) {
      statement = this.#prepared[name] = this.#db.prepare(SQL[name])
      statement.setReturnArrays(true)
    }
    return statement
  }

  #rows<Row>(name: keyof typeof SQL, ...parameters: (string | number)[]): Row[] {
    return this.#statement(name).all(...parameters) as Row[]
  }

  #value(name: keyof typeof SQL, ...parameters: (string | number)[]): unknown {
    return this.#statement(name).get(...parameters)?.[0]
  }
}
