import type { AddressInfo } from 'node:net'
import type { Duplex } from 'node:stream'
import { STATUS_CODES } from 'node:http'
import type { Logger } from '@livewright/framework/runtime'
import { fastify, type FastifyError, type FastifyInstance } from 'fastify'
import { ServerError } from '../server-error.ts'
import { limitExceeded } from '../settings.ts'
import { toWireError } from '../wire-error.ts'
import { RateWindow } from './rate-window.ts'
import { securityHeaders } from './security-headers.ts'
import { isLoopback, type Site } from './site.ts'

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The route runs app code, so its requests count towards `httpRequestsPerSecond`. */
    readonly metered?: boolean
  }
}

export const HEALTH_PATH = '/api/health'

export const UNKNOWN_HOST =
  'This server does not answer to that host name. Set BASE_URL, or list the origin in server.allowedOrigins.'

/** A server with the checks and headers that every route shares. `site` is asked anew for each request. */
export function createHttpServer(site: () => Site | Promise<Site>, logger: Logger): FastifyInstance {
  const http = fastify({ requestTimeout: 60_000 })
  const requests = new RateWindow<string>()

  http.addHook('onRequest', async ({ raw, routeOptions }, reply) => {
    const current = await site()
    reply.headers(securityHeaders(current.isSecure(raw)))
    // Probes use whatever name the platform gave this machine, and the answer gives nothing away.
    if (routeOptions.url === HEALTH_PATH) return
    if (!current.allowsHost(raw)) return reply.code(403).type('text/plain').send(UNKNOWN_HOST)
    if (!routeOptions.config.metered) return
    const address = current.address(raw)
    if (isLoopback(address) || requests.admits(address, current.limits.httpRequestsPerSecond)) return
    return reply
      .code(429)
      .header('retry-after', '1')
      .send({ error: limitExceeded('httpRequestsPerSecond') })
  })
  http.setNotFoundHandler((_request, reply) => reply.code(404).send({ error: 'notFound' }))
  http.setErrorHandler((error: FastifyError, _request, reply) => {
    const status = error.statusCode ?? 500
    if (status === 413) return reply.code(413).send({ error: limitExceeded('messageBytes') })
    if (status >= 400 && status < 500) return reply.code(status).send({ error: 'badRequest' })
    return reply.code(500).send({ error: toWireError(error, logger) })
  })
  return http
}

export interface Address {
  /** The default is loopback. */
  readonly host?: string | undefined
  /** The default, 0, takes a free port. */
  readonly port?: number | undefined
}

/** Resolves to the URL under which this machine reaches the server. */
export async function listen(http: FastifyInstance, { host = '127.0.0.1', port = 0 }: Address): Promise<string> {
  try {
    await http.listen({ host, port })
  } catch (cause) {
    const { code, syscall } = cause as NodeJS.ErrnoException
    if (syscall !== 'listen' && syscall !== 'getaddrinfo') throw cause
    const message =
      code === 'EADDRINUSE'
        ? `Port ${port} is in use. Stop the program that has it, or choose another with --port or PORT.`
        : `Cannot listen on ${host}, port ${port} (${code}). Check --host and --port, or LISTEN_HOST and PORT.`
    throw new ServerError(message, { cause })
  }
  const { address, family, port: bound } = http.server.address() as AddressInfo
  const name = address === '0.0.0.0' || address === '::' ? '127.0.0.1' : family === 'IPv6' ? `[${address}]` : address
  return `http://${name}:${bound}`
}

export function refuseUpgrade(socket: Duplex, status: number, reason: string): void {
  socket.on('error', () => socket.destroy())
  socket.end(
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\nContent-Type: text/plain\r\n` +
      `Content-Length: ${Buffer.byteLength(reason)}\r\n\r\n${reason}`,
    () => socket.destroy()
  )
}

/** Lets running requests finish, but no longer than `patienceMs`. */
export async function closeHttpServer(http: FastifyInstance, patienceMs: number): Promise<void> {
  const deadline = setTimeout(() => http.server.closeAllConnections(), patienceMs)
  // A kept-alive connection whose request ends after close() began would otherwise stay until it times out.
  const sweep = setInterval(() => http.server.closeIdleConnections(), 20)
  try {
    await http.close()
  } finally {
    clearTimeout(deadline)
    clearInterval(sweep)
  }
}
