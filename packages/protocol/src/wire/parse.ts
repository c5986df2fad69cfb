import { isRecord, isViewPath } from '../path/wire-form.ts'
import type { ClientFrame, RequestId, What } from './frames.ts'

export type ParsedFrame =
  | ClientFrame
  /** A type that this version does not know. It is ignored, so that the protocol can grow. */
  | { readonly type: 'unknown' }
  | { readonly type: 'invalid'; readonly error: string; readonly requestId?: RequestId }

type Fields = Readonly<Record<string, unknown>>

const LONGEST_KEY = 512

function isRequestId(value: unknown): value is RequestId {
  return Number.isFinite(value) || (typeof value === 'string' && value.length <= LONGEST_KEY)
}

function isWhat(value: unknown): value is What {
  return isViewPath(value) || (isRecord(value) && Array.isArray(value.paths))
}

/** Later code may recurse into a frame and copy its fields, so depth and `__proto__` are dealt with once, here. */
function structureError(value: object, depthLeft: number): string | undefined {
  if (depthLeft === 0) return 'limitExceeded:messageDepth'
  if (Object.hasOwn(value, '__proto__')) return 'malformedMessage:forbiddenKey'
  for (const member of Array.isArray(value) ? (value as unknown[]) : Object.values(value as Fields)) {
    if (typeof member !== 'object' || member === null) continue
    const error = structureError(member, depthLeft - 1)
    if (error) return error
  }
  return undefined
}

/** The name of the first field that does not fit the frame's type. Null for a type that is not known. */
function wrongField(frame: Fields): string | undefined | null {
  const { type, sessionKey } = frame
  if ((type === 'request' || type === 'get') && !isRequestId(frame.requestId)) return 'requestId'
  switch (type) {
    case undefined:
      return sessionKey == null || (typeof sessionKey === 'string' && sessionKey.length <= LONGEST_KEY)
        ? undefined
        : 'sessionKey'
    case 'request':
    case 'event':
      return !isViewPath(frame.method) ? 'method' : Array.isArray(frame.args) ? undefined : 'args'
    case 'get':
    case 'observe':
    case 'unobserve':
      return isWhat(frame.what) ? undefined : 'what'
    case 'timeSync':
      return Number.isFinite(frame.clientTimestamp) ? undefined : 'clientTimestamp'
    case 'ping':
    case 'pong':
      return undefined
    default:
      return null
  }
}

/** Reads one message from a client. Never throws. */
export function parseClientFrame(text: string, maxDepth: number): ParsedFrame {
  let frame: unknown
  try {
    frame = JSON.parse(text)
  } catch {
    return { type: 'invalid', error: 'malformedMessage:notJson' }
  }
  if (!isRecord(frame)) return { type: 'invalid', error: 'malformedMessage:notAnObject' }

  const field = wrongField(frame)
  // A sender that waits for an answer must get one.
  if (field === null && !isRequestId(frame.requestId)) return { type: 'unknown' }
  const error = structureError(frame, maxDepth) ?? (field !== undefined && `malformedMessage:${field ?? 'type'}`)
  if (error) return { type: 'invalid', error, ...(isRequestId(frame.requestId) && { requestId: frame.requestId }) }
  // Whatever else a client claims about itself is dropped.
  if (frame.type === undefined) return { sessionKey: (frame.sessionKey as string | null) || undefined }
  return frame as ClientFrame
}
