import type { Duplex } from 'node:stream'
import type { Signal } from '@livewright/framework/runtime'

/**
 * A whole WebSocket text frame. A server's frames are not masked, and compression is off, so the same bytes are valid
 * on every socket.
 */
function textFrame(text: string): Buffer {
  const length = Buffer.byteLength(text)
  const start = length < 126 ? 2 : length < 65_536 ? 4 : 10
  const frame = Buffer.allocUnsafe(start + length)
  frame[0] = 0x81
  frame[1] = start === 2 ? length : start === 4 ? 126 : 127
  if (start === 4) frame.writeUInt16BE(length, 2)
  if (start === 10) frame.writeBigUInt64BE(BigInt(length), 2)
  frame.write(text, start)
  return frame
}

/** By the key too, because clients may spell one path in different ways, and each must get its own spelling back. */
const sharedFrames = new WeakMap<Signal, Map<string, Buffer>>()
const SPELLINGS_KEPT = 8

function notifyFrame(key: string, signal: Signal): Buffer {
  let frames = sharedFrames.get(signal)
  let frame = frames?.get(key)
  if (frame) return frame
  frame = textFrame(`{"type":"notify","what":${key},"signal":${JSON.stringify(signal.name)},"args":${signal.args}}`)
  if (!frames) sharedFrames.set(signal, (frames = new Map<string, Buffer>()))
  if (frames.size < SPELLINGS_KEPT) frames.set(key, frame)
  return frame
}

/** Up to this many bytes, copying frames together costs less than a gathering write. */
const JOINED_BYTES = 16_384
let lastJoined: { readonly frames: readonly Buffer[]; readonly bytes: Buffer } | undefined

/** The subscribers of one view are flushed in a row, and with the same frames. */
function joined(frames: readonly Buffer[]): Buffer {
  if (lastJoined?.frames.length !== frames.length || lastJoined.frames.some((frame, at) => frame !== frames[at])) {
    lastJoined = { frames, bytes: Buffer.concat(frames) }
  }
  return lastJoined.bytes
}

let waiting: Outbox[] = []

function flushAll(): void {
  const outboxes = waiting
  waiting = []
  for (const outbox of outboxes) outbox.flush()
}

/** A tick that is queued from a microtask runs after all microtasks, so it follows everything one commit causes. */
function flushAfterMicrotasks(): void {
  process.nextTick(flushAll)
}

export interface OutboxOwner {
  /** False once the closing handshake has begun, after which no data frame may be sent. */
  readonly isOpen: boolean
  onOverflow(): void
}

/** One socket's output. What is sent in one turn of the event loop leaves in one write. */
export class Outbox {
  readonly #socket: Duplex
  readonly #maxBytes: number
  readonly #owner: OutboxOwner
  #frames: Buffer[] = []
  #bytes = 0

  constructor(socket: Duplex, maxBytes: number, owner: OutboxOwner) {
    this.#socket = socket
    this.#maxBytes = maxBytes
    this.#owner = owner
  }

  send(json: string): void {
    if (this.#owner.isOpen) this.#add(textFrame(json))
  }

  notify(key: string, signal: Signal): void {
    if (this.#owner.isOpen) this.#add(notifyFrame(key, signal))
  }

  flush(): void {
    const frames = this.#frames
    if (frames.length === 0) return
    const isSmall = this.#bytes <= JOINED_BYTES
    this.#frames = []
    this.#bytes = 0
    if (!this.#owner.isOpen) return
    if (frames.length === 1) return void this.#socket.write(frames[0])
    if (isSmall) return void this.#socket.write(joined(frames))
    this.#socket.cork()
    for (const frame of frames) this.#socket.write(frame)
    this.#socket.uncork()
  }

  /** Only what already waits counts, so that one large answer still reaches a client that keeps up. */
  hasRoom(): boolean {
    if (this.#bytes + this.#socket.writableLength <= this.#maxBytes) return true
    this.#owner.onOverflow()
    return false
  }

  #add(frame: Buffer): void {
    if (!this.hasRoom()) return
    this.#bytes += frame.length
    if (this.#frames.push(frame) === 1 && waiting.push(this) === 1) queueMicrotask(flushAfterMicrotasks)
  }
}
