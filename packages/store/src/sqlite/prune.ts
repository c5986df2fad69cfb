import { setTimeout as pause } from 'node:timers/promises'
import { Connection } from './connection.ts'
import { writeFailure } from './failure.ts'
import { connect, makeDurable } from './open.ts'

/** A server in another process polls for the write lock, so the steps are short and leave gaps. */
const STEP = 2000
const GAP = 10

/** On a connection of its own, and without the server's lock: no server keeps anything of the log in memory. */
export async function pruneFile(file: string, position: number): Promise<number> {
  const db = connect(file, false)
  try {
    makeDurable(db)
    // Pruning is how personal data leaves the log, so the freed pages must not keep it.
    db.exec('pragma secure_delete = on')
    const connection = new Connection(db)
    for (let total = 0; ; await pause(GAP)) {
      connection.begin()
      const removed = connection.pruneLog(position, STEP)
      connection.commit()
      total += removed
      if (removed < STEP) return total
    }
  } catch (error) {
    throw writeFailure(error, file)
  } finally {
    db.close()
  }
}
