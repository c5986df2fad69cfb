import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'

export interface ToolCall {
  readonly name: string
  readonly input: Record<string, unknown>
}

export interface ModelRequest {
  readonly tools?: { name: string }[]
  readonly system?: unknown
  readonly messages: { role: string; content: unknown }[]
}

export interface ScriptedModel extends AsyncDisposable {
  readonly url: string
  /** The requests of the main conversation, in order. */
  readonly requests: ModelRequest[]
}

/** A stand-in for the Messages API on loopback. It makes the given tool calls, one a turn, and then says "Finished." */
export async function startScriptedModel(calls: readonly ToolCall[]): Promise<ScriptedModel> {
  const requests: ModelRequest[] = []
  const server = createServer(async (request, response) => {
    const body = await text(request)
    if (!/^\/v1\/messages(\?|$)/.test(request.url!)) return void response.writeHead(404).end('{}')
    const asked: ModelRequest = JSON.parse(body)
    // Side requests, such as the one for a title, come without tools.
    const call = asked.tools?.length ? calls[requests.push(asked) - 1] : undefined
    const usage = { input_tokens: 1, output_tokens: 1 }
    const [block, delta] = call
      ? [
          { type: 'tool_use', id: `toolu_${requests.length}`, name: call.name, input: {} },
          { type: 'input_json_delta', partial_json: JSON.stringify(call.input) }
        ]
      : [
          { type: 'text', text: '' },
          { type: 'text_delta', text: 'Finished.' }
        ]
    const message = {
      id: `msg_${requests.length}`,
      type: 'message',
      role: 'assistant',
      model: 'scripted',
      content: [],
      usage
    }
    const events = [
      { type: 'message_start', message },
      { type: 'content_block_start', index: 0, content_block: block },
      { type: 'content_block_delta', index: 0, delta },
      { type: 'content_block_stop', index: 0 },
      { type: 'message_delta', delta: { stop_reason: call ? 'tool_use' : 'end_turn' }, usage },
      { type: 'message_stop' }
    ]
    response.writeHead(200, { 'content-type': 'text/event-stream' })
    response.end(events.map((event) => `event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`).join(''))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    async [Symbol.asyncDispose]() {
      server.closeAllConnections()
      await server[Symbol.asyncDispose]()
    }
  }
}
