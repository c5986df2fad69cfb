import type { Snapshot, Write } from '../driver.ts'
import { Overlay } from '../overlay.ts'
import { Connection } from './connection.ts'
import { connect } from './open.ts'

/** A read transaction on a connection of its own. */
export function fileSnapshot(file: string): Snapshot {
  const db = connect(file, true)
  try {
    db.exec('begin')
    const connection = new Connection(db)
    return {
      position: connection.position(),
      getMany: (table, keys) => connection.getMany(table, keys),
      scan: (table, slice) => connection.scan(table, slice),
      count: (table, slice) => connection.count(table, slice),
      log: (range) => connection.log(range),
      tables: () => connection.tables(),
      close: () => connection.close()
    }
  } catch (error) {
    db.close()
    throw error
  }
}

/** A database in memory has only one connection, so its snapshots keep the old values of what is overwritten. */
export class MemorySnapshots {
  readonly #connection: Connection
  readonly #open = new Set<Overlay>()

  constructor(connection: Connection) {
    this.#connection = connection
  }

  beforeWriting(writes: readonly Write[]): void {
    for (const past of this.#open) {
      for (const { table, key } of writes) {
        if (!past.find(table, key)) past.set({ table, key, value: this.#connection.getMany(table, [key])[0] })
      }
    }
  }

  take(): Snapshot {
    const connection = this.#connection
    const past = new Overlay(connection)
    const position = connection.position()
    const tables = connection.tables()
    this.#open.add(past)
    return {
      position,
      getMany: (table, keys) => past.getMany(table, keys),
      scan: (table, slice) => past.scan(table, slice),
      count: (table, slice) => past.count(table, slice),
      log: (range) => connection.log({ ...range, before: Math.min(range.before, position + 1) }),
      tables: () => tables,
      close: () => void this.#open.delete(past)
    }
  }
}
