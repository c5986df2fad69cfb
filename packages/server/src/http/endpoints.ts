import { Readable } from 'node:stream'
import type { ReadableStream } from 'node:stream/web'
import { ClientError, type Endpoint, type Engine, type Logger } from '@livewright/framework/runtime'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { HEALTH_PATH } from './http-server.ts'
import type { Site } from './site.ts'

function toWebRequest({ raw, method, url, body }: FastifyRequest, site: Site): Request {
  const headers = new Headers()
  for (const [name, values = []] of Object.entries(raw.headersDistinct)) {
    for (const value of values) headers.append(name, value)
  }
  const { pathname, search } = new URL(url, 'http://localhost')
  return new Request(site.origin(raw) + pathname + search, { method, headers, body: body as BodyInit | undefined })
}

/** The server's own trouble. A caller such as a webhook's sender tries again after a 503, but not after a 400. */
const UNAVAILABLE = new Set<unknown>([
  'shuttingDown',
  'timeout',
  'readOnly',
  'storageFull',
  'storageUnavailable',
  'outcomeUnknown'
])

function statusOf({ wire }: ClientError): number {
  if (wire === 'notAuthorized') return 403
  if (UNAVAILABLE.has(wire)) return 503
  return typeof wire === 'string' && wire.startsWith('internalError') ? 500 : 400
}

/** Serves the health check and the services' own routes. */
export function registerEndpoints(http: FastifyInstance, engine: Engine, site: Site, logger: Logger): void {
  async function call(endpoint: Endpoint, request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    const credentials = site.credentials(request.raw)
    const connection = await engine.connect(credentials)
    let newKey: string | undefined
    const response = await endpoint
      .handle({
        request: toWebRequest(request, site),
        client: connection.client,
        sessionKey: credentials.sessionKey,
        setSessionKey: (key) => void (newKey = key)
      })
      .finally(() => connection.close())

    reply.code(response.status)
    for (const [name, value] of response.headers) reply.header(name, value)
    if (newKey !== undefined) reply.header('set-cookie', site.sessionCookie(request.raw, newKey))
    return reply.send(response.body ? Readable.fromWeb(response.body as ReadableStream) : undefined)
  }

  http.get(HEALTH_PATH, async (_request, reply) => {
    reply.header('cache-control', 'no-store')
    try {
      await engine.checkHealth()
      return { status: 'ok' }
    } catch (error) {
      logger.warn({ err: error }, 'The health check failed')
      return reply.code(503).send({ status: 'unavailable' })
    }
  })

  // Endpoints read their own bodies.
  http.removeAllContentTypeParsers()
  http.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body))
  for (const endpoint of engine.endpoints) {
    http.route({
      method: endpoint.method,
      url: `/api/${endpoint.service}/${endpoint.name}`,
      config: { metered: true },
      bodyLimit: site.limits.messageBytes,
      // A link checker's HEAD must not use up a link that works once.
      exposeHeadRoute: false,
      async handler(request, reply) {
        reply.header('cache-control', 'no-store')
        if (endpoint.method === 'POST' && !site.allowsOrigin(request.raw)) {
          return reply.code(403).send({ error: 'originNotAllowed' })
        }
        return call(endpoint, request, reply).catch((error: unknown) => {
          if (!(error instanceof ClientError)) throw error
          return reply.code(statusOf(error)).send({ error: error.wire })
        })
      }
    })
  }
}
