import { limitExceeded } from '../errors.ts'
import { commitEvents, runChecks, startEffects, startJob, type Job } from './attempts.ts'
import { applyEvents, applyOwnEvents } from './events.ts'
import type { Frame } from './frame.ts'
import { inQueue } from './queues.ts'
import type { Runtime } from './runtime.ts'
import { currentFrame, currentRuntime, currentScope } from './scope.ts'
import { timeoutError } from './timeouts.ts'

function refuseInView(what: string): Promise<never> {
  return Promise.reject(new Error(`A view or a live check may run many times, so it cannot ${what}. Use an action.`))
}

/** A failed step leaves nothing behind, even if the handler catches the error and goes on. */
async function undoable<T>(frame: Frame, step: (frame: Frame) => T | Promise<T>): Promise<T> {
  frame.transaction()
  const undo = frame.work!.savepoint()
  try {
    return await step(frame)
  } catch (error) {
    // Otherwise an outer step has undone this one already, and what follows the savepoint is not ours.
    if (!frame.isAbandoned) undo()
    throw error
  }
}

/** Writes to a model inside the current transaction, or else in one of its own. */
export function writeStep(table: string, write: (frame: Frame) => Promise<void> | void): Promise<void> {
  if (currentScope()?.reads) return refuseInView(`write ${table}`)
  const frame = currentFrame()
  // Code that was left running learns first whether its command has committed.
  if (frame?.work && frame.closing) return frame.closing.then(() => writeStep(table, write))
  if (frame?.work) return frame.inTurn(() => undoable(frame, write))
  return startJob(currentRuntime(), { cause: { type: 'transaction', name: table }, run: write }, frame)
}

async function runInside<T>(frame: Frame, job: Job<T>): Promise<T> {
  frame.transaction()
  const result = await frame.enter(job.run)
  if (frame.events.length > 0) await applyOwnEvents(frame)
  return result
}

async function nested<T>(parent: Frame, job: Job<T>): Promise<T> {
  const { runtime, call, queues, depth } = parent
  const { queue, timeout, writesDirectly = false } = job
  const mustQueue = queue !== undefined && !queues.includes(queue)
  const frame = parent.child({ writesDirectly, depth: depth + 1, queues: mustQueue ? [...queues, queue] : queues })
  const late = timeout === undefined ? undefined : Promise.withResolvers<never>()
  const cancel =
    late && runtime.clock.after(timeout!, () => late.reject(timeoutError(runtime, job.cause.name, timeout!, frame)))
  const limited = (work: Promise<T>): Promise<T> => (late ? Promise.race([work, late.promise]) : work)
  const run = (): Promise<T> => limited(runInside(frame, job))
  try {
    const result = await (mustQueue ? limited(inQueue(call, queue, false, run)) : run())
    frame.finish()
    return result
  } catch (error) {
    frame.state = 'abandoned'
    throw error
  } finally {
    cancel?.()
  }
}

/** Runs a job as a step of the current transaction, or else as one of its own. */
export function perform<T>(runtime: Runtime, job: Job<T>): Promise<T> {
  const scope = currentScope()
  if (scope?.reads) return refuseInView(`call ${job.cause.name}`)
  const frame = scope?.runtime === runtime ? currentFrame() : undefined
  const { triggerDepth } = runtime.limits
  if (frame && frame.depth >= triggerDepth) {
    const problem = `${job.cause.name} is over ${triggerDepth} calls deep. Look for triggers that call each other`
    return Promise.reject(limitExceeded('triggerDepth', problem))
  }
  if (!frame?.work) return startJob(runtime, job, frame)
  if (frame.closing) return frame.closing.then(() => perform(runtime, job))
  return frame.inTurn(() => undoable(frame, () => nested(frame, job)))
}

async function commitNow(frame: Frame): Promise<void> {
  const { call, work, lineage } = frame
  if (frame.state !== 'running') throw new Error('commit() was called after its handler had ended. Await it there.')
  if (lineage.some(({ writesDirectly, parent }) => writesDirectly && parent)) {
    throw new Error('commit() would cut an event handler in half. Call it from the action.')
  }
  const events = lineage.flatMap((ancestor) => ancestor.events.splice(0))
  if (work) frame.transaction()
  try {
    if (!work || (call.hasCommitted && work.transaction.untouched && !work.hasWrites)) {
      if (events.length > 0) await call.during(commitEvents(frame, events), false)
    } else {
      await applyEvents(frame, events)
      await runChecks(frame)
      await work.commit()
    }
  } catch (error) {
    if (work) work.failure = error || new Error('commit() failed.')
    throw error
  }
  startEffects(
    call,
    lineage.flatMap((ancestor) => ancestor.effects.splice(0))
  )
}

/** Commits all that this handler and its callers have done and emitted so far. */
export function commitStep(frame: Frame): Promise<void> {
  return frame.inTurn(() => commitNow(frame))
}
