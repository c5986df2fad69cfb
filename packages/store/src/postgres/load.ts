import type { Chunk } from '../driver.ts'
import { encodeKey } from '../encoding.ts'
import { notEmpty } from '../errors.ts'
import { logColumns } from './appender.ts'
import { queryOn, type Database, type Statement } from './database.ts'
import { failure } from './failure.ts'
import { CHANNEL, tableId } from './schema.ts'

const START: Statement = {
  name: 'startLoad',
  text: `update livewright.head set position = $1 where position = 0 returning pg_notify('${CHANNEL}', '')`
}
const ROWS: Statement = {
  name: 'loadRows',
  text: `with named as (insert into livewright.tables values ($1, $2) on conflict do nothing)
         insert into livewright.rows select $1, * from unnest($3::text[], $4::text[])`
}
const LOG: Statement = {
  name: 'loadLog',
  text: 'insert into livewright.log select * from unnest($1::bigint[], $2::bigint[], $3::text[])'
}

/** One transaction, under the lock on the head. */
export async function load(database: Database, position: number, chunks: AsyncIterable<Chunk>): Promise<void> {
  try {
    await database.use('write', async (client) => {
      const query = queryOn(client)
      await client.query('begin')
      if ((await query(START, [position])).length === 0) throw notEmpty(database.name)
      for await (const chunk of chunks) {
        if ('log' in chunk) await query(LOG, logColumns(chunk.log))
        else {
          const { table, rows } = chunk
          const columns = [rows.map(({ key }) => encodeKey(key)), rows.map(({ value }) => value)]
          await query(ROWS, [tableId(table), encodeKey(table), ...columns])
        }
      }
      await client.query('commit')
    })
  } catch (error) {
    throw failure(error, database.name)
  }
}
