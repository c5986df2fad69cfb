import { isDeepStrictEqual } from 'node:util'
import { app, type Client, type HandlerContext, type Service } from '@livewright/framework'
import { Claim, dueAt, replaceTimer, Timer, type TimerRow } from './definition.ts'

const LONGEST_PAUSE = 3_600_000
/** After this, the server that claimed a timer counts as gone. If it is only slow, the first commit wins. */
const CLAIM_MS = 10_000
/** Trouble of the server is no failure of the timer, and does not use up its retries. */
const SERVER_TROUBLE = new Set(['shuttingDown', 'storageUnavailable', 'storageFull', 'outcomeUnknown'])

const codeOf = (error: unknown): string => String((error as { code?: unknown } | null)?.code)

async function isUnchanged(timer: TimerRow): Promise<boolean> {
  return isDeepStrictEqual(await Timer.get(timer.id), timer)
}

function nextRunOf({ error, ...timer }: TimerRow): TimerRow | null {
  if (timer.loops === 0) return null
  const timestamp = timer.timestamp + timer.interval
  return { ...timer, loops: timer.loops - 1, timestamp, dueAt: dueAt(timestamp), failures: 0 }
}

function call({ service, trigger, command }: TimerRow, context: HandlerContext): Promise<unknown> {
  if (command) {
    const client = command.client ? ({ roles: [], ...command.client } as Client) : undefined
    return app.command({
      service: (command.service ?? service)!,
      type: command.type,
      parameters: command.parameters ?? {},
      client
    })
  }
  const { type, data } = trigger!
  const target = trigger!.service ?? service
  return target ? context.triggerService({ service: target, type }, data ?? {}) : context.trigger({ type }, data ?? {})
}

function describe(error: unknown): string {
  const text = error instanceof Error ? error.message : typeof error === 'string' ? error : JSON.stringify(error)
  return String(text).slice(0, 1000)
}

async function recordFailure(service: Service, timer: TimerRow, err: unknown, hasCommitted: boolean): Promise<void> {
  await service.transaction(async ({ afterCommit }) => {
    if (!hasCommitted && !(await isUnchanged(timer))) return
    const now = service.clock.now()
    const { dueAt: _, ...failed } = { ...timer, failures: timer.failures + 1, error: describe(err) }
    if (!hasCommitted && timer.failures < timer.maxRetries) {
      const pause = Math.min(
        timer.retryDelay * 2 ** Math.min(timer.failures, 32),
        Math.max(LONGEST_PAUSE, timer.retryDelay)
      )
      afterCommit(() =>
        service.logger.warn({ err, timer: timer.id }, `A timer failed, and is tried again in ${pause} ms`)
      )
      return replaceTimer(timer.id, { ...failed, dueAt: dueAt(now + pause) })
    }
    afterCommit(() => service.logger.error({ err, timer: timer.id }, 'A timer failed for good. See timer.failedTimers'))
    // After commit() its id may belong to the next run.
    const id = hasCommitted && (await Timer.get(timer.id)) ? `${timer.id}_${app.generateUid()}` : timer.id
    await replaceTimer(id, { ...failed, id, failedAt: dueAt(now), ...(id !== timer.id && { loops: 0 }) })
  })
}

/** Keeps servers from running the same handler side by side. That it takes effect once does not depend on this. */
async function waitForTurn(service: Service, timer: TimerRow): Promise<void> {
  const isTaken = await service.transaction(async () => {
    if (await Claim.get(timer.id)) return true
    if (await isUnchanged(timer)) await Claim.create({ id: timer.id })
    return false
  })
  if (!isTaken) return
  await app
    .waitFor(Timer.path(timer.id), (row) => !isDeepStrictEqual(row, timer), CLAIM_MS)
    .catch((error: unknown) => {
      if (codeOf(error) !== 'timeout') throw error
    })
}

/** The timer moves on in the transaction of its handler, so both happen or neither does. */
export async function fire(service: Service, timer: TimerRow): Promise<void> {
  if (service.sharedDatabase) await waitForTurn(service, timer)
  let hasCommitted = false
  const run = async (context: HandlerContext): Promise<void> => {
    if (!(await isUnchanged(timer))) return
    context.afterCommit(() => (hasCommitted = true))
    // First, so that the handler can set or cancel a timer of the same id.
    await replaceTimer(timer.id, nextRunOf(timer))
    await call(timer, context)
  }
  try {
    await service.transaction(run, { timeout: timer.timeout })
  } catch (error) {
    if (!hasCommitted && SERVER_TROUBLE.has(codeOf(error))) throw error
    await recordFailure(service, timer, error, hasCommitted)
  }
}
