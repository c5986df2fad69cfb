import { SOCKET_PATH, SOCKET_PROTOCOL, type ClientFrame, type ServerFrame } from '@livewright/protocol/wire'
import type { ConnectionState, Link, LinkListener, Question } from './link.ts'

export interface SocketOptions {
  /** By default, the server that sent the page. */
  readonly url?: string
  /** For a client without a session cookie, such as a test. */
  readonly sessionKey?: string
  readonly openSocket?: (url: string, protocol: string) => WebSocket
}

interface Waiting {
  readonly text: string
  readonly repeatable: boolean
  readonly resolve: (response: unknown) => void
  readonly reject: (error: unknown) => void
  sent: boolean
}

const FIRST_RETRY_MS = 250
const LONGEST_RETRY_MS = 10_000
/** A link that stays silent for one whole beat after a probe is taken for dead. */
const HEARTBEAT_MS = 10_000
const MESSAGE_TOO_BIG = 1009

export class SocketLink implements Link {
  readonly #listener: LinkListener
  readonly #options: SocketOptions
  readonly #waiting = new Map<unknown, Waiting>()
  readonly #lifetime = new AbortController()
  #state: ConnectionState = 'connecting'
  #socket: WebSocket | undefined
  #timer: ReturnType<typeof setTimeout> | undefined
  #isStarted = false
  #wantsReconnect = false
  #awaitsFrame = false
  #failures = 0
  #lastId = 0

  constructor(listener: LinkListener, options: SocketOptions) {
    this.#listener = listener
    this.#options = options
  }

  open(): void {
    if (this.#isStarted || this.#lifetime.signal.aborted) return
    this.#isStarted = true
    this.#connect()
    if (typeof document === 'undefined') return
    const { signal } = this.#lifetime
    const retryNow = (): void => {
      if (!this.#socket) this.#connect()
    }
    window.addEventListener('online', retryNow, { signal })
    window.addEventListener('offline', () => this.#lose(), { signal })
    document.addEventListener('visibilitychange', retryNow, { signal })
  }

  ask(question: Question, repeatable: boolean): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.#lifetime.signal.aborted) return reject('disconnected')
      const requestId = ++this.#lastId
      const waiting = { text: JSON.stringify({ ...question, requestId }), repeatable, resolve, reject, sent: false }
      this.#waiting.set(requestId, waiting)
      if (this.#state === 'online') this.#send(waiting)
      this.open()
    })
  }

  tell(frame: ClientFrame): void {
    if (this.#state === 'online') this.#socket?.send(JSON.stringify(frame))
  }

  reconnect(): void {
    this.#wantsReconnect = this.#state === 'online' && this.#waiting.size > 0
    if (this.#wantsReconnect || !this.#socket) return
    this.#hangUp()
    if (this.#state === 'online') this.#enter('connecting')
    this.#connect()
  }

  close(): void {
    this.#lifetime.abort()
    this.#hangUp()
    for (const id of this.#waiting.keys()) this.#take(id)?.reject('disconnected')
  }

  #enter(state: ConnectionState): void {
    if (state !== this.#state) this.#listener.state((this.#state = state))
  }

  #connect(): void {
    const { url, sessionKey, openSocket = (...address) => new WebSocket(...address) } = this.#options
    const socket = openSocket(url ?? location.origin.replace(/^http/, 'ws') + SOCKET_PATH, SOCKET_PROTOCOL)
    this.#socket = socket
    this.#wantsReconnect = false
    this.#awaitsFrame = true
    this.#schedule(() => this.#beat(), HEARTBEAT_MS)
    socket.onmessage = ({ data }) => this.#receive(JSON.parse(data as string) as ServerFrame)
    socket.onclose = ({ code }) => this.#lose(code)
    // A close follows every error. Node's sockets throw an error that nobody listens to.
    socket.onerror = () => undefined
    socket.onopen = () => {
      if (sessionKey) socket.send(JSON.stringify({ sessionKey }))
      this.#enter('online')
      this.#probe()
      for (const waiting of this.#waiting.values()) if (!waiting.sent) this.#send(waiting)
    }
  }

  #schedule(step: () => void, delay: number): void {
    clearTimeout(this.#timer)
    this.#timer = setTimeout(step, delay)
  }

  /** The answer proves that the link is alive, and tells the server's time as well. */
  #probe(): void {
    this.#awaitsFrame = true
    this.tell({ type: 'timeSync', clientTimestamp: Date.now() })
  }

  #beat(): void {
    if (this.#awaitsFrame) return this.#lose()
    // Only a connection that lasted ends the back-off. One that is closed right after it opens must not spin.
    this.#failures = 0
    this.#probe()
    this.#schedule(() => this.#beat(), HEARTBEAT_MS)
  }

  #send(waiting: Waiting): void {
    waiting.sent = true
    this.#socket?.send(waiting.text)
  }

  #take(id: unknown): Waiting | undefined {
    const waiting = this.#waiting.get(id)
    this.#waiting.delete(id)
    return waiting
  }

  #receive(frame: ServerFrame): void {
    this.#awaitsFrame = false
    if (frame.type === 'response') this.#take(frame.responseId)?.resolve(frame.response)
    else if (frame.type === 'error' && frame.error === 'shuttingDown') {
      // It did not run, so even a question that is not repeatable may go to the next server.
      const waiting = this.#waiting.get(frame.responseId)
      if (waiting) waiting.sent = false
    } else if (frame.type === 'error') this.#take(frame.responseId)?.reject(frame.error)
    else if (frame.type === 'ping') this.tell({ type: 'pong' })
    else if (frame.type === 'authenticationError') {
      this.close()
      this.#enter('refused')
    } else this.#listener.frame(frame)
    if (this.#wantsReconnect) this.reconnect()
  }

  #hangUp(): void {
    clearTimeout(this.#timer)
    const socket = this.#socket
    if (!socket) return
    this.#socket = undefined
    socket.onopen = socket.onmessage = socket.onclose = null
    socket.close()
  }

  #lose(closeCode?: number): void {
    this.#hangUp()
    const unanswered = [...this.#waiting].filter(([, { sent }]) => sent)
    if (closeCode === MESSAGE_TOO_BIG) {
      // Sent again, it would end every later connection too.
      const [largest] = unanswered.toSorted(([, a], [, b]) => b.text.length - a.text.length)
      this.#take(largest?.[0])?.reject('limitExceeded:messageBytes')
    }
    for (const [id, waiting] of unanswered) {
      if (waiting.repeatable) waiting.sent = false
      else this.#take(id)?.reject('disconnected')
    }
    // The random half keeps the clients of a restarted server from coming back all at once.
    const longest = Math.min(FIRST_RETRY_MS * 2 ** this.#failures++, LONGEST_RETRY_MS)
    this.#schedule(() => this.#connect(), (longest * (1 + Math.random())) / 2)
    this.#enter('offline')
  }
}
