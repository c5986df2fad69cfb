import { randomUUID } from 'node:crypto'
import { applySignal } from '@livewright/protocol'
import { onTestFinished } from 'vitest'
import { WebSocket } from 'ws'
import { SocketLink } from '../../../vue/src/client/socket-link.ts'
import type { Cluster } from './cluster.ts'

/** A person on the browser's own connection, which reconnects and resends. Each reconnection goes to the next server. */
export class Customer {
  /** Answers that reached the socket and were thrown away with it. */
  readonly lostAnswers: unknown[] = []
  losesNextAnswer = false
  connections = 0
  readonly #link: SocketLink
  readonly #views = new Map<string, { value?: unknown; error?: unknown; history: unknown[] }>()

  constructor({ servers }: Cluster, firstServer: number, sessionKey: string = randomUUID()) {
    const openSocket = (_, protocol) => {
      const { url } = servers[(firstServer + this.connections++) % servers.length]
      return this.#unreliable(new WebSocket(`${url}/api/ws`, protocol))
    }
    const listener = { state: (state) => state === 'online' && this.#observeAll(), frame: (frame) => this.#take(frame) }
    this.#link = new SocketLink(listener, { url: '', sessionKey, openSocket })
    this.#link.open()
    onTestFinished(() => this.leave())
  }

  command(method, parameters = {}) {
    return this.#link.ask({ type: 'request', method, args: [{ _commandId: randomUUID(), ...parameters }] }, true)
  }

  get(what) {
    return this.#link.ask({ type: 'get', what }, true)
  }

  /** The result is kept up to date. Its `history` has each value that was `set`. */
  watch(what) {
    const view = { value: undefined, error: undefined, history: [] }
    this.#views.set(JSON.stringify(what), view)
    this.#link.tell({ type: 'observe', what })
    return view
  }

  leave() {
    this.#link.close()
  }

  #observeAll() {
    for (const key of this.#views.keys()) this.#link.tell({ type: 'observe', what: JSON.parse(key) })
  }

  #take({ type, what, signal, args }) {
    if (type !== 'notify') return
    const view = this.#views.get(JSON.stringify(what))
    view.error = signal === 'error' ? args[0] : undefined
    view.value = signal === 'error' ? undefined : applySignal(view.value, signal, args)
    if (signal === 'set') view.history.push(structuredClone(args[0]))
  }

  #unreliable(socket) {
    const emit = socket.emit.bind(socket)
    let isCut = false
    socket.emit = (event, ...args) => {
      const frame = event === 'message' && JSON.parse(String(args[0]))
      if (this.losesNextAnswer && frame?.type === 'response') {
        this.losesNextAnswer = false
        this.lostAnswers.push(frame.response)
        isCut = true
        socket.terminate()
      }
      return isCut && frame ? false : emit(event, ...args)
    }
    return socket
  }
}
