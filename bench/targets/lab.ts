import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ServerProcess, type ServerOptions } from '../workload/server-process.ts'

export interface Usage {
  readonly cpuMicroseconds: number
  readonly residentMb: number
  /** With the buffers outside the heap. */
  readonly heapMb: number
}

interface LivewrightOptions extends ServerOptions {
  readonly db?: string
  /** From `bench/`. */
  readonly config?: string
}

const inBench = (path: string): string => join(import.meta.dirname, '..', path)

/** `collect` runs the garbage collector first. */
export function usageOf(server: ServerProcess, question: 'now' | 'collect' = 'now'): Promise<Usage> {
  return server.ask(question) as Promise<Usage>
}

/** The servers and databases of one row. */
export class Lab {
  readonly #folder = mkdtempSync(join(tmpdir(), 'livewright-bench-'))
  readonly #cleanUps: (() => Promise<void>)[] = []
  #files = 0

  newDatabase(): string {
    return join(this.#folder, `${++this.#files}.db`)
  }

  livewright(options: LivewrightOptions = {}): Promise<ServerProcess> {
    const { db = this.newDatabase(), config = 'workload/app.config.js' } = options
    const flags = ['--api-only', '--config', inBench(config), '--db', db, '--port', '0']
    return this.#start([inBench('../packages/cli/bin/livewright.js'), 'serve', ...flags], options)
  }

  floor(): Promise<ServerProcess> {
    return this.#start([inBench('workload/floor.ts'), this.newDatabase()])
  }

  async feathers(): Promise<ServerProcess> {
    // By its address, so that the other rows and the type checker do without the peer's packages.
    const { connect } = (await import(import.meta.resolve('../feathers/client.ts'))) as ServerOptions
    return this.#start([inBench('feathers/server.ts'), this.newDatabase()], { connect })
  }

  async postgres(): Promise<string> {
    const { startPostgres } = await import('../../packages/store/test/postgres/instance.ts')
    const postgres = await startPostgres()
    this.#cleanUps.push(() => postgres.close())
    return postgres.createDatabase()
  }

  async close(): Promise<void> {
    for (const cleanUp of this.#cleanUps.splice(0).reverse()) await cleanUp()
    rmSync(this.#folder, { recursive: true, force: true })
  }

  async #start(args: readonly string[], options: ServerOptions = {}): Promise<ServerProcess> {
    const probe = ['--expose-gc', '--import', import.meta.resolve('./probe.ts')]
    const server = new ServerProcess(process.execPath, [...probe, ...args], { ...options, ipc: true })
    this.#cleanUps.push(() => server.kill())
    await server.start()
    return server
  }
}
