import { format } from 'node:util'
import type { Client } from '@livewright/protocol'
import type { Emit, HandlerContext, Service } from '../definition/context.ts'
import { toPendingEvents } from '../engine/events.ts'
import type { Effect, Frame } from '../engine/frame.ts'
import { commitStep } from '../engine/steps.ts'
import { toArray, toJson, valueAt, type Values } from '../util/objects.ts'

function assertRunning(frame: Frame, what: string): void {
  if (frame.state === 'running' && !frame.closing) return
  throw new Error(
    `${what}() was called after its handler in ${frame.call.cause.name} had ended. Await the code that calls it.`
  )
}

function defer(frame: Frame, what: string, due: Effect[], effect: Effect): void {
  assertRunning(frame, what)
  if (typeof effect !== 'function') throw new TypeError(`${what} needs a function: ${what}(() => ...).`)
  due.push(effect)
}

export function createEmit(frame: Frame, ownService: string): Emit {
  return (first: unknown, second?: unknown) => {
    assertRunning(frame, 'emit')
    const isAddressed = typeof first === 'string'
    const events = toPendingEvents(frame.runtime, isAddressed ? first : ownService, isAddressed ? second : first)
    for (const event of events) frame.events.push(event)
  }
}

/** The members are closures, because handlers take them out of the context. */
export function createContext(frame: Frame, service: Service, client: Client | undefined): HandlerContext {
  frame.client = client
  const log = (level: 'info' | 'warn' | 'error', message: unknown[]): void =>
    service.logger[level]({ during: frame.call.cause.name }, format(...message))
  const triggerService = (target: object, data: object, returnArray: boolean): unknown =>
    service.triggerService({ client, ...target } as never, data, returnArray as true)
  return {
    client,
    service,
    trigger: (target, data) => service.trigger({ client, ...target }, data),
    triggerService: triggerService as HandlerContext['triggerService'],
    afterCommit: (effect) => defer(frame, 'afterCommit', frame.effects, effect),
    beforeCommit: (check) => defer(frame, 'beforeCommit', frame.checks, check),
    commit: () => commitStep(frame),
    log: (...message) => log('info', message),
    warn: (...message) => log('warn', message),
    error: (...message) => log('error', message)
  }
}

/** The queue of a call. Actions and triggers of one service share it when their keys are equal. */
export function queueOf<Call extends { readonly service: string }>(
  queuedBy: string | readonly string[] | ((call: Call) => unknown) | undefined,
  call: Call,
  parameters: Values
): string | undefined {
  if (queuedBy === undefined) return undefined
  const key =
    typeof queuedBy === 'function'
      ? queuedBy(call)
      : toArray(queuedBy).map((name) => valueAt(parameters, name.split('.')))
  return `${call.service}:${toJson(toArray(key))}`
}
