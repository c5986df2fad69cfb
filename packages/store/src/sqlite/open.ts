import { existsSync, mkdirSync, realpathSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { messageOf, newerFormat, StoreError } from '../errors.ts'
import { BUSY, NOT_A_DATABASE, resultCode } from './failure.ts'

export const IN_MEMORY = ':memory:'
const FORMAT = 1
/** "LvWr" */
const APPLICATION_ID = 0x4c765772
const BUSY_TIMEOUT = 5000
/** A read-only connection found a journal that a crash left, and may not roll it back. */
const READONLY_ROLLBACK = 776

const SCHEMA = `
  create table head (position integer not null) strict;
  insert into head values (0);
  create table tables (id integer primary key, name text not null unique) strict;
  create table rows (
    table_id integer not null, key text not null, value text not null, primary key (table_id, key)
  ) strict, without rowid;
  create table log (position integer primary key, time integer not null, note text not null) strict;
  pragma application_id = ${APPLICATION_ID};
  pragma user_version = ${FORMAT};`

export interface OpenFile {
  readonly db: DatabaseSync
  /** Held until the store closes. */
  readonly lock?: DatabaseSync
}

export function connect(file: string, readOnly: boolean): DatabaseSync {
  return new DatabaseSync(file, { readOnly, timeout: BUSY_TIMEOUT })
}

export function makeDurable(db: DatabaseSync): void {
  // On macOS only fullfsync makes a sync reach the disk. Elsewhere it has no effect.
  db.exec('pragma journal_mode = wal; pragma synchronous = full; pragma fullfsync = on')
  db.exec('pragma journal_size_limit = 67108864')
  // Or a page that is split keeps a copy of its rows, which outlives their deletion. It costs no extra write.
  db.exec('pragma secure_delete = fast')
}

export function openFile(file: string, readOnly: boolean): OpenFile {
  const opened: DatabaseSync[] = []
  const keep = (db: DatabaseSync): DatabaseSync => (opened.push(db), db)
  try {
    const onDisk = file !== IN_MEMORY
    const exists = onDisk && existsSync(file)
    if (exists && statSync(file).isDirectory()) {
      throw new StoreError('cannotOpen', `${file} is a folder. Name a database file, such as one inside it.`)
    }
    if (readOnly && onDisk) {
      const db = exists ? keep(connect(file, true)) : undefined
      if (db && hasSchema(db, file)) return { db }
      throw new StoreError('cannotOpen', `There is no database at ${file}. Check the path, or start the server once.`)
    }
    if (exists) refuseIfNotOurs(file)
    else if (onDisk) mkdirSync(dirname(file), { recursive: true })

    const db = keep(connect(file, false))
    const lock = onDisk ? keep(new DatabaseSync(`${realpathSync(file)}-lock`)) : undefined
    if (lock) takeLock(lock, file)
    const isNew = !hasSchema(db, file)
    makeDurable(db)
    // In KiB. The other connections go through the file in order, and gain nothing from a cache.
    db.exec('pragma cache_size = -32768')
    // In pages. Busy pages are written to the log many times, and a later checkpoint copies each of them once.
    db.exec('pragma wal_autocheckpoint = 4000')
    if (isNew) db.exec(`begin immediate; ${SCHEMA} commit`)
    return lock ? { db, lock } : { db }
  } catch (error) {
    for (const db of opened) db.close()
    if (error instanceof StoreError) throw error
    if (resultCode(error) === NOT_A_DATABASE) throw foreign(file)
    const message = `Cannot open the database ${file} (${messageOf(error)}). Check the path, its permissions and the disk.`
    throw new StoreError('cannotOpen', message, { cause: error })
  }
}

/** Looks through a read-only connection, because closing a writable one would checkpoint somebody else's WAL. */
function refuseIfNotOurs(file: string): void {
  const db = connect(file, true)
  try {
    hasSchema(db, file)
  } catch (error) {
    if (resultCode(error) !== READONLY_ROLLBACK) throw error
  } finally {
    db.close()
  }
}

/** False for an empty database. Throws for one that is not ours to use. */
function hasSchema(db: DatabaseSync, file: string): boolean {
  const found = db
    .prepare(
      `select application_id as id, user_version as format, (select count(*) from sqlite_schema) as objects
       from pragma_application_id, pragma_user_version`
    )
    .get() as { id: number; format: number; objects: number }
  if (found.id === APPLICATION_ID) {
    if (found.format > FORMAT) throw newerFormat(`The database ${file}`, found.format, FORMAT)
    return true
  }
  // SQLite takes a file of one byte for an empty database.
  const isOneByte = file !== IN_MEMORY && statSync(file).size === 1
  if (found.id !== 0 || found.format !== 0 || found.objects > 0 || isOneByte) throw foreign(file)
  return false
}

/** SQLite's own lock on an empty file beside the database. The system releases it however the process ends. */
function takeLock(lock: DatabaseSync, file: string): void {
  try {
    lock.exec('pragma journal_mode = memory; begin immediate')
  } catch (error) {
    if ((resultCode(error) & 0xff) !== BUSY) throw error
    throw new StoreError(
      'inUse',
      `The database ${file} is in use by another server. Stop that one, choose another file, or use PostgreSQL for several servers.`
    )
  }
}

function foreign(file: string): StoreError {
  return new StoreError('cannotOpen', `${file} is not a Livewright database. Choose another path. Nothing was changed.`)
}
