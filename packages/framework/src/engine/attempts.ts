import { ConflictError, StoreError, type Transaction } from '@livewright/store'
import { CodedError } from '../errors.ts'
import { Call, type Cause } from './call.ts'
import { applyOwnEvents, type PendingEvent } from './events.ts'
import { Frame, type Effect, type FrameOptions } from './frame.ts'
import { inQueue } from './queues.ts'
import type { Runtime } from './runtime.ts'
import { currentScope } from './scope.ts'
import { adviseOnOwnTimeout, timeoutError } from './timeouts.ts'
import { Work, type Seal } from './work.ts'

export const DEFAULT_TIMEOUT = 60_000

/** Work to run as a transaction, or as a part of one. */
export interface Job<T> {
  readonly cause: Cause
  readonly timeout?: number | undefined
  /** False makes each step commit by itself. It has no effect inside another job's transaction. */
  readonly atomic?: boolean | undefined
  /** Jobs with an equal key run one at a time. */
  readonly queue?: string | undefined
  readonly writesDirectly?: boolean | undefined
  readonly seal?: Seal<T> | undefined
  run(frame: Frame): T | Promise<T>
}

export function startEffects({ runtime, cause }: Call, effects: readonly Effect[]): void {
  for (const effect of effects) void runtime.inBackground(`afterCommit of ${cause.name}`, effect)
}

/** Applies events in a transaction of their own. That one can be repeated even where their emitter cannot. */
export function commitEvents(frame: Frame, events: readonly PendingEvent[], seal?: Seal<unknown>): Promise<void> {
  const { runtime, call, work } = frame
  // In order and one batch at a time, a service's handlers do not make each other run twice.
  const queue = work || !events[0] ? undefined : `events of ${events[0].service}`
  const checks = work ? frame.lineage.flatMap((ancestor) => ancestor.checks.splice(0)) : []
  const run = (inner: Frame): void => {
    for (const event of events) inner.events.push(event)
    for (const check of checks) inner.checks.push(check)
  }
  return startJob(runtime, { cause: call.cause, queue, seal, run }, frame)
}

/** Runs the `beforeCommit` checks of `frame` and of its callers, and those that they add. */
export async function runChecks(frame: Frame): Promise<void> {
  const due = (): Effect[] => frame.lineage.flatMap(({ checks }) => checks.splice(0))
  for (let checks = due(); checks.length > 0; checks = due()) {
    for (const check of checks) await frame.child({}).run(() => check())
  }
}

function isCheckedLater({ stepwiseCaller }: Frame): boolean {
  return stepwiseCaller?.state === 'running'
}

/** The end of a call that cannot be run again: it has committed before, or is not atomic. */
async function finishApart<T>(frame: Frame, job: Job<T>, result: T): Promise<void> {
  const { seal } = job
  if (!frame.work) {
    if (frame.events.length > 0) await frame.call.during(commitEvents(frame, frame.events.splice(0)), !seal)
    if (!isCheckedLater(frame)) await runChecks(frame)
    if (!seal) return
  }
  if (frame.events.length === 0 && frame.checks.length === 0 && !seal) return
  const sealWithResult = seal && ((transaction: Transaction) => seal(transaction, { result }))
  await frame.call.during(commitEvents(frame, frame.events.splice(0), sealWithResult), true)
}

async function attempt<T>(frame: Frame, job: Job<T>): Promise<T> {
  const { call, work } = frame
  try {
    const result = await frame.enter(job.run)
    const restsOnNothing = (): boolean => frame.events.length === 0 || frame.transaction().untouched
    if (!work || (call.hasCommitted && !work.failure && !work.hasWrites && restsOnNothing())) {
      if (work) frame.transaction().abort()
      await (frame.closing = finishApart(frame, job, result))
    } else {
      if (frame.events.length > 0) await applyOwnEvents(frame)
      if (frame.checks.length > 0 && !isCheckedLater(frame))
        await frame.enter(() => frame.inTurn(() => runChecks(frame)))
      await (frame.closing = work.commit({ result }))
    }
    frame.finish()
    for (const check of frame.checks) frame.stepwiseCaller?.checks.push(check)
    startEffects(call, frame.effects)
    return result
  } catch (error) {
    frame.state = 'abandoned'
    throw error
  } finally {
    frame.closing = undefined
  }
}

/** An error that stale reads may have caused is no more the outcome than a result would be. */
async function hasLost(work: Work, error: unknown): Promise<boolean> {
  const cause = work.failure ?? error
  if (work.call.failure || work.call.hasCommitted || cause instanceof StoreError || error instanceof StoreError)
    return false
  if (cause instanceof ConflictError) return true
  return work.transaction.isStale().catch(() => false)
}

async function attemptUntilDone<T>(
  call: Call,
  job: Job<T>,
  options: FrameOptions,
  onFrame: (frame: Frame) => void
): Promise<T> {
  if (job.atomic === false) {
    // Its first step may be on disk at any moment.
    call.hasCommitted = true
    return attempt(new Frame(call, undefined, undefined, options), job)
  }
  for (let transaction = call.runtime.store.begin(); ;) {
    const work = new Work(call, transaction, job.seal as Seal<unknown> | undefined)
    const frame = new Frame(call, work, undefined, options)
    onFrame(frame)
    try {
      if (call.failure) throw call.failure
      return await attempt(frame, job)
    } catch (error) {
      if (await hasLost(work, error)) {
        transaction = await work.transaction.retry()
        continue
      }
      adviseOnOwnTimeout(frame, error)
      work.transaction.abort()
      if (!(error instanceof ConflictError)) throw error
      throw new CodedError(
        'conflict',
        `${call.cause.name} lost to another command after commit(), so it cannot run again.`
      )
    }
  }
}

/** Runs a job as a transaction of its own, again and again until it does not lose. `origin` is the code that asks. */
export async function startJob<T>(runtime: Runtime, job: Job<T>, origin?: Frame): Promise<T> {
  // A step may take as long as the command that it is a step of.
  const { queue, timeout = Math.max(DEFAULT_TIMEOUT, origin?.call.timeout ?? 0), writesDirectly = false } = job
  const call = new Call(runtime, origin?.call.cause ?? job.cause, timeout, origin?.call.task ?? currentScope()?.task)
  const held = origin?.queues ?? []
  const mustQueue = queue !== undefined && !held.includes(queue)
  const stepwiseCaller = origin?.work ? undefined : origin
  const options = {
    stepwiseCaller,
    writesDirectly,
    depth: origin ? origin.depth + 1 : 0,
    queues: mustQueue ? [...held, queue] : held
  }
  let latest: Frame | undefined
  const run = (): Promise<T> => attemptUntilDone(call, job, options, (frame) => (latest = frame))

  const cancel = runtime.clock.after(timeout, () =>
    call.interrupt(timeoutError(runtime, job.cause.name, timeout, latest))
  )
  runtime.calls.add(call)
  runtime.unfinished.begin()
  try {
    return await call.race(mustQueue ? inQueue(call, queue, job.atomic === false, run) : run())
  } finally {
    cancel()
    runtime.calls.delete(call)
    runtime.unfinished.end()
  }
}
