import { randomUUID } from 'node:crypto'
import { EventEmitter, once } from 'node:events'
import { request as httpRequest, type IncomingHttpHeaders } from 'node:http'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'
import { WebSocket, type ClientOptions } from 'ws'

export interface Frame {
  readonly type: string
  readonly [field: string]: unknown
}

export interface SocketOptions extends ClientOptions {
  /** The first message. Null sends none. */
  readonly credentials?: object | null
  readonly path?: string
}

/** Speaks the protocol frame by frame, and shares no code with the server. */
export class RawClient {
  readonly socket: WebSocket
  readonly closed: Promise<{ code: number; reason: string }>
  #frames: Frame[] = []
  #lastId = 0
  readonly #changes = new EventEmitter().setMaxListeners(0)

  constructor(socket: WebSocket) {
    this.socket = socket
    this.closed = new Promise((resolve) => socket.on('close', (code, why) => resolve({ code, reason: String(why) })))
    socket.on('error', () => {})
    socket.on('close', () => this.#changes.emit('change'))
    socket.on('message', (data) => {
      this.#frames.push(JSON.parse(String(data)))
      this.#changes.emit('change')
    })
  }

  send(frame: unknown) {
    this.socket.send(JSON.stringify(frame))
  }

  /** Takes the first frame that passes `test`, and waits for it if need be. */
  async next(test: (frame: Frame) => boolean = () => true): Promise<Frame> {
    for (;;) {
      const at = this.#frames.findIndex(test)
      if (at >= 0) return this.#frames.splice(at, 1)[0]!
      if (this.socket.readyState === WebSocket.CLOSED) throw new Error(`Closed: ${JSON.stringify(await this.closed)}`)
      await once(this.#changes, 'change')
    }
  }

  /** Takes the frames that have arrived. */
  take() {
    return this.#frames.splice(0)
  }

  /** Takes all that the server had sent by the time it read this call's ping. */
  async drain() {
    const mark = randomUUID()
    this.send({ type: 'ping', mark })
    await this.next((frame) => frame.mark === mark)
    return this.take()
  }

  /** Resolves to the answer, or rejects with the `error` of the answer. */
  async ask(frame: object) {
    const requestId = `r${++this.#lastId}`
    this.send({ ...frame, requestId })
    const answer = await this.next(({ responseId }) => responseId === requestId)
    if (answer.type === 'error') throw answer.error
    return answer.response
  }

  request(method: readonly string[], parameters: unknown = {}) {
    return this.ask({ type: 'request', method, args: [parameters] })
  }

  get(what: unknown) {
    return this.ask({ type: 'get', what })
  }

  /** Resolves to the first signal, as `[name, ...args]`. */
  observe(what: unknown) {
    this.send({ type: 'observe', what, pushed: false })
    return this.signal(what)
  }

  async signal(what: unknown) {
    const key = JSON.stringify(what)
    const { signal, args } = await this.next((frame) => frame.type === 'notify' && JSON.stringify(frame.what) === key)
    return [signal, ...(args as unknown[])]
  }
}

/** A refused upgrade rejects with `{ status, body }`. */
export async function connect(url: string, options: SocketOptions = {}) {
  const { credentials = { sessionKey: randomUUID() }, path = '/api/ws', ...rest } = options
  const client = new RawClient(new WebSocket(url + path, 'reactive-observer', rest))
  onTestFinished(() => client.socket.terminate())
  await new Promise((resolve, reject) => {
    client.socket.on('open', resolve).on('error', reject)
    client.socket.on('unexpected-response', async (_, answer) => {
      reject({ status: answer.statusCode, body: await text(answer) })
    })
  })
  if (credentials) client.send(credentials)
  return client
}

export interface HttpOptions {
  readonly method?: string
  readonly headers?: Record<string, string>
  readonly body?: string
}

/** Unlike `fetch`, it sends any header as given, `Host` too. */
export function http(url: string, { body, ...options }: HttpOptions = {}) {
  return new Promise<{ status: number; headers: IncomingHttpHeaders; body: string }>((resolve, reject) => {
    httpRequest(url, { ...options, agent: false }, (answer) => {
      text(answer).then((body) => resolve({ status: answer.statusCode!, headers: answer.headers, body }), reject)
    })
      .on('error', reject)
      .end(body)
  })
}
