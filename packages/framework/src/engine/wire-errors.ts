import { randomAlphanumerics, type WireError } from '@livewright/protocol'
import { StoreError } from '@livewright/store'
import { CodedError } from '../errors.ts'
import { isPlainObject } from '../util/objects.ts'
import { ClientError } from './contract.ts'
import type { Runtime } from './runtime.ts'

const IDENTIFIER = /^[A-Za-z_]\w{0,99}$/
/** Text that a handler throws is meant for the client. A stack never fits. */
const ONE_LINE = /^.{1,200}$/
/** A refusal is everyday business, and a timeout is logged where it happens. */
const QUIET_CODES = new Set(['notAuthorized', 'timeout'])
const STORE_CODES = new Set(['storageFull', 'storageUnavailable', 'outcomeUnknown', 'readOnly', 'keyTooLong'])

function propertyErrors(thrown: unknown): WireError | undefined {
  if (!isPlainObject(thrown) || !isPlainObject(thrown.properties)) return undefined
  try {
    return JSON.parse(JSON.stringify(thrown)) as WireError
  } catch {
    return undefined
  }
}

/** What a client may hear of something thrown. Undefined for a bug. */
export function refusalOf(thrown: unknown): WireError | undefined {
  if (typeof thrown === 'string') return ONE_LINE.test(thrown) ? thrown : undefined
  if (thrown instanceof ClientError) return thrown.wire
  if (thrown instanceof CodedError) return thrown.code
  if (thrown instanceof StoreError) return STORE_CODES.has(thrown.code) ? thrown.code : undefined
  if (thrown instanceof Error) return IDENTIFIER.test(thrown.message) ? thrown.message : undefined
  return propertyErrors(thrown)
}

/** Logs whatever the developer or the operator has to know. `during` names the action or view. */
export function toClientError({ logger, development }: Runtime, thrown: unknown, during: string): ClientError {
  if (thrown instanceof ClientError) return thrown
  const refusal = refusalOf(thrown)
  if (refusal === undefined) {
    const errorId = randomAlphanumerics(12)
    logger.error({ err: thrown, errorId, during }, `${during} failed with internalError:${errorId}`)
    return new ClientError(`internalError:${errorId}`, { cause: thrown })
  }
  if (thrown instanceof StoreError) {
    // Any client can send a value that is too long for a key, and operators are told to alert on errors.
    const level = thrown.code === 'keyTooLong' ? 'warn' : 'error'
    logger[level]({ err: thrown, during }, `${during} failed: ${thrown.message}`)
  } else if (thrown instanceof CodedError) {
    const isLoud = thrown.code.startsWith('limitExceeded') || (development && !QUIET_CODES.has(thrown.code))
    logger[isLoud ? 'warn' : 'debug']({ during }, `${during} was refused with ${thrown.message}`)
  }
  return new ClientError(refusal, { cause: thrown })
}
