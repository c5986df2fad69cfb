import { randomUUID } from 'node:crypto'
import type { StoreOptions } from '../contract.ts'
import type { Driver } from '../driver.ts'
import { messageOf, StoreError } from '../errors.ts'
import { Appender } from './appender.ts'
import { coordinate } from './coordination.ts'
import { Database, type Statement } from './database.ts'
import { follow } from './following.ts'
import { load } from './load.ts'
import { PostgresReads, takeSnapshot } from './reads.ts'
import { prepareSchema } from './schema.ts'

/** In steps, so that no statement runs into the time limit. */
const PRUNE_STEP = 10_000
const PRUNE: Statement = {
  name: 'prune',
  text: `with gone as (
           delete from livewright.log where position = any (array(
             select position from livewright.log where position <= $1 order by position limit ${PRUNE_STEP}
           )) returning 1
         ) select count(*) from gone`
}

export async function openPostgres(url: string, options: StoreOptions): Promise<Driver> {
  const { readOnly = false, outageTimeout, onTrouble } = options
  const database = new Database(url, outageTimeout)
  const openedAt = await check(database, readOnly)
  const server = randomUUID()
  const appender = new Appender(database, server)

  async function pruneLog(position: number): Promise<number> {
    for (let total = 0; ;) {
      const removed = Number((await database.query<[string]>(PRUNE, [position]))[0]?.[0])
      if (removed === 0) return total
      total += removed
    }
  }

  const rest: Omit<Driver, keyof PostgresReads> = {
    openedAt,
    following: follow(database, server, onTrouble),
    coordination: readOnly ? undefined : coordinate(database, server),
    append: (round) => appender.append(round),
    snapshot: () => takeSnapshot(database),
    pruneLog,
    load: (position, chunks) => load(database, position, chunks),
    close: () => database.close()
  }
  return Object.assign(new PostgresReads(database.query), rest)
}

/** Does not wait for a database that is down, since at the start a wrong URL is the likelier cause. */
async function check(database: Database, readOnly: boolean): Promise<number> {
  try {
    return await database.use('read', (client) => prepareSchema(client, database.name, readOnly))
  } catch (error) {
    await database.close()
    if (error instanceof StoreError) throw error
    const advice = 'Check the URL, that PostgreSQL runs, and that the database exists and the user may create tables.'
    throw new StoreError('cannotOpen', `${database.name} cannot be opened (${messageOf(error)}). ${advice}`)
  }
}
