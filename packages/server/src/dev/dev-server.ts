import { resolve } from 'node:path'
import type { Duplex } from 'node:stream'
import type { Logger } from '@livewright/framework/runtime'
import { registerPages } from '../front/pages.ts'
import { openViteFront } from '../front/vite-front.ts'
import { closeHttpServer, createHttpServer, listen, refuseUpgrade, type Address } from '../http/http-server.ts'
import { Site } from '../http/site.ts'
import { routeUpgrades } from '../http/upgrades.ts'
import { ServerError } from '../server-error.ts'
import type { ServerSettings } from '../settings.ts'
import { forwardRequest, forwardUpgrade } from './forward.ts'
import { openRemoteReader } from './remote-reader.ts'

export type BackendState =
  | { readonly url: string; readonly settings: ServerSettings }
  /** Why the services are not running. It is shown in place of every page. */
  | { readonly problem: string }

export interface DevServerOptions extends Address {
  /** The front end's folder. Without it only the API is served. */
  readonly front?: string | undefined
  readonly logger: Logger
  /** The API server, which runs in a process of its own. While that restarts, the promise waits. */
  readonly backend: () => Promise<BackendState>
}

export interface DevServer {
  readonly url: string
  stop(): Promise<void>
}

/** The half of development that stays up while the services restart: the port, Vite and hot reload. */
export async function startDevServer(options: DevServerOptions): Promise<DevServer> {
  const { logger } = options
  const streams = new Set<Duplex>()
  let site = new Site({})

  async function backend(): Promise<BackendState> {
    const state = await options.backend()
    if ('url' in state && state.settings !== site.settings) site = new Site(state.settings)
    return state
  }

  // The settings come from the app's config, which only the API server loads.
  const http = createHttpServer(() => backend().then(() => site), logger)
  const front = options.front === undefined ? undefined : await openViteFront(resolve(options.front), http.server)

  async function stop(): Promise<void> {
    for (const stream of streams) stream.destroy()
    await Promise.all([front?.close(), closeHttpServer(http, 0)])
  }

  routeUpgrades(http.server, front !== undefined, (request, stream, head) => {
    streams.add(stream)
    stream.on('error', () => stream.destroy()).on('close', () => streams.delete(stream))
    void backend().then((state) =>
      'url' in state ? forwardUpgrade(state.url, request, stream, head) : refuseUpgrade(stream, 503, 'servicesFailed')
    )
  })
  // The body is left unread, to be passed on.
  http.removeAllContentTypeParsers()
  http.addContentTypeParser('*', (_request, _body, done) => done(null))
  http.all('/api/*', async (request, reply) => {
    const state = await backend()
    if ('problem' in state) return reply.code(503).send({ error: 'servicesFailed', problem: state.problem })
    forwardRequest(state.url, request.raw, reply.hijack().raw)
  })

  try {
    if (front) {
      await registerPages(http, {
        front,
        logger,
        site: () => site,
        async openReader(credentials) {
          const state = await backend()
          if ('problem' in state) throw new ServerError(state.problem)
          return openRemoteReader(state.url, credentials)
        }
      })
    }
    return { url: await listen(http, options), stop }
  } catch (error) {
    await stop()
    throw error
  }
}
