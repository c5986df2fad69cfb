import { createHash, randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { mkdir, open, realpath, rename, rm, type FileHandle } from 'node:fs/promises'
import { dirname } from 'node:path'
import { keyAfter } from '@livewright/protocol'
import type { Entry, Store } from '../contract.ts'
import type { Snapshot } from '../driver.ts'
import { engineOf } from '../engine.ts'
import { messageOf, StoreError } from '../errors.ts'
import { pages } from '../pages.ts'
import { logPages } from '../snapshot.ts'
import {
  firstBytes,
  FORMAT,
  SIGNATURE,
  type BackupOptions,
  type BackupProgress,
  type Header,
  type Line
} from './format.ts'

/**
 * Writes the rows and the log, as they were at one commit, to `file`. The file appears only once it is whole and
 * synced. It may replace an earlier backup, but no other file.
 */
export async function backup(store: Store, file: string, options: BackupOptions = {}): Promise<BackupProgress> {
  const engine = engineOf(store)
  const partial = `${file}.${randomUUID().slice(0, 8)}.partial`
  const snapshot = await engine.snapshot()
  try {
    if (existsSync(file) && !(await mayReplace(file))) {
      throw new StoreError('cannotWriteBackup', `${file} exists and is not a backup. Choose another name.`)
    }
    await mkdir(dirname(file), { recursive: true })
    // It holds everything that the database holds, password hashes included.
    const handle = await open(partial, 'wx', 0o600)
    const progress = await write(snapshot, handle, options).finally(() => handle.close())
    await rename(partial, file)
    await syncFolder(dirname(file))
    return progress
  } catch (error) {
    if (existsSync(partial)) await rm(partial)
    if (!(error instanceof Error && 'syscall' in error)) throw error
    const message = `Cannot write the backup ${file} (${messageOf(error)}). Check the path, its permissions and the free space.`
    throw new StoreError('cannotWriteBackup', message, { cause: error })
  } finally {
    await snapshot.close()
  }
}

async function write(snapshot: Snapshot, handle: FileHandle, { onProgress }: BackupOptions): Promise<BackupProgress> {
  const hash = createHash('sha256')
  const progress = { rows: 0, logEntries: 0, bytes: 0 }
  const add = async (line: Header | Line): Promise<void> => {
    const bytes = Buffer.from(JSON.stringify(line) + '\n')
    if (!('sha256' in line)) hash.update(bytes)
    await handle.appendFile(bytes)
    progress.bytes += bytes.length
    onProgress?.({ ...progress })
  }

  await add({ livewright: 'backup', format: FORMAT, position: snapshot.position, time: Date.now() })
  for (const table of (await snapshot.tables()).sort()) {
    const rowPages = pages<Entry>(
      (last, limit) => snapshot.scan(table, { from: last ? keyAfter(last.key) : '', to: null, limit, reverse: false }),
      ({ key, value }) => key.length + value.length
    )
    for await (const rows of rowPages) {
      progress.rows += rows.length
      await add({ table, rows: rows.map(({ key, value }) => [key, value]) })
    }
  }
  for await (const entries of logPages(snapshot)) {
    progress.logEntries += entries.length
    await add({ log: entries.map(({ position, time, note }) => [position, time, note]) })
  }
  await add({ sha256: hash.digest('hex') })
  await handle.sync()
  return progress
}

/** Makes the rename durable. Windows cannot open a folder. */
async function syncFolder(folder: string): Promise<void> {
  if (process.platform === 'win32') return
  const handle = await open(folder)
  await handle.sync().finally(() => handle.close())
}

async function mayReplace(file: string): Promise<boolean> {
  // Opening and closing a SQLite file would drop the locks that this process has on it, so its companions tell.
  if (/-(wal|shm|lock)$/.test(file) || existsSync(`${await realpath(file)}-wal`)) return false
  return [SIGNATURE, ''].includes(await firstBytes(file))
}
