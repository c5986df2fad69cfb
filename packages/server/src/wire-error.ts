import { ClientError, type Logger } from '@livewright/framework/runtime'
import type { WireError } from '@livewright/protocol'
import { PathError } from '@livewright/protocol/path'

/** What a client may be told about `error`. Anything unforeseen goes to the log instead. */
export function toWireError(error: unknown, logger: Logger): WireError {
  if (error instanceof ClientError) return error.wire
  if (error instanceof PathError) return error.code
  logger.error({ err: error }, 'A request failed')
  return 'internalError'
}
