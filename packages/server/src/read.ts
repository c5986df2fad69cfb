import type { Connection, Logger } from '@livewright/framework/runtime'
import { isCompositePath, parseCompositePath, readComposite, type PathLimits } from '@livewright/protocol/path'
import type { What } from '@livewright/protocol/wire'
import type { ServerLimits } from './settings.ts'
import { toWireError } from './wire-error.ts'

export function pathLimits(limits: ServerLimits): PathLimits {
  return { depth: limits.pathDepth, size: limits.pathSize, fanOut: limits.pathFanOut }
}

async function readParts(connection: Connection, what: unknown, limits: PathLimits, logger: Logger): Promise<string> {
  const parts = await readComposite(
    parseCompositePath(what, limits),
    async ([service, view, parameters]) => JSON.parse(await connection.get(service, view, parameters)) as unknown,
    limits
  )
  return JSON.stringify(
    parts.map((part) => ('error' in part ? { ...part, error: toWireError(part.error, logger) } : part))
  )
}

/** The JSON text of a view's value, or of a composite path's parts. */
export function read(connection: Connection, what: What, limits: ServerLimits, logger: Logger): Promise<string> {
  return isCompositePath(what)
    ? readParts(connection, what, pathLimits(limits), logger)
    : connection.get(what[0], what[1], what[2])
}
