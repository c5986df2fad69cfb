import type { Coordination } from '../driver.ts'
import { StoreError } from '../errors.ts'
import { ignore, type Database, type Statement } from './database.ts'
import { lockId } from './schema.ts'

/** Raising the epoch makes every server look at the claims before its next write. */
const CLAIM: Statement = {
  name: 'claim',
  text: `with fence as (update livewright.head set epoch = epoch + 1 returning 1)
         insert into livewright.claims
         select $1, $2, $3, clock_timestamp() + $4::float8 * interval '1 millisecond' from fence
         on conflict (id) do update set claim = excluded.claim, expires_at = excluded.expires_at`
}
const RELEASE: Statement = {
  name: 'release',
  text: `delete from livewright.claims where id = $1 or expires_at < now() - interval '1 minute'`
}

/** So that PostgreSQL notices a machine that vanished with the lock, and never gives up on a long wait for it. */
const LOCK_SESSION = `
  set tcp_keepalives_idle = 10; set tcp_keepalives_interval = 5; set tcp_keepalives_count = 3;
  set statement_timeout = 0; set lock_timeout = 0; set idle_session_timeout = 0`

export function coordinate(database: Database, server: string): Coordination {
  return {
    // A claim only helps with fairness, and one that is left behind runs out. The next read reports an outage.
    claim: (claim, duration) =>
      database.query(CLAIM, [claim.id, server, JSON.stringify(claim), duration]).then(ignore, ignore),
    release: (claim) => database.query(RELEASE, [claim.id]).then(ignore, ignore),

    async exclusive(name, work) {
      const client = await database.patiently(async () => {
        const client = await database.connect()
        try {
          await client.query(LOCK_SESSION)
          await client.query(`select pg_advisory_lock(${lockId(`exclusive:${name}`)})`)
          return client
        } catch (error) {
          await client.end()
          throw error
        }
      })
      try {
        const result = await work()
        await client.query('select pg_advisory_unlock_all()').catch((cause: unknown) => {
          if (database.isClosing) return
          const message = `${database.name} dropped the lock "${name}", so another server may have done the same work meanwhile. Start it again.`
          throw new StoreError('storageUnavailable', message, { cause })
        })
        return result
      } finally {
        await client.end()
      }
    }
  }
}
