import type { EventDefinition } from '../definition/calls.ts'
import { suggestNames } from '../util/nearest.ts'
import { toArray, type Values } from '../util/objects.ts'
import type { Frame } from './frame.ts'
import type { Runtime } from './runtime.ts'

export interface PendingEvent {
  readonly service: string
  readonly handler: EventDefinition
  /** The handler gets what the log keeps, so that a replay gives the same rows. */
  readonly json: string
}

export function toPendingEvents(runtime: Runtime, service: string, events: unknown): PendingEvent[] {
  const handlers = runtime.service(service).definition.events
  return toArray(events ?? null).map((event) => {
    const type = (event as Values | null)?.type
    if (typeof type !== 'string') throw new TypeError(`An event needs a type: emit({ type: 'name', ... }).`)
    const handler = handlers[type]
    if (handler) return { service, handler, json: JSON.stringify(event) }
    throw new Error(`Service ${service} has no event "${type}". ${suggestNames(type, Object.keys(handlers))}`)
  })
}

/** Applies `events`, and those that join them meanwhile, in the transaction of `frame`. */
export async function applyEvents(frame: Frame, events: PendingEvent[]): Promise<void> {
  while (events.length > 0) {
    for (const { service, handler, json } of events.splice(0)) {
      frame.transaction()
      frame.work!.log.push(`{"service":${JSON.stringify(service)},"event":${json}}`)
      await frame.child({ writesDirectly: true }).run(() => handler.execute(JSON.parse(json) as Values))
    }
  }
}

/** As a step, so that what the handler left running cannot write between two events. */
export function applyOwnEvents(frame: Frame): Promise<void> {
  return frame.enter(() => frame.inTurn(() => applyEvents(frame, frame.events)))
}
