import { fork } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { join } from 'node:path'
import pg from 'pg'
import type { Answer, Order } from './supervisor.ts'

export interface Postgres extends AsyncDisposable {
  /** Of the maintenance database, as the superuser. */
  readonly url: string
  /** Gives the URL of a new, empty database. */
  createDatabase(): Promise<string>
  /** Shuts down, and keeps the data and the port for `start`. With `crash`, the next start has to recover. */
  stop(options?: { crash?: boolean }): Promise<void>
  start(): Promise<void>
  restart(options?: { crash?: boolean }): Promise<void>
  /** Stops it for good and removes its files. */
  close(): Promise<void>
}

/** Runs SQL on a connection of its own, and gives the rows. */
export async function sql(url: string, text: string): Promise<Record<string, unknown>[]> {
  const client = new pg.Client(url)
  await client.connect()
  try {
    return (await client.query<Record<string, unknown>>(text)).rows
  } finally {
    await client.end()
  }
}

export async function createDatabaseOn(serverUrl: string): Promise<string> {
  const name = `test_${randomUUID().replaceAll('-', '')}`
  await sql(serverUrl, `create database ${name}`)
  return new URL(name, serverUrl).href
}

/** A real PostgreSQL on a loopback port, for a test that stops it or a benchmark that needs its syncs. */
export async function startPostgres({ fsync = true } = {}): Promise<Postgres> {
  const password = randomUUID()
  const supervisor = fork(join(import.meta.dirname, 'supervisor.ts'), [password, fsync ? 'on' : 'off'], {
    execArgv: [],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc']
  })
  const exited = once(supervisor, 'exit')

  async function order(what: Order): Promise<number> {
    supervisor.send(what)
    const gone = exited.then((): Answer[] => [{ error: 'The PostgreSQL supervisor has ended.' }])
    const [answer] = (await Promise.race([once(supervisor, 'message'), gone])) as [Answer]
    if ('error' in answer) throw new Error(answer.error)
    return answer.port
  }

  async function close(): Promise<void> {
    if (supervisor.connected) supervisor.disconnect()
    await exited
  }

  const port = await order('start').catch(async (error: unknown) => {
    await close()
    throw error
  })
  const url = `postgres://postgres:${password}@127.0.0.1:${port}/postgres`
  const start = async (): Promise<void> => void (await order('start'))
  const stop = async ({ crash = false } = {}): Promise<void> => void (await order(crash ? 'crash' : 'stop'))
  return {
    url,
    createDatabase: () => createDatabaseOn(url),
    start,
    stop,
    restart: (options) => stop(options).then(start),
    close,
    [Symbol.asyncDispose]: close
  }
}
