import { CodedError } from '../errors.ts'
import type { Frame } from './frame.ts'
import type { Runtime } from './runtime.ts'

const COMMIT_FIRST =
  'Nobody else could see its writes and events. If it waits for an answer to them, call `await commit()` first.'

function isUncommitted(frame: Frame | undefined): boolean {
  return Boolean(frame?.work?.hasWrites || frame?.lineage.some(({ events }) => events.length > 0))
}

/** Says in the log what took too long, and what may have kept it waiting. */
export function timeoutError(
  runtime: Runtime,
  what: string,
  milliseconds: number,
  frame: Frame | undefined
): CodedError {
  const advice = isUncommitted(frame) ? COMMIT_FIRST : 'Raise its "timeout" if it needs longer.'
  const explanation = `${what} took over ${milliseconds} ms. ${advice}`
  runtime.logger.warn({ during: what }, explanation)
  return new CodedError('timeout', explanation)
}

/** A handler that waits with a timer of its own needs the same advice. */
export function adviseOnOwnTimeout(frame: Frame, thrown: unknown): void {
  const text = thrown instanceof Error && !(thrown instanceof CodedError) ? thrown.message : thrown
  if (typeof text !== 'string' || !/time(d )?out/i.test(text) || !isUncommitted(frame)) return
  const during = frame.call.cause.name
  frame.runtime.logger.warn({ during }, `${during} gave up waiting. ${COMMIT_FIRST}`)
}
