import { once } from 'node:events'
import { ClientError, type Credentials } from '@livewright/framework/runtime'
import { SOCKET_PATH, SOCKET_PROTOCOL, type RequestId, type ServerFrame } from '@livewright/protocol/wire'
import { WebSocket } from 'ws'
import type { Reader } from '../front/pages.ts'

/** Reads as a visitor from the API server at `url`. */
export async function openRemoteReader(url: string, { sessionKey }: Credentials): Promise<Reader> {
  const socket = new WebSocket(url + SOCKET_PATH, SOCKET_PROTOCOL)
  const waiting = new Map<RequestId, PromiseWithResolvers<unknown>>()
  // A close follows every error.
  socket.on('error', () => {})
  socket.on('close', () => waiting.forEach(({ reject }) => reject(new ClientError('disconnected'))))
  socket.on('message', (data: Buffer) => {
    const frame = JSON.parse(data.toString()) as ServerFrame
    if (frame.type === 'response') waiting.get(frame.responseId)?.resolve(frame.response)
    if (frame.type === 'error') waiting.get(frame.responseId)?.reject(new ClientError(frame.error))
  })
  await once(socket, 'open')
  socket.send(JSON.stringify({ sessionKey }))

  return {
    async get(what) {
      if (socket.readyState !== WebSocket.OPEN) throw new ClientError('disconnected')
      const requestId = waiting.size + 1
      const answer = Promise.withResolvers<unknown>()
      waiting.set(requestId, answer)
      socket.send(JSON.stringify({ type: 'get', requestId, what }))
      return answer.promise
    },
    close: () => socket.close()
  }
}
