import type { Client } from '@livewright/protocol'
import type { TriggerTarget } from '../definition/context.ts'
import { DEFAULT_TIMEOUT, type Job } from '../engine/attempts.ts'
import type { Runtime } from '../engine/runtime.ts'
import { currentFrame } from '../engine/scope.ts'
import { perform } from '../engine/steps.ts'
import { suggestNames } from '../util/nearest.ts'
import { copyData, isPlainObject, type Values } from '../util/objects.ts'
import { createContext, createEmit, queueOf } from './context.ts'
import type { Trigger } from './registry.ts'
import { checkedResult } from './returns.ts'

function jobOf(runtime: Runtime, trigger: Trigger, given: Values, client: Client | undefined): Job<unknown> {
  const { service, fullName, definition, signature, atomic } = trigger
  const data = signature.accept(given, false)
  const reaction = { service, type: definition.name, data, client }
  return {
    cause: { type: 'trigger', name: fullName },
    timeout: definition.timeout,
    atomic,
    queue: queueOf(definition.queuedBy, reaction, data),
    async run(frame) {
      const { type: causeType, name: cause } = frame.call.cause
      const context = Object.assign(createContext(frame, runtime.service(service), client), {
        reaction,
        causeType,
        cause
      })
      const parameters = await signature.admit(data, context)
      const result: unknown = await definition.execute(parameters, context, createEmit(frame, service))
      return checkedResult(fullName, result, definition.returns)
    }
  }
}

function jobsOf(
  runtime: Runtime,
  triggers: readonly Trigger[],
  { type, client }: TriggerTarget,
  data: unknown
): Job<unknown>[] {
  if (typeof type !== 'string' || !isPlainObject(data)) {
    throw new TypeError(
      `A trigger needs a name and an object of data: trigger({ type: '${type ?? 'name'}' }, { ... }).`
    )
  }
  // Taken now, because the call may have to wait its turn while the caller goes on changing the object.
  const copy = triggers.length > 0 ? copyData(data) : data
  return triggers.map((trigger) => jobOf(runtime, trigger, copy, client))
}

/** Several handlers succeed or fail as one, unless one of them is not atomic and no transaction is open. */
function performAll<T>(runtime: Runtime, jobs: readonly Job<unknown>[], shape: (results: unknown[]) => T): Promise<T> {
  const [first] = jobs
  if (!first) return Promise.resolve(shape([]))
  if (jobs.length === 1) return perform(runtime, { ...first, run: async (frame) => shape([await first.run(frame)]) })
  if (!currentFrame()?.work && jobs.some(({ atomic }) => !atomic)) {
    return Promise.all(jobs.map((job) => perform(runtime, job))).then(shape)
  }
  const limits = jobs.map(({ timeout }) => timeout ?? 0)
  const total = limits.reduce((sum, limit) => sum + (limit || DEFAULT_TIMEOUT), 0)
  return perform(runtime, {
    cause: first.cause,
    timeout: limits.some(Boolean) ? total : undefined,
    async run() {
      const results: unknown[] = []
      for (const job of jobs) results.push(await perform(runtime, job))
      return shape(results)
    }
  })
}

/** Not an async function: the step's own promise has to reach the caller, to show whether it is awaited. */
function rejecting<T>(start: () => Promise<T>): Promise<T> {
  try {
    return start()
  } catch (error) {
    const frame = currentFrame()
    return frame?.work ? frame.inTurn(() => Promise.reject(error)) : Promise.reject(error)
  }
}

export function triggerAll(runtime: Runtime, target: TriggerTarget, data: unknown): Promise<unknown[]> {
  return rejecting(() => {
    const { service } = target as { service?: string }
    const { registry } = runtime
    const triggers =
      service === undefined ? registry.triggers(target.type) : registry.service(service).triggers.get(target.type)
    return performAll(runtime, jobsOf(runtime, triggers ?? [], target, data), (results) => results)
  })
}

export function triggerService(
  runtime: Runtime,
  target: TriggerTarget & { readonly service: string },
  data: unknown,
  returnArray = false
): Promise<unknown> {
  return rejecting(() => {
    const { service, type } = target
    runtime.service(service)
    const named = runtime.registry.service(service).triggers
    const triggers = named.get(type)
    if (!triggers) {
      throw new Error(
        `trigger ${type} was not handled by service ${service}. ${suggestNames(String(type), named.keys())}`
      )
    }
    const jobs = jobsOf(runtime, triggers, target, data)
    return performAll(runtime, jobs, (results) => (returnArray || results.length > 1 ? results : results[0]))
  })
}
