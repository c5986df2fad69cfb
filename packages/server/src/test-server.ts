import type { AppConfig, Engine } from '@livewright/framework/runtime'
import { startServer, type RunningServer } from './start-server.ts'
import { captureLog, type LogEntry } from './testing/captured-log.ts'
import { temporaryDatabase, type TemporaryDatabase } from './testing/temporary-database.ts'

export interface TestServerOptions {
  readonly config: AppConfig
  /** The front end's folder. Without it only the API is served. */
  readonly front?: string
  /** Serves the front end's sources through Vite, so that no build is needed. */
  readonly dev?: boolean
  /** The default is a temporary file, which `dispose()` removes. */
  readonly db?: string
  /** The default is a free port. */
  readonly port?: number
}

/** The whole server on loopback, for browser tests. */
export class TestServer implements AsyncDisposable {
  readonly #options: TestServerOptions
  readonly #logs: LogEntry[] = []
  #port: number | undefined
  #temporary: TemporaryDatabase | undefined
  #server: RunningServer | undefined

  constructor(options: TestServerOptions) {
    this.#options = options
    this.#port = options.port
  }

  get url(): string {
    return this.#running().url
  }

  get engine(): Engine {
    return this.#running().engine
  }

  get logs(): readonly LogEntry[] {
    return this.#logs
  }

  async start(): Promise<this> {
    const { config, front, dev } = this.#options
    const db = this.#options.db ?? (this.#temporary ??= temporaryDatabase()).file
    const logger = captureLog(this.#logs)
    try {
      this.#server ??= await startServer({ config, db, logger, front, development: dev, port: this.#port })
    } catch (error) {
      await this.dispose()
      throw error
    }
    this.#port = Number(new URL(this.url).port)
    return this
  }

  /** Keeps the port and the data for the next `start()`. */
  async stop(): Promise<void> {
    const server = this.#server
    this.#server = undefined
    await server?.stop()
  }

  async restart(): Promise<void> {
    await this.stop()
    await this.start()
  }

  async dispose(): Promise<void> {
    await this.stop().finally(() => this.#temporary?.remove())
    this.#temporary = undefined
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.dispose()
  }

  #running(): RunningServer {
    if (!this.#server) throw new Error('The test server is not running. Await start() first.')
    return this.#server
  }
}
