import { app as framework } from '@livewright/framework'
import { startTestApp } from '@livewright/server/testing'
import user from '@livewright/user-service'
import { describe, expect, test } from 'vitest'
import { databaseFile, errorsOf, HOUR, MINUTE, rowsOf, SECOND, startCluster } from '../../session/test/support.ts'
import online from '../src/index.ts'

function define() {
  const heard = []
  const devices = framework.createServiceDefinition({ name: 'devices', use: [online] })
  const Connection = devices.model({ name: 'Connection', properties: { status: { type: String } } })
  for (const status of ['Online', 'Offline']) {
    devices.trigger({
      name: `sessionConnection${status}`,
      properties: { connection: { type: String } },
      execute: ({ connection }) => Connection.update(connection, { status: status.toLowerCase() })
    })
    for (const kind of ['session', 'sessionConnection', 'user', 'objectRoom']) {
      devices.trigger({
        name: kind + status,
        execute: (data, { afterCommit }) => afterCommit(() => heard.push([kind + status, data]))
      })
    }
  }
  devices.trigger({
    name: 'allOffline',
    async execute() {
      for (
        let rows, last = '';
        (rows = await Connection.rangeGet({ gt: last, limit: 32 })).length > 0;
        last = rows.at(-1).id
      ) {
        for (const { id } of rows) await Connection.update(id, { status: 'offline' })
      }
    }
  })
  devices.trigger({
    name: 'add',
    async execute({ count, status }) {
      for (let n = 1; n <= count; n++) await Connection.create({ id: `c${n}`, status })
    }
  })
  return { heard, names: () => heard.map(([name]) => name), services: [devices, user] }
}

const add = (app, count = 1, status = 'offline') => app.trigger({ type: 'add' }, { count, status })
const statuses = async (app) => (await rowsOf(app, 'devices', 'Connection')).map(({ status }) => status)
const attach = (person, connection = 'c1') => person.watch.online.session({ group: 'connection', connection })

test('a connection goes online two seconds after the first observer, and offline two after the last', async () => {
  const { heard, services } = define()
  await using app = await startTestApp(services)
  await add(app)
  const first = await app.visitor()
  const second = await app.visitor({ sessionKey: first.sessionKey })
  const data = { group: 'connection', connection: 'c1', session: first.client.session }
  const statusAfter = (milliseconds) => app.advance(milliseconds).then(() => statuses(app))

  const count = await attach(first)
  expect([await statusAfter(1999), await statusAfter(1), count.value]).toEqual([['offline'], ['online'], 1])
  await attach(second)
  expect([await statusAfter(MINUTE), count.value]).toEqual([['online'], 2])
  second.disconnect()
  expect([await statusAfter(MINUTE), count.value]).toEqual([['online'], 1])
  count.close()
  expect([await statusAfter(1999), await statusAfter(1)]).toEqual([['online'], ['offline']])

  expect(heard).toEqual([
    ['sessionConnectionOnline', data],
    ['sessionConnectionOffline', data]
  ])
  for (const model of ['Presence', 'Share', 'Server']) expect(await rowsOf(app, 'online', model)).toEqual([])
})

test('a single read, a short visit and a reload fire nothing', async () => {
  const { names, services } = define()
  await using app = await startTestApp(services)
  const person = await app.visitor()
  expect(await person.get.online.session()).toBe(0)
  const visit = await person.watch.online.session()
  await app.advance(SECOND)
  visit.close()
  await app.advance(MINUTE)
  expect(names()).toEqual([])

  const page = await person.watch.online.session()
  await app.advance(MINUTE)
  page.close()
  await app.advance(SECOND)
  await person.watch.online.session()
  await app.advance(MINUTE)

  expect(names()).toEqual(['sessionOnline'])
})

test('self follows a sign-out, and nobody can claim another session or user', async () => {
  const { heard, services } = define()
  await using app = await startTestApp(services)
  const person = await app.signUp()
  const { user, session } = person.client
  await person.watch.online.self({ user: 'boss', session: 'theirs' })
  expect((await (await app.visitor()).watch.online.user({ user })).value).toBe(0)
  await app.advance(2 * SECOND)
  expect(heard.splice(0)).toEqual([['userOnline', { user }]])

  await person.actions.user.signOut()
  await app.advance(2 * SECOND)

  expect(heard.sort()).toEqual([
    ['sessionOnline', { session }],
    ['userOffline', { user }]
  ])
})

test('made-up parameters are refused or logged, and hold up nobody', async () => {
  const { services } = define()
  await using app = await startTestApp(services)
  await add(app)
  const person = await app.visitor()
  await expect(person.get.online.session({ group: 'a b' })).rejects.toMatchObject({
    properties: { group: 'wrongName' }
  })
  expect((await attach(person, 'x'.repeat(2000))).error.code).toBe('parametersTooLong')

  await attach(person, 'no such connection')
  await attach(person)
  await app.advance(MINUTE)

  expect([await statuses(app), errorsOf(app)]).toEqual([['online'], [expect.stringContaining('A listener')]])
})

test('at a start allOffline walks the whole table, and whoever returns is announced again', async () => {
  const { names, services } = define()
  await using app = await startTestApp(services, { restartable: true })
  await add(app, 100, 'online')
  const count = await attach(await app.visitor())
  await app.advance(2 * SECOND)

  await app.restart()

  expect(await statuses(app)).toEqual(Array(100).fill('offline'))
  await app.advance(MINUTE)
  expect((await statuses(app)).filter((status) => status === 'online')).toHaveLength(1)
  expect([names(), count.value]).toEqual([['sessionConnectionOnline', 'sessionConnectionOnline'], 1])
})

test('after a crash on SQLite, allOffline does not wait for the lease to end', async () => {
  const { services } = define()
  const db = databaseFile()
  const crashed = await startTestApp(services, { db })
  await add(crashed, 1, 'online')
  const leaseEndsAt = new Date(crashed.now() + HOUR)
  await crashed.within(() => framework.startedServices.online.models.Server.create({ id: 'crashed', leaseEndsAt }))
  await crashed.dispose()

  await using app = await startTestApp(services, { db })
  await app.settled()

  expect([await statuses(app), await rowsOf(app, 'online', 'Server')]).toEqual([['offline'], []])
})

describe('with two servers', () => {
  test('observers add up, triggers fire once, and a restart of one takes nobody offline', async () => {
    const { names, services } = define()
    await using cluster = await startCluster(services)
    const { a, b } = cluster
    await add(a)
    const [here, there] = [await a.visitor(), await b.visitor()]
    const room = { group: 'room', objectType: 'chat_Room', object: 'r1' }
    const count = await here.watch.online.object(room)
    await there.watch.online.object({ object: 'r1', objectType: 'chat_Room', group: 'room' })
    await attach(here)
    await cluster.advance(2 * SECOND)
    expect([count.value, names().sort()]).toEqual([2, ['objectRoomOnline', 'sessionConnectionOnline']])

    await b.restart()
    await cluster.advance(2 * SECOND)

    expect([count.value, names().length, await statuses(b)]).toEqual([2, 2, ['online']])
    await a.dispose()
    await b.advance(2 * SECOND)
    expect([names().slice(2), await statuses(b)]).toEqual([['sessionConnectionOffline'], ['offline']])
  })

  test('the observers of a server that has gone silent go offline, and return with it', async () => {
    const { names, services } = define()
    await using cluster = await startCluster(services)
    const { a, b } = cluster
    await add(a)
    const count = await attach(await a.visitor())
    await cluster.advance(2 * SECOND)

    await b.advance(27 * SECOND)
    expect(await statuses(b)).toEqual(['online'])
    await b.advance(3 * SECOND)
    expect(await statuses(b)).toEqual(['offline'])
    await a.advance(30 * SECOND)
    await cluster.advance(2 * SECOND)

    expect([await statuses(b), count.value]).toEqual([['online'], 1])
    expect(names()).toEqual(['sessionConnectionOnline', 'sessionConnectionOffline', 'sessionConnectionOnline'])
  })
})
