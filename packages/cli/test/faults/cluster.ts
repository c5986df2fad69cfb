import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { vi } from 'vitest'
import { sql, startPostgres } from '../../../store/test/postgres/index.ts'
import { BIN } from '../support.ts'

const CONFIG = join(import.meta.dirname, '../fixtures/bank/app.config.ts')

export function eventually(check) {
  return vi.waitFor(check, { timeout: 50_000, interval: 20 })
}

/** One `livewright serve`. Its address changes with each start. */
class Server {
  url = ''
  readonly log: string[] = []
  exited: Promise<unknown[]> = Promise.resolve([])
  #child: ChildProcess | undefined
  readonly #db: string

  constructor(db: string) {
    this.#db = db
  }

  start() {
    const args = [BIN, 'serve', '--api-only', '--config', CONFIG, '--db', this.#db, '--port', '0']
    const child = spawn(process.execPath, args, { cwd: import.meta.dirname, env: {} })
    this.#child = child
    this.exited = once(child, 'close')
    return new Promise<void>((resolve, reject) => {
      createInterface(child.stderr).on('line', (line) => this.log.push(line))
      createInterface(child.stdout).on('line', (line) => {
        this.log.push(line)
        const url = /Listening on (http:[/\d.:]+)/.exec(line)?.[1]
        if (!url) return
        this.url = url
        resolve()
      })
      void this.exited.then(() => reject(new Error(`The server ended:\n${this.log.join('\n')}`)))
    })
  }

  stop(signal: NodeJS.Signals) {
    this.#child?.kill(signal)
    return this.exited
  }
}

/** Three servers that start together on an empty database, on a PostgreSQL of their own. */
export async function startCluster() {
  // A crash of PostgreSQL alone leaves the system's cache whole, so syncs would only cost time.
  const postgres = await startPostgres({ fsync: false })
  const db = await postgres.createDatabase()
  const servers = [new Server(db), new Server(db), new Server(db)]
  async function close() {
    await Promise.all(servers.map((server) => server.stop('SIGKILL')))
    await postgres.close()
  }
  await Promise.all(servers.map((server) => server.start())).catch(async (error) => {
    await close()
    throw error
  })

  const listeners = `from pg_stat_activity where query like 'listen %'`
  /** Ends the listening connections of all three, as soon as all three have one. */
  async function cutListeners() {
    await eventually(async () => {
      if ((await sql(db, `select pid ${listeners}`)).length < servers.length) throw new Error('Not all are listening')
    })
    await sql(db, `select pg_terminate_backend(pid) ${listeners}`)
  }
  return { postgres, db, config: CONFIG, servers, cutListeners, close }
}

export type Cluster = Awaited<ReturnType<typeof startCluster>>
