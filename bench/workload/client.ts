import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { WebSocket } from 'ws'

export const ANSWER_MS = 20_000

export interface Client {
  command(action: string, parameters: object): Promise<unknown>
  get(view: string, parameters: object): Promise<unknown>
  /** `onChange` gets the JSON text of each notification. It replaces the listener of earlier views. */
  observe(view: string, parameters: object, onChange: (text: string) => void): void
  close(): void
}

/** A server under test. It can be started again after a kill, and then has the same data. */
export interface Server {
  start(): Promise<void>
  connect(): Promise<Client>
  kill(): Promise<void>
}

interface Answer {
  readonly type: string
  readonly responseId?: number
  readonly response?: unknown
  readonly error?: unknown
}

/** A client of one service, with a session of its own. */
export async function connect(url: string, service = 'workload'): Promise<Client> {
  const socket = new WebSocket(`${url}/api/ws`, 'reactive-observer')
  const waiting = new Map<number | undefined, (answer: Answer) => void>()
  let onChange: ((text: string) => void) | undefined
  let lastId = 0
  const send = (frame: object): void => socket.send(JSON.stringify(frame))

  function ask(frame: object): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (socket.readyState !== WebSocket.OPEN) throw new Error('closed')
      const requestId = ++lastId
      const timer = setTimeout(() => reject(new Error('noAnswer')), ANSWER_MS)
      waiting.set(requestId, ({ type, response, error }) => {
        clearTimeout(timer)
        waiting.delete(requestId)
        if (type === 'error') reject(new Error(JSON.stringify(error)))
        else resolve(response)
      })
      send({ ...frame, requestId })
    })
  }

  socket.on('message', (data) => {
    const text = String(data)
    const frame = JSON.parse(text) as Answer
    if (frame.type === 'notify') onChange?.(text)
    else waiting.get(frame.responseId)?.(frame)
  })
  // A close follows every error.
  socket.on('error', () => {})
  socket.on('close', () => waiting.forEach((settle) => settle({ type: 'error', error: 'closed' })))
  await once(socket, 'open')
  send({ sessionKey: randomUUID() })

  return {
    command: (action, parameters) => ask({ type: 'request', method: [service, action], args: [parameters] }),
    get: (view, parameters) => ask({ type: 'get', what: [service, view, parameters] }),
    observe(view, parameters, listener) {
      onChange = listener
      send({ type: 'observe', what: [service, view, parameters] })
    },
    close: () => socket.close()
  }
}

export function times<T>(count: number, make: (index: number) => Promise<T>): Promise<T[]> {
  return Promise.all(Array.from({ length: count }, (_, index) => make(index)))
}

export function succeeds(work: Promise<unknown>): Promise<boolean> {
  return work.then(
    () => true,
    () => false
  )
}
