import type { Duplex } from 'node:stream'
import type { Connection, Credentials, Engine, Logger } from '@livewright/framework/runtime'
import type { WireError } from '@livewright/protocol'
import { parseClientFrame, type ClientFrame, type ParsedFrame, type RequestId } from '@livewright/protocol/wire'
import { WebSocket } from 'ws'
import type { RateWindow } from '../http/rate-window.ts'
import { read } from '../read.ts'
import { limitExceeded, type ServerLimits } from '../settings.ts'
import { toWireError } from '../wire-error.ts'
import { Observations } from './observations.ts'
import { Outbox, type OutboxOwner } from './outbox.ts'

export const CLOSE = { refused: 1008, tooBig: 1009, failed: 1011, restarting: 1012, tryLater: 1013 } as const

/** Failures of the server, not of the credentials. The client should come back. */
const PASSING_FAILURE = /^(internalError|timeout|shuttingDown|storage|outcomeUnknown|limitExceeded)/

/** What all peers of one server share. */
export interface PeerHost {
  readonly engine: Engine
  readonly limits: ServerLimits
  readonly logger: Logger
  readonly messages: RateWindow<Peer>
  readonly draining: boolean
  requestStarted(): void
  requestEnded(): void
}

type Request = Extract<ClientFrame, { type: 'request' | 'event' | 'get' }>

interface Ready {
  readonly name: 'ready'
  readonly connection: Connection
  readonly observations: Observations
}

/** anonymous -> authenticating -> ready, and from each of them to closed. */
type State =
  | { readonly name: 'anonymous' | 'closed' }
  | { readonly name: 'authenticating'; readonly backlog: ParsedFrame[] }
  | Ready

/** One client's socket: its frames become calls on a connection to the engine. */
export class Peer implements OutboxOwner {
  readonly #host: PeerHost
  readonly #socket: WebSocket
  readonly #outbox: Outbox
  readonly #ip: string | undefined
  #state: State = { name: 'anonymous' }
  #pending = 0
  #silentBeats = 0

  constructor(host: PeerHost, socket: WebSocket, stream: Duplex, credentials: Credentials) {
    this.#host = host
    this.#socket = socket
    this.#outbox = new Outbox(stream, host.limits.queuedBytes, this)
    this.#ip = credentials.ip
    socket.on('message', (data: Buffer, isBinary) => this.#receive(data, isBinary))
    socket.on('ping', (data) => this.#admitsMessage() && this.#outbox.hasRoom() && socket.pong(data))
    socket.on('pong', () => this.#admitsMessage())
    // After an error, ws closes the socket with the fitting code.
    socket.on('error', () => this.#release())
    socket.on('close', () => this.#release())
    if (credentials.sessionKey !== undefined) void this.#authenticate(credentials.sessionKey, [])
  }

  get isOpen(): boolean {
    return this.#socket.readyState === WebSocket.OPEN
  }

  onOverflow(): void {
    this.close(CLOSE.tryLater, limitExceeded('queuedBytes'))
  }

  heartbeat(): void {
    if (this.#silentBeats === 2) this.#socket.terminate()
    else if (this.#silentBeats++ === 1 && this.isOpen) this.#socket.ping()
  }

  close(code: number, reason: string): void {
    if (reason.startsWith('limitExceeded')) this.#host.logger.warn({ ip: this.#ip, reason }, 'Closed a connection')
    this.#outbox.flush()
    this.#socket.close(code, reason)
    // The client's half of the closing handshake has to be read.
    this.#socket.resume()
    // Later, because this may be called from within a signal of one of the subscriptions.
    queueMicrotask(() => this.#release())
  }

  #release(): void {
    const state = this.#state
    this.#state = { name: 'closed' }
    if (state.name !== 'ready') return
    state.observations.close()
    state.connection.close()
  }

  #admitsMessage(): boolean {
    if (!this.isOpen) return false
    const { limits, messages } = this.#host
    this.#silentBeats = 0
    if (messages.admits(this, limits.messagesPerSecond)) return true
    this.close(CLOSE.tryLater, limitExceeded('messagesPerSecond'))
    return false
  }

  #receive(data: Buffer, isBinary: boolean): void {
    if (!this.#admitsMessage() || isBinary) return
    this.#handleSafely(parseClientFrame(data.toString(), this.#host.limits.messageDepth))
  }

  #handleSafely(frame: ParsedFrame): void {
    try {
      this.#handle(frame)
    } catch (error) {
      this.#host.logger.error({ err: error, type: frame.type }, 'A message could not be handled')
      this.close(CLOSE.failed, 'internalError')
    }
  }

  #handle(frame: ParsedFrame): void {
    const state = this.#state
    if (state.name === 'authenticating') return void state.backlog.push(frame)
    switch (frame.type) {
      case 'unknown':
      case 'pong':
        return
      case 'ping':
        return this.#outbox.send(JSON.stringify({ ...frame, type: 'pong' }))
      case 'timeSync':
        return this.#outbox.send(JSON.stringify({ ...frame, serverTimestamp: Date.now() }))
      case 'invalid':
        if (frame.requestId !== undefined) return this.#refuse(frame.requestId, frame.error)
        this.#outbox.send(JSON.stringify({ type: 'malformedMessageError', error: frame.error }))
        return this.close(CLOSE.refused, frame.error)
      case undefined:
        if (state.name === 'anonymous') void this.#authenticate(frame.sessionKey, [])
        return
    }
    if (state.name === 'anonymous') return void this.#authenticate(undefined, [frame])
    if (state.name !== 'ready') return
    switch (frame.type) {
      case 'observe':
        return state.observations.observe(frame.what, frame.pushed === true)
      case 'unobserve':
        return state.observations.unobserve(frame.what, frame.pushed === true)
      default:
        return void this.#answer(frame, state)
    }
  }

  async #authenticate(sessionKey: string | undefined, backlog: ParsedFrame[]): Promise<void> {
    const { engine, limits, logger } = this.#host
    this.#state = { name: 'authenticating', backlog }
    // The backlog can then hold no more than what has been read already.
    this.#socket.pause()
    let connection: Connection
    try {
      connection = await engine.connect({ sessionKey, ip: this.#ip })
    } catch (cause) {
      const error = toWireError(cause, logger)
      if (typeof error === 'string' && PASSING_FAILURE.test(error)) return this.close(CLOSE.tryLater, 'tryLater')
      this.#outbox.send(JSON.stringify({ type: 'authenticationError', error }))
      return this.close(CLOSE.refused, 'authenticationError')
    }
    this.#socket.resume()
    if (!this.isOpen) return connection.close()
    this.#state = {
      name: 'ready',
      connection,
      observations: new Observations(connection, this.#outbox, limits, logger)
    }
    for (const frame of backlog) if (this.isOpen) this.#handleSafely(frame)
  }

  async #answer(frame: Request, { connection, observations }: Ready): Promise<void> {
    const host = this.#host
    const id = frame.type === 'event' ? undefined : frame.requestId
    if (host.draining) return this.#refuse(id, 'shuttingDown')
    if (this.#pending >= host.limits.pendingRequests) return this.#refuse(id, limitExceeded('pendingRequests'))
    this.#pending++
    host.requestStarted()
    try {
      let result: string | undefined
      if (frame.type === 'get') {
        result = await read(connection, frame.what, host.limits, host.logger)
      } else {
        const { method, args } = frame
        const { mark } = observations
        result = await connection.command(method[0], method[1], method.length > 2 ? method[2] : args[0])
        const arrival = observations.partsArrived(mark)
        // The command has committed, so its answer must not depend on how the wait ends.
        if (arrival) await arrival.catch(() => {})
      }
      if (id === undefined) return
      const response = result === undefined ? '' : `,"response":${result}`
      this.#outbox.send(`{"type":"response","responseId":${JSON.stringify(id)}${response}}`)
    } catch (error) {
      this.#refuse(id, toWireError(error, host.logger))
    } finally {
      this.#pending--
      host.requestEnded()
    }
  }

  #refuse(responseId: RequestId | undefined, error: WireError): void {
    if (responseId !== undefined) this.#outbox.send(JSON.stringify({ type: 'error', responseId, error }))
  }
}
