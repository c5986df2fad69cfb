import { setTimeout as delay } from 'node:timers/promises'
import type { Change, Following, News, RowKey } from '../driver.ts'
import { messageOf, StoreError } from '../errors.ts'
import type { Database, Statement } from './database.ts'
import { CHANNEL } from './schema.ts'

/** A server that is further behind than this many batches treats everything as changed. */
const LONGEST_CATCH_UP = 1000
const RECONNECT_PAUSE = 250

/** The position of the head, then the `after`, `position` and `keys` of a batch, if there is one. */
export type NewsRow = [string, string | null, string | null, string | null]

export function newsQuery(after: number | '$1'): string {
  return `select head.position, later.after, later.position, later.keys from livewright.head left join (
            select * from livewright.changes where position > ${after} order by position limit ${LONGEST_CATCH_UP}
          ) as later on true`
}

const NEWS: Statement = { name: 'news', text: newsQuery('$1') }

export function encodeChangedKeys(rows: Iterable<[string, Iterable<string>]>): string {
  return JSON.stringify(Array.from(rows, ([table, keys]) => [table, [...keys]]))
}

function decodeChangedKeys(text: string): RowKey[] {
  return (JSON.parse(text) as [string, string[]][]).flatMap(([table, keys]) => keys.map((key) => ({ table, key })))
}

export function newsOf(rows: readonly NewsRow[], after: number): News {
  const position = Number(rows[0]?.[0])
  const changes: Change[] = []
  let reached = after
  for (const [, start, end, keys] of rows.toSorted((a, b) => Number(a[2]) - Number(b[2]))) {
    if (keys === null || Number(start) !== reached) break
    reached = Number(end)
    changes.push({ position: reached, rows: decodeChangedKeys(keys) })
  }
  // The batches in between have been trimmed, or a backup was restored.
  if (reached < position) changes.push({ position, rows: null })
  return { after, position, changes }
}

export function follow(database: Database, server: string, onTrouble?: (error: Error) => void): Following {
  /** Returns when the connection has ended. */
  async function listenOnce(wake: () => void, onListening: () => void): Promise<unknown> {
    const client = await database.connect()
    try {
      const lost = new Promise((resolve) => client.once('error', resolve).once('end', () => resolve('it was closed')))
      client.on('notification', ({ payload }) => {
        if (payload !== server) wake()
      })
      await client.query(`listen ${CHANNEL}`)
      onListening()
      // Listen first and read second, so that no commit falls between the two.
      wake()
      return await lost
    } finally {
      await client.end()
    }
  }

  async function keepListening(wake: () => void): Promise<void> {
    const outage = { isReported: false }
    for (;;) {
      const cause = await listenOnce(wake, () => (outage.isReported = false)).catch((error: unknown) => error)
      if (database.isClosing) return
      if (!outage.isReported) {
        const message = `${database.name} dropped the listening connection (${messageOf(cause)}). Polling until it is back.`
        onTrouble?.(new StoreError('storageUnavailable', message, { cause }))
      }
      outage.isReported = true
      await delay(RECONNECT_PAUSE, undefined, { ref: false })
    }
  }

  return {
    news: async (after) => newsOf(await database.query<NewsRow>(NEWS, [after]), after),
    listen: (wake) => void keepListening(wake)
  }
}
