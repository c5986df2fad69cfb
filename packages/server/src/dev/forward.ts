import { request as sendRequest, type IncomingMessage, type ServerResponse } from 'node:http'
import { connect } from 'node:net'
import { pipeline, type Duplex } from 'node:stream'

// Headers pass through unchanged, so the API server checks the host and the origin as it does in production.

export function forwardRequest(target: string, request: IncomingMessage, response: ServerResponse): void {
  const { method, url: path, headers } = request
  const outgoing = sendRequest(target, { method, path, headers, agent: false }, (answer) => {
    response.writeHead(answer.statusCode ?? 502, answer.headers)
    pipeline(answer, response, () => {})
  })
  outgoing.on('error', () => (response.headersSent ? response.destroy() : response.writeHead(502).end()))
  response.on('close', () => outgoing.destroy())
  request.pipe(outgoing)
}

export function forwardUpgrade(target: string, request: IncomingMessage, stream: Duplex, head: Buffer): void {
  const { hostname, port } = new URL(target)
  const upstream = connect({ host: hostname, port: Number(port), noDelay: true })
  const headers = request.rawHeaders.map((text, at) => (at % 2 === 0 ? `${text}: ` : `${text}\r\n`)).join('')
  upstream.write(`GET ${request.url} HTTP/1.1\r\n${headers}\r\n`, 'latin1')
  upstream.write(head)
  pipeline(stream, upstream, stream, () => upstream.destroy())
}
