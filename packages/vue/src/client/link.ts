import type { WireError } from '@livewright/protocol'
import type { ClientFrame, ServerFrame } from '@livewright/protocol/wire'

/**
 * connecting -> online -> offline -> online ...
 * `connecting` is the first attempt, or a planned reconnect. `refused` is final: the server rejected the session.
 */
export type ConnectionState = 'connecting' | 'online' | 'offline' | 'refused'

export type Question =
  | Omit<Extract<ClientFrame, { type: 'request' }>, 'requestId'>
  | Omit<Extract<ClientFrame, { type: 'get' }>, 'requestId'>

export interface LinkListener {
  /** Called with `online` before any waiting question is sent. */
  state(state: ConnectionState): void
  /** A frame that answers no question. */
  frame(frame: ServerFrame): void
}

/** The way to the server: a socket in the browser, direct reads in a server render. */
export interface Link {
  /** Starts connecting, unless it has. */
  open(): void
  /** Rejects with a `WireError`. A `repeatable` question is asked again if the connection ends before its answer. */
  ask(question: Question, repeatable: boolean): Promise<unknown>
  /** Lost unless the link is online. */
  tell(frame: ClientFrame): void
  /** Replaces the connection once no question waits, to pick up a new cookie. */
  reconnect(): void
  /** Rejects every waiting question with `disconnected`. */
  close(): void
}

export function isWireError(error: unknown): error is WireError {
  return typeof error === 'string' || (typeof error === 'object' && error !== null && 'properties' in error)
}

/** What a failure is called, without its detail: `internalError:4f1c` gives `internalError`. */
export function errorCode(error: unknown): string {
  if (!isWireError(error)) return 'internalError'
  return typeof error === 'string' ? error.split(':')[0]! : 'invalidProperties'
}
