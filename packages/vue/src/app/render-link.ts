import type { WireError } from '@livewright/protocol'
import type { ClientFrame, CompositePart, RenderRequest, What } from '@livewright/protocol/wire'
import type { Link, LinkListener, Question } from '../client/link.ts'
import type { Snapshot, ViewState } from '../client/observations.ts'

/** Stands in for the socket during one server render. Each view has one value, which is recorded for the browser. */
export class RenderLink implements Link {
  readonly #listener: LinkListener
  readonly #request: Pick<RenderRequest, 'get'>
  readonly #reads = new Map<string, Promise<ViewState>>()

  constructor(listener: LinkListener, request: Pick<RenderRequest, 'get'>) {
    this.#listener = listener
    this.#request = request
  }

  snapshot(): Promise<Snapshot> {
    return Promise.all([...this.#reads].map(async ([key, read]) => [key, await read] as const))
  }

  async ask(question: Question): Promise<unknown> {
    if (question.type === 'request') {
      throw new Error(
        `${question.method.slice(0, 2).join('.')} was called during a server render. Call it in onMounted or in an event handler.`
      )
    }
    if (!('paths' in question.what)) {
      const { data, error } = await this.#read(question.what)
      if (error) throw error
      return data
    }
    const parts = (await this.#request.get(question.what)) as CompositePart[]
    return Promise.all(parts.map(async ({ what, ...state }) => ({ what, ...(await this.#read(what, state)) })))
  }

  tell(frame: ClientFrame): void {
    // The parts of a composite path are observed one by one as well.
    if (frame.type !== 'observe' || 'paths' in frame.what) return
    const { what } = frame
    void this.#read(what).then(({ data, error }) =>
      this.#listener.frame({ type: 'notify', what, signal: error ? 'error' : 'set', args: [error ?? data] })
    )
  }

  open(): void {}
  reconnect(): void {}
  close(): void {}

  #read(what: What, known?: ViewState): Promise<ViewState> {
    const key = JSON.stringify(what)
    let read = this.#reads.get(key)
    if (!read) this.#reads.set(key, (read = (known ? Promise.resolve(known) : this.#get(what)).then(asJson)))
    return read
  }

  async #get(what: What): Promise<ViewState> {
    try {
      return { data: (await this.#request.get(what)) ?? null }
    } catch (error) {
      return { error: (error as { wire?: WireError } | undefined)?.wire ?? 'internalError' }
    }
  }
}

/** The page is rendered from what the browser will get: a date as text, and no row that the server still uses. */
function asJson(state: ViewState): ViewState {
  return JSON.parse(JSON.stringify(state)) as ViewState
}
