import { app as framework } from '@livewright/framework'
import relationsPlugin from '@livewright/relations-plugin'
import { startTestApp } from '@livewright/server/testing'
import { describe, expect, test } from 'vitest'
import { DAY, errorsOf, HOUR, MINUTE, rowsOf, SECOND, startCluster } from '../../session/test/support.ts'
import cron from '../src/index.ts'

const NOW = '2030-01-01T00:00:00Z'
const key = { ownerType: 'app', owner: 'main', topicType: 'job', topic: 'report' }
const trigger = { name: 'report', service: 'reports', properties: { kind: 'daily' } }

function define(during = () => {}) {
  const runs = []
  const reports = framework.createServiceDefinition({ name: 'reports', use: [relationsPlugin, cron] })
  reports.model({ name: 'Team', entity: {} })
  reports.trigger({
    name: 'report',
    async execute(data, context) {
      const at = new Date(context.service.clock.now()).toISOString()
      await during(data, context)
      context.afterCommit(() => runs.push({ ...data, at }))
    }
  })
  return { runs, services: [{ name: 'cron', module: cron, timeZone: 'UTC' }, reports] }
}

async function start(options, during) {
  const { runs, services } = define(during)
  const app = await startTestApp(services, { now: NOW, ...options })
  const admin = app.as({ user: 'admin', roles: ['admin'] })
  return Object.assign(app, {
    runs,
    admin,
    minutes: () => runs.map(({ at }) => at.slice(5, 16)),
    seconds: () => runs.map(({ at }) => (Date.parse(at) - Date.parse(NOW)) / SECOND),
    schedule: (fields) => admin.actions.cron.setSchedule({ ...key, trigger, ...fields }),
    interval: (fields) => admin.actions.cron.setInterval({ ...key, trigger, ...fields })
  })
}

test("a schedule's change trigger arms, re-arms and cancels its timer", async () => {
  await using app = await start()
  const schedule = await app.schedule({ minute: 30, hour: 6 })
  const timer = await app.admin.watch.timer.timer({ timer: `cron_Schedule_${schedule}` })
  const info = await app.admin.watch.cron.scheduleInfo({ schedule })
  expect(timer.value.dueAt).toBe('2030-01-01T06:30:00.000Z')

  await app.admin.actions.cron.updateSchedule({ ...key, hour: 8 })
  await app.advance(DAY)

  const at = '2030-01-01T08:30:00.000Z'
  expect(app.runs).toEqual([{ kind: 'daily', jobRunTime: at, at }])
  expect(info.value).toMatchObject({ lastRun: at, nextRun: '2030-01-02T08:30:00.000Z' })
  await app.admin.actions.cron.deleteSchedule({ schedule })
  await app.advance(DAY)
  expect([timer.value, info.value, app.runs.length]).toEqual([null, null, 1])
})

test('a schedule goes with its owner, and only admins reach it', async () => {
  await using app = await start()
  const team = await app.trigger({ type: 'reports_createTeam' }).then(([id]) => id)
  await app.trigger({ type: 'cron_setSchedule' }, { ...key, ownerType: 'reports_Team', owner: team, trigger })
  expect(await app.admin.get.cron.schedules()).toHaveLength(1)
  const stranger = app.as({ user: 'u1' })
  await expect(stranger.actions.cron.setSchedule({ ...key, trigger })).rejects.toThrow('notAuthorized')
  await expect(stranger.get.cron.schedules()).rejects.toThrow('notAuthorized')

  await app.trigger({ type: 'reports_deleteTeam' }, { team })

  expect([await app.admin.get.cron.schedules(), await app.admin.get.timer.timers()]).toEqual([[], []])
})

const warsaw = { timeZone: 'Europe/Warsaw' }

test.each([
  ['an unset field means every', {}, NOW, 3 * MINUTE, ['01-01T00:01', '01-01T00:02', '01-01T00:03']],
  ['day 1 of the week is Sunday', { minute: 0, hour: 0, dayOfWeek: 1 }, NOW, 13 * DAY, ['01-06T00:00', '01-13T00:00']],
  [
    'day and weekday hold together',
    { minute: 0, hour: 0, day: 13, dayOfWeek: 6 },
    NOW,
    365 * DAY,
    ['09-13T00:00', '12-13T00:00']
  ],
  ['short months have no 31st', { minute: 0, hour: 0, day: 31 }, NOW, 125 * DAY, ['01-31T00:00', '03-31T00:00']],
  ['29 February waits for a leap year', { minute: 0, hour: 0, day: 29, month: 2 }, NOW, 1200 * DAY, ['02-29T00:00']],
  [
    'a skipped time runs when the clock jumps',
    { minute: 30, hour: 2, ...warsaw },
    '2030-03-30T00:00Z',
    3 * DAY,
    ['03-30T01:30', '03-31T01:00', '04-01T00:30']
  ],
  [
    'a repeated time runs once',
    { minute: 30, hour: 2, ...warsaw },
    '2030-10-26T00:00Z',
    3 * DAY,
    ['10-26T00:30', '10-27T00:30', '10-28T01:30']
  ],
  [
    'hourly stays hourly in spring',
    { minute: 30, ...warsaw },
    '2030-03-31T00:00Z',
    3 * HOUR,
    ['03-31T00:30', '03-31T01:30', '03-31T02:30']
  ],
  [
    'hourly stays hourly in autumn',
    { minute: 30, ...warsaw },
    '2030-10-27T00:00Z',
    3 * HOUR,
    ['10-27T00:30', '10-27T01:30', '10-27T02:30']
  ],
  [
    'a change by half an hour',
    { minute: 45, hour: 1, timeZone: 'Australia/Lord_Howe' },
    '2030-04-06T00:00Z',
    2 * DAY,
    ['04-06T14:45', '04-07T15:15']
  ]
])('%s', async (_, times, now, span, expected) => {
  await using app = await start({ now })
  await app.schedule(times)
  await app.advance(span)
  expect(app.minutes()).toEqual(expected)
})

test('what could never run is a validation error, and leaves the schedule as it was', async () => {
  await using app = await start()
  await app.schedule({ day: 31 })
  for (const [change, properties] of [
    [{ month: 4 }, { day: 'impossibleDate' }],
    [{ month: 2, day: 30 }, { day: 'impossibleDate' }],
    [{ minute: 60 }, { minute: 'tooLarge' }],
    [{ dayOfWeek: 0 }, { dayOfWeek: 'tooSmall' }],
    [{ hour: 1.5 }, { hour: 'notAnInteger' }],
    [{ timeZone: 'Europe/Atlantis' }, { timeZone: 'unknownTimeZone' }],
    [{ trigger: { name: 'reprot' } }, { 'trigger.name': 'notFound' }],
    [{ maxRetries: -1 }, { maxRetries: 'tooSmall' }]
  ]) {
    await expect(app.admin.actions.cron.updateSchedule({ ...key, ...change })).rejects.toMatchObject({ properties })
  }
  await expect(app.interval({ interval: 0 })).rejects.toMatchObject({ properties: { interval: 'tooSmall' } })
  expect(await app.admin.get.timer.timers()).toMatchObject([{ dueAt: '2030-01-31T00:00:00.000Z' }])
  await expect(startTestApp([{ name: 'cron', module: cron, timeZone: 'CEST' }])).rejects.toThrow('Europe/Warsaw')
})

test('130 schedules survive a restart, and each makes up for its missed runs once', async () => {
  await using app = await start({ restartable: true })
  await app.within(() =>
    framework.startedServices.cron.transaction(async (context) => {
      for (let n = 0; n < 130; n++)
        await context.trigger({ type: 'cron_setSchedule' }, { ...key, topic: `t${n}`, minute: 0, trigger })
    })
  )

  await app.restart({ downtime: 5.5 * HOUR })

  expect(app.minutes()).toEqual(Array(130).fill('01-01T05:30'))
  expect(new Set((await rowsOf(app, 'timer', 'Timer')).map(({ dueAt }) => dueAt))).toEqual(
    new Set(['2030-01-01T06:00:00.000Z'])
  )
})

test('a job that fails is retried and shown, and the schedule goes on', async () => {
  let failures = 2
  await using app = await start({}, () => failures-- > 0 && Promise.reject(new Error('No paper')))
  await app.schedule({ minute: 0, maxRetries: 1 })

  await app.advance(1.5 * HOUR)
  expect(await app.admin.get.timer.failedTimers()).toMatchObject([{ error: 'No paper', failures: 2 }])
  await app.advance(HOUR)

  expect([app.minutes(), await app.admin.get.timer.failedTimers(), errorsOf(app).length]).toEqual([
    ['01-01T02:00'],
    [],
    1
  ])
})

describe('an interval', () => {
  test('keeps its beat when it is set again and over downtime', async () => {
    await using app = await start({ restartable: true })
    const times = { interval: 10 * SECOND, firstRunDelay: SECOND }
    await app.interval(times)
    await app.advance(15 * SECOND)

    await app.interval({ ...times, description: 'Set again' })
    await app.restart({ downtime: 30 * SECOND })
    await app.advance(10 * SECOND)

    expect(app.seconds()).toEqual([1, 11, 45, 51])
  })

  test.each([
    [false, [10, 30, 50]],
    [true, [10, 35]]
  ])('with a job that outlasts it never overlaps (wait: %s)', async (wait, expected) => {
    const work = (_, { service }) =>
      framework.waitFor(service.models.Team.path('none'), Boolean, 15 * SECOND).catch(() => {})
    await using app = await start({}, work)
    await app.interval({ interval: 10 * SECOND, wait })
    await app.advance(66 * SECOND)
    await app.admin.actions.cron.resetInterval(key)
    expect(app.seconds()).toEqual(expected)
  })
})

test('two servers run each job once', async () => {
  const { runs, services } = define()
  await using cluster = await startCluster(services, NOW)
  await cluster.a.trigger({ type: 'cron_setSchedule' }, { ...key, trigger })

  for (let n = 0; n < 3; n++) await cluster.advance(MINUTE)

  expect(runs.map(({ jobRunTime }) => jobRunTime.slice(11, 16))).toEqual(['00:01', '00:02', '00:03'])
})
