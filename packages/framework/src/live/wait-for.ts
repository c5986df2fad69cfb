import { DEFAULT_TIMEOUT } from '../engine/attempts.ts'
import type { Frame } from '../engine/frame.ts'
import type { Runtime } from '../engine/runtime.ts'
import { currentFrame, currentScope } from '../engine/scope.ts'
import { timeoutError } from '../engine/timeouts.ts'
import { CodedError } from '../errors.ts'
import { follow, type Observable } from './observable.ts'

/** What was read before a wait has changed by design, and after `commit()` the handler cannot run again to catch up. */
function forgetReads({ call, work, state, isAbandoned, closing, lineage }: Frame): void {
  if (!work || !call.hasCommitted || call.failure || work.failure) return
  const restsOnReads = work.hasWrites || lineage.some(({ events }) => events.length > 0)
  if (state === 'running' && !isAbandoned && !closing && !restsOnReads) work.renew()
}

/** The first value of `observable` that passes `test`. Inside a command, that one's time limit is the default. */
export async function waitFor<T>(
  runtime: Runtime,
  observable: Observable,
  test: (value: T) => unknown,
  timeout: number | undefined
): Promise<T> {
  const frame = currentFrame()
  const task = frame?.call.task ?? currentScope()?.task
  const limit = timeout ?? (frame ? undefined : DEFAULT_TIMEOUT)
  const { promise, resolve, reject } = Promise.withResolvers<T>()
  const giveUp = (): void =>
    reject(frame?.call.shutdownError() ?? new CodedError('shuttingDown', 'the server is stopping.'))
  const check = async (value: T): Promise<void> => {
    if (await test(value)) resolve(value)
  }

  const stop = follow(observable, (value) => void check(value as T).catch(reject), reject)
  const what = frame ? `waitFor in ${frame.call.cause.name}` : 'waitFor'
  const cancel =
    limit === undefined
      ? undefined
      : runtime.clock.after(limit, () => reject(timeoutError(runtime, what, limit, frame)))
  if (runtime.isStopping) giveUp()
  frame?.call.onFailure(reject)
  runtime.waiters.add(giveUp)
  task?.park()
  try {
    return await promise
  } finally {
    task?.resume()
    runtime.waiters.delete(giveUp)
    cancel?.()
    stop()
    if (frame) forgetReads(frame)
  }
}
