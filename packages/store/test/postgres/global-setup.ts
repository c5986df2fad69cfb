import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'
import type { Postgres } from './instance.ts'

/** Tests run in other processes. They connect to this port to get the shared PostgreSQL, and the first starts it. */
export default async function setup(): Promise<() => Promise<void>> {
  let starting: Promise<Postgres> | undefined
  const desk = createServer((socket) => {
    socket.on('error', () => socket.destroy())
    starting ??= import('./instance.ts').then(({ startPostgres }) => startPostgres({ fsync: false }))
    starting.then(
      ({ url }) => socket.end(url),
      (error: unknown) => socket.end(String(error))
    )
  }).listen(0, '127.0.0.1')
  await once(desk, 'listening')
  process.env.LIVEWRIGHT_TEST_POSTGRES_DESK = String((desk.address() as AddressInfo).port)

  return async () => {
    desk.close()
    const postgres = await starting?.catch(() => undefined)
    await postgres?.close()
  }
}
