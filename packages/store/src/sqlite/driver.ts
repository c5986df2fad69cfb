import { resolve } from 'node:path'
import type { LogEntry } from '../contract.ts'
import { NO_LIMIT, type Chunk, type Driver, type News } from '../driver.ts'
import { notEmpty } from '../errors.ts'
import { Connection } from './connection.ts'
import { writeFailure } from './failure.ts'
import { connect, IN_MEMORY, makeDurable, openFile } from './open.ts'
import { pruneFile } from './prune.ts'
import { ReadTurn } from './read-turn.ts'
import { fileSnapshot, MemorySnapshots } from './snapshots.ts'

export function openSqlite(location: string, readOnly: boolean): Driver {
  const file = location === IN_MEMORY ? location : resolve(location)
  const { db, lock } = openFile(file, readOnly)
  const main = new Connection(db)
  const memorySnapshots = file === IN_MEMORY ? new MemorySnapshots(main) : undefined
  const turn = readOnly || memorySnapshots ? undefined : new ReadTurn(main)
  const reader = (): Connection => turn?.join() ?? main

  function transact<T>(work: () => T): T {
    try {
      turn?.end()
      main.begin()
      const result = work()
      main.commit()
      return result
    } catch (error) {
      main.rollBack()
      throw writeFailure(error, file)
    }
  }

  /** The file does not say which rows a commit wrote, since only tools follow it from outside. */
  function news(after: number): News {
    const position = main.position()
    return { after, position, changes: position > after ? [{ position, rows: null }] : [] }
  }

  return {
    openedAt: main.position(),
    following: readOnly ? { news } : undefined,
    getMany: (table, keys) => reader().getMany(table, keys),
    scan: (table, slice) => reader().scan(table, slice),
    count: (table, slice) => reader().count(table, slice),
    log(range): LogEntry[] {
      // The log is pruned through other connections.
      turn?.end()
      return main.log(range)
    },
    tables: () => main.tables(),
    snapshot: () => memorySnapshots?.take() ?? fileSnapshot(file),
    pruneLog: (position) =>
      memorySnapshots ? transact(() => main.pruneLog(position, NO_LIMIT)) : pruneFile(file, position),

    append(round): void {
      const batch = round.plan()
      if (!batch) return
      memorySnapshots?.beforeWriting(batch.writes)
      transact(() => {
        for (const write of batch.writes) main.write(write)
        main.addToLog(batch.log)
        if (batch.log.at(-1)?.position !== batch.position) main.setPosition(batch.position)
      })
      round.written(batch)
    },

    async load(position, chunks): Promise<void> {
      if (main.position() > 0) throw notEmpty(`The database ${file}`)
      if (!memorySnapshots) return loadFile(file, position, chunks).finally(() => turn?.end())
      const all = await Array.fromAsync(chunks)
      transact(() => {
        for (const chunk of all) main.load(chunk)
        main.setPosition(position)
      })
    },

    close(): void {
      turn?.end()
      main.close()
      lock?.close()
    }
  }
}

/** On a connection of its own, so that nobody reads the rows before all are there. */
async function loadFile(file: string, position: number, chunks: AsyncIterable<Chunk>): Promise<void> {
  const db = connect(file, false)
  try {
    makeDurable(db)
    const loader = new Connection(db)
    loader.begin()
    for await (const chunk of chunks) loader.load(chunk)
    loader.setPosition(position)
    loader.commit()
  } catch (error) {
    throw writeFailure(error, file)
  } finally {
    db.close()
  }
}
