import { io } from 'socket.io-client'
import { ANSWER_MS, type Client } from '../workload/client.ts'

interface Page {
  readonly room?: string
  readonly limit?: number
  readonly reverse?: boolean
}

/** The speed scenario's `post` and `messages`, as calls of the Feathers app. */
export async function connect(url: string): Promise<Client> {
  const socket = io(url, { transports: ['websocket'], forceNew: true, reconnection: false })
  await new Promise<void>((resolve, reject) => socket.once('connect', resolve).once('connect_error', reject))

  function call(method: string, service: string, argument: object): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error('noAnswer')), ANSWER_MS)
      socket.emit(method, service, argument, (error: unknown, result: unknown) => {
        clearTimeout(timer)
        if (error) reject(new Error(JSON.stringify(error)))
        else resolve(result)
      })
    })
  }
  const find = ({ room, limit, reverse }: Page): Promise<unknown> =>
    call('find', 'messages', { room, $limit: limit, $sort: { sentAt: reverse ? -1 : 1 } })

  return {
    command: (_, message) => call('create', 'messages', message),
    get: (_, page) => find(page),
    observe(_, page: Page, onChange) {
      socket.on('messages created', ({ body }: { body: string }) => onChange(body))
      void call('create', 'subscriptions', { room: page.room })
        .then(() => find(page))
        .then((rows) => onChange(JSON.stringify(rows)))
    },
    close: () => void socket.close()
  }
}
