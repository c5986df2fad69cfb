// What the tests of all standard services share.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { app as framework } from '@livewright/framework'
import { onTestFinished } from 'vitest'
import { startTestApp } from '@livewright/server/testing'
import { spanOf } from '../../../protocol/src/index.ts'
import { openStore } from '../../../store/src/index.ts'
import { createDatabase } from '../../../store/test/postgres/index.ts'

export const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000]

export const rowsOf = (app, service, model) =>
  app.within(() => framework.startedServices[service].models[model].rangeGet({}))

export const errorsOf = (app) => app.logs.filter(({ level }) => level === 'error').map(({ message }) => message)

/** Two servers on one PostgreSQL. Each has a clock of its own, and `advance` moves both. */
export async function startCluster(services, now = '2030-01-01T00:00:00Z') {
  const db = await createDatabase()
  const servers = await Promise.all([0, 1].map(() => startTestApp(services, { db, now })))
  const settled = async () => {
    // Twice, because the work of one may wake the other.
    for (const server of [...servers, ...servers]) await server.settled()
  }
  return {
    db,
    a: servers[0],
    b: servers[1],
    settled,
    async advance(milliseconds) {
      await settled()
      await Promise.all(servers.map((server) => server.advance(milliseconds)))
      await settled()
    },
    [Symbol.asyncDispose]: async () => void (await Promise.all(servers.map((server) => server.dispose())))
  }
}

/** All that a database holds, as text. */
export async function contentsOf(db) {
  const store = await openStore(db, { readOnly: true })
  try {
    const tables = await Promise.all((await store.tables()).map((table) => store.scan(table, spanOf({}))))
    return { tables: JSON.stringify(tables), log: JSON.stringify(await store.log({ limit: 10_000 })) }
  } finally {
    await store.close()
  }
}

export function databaseFile() {
  const folder = mkdtempSync(join(tmpdir(), 'livewright-services-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return join(folder, 'data.sqlite')
}
