import type { Connection } from './connection.ts'

/**
 * Lets the reads of one turn of the event loop share a read transaction. Alone, each would take and release a file lock,
 * which costs more than finding a row. Only for the connection that writes: no other can change a row meanwhile.
 */
export class ReadTurn {
  readonly #connection: Connection
  #ending: NodeJS.Immediate | undefined

  constructor(connection: Connection) {
    this.#connection = connection
  }

  join(): Connection {
    if (!this.#ending) {
      this.#connection.beginReading()
      this.#ending = setImmediate(() => this.end())
    }
    return this.#connection
  }

  end(): void {
    if (!this.#ending) return
    clearImmediate(this.#ending)
    this.#ending = undefined
    this.#connection.endReading()
  }
}
