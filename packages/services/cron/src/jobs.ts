import { app, type HandlerContext, type ReadableModel, type StoredOf, type Triggers } from '@livewright/framework'
import { ADMINS, definition, invalid, type jobProperties } from './definition.ts'

type Job = StoredOf<typeof jobProperties> & { id: string }

/** What tells schedules and intervals apart. */
interface Timing<Row> {
  readonly model: ReadableModel<Row & Job>
  /** A change of any other field leaves the next run where it is. */
  readonly fields: readonly (keyof Row & string)[]
  /** Throws `{ properties }` for a row that could never run. */
  check(row: Row): void
  firstRun(row: Row, now: number): number
  /** The first run after `now`, so that runs which were missed are not made up one by one. */
  nextRun(row: Row, previous: number, now: number): number
  /** If it gives a number, the next run comes that long after a run has ended. */
  pauseAfterRun?(row: Row): number | undefined
}

const Timer = definition.foreignModel('timer', 'Timer')

function setTimer({ triggerService }: Triggers, timer: object): Promise<unknown> {
  return triggerService({ service: 'timer', type: 'createTimer' }, { timer })
}

function checkJob({ trigger: { name, service }, maxRetries }: Job): void {
  if (maxRetries != null && !Number.isInteger(maxRetries)) throw invalid('maxRetries', 'notAnInteger')
  if (maxRetries != null && maxRetries < 0) throw invalid('maxRetries', 'tooSmall')
  const candidates = Object.values(app.startedServices).filter((started) => !service || started.name === service)
  if (candidates.length === 0) throw invalid('trigger.service', 'notFound')
  if (!candidates.some((started) => name in started.definition.triggers)) throw invalid('trigger.name', 'notFound')
}

/**
 * Keeps the rows of a model armed. The timer `cron_<Model>_<id>` only keeps time. The job runs in a second one,
 * `..._run`, so that a job which fails cannot stop the later ones.
 */
export function defineJobs<Row>(timing: Timing<Row>): void {
  const { model } = timing
  const idName = model.name.toLowerCase()
  const timerOf = (id: string, part = ''): string => `${model.tableName}_${id}${part}`
  const own = (type: string, data: object): object => ({ service: 'cron', type: type + model.name, data })
  const id = { type: model, validation: ['nonEmpty'] } as const
  const time = { type: Number, validation: ['nonEmpty'] } as const

  const Info = definition.model({
    name: `${model.name}Info`,
    eventSourced: false,
    properties: { lastRun: { type: Date }, nextRun: { type: Date } }
  })

  async function arm(id: string, time: number, context: Triggers): Promise<void> {
    await setTimer(context, { id: timerOf(id), timestamp: time, trigger: own('tick', { id, time }), maxRetries: 10 })
    await Info.update(id, { nextRun: new Date(time) }, { upsert: true })
  }

  async function disarm(id: string, parts: readonly string[], { triggerService }: Triggers): Promise<void> {
    for (const part of parts)
      await triggerService({ service: 'timer', type: 'cancelTimerIfExists' }, { timer: timerOf(id, part) })
  }

  async function startRun(row: Row & Job, time: number, context: HandlerContext): Promise<void> {
    const { id, trigger, maxRetries } = row
    // Runs never overlap: while one is going on or waits for a retry, the next is left out.
    if ((await Timer.get(timerOf(id, '_run')))?.dueAt) return
    const job = {
      service: trigger.service,
      type: trigger.name,
      data: { ...trigger.properties, jobRunTime: new Date(time) }
    }
    const isTimedByEnd = timing.pauseAfterRun?.(row) !== undefined
    await setTimer(context, {
      id: timerOf(id, '_run'),
      timestamp: time,
      trigger: own('run', { id, job, isTimedByEnd }),
      maxRetries
    })
    await Info.update(id, { lastRun: new Date(context.service.clock.now()) })
  }

  definition.trigger({
    name: `changeCron_${model.name}`,
    properties: { object: id, data: { type: Object }, oldData: { type: Object } },
    async execute({ object: id, data, oldData }, context) {
      if (!data) return disarm(id, ['', '_run', '_end'], context).then(() => Info.delete(id))
      const row = data as Row & Job
      timing.check(row)
      checkJob(row)
      const isSameTiming = oldData && timing.fields.every((field) => (data[field] ?? null) === (oldData[field] ?? null))
      // An app that sets its jobs at every start must not put them off each time.
      if (isSameTiming && (await Timer.get(timerOf(id)))?.dueAt) return
      await arm(id, timing.firstRun(row, context.service.clock.now()), context)
    }
  })

  definition.trigger({
    name: `tick${model.name}`,
    properties: { id, time },
    async execute({ id, time }, context) {
      const row = await model.get(id)
      if (!row) return Info.delete(id)
      await arm(id, timing.nextRun(row, time, context.service.clock.now()), context)
      await startRun(row, time, context)
    }
  })

  definition.trigger({
    name: `run${model.name}`,
    properties: { id, job: { type: Object }, isTimedByEnd: { type: Boolean } },
    async execute({ id, job, isTimedByEnd }, context) {
      const { service, type, data } = job as { service?: string | null; type: string; data: object }
      await (service ? context.triggerService({ service, type }, data) : context.trigger({ type }, data))
      // Through a third timer: touching the first one would make a long job conflict with the ticks that it outlasts.
      const now = context.service.clock.now()
      if (isTimedByEnd)
        await setTimer(context, { id: timerOf(id, '_end'), timestamp: now, trigger: own('end', { id, time: now }) })
    }
  })

  if (timing.pauseAfterRun) {
    definition.trigger({
      name: `end${model.name}`,
      properties: { id, time },
      async execute({ id, time }, context) {
        const row = await model.get(id)
        const pause = row ? timing.pauseAfterRun?.(row) : undefined
        if (pause !== undefined) await arm(id, time + pause, context)
      }
    })
  }

  definition.view({
    name: `${idName}Info`,
    properties: { [idName]: id },
    returns: { type: Info },
    access: ADMINS,
    daoPath: (parameters) => Info.path(parameters[idName] as string)
  })
}
