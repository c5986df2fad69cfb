import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import type { Store } from '../contract.ts'
import type { Chunk } from '../driver.ts'
import { engineOf } from '../engine.ts'
import { messageOf, newerFormat, StoreError } from '../errors.ts'
import { openStore } from '../open.ts'
import {
  BYTE_ORDER_MARK,
  firstBytes,
  FORMAT,
  SIGNATURE,
  type BackupOptions,
  type BackupProgress,
  type Header,
  type Line
} from './format.ts'

const NEWLINE = 0x0a
const CARRIAGE_RETURN = 0x0d
const TRAILER_START = Buffer.from('{"sha256":')

/**
 * Loads a backup into a database that has never been written, in one transaction. If the file is damaged or the
 * process dies, the database is still empty. One that is given by its location is created only for a sound backup.
 */
export async function restore(
  target: Store | string,
  file: string,
  options: BackupOptions = {}
): Promise<BackupProgress> {
  const header = await verify(file)
  if (typeof target !== 'string') return load(target, file, header, options)
  const store = await openStore(target)
  return load(store, file, header, options).finally(() => store.close())
}

async function load(
  store: Store,
  file: string,
  { position }: Header,
  { onProgress }: BackupOptions
): Promise<BackupProgress> {
  const engine = engineOf(store)
  const progress = { rows: 0, logEntries: 0, bytes: 0 }

  // The checksum is checked again on the way, in case the file has been replaced since.
  async function* chunks(): AsyncGenerator<Chunk> {
    for await (const bytes of checkedLines(file)) {
      const line = parse(bytes, file)
      if ('livewright' in line && line.position !== position) throw damaged(file, 'it changed while it was read')
      if ('rows' in line) {
        yield { table: line.table, rows: line.rows.map(([key, value]) => ({ key, value })) }
        progress.rows += line.rows.length
      } else if ('log' in line) {
        yield { log: line.log.map(([position, time, note]) => ({ position, time, note })) }
        progress.logEntries += line.log.length
      }
      progress.bytes += bytes.length
      onProgress?.({ ...progress })
    }
  }

  await engine.load(position, chunks())
  return progress
}

/** Reads the whole file once, so that nothing of a damaged one reaches the database. */
async function verify(file: string): Promise<Header> {
  const start = await firstBytes(file).catch((error: unknown) => {
    throw unreadable(file, error)
  })
  if (start !== SIGNATURE) {
    throw new StoreError(
      'damagedBackup',
      `${file} is not a Livewright backup. If it was compressed or converted, undo that first.`
    )
  }
  let header: Header | undefined
  for await (const bytes of checkedLines(file)) {
    header ??= parse(bytes, file) as Header
    if (header.format > FORMAT) throw newerFormat(`The backup ${file}`, header.format, FORMAT)
  }
  return header as Header
}

/** Throws at the end, unless the last line has the checksum of the others. */
async function* checkedLines(file: string): AsyncGenerator<Buffer> {
  const hash = createHash('sha256')
  let isComplete = false
  for await (const found of lines(file)) {
    const line = asWritten(found)
    if (line.length === 1) continue
    if (isComplete) throw damaged(file, 'it goes on after its checksum')
    isComplete = TRAILER_START.equals(line.subarray(0, TRAILER_START.length))
    if (found.at(-1) !== NEWLINE && !isComplete) break
    if (!isComplete) hash.update(line)
    else if (line.toString() !== JSON.stringify({ sha256: hash.digest('hex') }) + '\n') {
      throw damaged(file, 'its checksum does not match')
    }
    yield line
  }
  if (!isComplete) throw damaged(file, 'its end is missing')
}

/** Undoes what Git, an editor or a transfer in text mode does to the ends of a line. JSON holds no raw line break. */
function asWritten(line: Buffer): Buffer {
  const start = BYTE_ORDER_MARK.equals(line.subarray(0, BYTE_ORDER_MARK.length)) ? BYTE_ORDER_MARK.length : 0
  let end = line.at(-1) === NEWLINE ? line.length - 1 : line.length
  if (line[end - 1] === CARRIAGE_RETURN) end--
  return line[end] === NEWLINE
    ? line.subarray(start, end + 1)
    : Buffer.concat([line.subarray(start, end), Buffer.of(NEWLINE)])
}

/** Each with its newline. As bytes, because the checksum is of bytes and damaged text may not decode. */
async function* lines(file: string): AsyncGenerator<Buffer> {
  let pieces: Buffer[] = []
  try {
    for await (const block of createReadStream(file, { highWaterMark: 256 * 1024 }) as AsyncIterable<Buffer>) {
      let start = 0
      for (let end = block.indexOf(NEWLINE); end >= 0; end = block.indexOf(NEWLINE, start)) {
        yield Buffer.concat([...pieces, block.subarray(start, end + 1)])
        pieces = []
        start = end + 1
      }
      if (start < block.length) pieces.push(block.subarray(start))
    }
  } catch (error) {
    throw unreadable(file, error)
  }
  if (pieces.length > 0) yield Buffer.concat(pieces)
}

function parse(bytes: Buffer, file: string): Header | Line {
  try {
    return JSON.parse(bytes.toString()) as Header | Line
  } catch {
    throw damaged(file, 'a line is not JSON')
  }
}

function damaged(file: string, how: string): StoreError {
  return new StoreError(
    'damagedBackup',
    `The backup ${file} is damaged: ${how}. Use another copy. Nothing was changed.`
  )
}

function unreadable(file: string, cause: unknown): StoreError {
  return new StoreError('cannotOpen', `Cannot read the backup ${file} (${messageOf(cause)}). Check the path.`, {
    cause
  })
}
