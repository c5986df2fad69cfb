import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { app as framework } from '@livewright/framework'
import { startTestApp } from '@livewright/server/testing'
import { describe, expect, test } from 'vitest'
import { createDatabase } from '../../../store/test/postgres/index.ts'
import { databaseFile, DAY, errorsOf, MINUTE, rowsOf, startCluster } from '../../session/test/support.ts'
import { defineBells, ringing } from './fixtures/bells.ts'

const start = (during, options) => startTestApp([defineBells(during)], { now: 0, ...options })
const call = (app, type, timer) => app.triggerService({ service: 'timer', type }, { timer })
const set = (app, label, timestamp, more) =>
  call(app, 'createTimer', { id: label, timestamp, ...ringing(label), ...more })
const rings = async (app) => (await rowsOf(app, 'bells', 'Ring')).map(({ label, at }) => `${label} ${at}`)
const admin = (app) => app.as({ user: 'admin', roles: ['admin'] })

test('timers fire once at their time, in order, and leave no row', async () => {
  await using app = await start()
  await set(app, 'far', 40 * DAY)
  const id = await call(app, 'createTimer', {
    time: new Date(1000),
    trigger: { type: 'ring', data: { label: 'broadcast' } }
  })
  expect(await admin(app).get.timer.timer({ timer: id })).toMatchObject({ timestamp: 1000 })

  await app.advance(999)
  expect(await rings(app)).toEqual([])
  await app.advance(50 * DAY)

  expect(await rings(app)).toEqual(['broadcast 1000', `far ${40 * DAY}`])
  expect(await admin(app).get.timer.timers()).toEqual([])
})

test('a timer of the same id is replaced, and a cancelled one does not fire however close it was', async () => {
  await using app = await start()
  await set(app, 'moved', 1000)
  await set(app, 'moved', 2000)
  for (const label of ['a', 'b']) await set(app, label, 1000)
  await app.advance(999)

  await call(app, 'cancelTimer', 'a')
  expect([await call(app, 'cancelTimerIfExists', 'b'), await call(app, 'cancelTimerIfExists', 'b')]).toEqual([
    true,
    false
  ])
  await expect(call(app, 'cancelTimer', 'a')).rejects.toThrow('notFound')
  await app.advance(MINUTE)

  expect(await rings(app)).toEqual(['moved 2000'])
})

test('a timer that is cancelled while its handler runs has no effect', async () => {
  const [entered, gate] = [Promise.withResolvers(), Promise.withResolvers()]
  await using app = await start(() => (entered.resolve(), gate.promise))
  const firing = set(app, 'late', 0)
  await entered.promise

  await admin(app).actions.timer.cancelTimer({ timer: 'late' })
  gate.resolve()
  await firing

  expect(await rings(app)).toEqual([])
})

test('a command that fails neither sets nor cancels a timer', async () => {
  await using app = await start(async (label, { trigger }) => {
    if (label !== 'failing') return
    await trigger({ type: 'createTimer' }, { timer: { timestamp: 1, ...ringing('new') } })
    await trigger({ type: 'cancelTimer' }, { timer: 'old' })
    throw new Error('changedMyMind')
  })
  await set(app, 'old', 1000)

  await expect(app.trigger({ type: 'ring' }, { label: 'failing' })).rejects.toThrow('changedMyMind')
  await app.advance(MINUTE)

  expect(await rings(app)).toEqual(['old 1000'])
})

test('after downtime, what was missed fires late and in order, each loop too', async () => {
  await using app = await start(undefined, { restartable: true })
  await set(app, 'loop', 1000, { loops: 3, interval: 2000 })
  await set(app, 'between', 2000)

  await app.restart({ downtime: 5500 })
  await app.advance(MINUTE)

  expect(await rings(app)).toEqual(['loop 5500', 'between 5500', 'loop 5500', 'loop 5500', 'loop 7000'])
})

test('a handler can set its own timer again', async () => {
  await using app = await start((label, { service, trigger }) => {
    const timestamp = service.clock.now() * 2
    return timestamp < 5000 && trigger({ type: 'createTimer' }, { timer: { id: label, timestamp, ...ringing(label) } })
  })
  await set(app, 'again', 1000)
  await app.advance(MINUTE)
  expect(await rings(app)).toEqual(['again 1000', 'again 2000', 'again 4000'])
})

test('a timer runs an action as the server, or as the client that it names', async () => {
  await using app = await start()
  for (const [label, client] of [['server'], ['porter', { roles: ['porter'] }], ['guest', { user: 'u1' }]]) {
    await call(app, 'createTimer', {
      id: label,
      timestamp: 0,
      command: { service: 'bells', type: 'press', parameters: { label }, client }
    })
  }
  expect(await rings(app)).toEqual(['server 0', 'porter 0'])
  expect(await admin(app).get.timer.failedTimers()).toMatchObject([
    { to: 'guest', error: expect.stringContaining('notAuthorized') }
  ])
})

describe('failure', () => {
  test('retries back off and leave nothing behind; then the timer stays, until an admin retries it', async () => {
    const tries = []
    await using app = await start((label, { service }) => {
      if (label === 'flaky' && tries.push(service.clock.now()) <= 4) throw new Error('The bell is stuck')
    })
    await set(app, 'flaky', 1000, { maxRetries: 3, retryDelay: 100 })
    await set(app, 'sound', 1001)
    const failed = await admin(app).watch.timer.failedTimers()

    await app.advance(DAY)

    expect(tries).toEqual([1000, 1100, 1300, 1700])
    expect(await rings(app)).toEqual(['sound 1001'])
    expect(failed.value).toMatchObject([{ to: 'flaky', failures: 4, error: 'The bell is stuck' }])
    expect(errorsOf(app)).toEqual([expect.stringContaining('failed for good')])
    const stranger = app.as({ user: 'u1' })
    await expect(stranger.get.timer.failedTimers()).rejects.toThrow('notAuthorized')
    await expect(stranger.actions.timer.retryTimer({ timer: 'flaky' })).rejects.toThrow('notAuthorized')

    await admin(app).actions.timer.retryTimer({ timer: 'flaky' })
    await app.settled()
    expect([failed.value, await rings(app)]).toEqual([[], ['sound 1001', `flaky ${DAY}`]])
  })

  test('a handler that fails after commit() is shown as failed and is not run again', async () => {
    await using app = await start((_, { commit }) => commit().then(() => Promise.reject(new Error('Too late'))))
    await set(app, 'half', 0, { maxRetries: 3 })
    await app.advance(DAY)
    expect(await rings(app)).toEqual(['half 0'])
    expect(await admin(app).get.timer.failedTimers()).toMatchObject([{ to: 'half', error: 'Too late' }])
  })

  test('a handler that hangs holds up no other timer, and fails at its time limit', async () => {
    const never = (service) => framework.waitFor(service.models.Ring.path('none'), Boolean)
    await using app = await start((label, { service }) => label === 'hanging' && never(service))
    await set(app, 'hanging', 1000, { timeout: 5000 })
    await set(app, 'next', 2000)

    await app.advance(2250)
    expect(await rings(app)).toEqual(['next 2000'])
    await app.advance(MINUTE)
    expect(await admin(app).get.timer.failedTimers()).toMatchObject([
      { to: 'hanging', failedAt: new Date(6000).toISOString() }
    ])
  })

  test('a shutdown in the middle of a handler is not its failure', async () => {
    let isFirst = true
    const never = (service) => framework.waitFor(service.models.Ring.path('none'), Boolean)
    await using app = await start((_, { service }) => isFirst && ((isFirst = false), never(service)), {
      restartable: true
    })
    await set(app, 'cut', 0)
    await app.restart()
    expect([await rings(app), errorsOf(app)]).toEqual([['cut 0'], []])
  })

  test('a timer that could never work is refused when it is set', async () => {
    await using app = await start()
    for (const [mistake, property, code] of [
      [{ timestamp: undefined }, 'timestamp', 'empty'],
      [{ timestamp: NaN }, 'timestamp', 'wrongType'],
      [{ timestamp: 1e15 }, 'timestamp', 'tooLarge'],
      [{ trigger: undefined }, 'trigger', 'empty'],
      [{ trigger: { type: 'rnig' } }, 'trigger.type', 'notFound'],
      [{ service: 'constructor' }, 'service', 'notFound'],
      [{ loops: 2 }, 'interval', 'tooSmall'],
      [{ loops: 0.5 }, 'loops', 'notAnInteger'],
      [{ maxRetries: -1 }, 'maxRetries', 'tooSmall']
    ]) {
      await expect(set(app, 'wrong', 1000, mistake)).rejects.toMatchObject({
        properties: { [`timer.${property}`]: code }
      })
    }
  })
})

describe('a server that is killed', () => {
  const script = fileURLToPath(new URL('fixtures/dying-server.ts', import.meta.url))
  const kill = (db, moment) =>
    expect(promisify(execFile)(process.execPath, [script, db, moment])).rejects.toMatchObject({ signal: 'SIGKILL' })

  test.each([
    ['before it is due', 'once 5000'],
    ['in the handler', 'once 5000'],
    ['after the commit', 'once 1000']
  ])('%s leaves a timer that takes effect exactly once', async (moment, ring) => {
    const db = databaseFile()
    await kill(db, moment)
    await using app = await start(undefined, { db, now: 5000 })
    await app.advance(DAY)
    expect(await rings(app)).toEqual([ring])
  })

  test('with a claim on a timer is stood in for after ten seconds', async () => {
    const db = await createDatabase()
    await kill(db, 'in the handler')
    await using app = await start(undefined, { db, now: 5000 })
    await app.advance(MINUTE)
    expect([await rings(app), await rowsOf(app, 'timer', 'Claim')]).toEqual([['once 15000'], []])
  })
})

test('two servers run each handler once, and count a failure once', async () => {
  const runs = []
  const bells = defineBells((label) => {
    runs.push(label)
    if (label === 'failing') throw new Error('stuck')
  })
  await using cluster = await startCluster([bells], 0)
  const labels = Array.from({ length: 20 }, (_, n) => `bell${n + 10}`)
  await Promise.all([...labels, 'failing'].map((label, n) => set(n % 2 ? cluster.a : cluster.b, label, 1000)))

  await cluster.advance(1000)

  expect(runs.sort()).toEqual([...labels, 'failing'])
  expect((await rings(cluster.b)).sort()).toEqual(labels.map((label) => `${label} 1000`))
  expect(await admin(cluster.a).get.timer.timers()).toMatchObject([{ id: 'failing', failures: 1 }])
})
