import { App, app, type HandlerContext, type ParametersOf } from '@livewright/framework'
import {
  definition,
  dueAt,
  LAST_TIME,
  LONGEST_TIMEOUT,
  replaceTimer,
  targetProperties,
  Timer,
  timingProperties,
  type TimerRow
} from './definition.ts'

const wantedProperties = {
  id: { type: String, validation: [{ name: 'maxLength', length: 2000 }] },
  /** Milliseconds since the epoch. */
  timestamp: { type: Number },
  time: { type: Date },
  ...targetProperties,
  ...timingProperties
} as const

type Wanted = ParametersOf<typeof wantedProperties>

function invalid(property: string, code: string): object {
  return { properties: { [`timer.${property}`]: code } }
}

function checkNumber(property: string, value: number, least: number, most: number): void {
  if (value < least || value > most) throw invalid(property, value < least ? 'tooSmall' : 'tooLarge')
}

function checkTiming({ loops, interval, maxRetries, retryDelay, timeout }: Wanted): void {
  for (const [property, count] of Object.entries({ loops, maxRetries })) {
    if (!Number.isInteger(count)) throw invalid(property, 'notAnInteger')
    checkNumber(property, count, 0, Infinity)
  }
  checkNumber('interval', interval, loops > 0 ? 1 : 0, LAST_TIME)
  checkNumber('retryDelay', retryDelay, 0, LAST_TIME)
  checkNumber('timeout', timeout, 1, LONGEST_TIMEOUT)
}

/** A misspelt name fails the caller now, and not the timer some day. */
function checkTarget({ service, trigger, command }: Wanted): void {
  if (trigger && command) throw invalid('command', 'notWithTrigger')
  const target = trigger ?? command
  if (!target) throw invalid('trigger', 'empty')
  const name = target.service ?? service
  if (!name && trigger) return
  if (!name) throw invalid('service', 'empty')
  const found = Object.values(app.startedServices).find((started) => started.name === name)?.definition
  if (!found) throw invalid('service', 'notFound')
  if (!(target.type in (trigger ? found.triggers : found.actions)))
    throw invalid(trigger ? 'trigger.type' : 'command.type', 'notFound')
}

definition.trigger({
  name: 'createTimer',
  properties: { timer: { type: Object, properties: wantedProperties, validation: ['nonEmpty'] } },
  returns: { type: Timer },
  async execute({ timer }) {
    const { service, trigger, command, loops, interval, maxRetries, retryDelay, timeout } = timer
    const timestamp = timer.timestamp ?? timer.time?.getTime()
    if (timestamp === undefined) throw invalid('timestamp', 'empty')
    checkNumber('timestamp', timestamp, 0, LAST_TIME)
    checkTiming(timer)
    checkTarget(timer)
    const id = timer.id || app.generateUid()
    const target = { service, ...(trigger ? { trigger } : { command }) }
    const timing = { timestamp, dueAt: dueAt(timestamp), loops, interval, maxRetries, retryDelay, timeout }
    await replaceTimer(id, { id, ...target, ...timing, failures: 0 })
    return id
  }
})

const properties = { timer: { type: Timer, validation: ['nonEmpty'] } } as const

async function load(id: string): Promise<TimerRow> {
  const timer = await Timer.get(id)
  if (!timer) throw new Error('notFound')
  return timer
}

async function cancelTimer({ timer }: { timer: string }): Promise<void> {
  await replaceTimer((await load(timer)).id, null)
}

async function retryTimer({ timer }: { timer: string }, { service }: HandlerContext): Promise<void> {
  const { failedAt, ...row } = await load(timer)
  if (!failedAt) throw new Error('notFailed')
  await replaceTimer(timer, { ...row, failures: 0, dueAt: dueAt(service.clock.now()) })
}

definition.trigger({
  name: 'cancelTimerIfExists',
  properties,
  returns: { type: Boolean },
  async execute({ timer }) {
    const exists = (await Timer.get(timer)) !== null
    if (exists) await replaceTimer(timer, null)
    return exists
  }
})

const access = ['admin']

for (const [name, execute] of Object.entries({ cancelTimer, retryTimer })) {
  definition.trigger({ name, properties, execute })
  definition.action({ name, properties, access, execute })
}

const list = { properties: App.rangeProperties, returns: { type: Array, of: { type: Timer } }, access } as const

definition.view({
  name: 'timer',
  properties,
  returns: { type: Timer },
  access,
  daoPath: ({ timer }) => Timer.path(timer)
})
definition.view({ ...list, name: 'timers', daoPath: (range) => Timer.rangePath(App.extractRange(range)) })
definition.view({
  ...list,
  name: 'failedTimers',
  daoPath: (range) => Timer.sortedIndexRangePath('byFailure', App.extractRange(range))
})
