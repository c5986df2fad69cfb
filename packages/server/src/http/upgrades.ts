import type { IncomingMessage, Server } from 'node:http'
import type { Duplex } from 'node:stream'
import { SOCKET_PATH } from '@livewright/protocol/wire'
import { refuseUpgrade } from './http-server.ts'

export type UpgradeHandler = (request: IncomingMessage, stream: Duplex, head: Buffer) => void

/** Vite listens on the same server for its own socket, and checks a token of its own. */
function isForVite({ url = '', headers }: IncomingMessage): boolean {
  return /^\/(\?|$)/.test(url) && /^vite-(hmr|ping)$/.test(headers['sec-websocket-protocol'] ?? '')
}

export function routeUpgrades(server: Server, withVite: boolean, toApi: UpgradeHandler): void {
  server.on('upgrade', (request, stream, head) => {
    if (request.url?.split('?')[0] === SOCKET_PATH) toApi(request, stream, head)
    else if (!withVite || !isForVite(request)) refuseUpgrade(stream, 404, 'notFound')
  })
}
