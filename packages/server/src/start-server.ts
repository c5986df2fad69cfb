import { resolve } from 'node:path'
import {
  ClientError,
  startEngine,
  type AppConfig,
  type Credentials,
  type Engine,
  type Logger
} from '@livewright/framework/runtime'
import type { FastifyInstance } from 'fastify'
import type { Front } from './front/front.ts'
import { registerPages, type Reader } from './front/pages.ts'
import { registerEndpoints } from './http/endpoints.ts'
import { closeHttpServer, createHttpServer, listen, type Address } from './http/http-server.ts'
import { Site } from './http/site.ts'
import { routeUpgrades } from './http/upgrades.ts'
import { read } from './read.ts'
import { settingsOf, type ServerSettings } from './settings.ts'
import { Gateway } from './socket/gateway.ts'
import { toWireError } from './wire-error.ts'

export interface ServerOptions extends Address {
  readonly config: AppConfig
  /** A SQLite file, `:memory:` or a `postgres://` URL. */
  readonly db: string
  readonly logger: Logger
  /** The front end's folder. Without it only the API is served. */
  readonly front?: string | undefined
  /** Serves the front end's sources in place of its build, and turns on the engine's advice. */
  readonly development?: boolean | undefined
  /** Skips `afterStart` and background work. */
  readonly stopped?: boolean | undefined
  /** Each of these replaces its namesake in `config.server`. */
  readonly settings?: ServerSettings | undefined
}

export interface RunningServer {
  readonly url: string
  readonly engine: Engine
  /** Finishes the running commands and requests, closes the sockets, and then the database. */
  stop(): Promise<void>
}

async function openFront({ front, development }: ServerOptions, http: FastifyInstance): Promise<Front | undefined> {
  if (front === undefined) return undefined
  return development
    ? (await import('./front/vite-front.ts')).openViteFront(resolve(front), http.server)
    : (await import('./front/built-front.ts')).openBuiltFront(resolve(front))
}

async function openReader(engine: Engine, credentials: Credentials, site: Site, logger: Logger): Promise<Reader> {
  const connection = await engine.connect(credentials)
  return {
    async get(what) {
      try {
        // Through JSON, so that a page reads exactly what the browser would.
        const sent = JSON.parse(JSON.stringify(what)) as typeof what
        return JSON.parse(await read(connection, sent, site.limits, logger)) as unknown
      } catch (error) {
        throw new ClientError(toWireError(error, logger))
      }
    },
    close: () => connection.close()
  }
}

/** Starts the services and serves them, with the front end if there is one. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { config, db, logger, development = false, stopped = false } = options
  const site = new Site(settingsOf(config, options.settings))
  const http = createHttpServer(() => site, logger)
  let url = `http://127.0.0.1:${options.port ?? 0}`

  // Undone in reverse: nothing may reach the engine once it has stopped.
  await using parts = new AsyncDisposableStack()
  const front = await openFront(options, http)
  let frontClosed: Promise<void> | undefined
  const closeFront = async (): Promise<void> => (frontClosed ??= front?.close())
  parts.defer(closeFront)
  const version = front?.version ?? (development ? 'development' : 'api')
  const engine = await startEngine(config, {
    db,
    logger,
    development,
    stopped,
    version,
    baseUrl: () => site.baseUrl ?? url
  })
  parts.defer(() => engine.stop())
  const gateway = new Gateway(engine, site, logger)
  parts.defer(async () => {
    // Vite's own sockets would keep the HTTP server open.
    await Promise.all([gateway.stop(), closeHttpServer(http, site.limits.shutdownMs), closeFront()])
  })

  routeUpgrades(http.server, front?.development ?? false, (request, stream, head) =>
    gateway.upgrade(request, stream, head)
  )
  registerEndpoints(http, engine, site, logger)
  if (front) {
    await registerPages(http, {
      front,
      logger,
      site: () => site,
      openReader: (credentials) => openReader(engine, credentials, site, logger)
    })
  }
  url = await listen(http, options)

  const running = parts.move()
  let stopping: Promise<void> | undefined
  return { url, engine, stop: () => (stopping ??= running.disposeAsync()) }
}
