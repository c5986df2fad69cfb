import { once } from 'node:events'
import type { IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import type { Engine, Logger } from '@livewright/framework/runtime'
import { SOCKET_PROTOCOL } from '@livewright/protocol/wire'
import { WebSocket, WebSocketServer, type ServerOptions } from 'ws'
import { refuseUpgrade, UNKNOWN_HOST } from '../http/http-server.ts'
import { RateWindow } from '../http/rate-window.ts'
import { isLoopback, type Site } from '../http/site.ts'
import { limitExceeded, type ServerLimits } from '../settings.ts'
import { CLOSE, Peer, type PeerHost } from './peer.ts'

/** How long a client has to answer a close frame. */
const CLOSE_TIMEOUT_MS = 2000

/** ws closes on an oversized message by itself, and gives no reason. */
class LimitNamingSocket extends WebSocket {
  override close(code?: number, reason?: string | Buffer): void {
    super.close(code, code === CLOSE.tooBig ? limitExceeded('messageBytes') : reason)
  }
}

/** Admits WebSocket clients, watches over them, and sees them off at shutdown. */
export class Gateway implements PeerHost {
  readonly engine: Engine
  readonly limits: ServerLimits
  readonly logger: Logger
  readonly messages = new RateWindow<Peer>()
  draining = false
  readonly #site: Site
  readonly #server: WebSocketServer
  readonly #peers = new Map<WebSocket, Peer>()
  readonly #perAddress = new Map<string, number>()
  readonly #heartbeat: NodeJS.Timeout
  #running = 0
  #onIdle: (() => void) | undefined

  constructor(engine: Engine, site: Site, logger: Logger) {
    this.engine = engine
    this.limits = site.limits
    this.logger = logger
    this.#site = site
    this.#server = new WebSocketServer({
      noServer: true,
      clientTracking: false,
      // The outbox writes finished frames, which rules compression out.
      perMessageDeflate: false,
      // Peers answer pings themselves, within their limits.
      autoPong: false,
      maxPayload: this.limits.messageBytes,
      closeTimeout: CLOSE_TIMEOUT_MS,
      handleProtocols: (offered) => offered.has(SOCKET_PROTOCOL) && SOCKET_PROTOCOL,
      WebSocket: LimitNamingSocket
    } as ServerOptions)
    this.#heartbeat = setInterval(
      () => this.#peers.forEach((peer) => peer.heartbeat()),
      this.limits.heartbeatMs
    ).unref()
  }

  upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): void {
    const credentials = this.#site.credentials(request)
    const refusal = this.#refusal(request, credentials.ip)
    if (refusal) return refuseUpgrade(stream, ...refusal)
    this.#server.handleUpgrade(request, stream, head, (socket) => this.#admit(socket, stream, credentials))
  }

  requestStarted(): void {
    this.#running++
  }

  requestEnded(): void {
    if (--this.#running === 0) this.#onIdle?.()
  }

  /** Refuses new work, answers what is running, and tells every client to come back. */
  async stop(): Promise<void> {
    this.draining = true
    clearInterval(this.#heartbeat)
    if (this.#running > 0) {
      const { promise, resolve } = Promise.withResolvers<void>()
      const deadline = setTimeout(resolve, this.limits.shutdownMs)
      this.#onIdle = resolve
      await promise
      clearTimeout(deadline)
    }
    if (this.#running > 0) this.logger.warn({ requests: this.#running }, 'Stopped waiting for running requests')
    const closed = [...this.#peers.keys()].map((socket) => once(socket, 'close'))
    for (const peer of this.#peers.values()) peer.close(CLOSE.restarting, 'shuttingDown')
    await Promise.allSettled(closed)
  }

  #refusal(request: IncomingMessage, ip: string): [status: number, reason: string] | undefined {
    if (!this.#site.allowsHost(request)) return [403, UNKNOWN_HOST]
    if (!this.#site.allowsOrigin(request)) return [403, 'originNotAllowed']
    if (this.draining) return [503, 'shuttingDown']
    if (this.#peers.size >= this.limits.connections) return [503, limitExceeded('connections')]
    if (!isLoopback(ip) && (this.#perAddress.get(ip) ?? 0) >= this.limits.connectionsPerAddress) {
      return [429, limitExceeded('connectionsPerAddress')]
    }
    return undefined
  }

  // Apart from `upgrade`, so that the listener below does not keep the HTTP request in memory.
  #admit(socket: WebSocket, stream: Duplex, credentials: ReturnType<Site['credentials']>): void {
    const { ip } = credentials
    const peer = new Peer(this, socket, stream, credentials)
    this.#peers.set(socket, peer)
    this.#perAddress.set(ip, (this.#perAddress.get(ip) ?? 0) + 1)
    socket.on('close', () => {
      this.#peers.delete(socket)
      this.messages.forget(peer)
      const left = (this.#perAddress.get(ip) ?? 1) - 1
      if (left > 0) this.#perAddress.set(ip, left)
      else this.#perAddress.delete(ip)
    })
  }
}
