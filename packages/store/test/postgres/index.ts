import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import { createDatabaseOn } from './instance.ts'

export { sql, startPostgres, type Postgres } from './instance.ts'

/** The URL of a new, empty database on the PostgreSQL that all tests of this run share. Do not stop that one. */
export async function createDatabase(): Promise<string> {
  const port = process.env.LIVEWRIGHT_TEST_POSTGRES_DESK
  if (!port)
    throw new Error('createDatabase() needs the globalSetup of vitest.config.ts. Elsewhere, use startPostgres().')
  const answer = await text(connect(Number(port), '127.0.0.1'))
  if (!answer.startsWith('postgres://')) throw new Error(`The shared PostgreSQL did not start. ${answer}`)
  return createDatabaseOn(answer)
}
