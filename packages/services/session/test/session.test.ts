import { app as framework } from '@livewright/framework'
import { TestServer } from '@livewright/server'
import { startTestApp } from '@livewright/server/testing'
import { describe, expect, test } from 'vitest'
import user from '../../user/src/index.ts'
import session from '../src/index.ts'
import { contentsOf, databaseFile, SECOND, startCluster } from './support.ts'

const sessionKey = 'a-key-of-at-least-16-characters'
const renew = (person) => person.fetch('/api/session/renew', { method: 'POST' })

test.each([true, false])('a key keeps its session over a restart (createSessionOnUpdate: %s)', async (flag) => {
  await using app = await startTestApp([{ name: 'session', module: session, createSessionOnUpdate: flag }], {
    restartable: true
  })
  const [person, other] = [await app.visitor({ sessionKey }), await app.visitor()]
  const id = person.client.session
  expect(person.client).toEqual({ session: expect.stringMatching(/^[\w-]{32}$/), roles: [], ip: '127.0.0.1' })
  expect(other.client.session).not.toBe(id)

  await app.restart()

  expect(await person.get.session.currentSession()).toEqual({ id })
})

test('each database has a secret of its own, unless one is configured', async () => {
  const sessionIn = async (options) => {
    await using app = await startTestApp([{ name: 'session', module: session, ...options }])
    return (await app.visitor({ sessionKey })).client.session
  }
  const configured = { sessionHmacSecret: 'configured by the operator' }

  expect(await sessionIn({})).not.toBe(await sessionIn({}))
  expect(await sessionIn(configured)).toBe(await sessionIn(configured))
  await expect(sessionIn({ sessionHmacSecret: 'secret' })).rejects.toThrow('at least 16 characters')
})

describe('renewal', () => {
  test('the new key keeps the session and the user, and the old one opens neither', async () => {
    const db = databaseFile()
    await using app = await startTestApp([user], { db })
    const person = await app.signUp()
    const [before, oldKey] = [person.client, person.sessionKey]

    expect((await renew(person)).status).toBe(204)

    expect(person.sessionKey).not.toBe(oldKey)
    expect(person.client).toEqual(before)
    for (const wait of [0, 10 * SECOND]) {
      await app.advance(wait)
      const { client } = await app.visitor({ sessionKey: oldKey })
      expect(client.user).toBeUndefined()
      expect(client.session).not.toBe(before.session)
    }
    expect(person.client).toEqual(before)
    const { tables } = await contentsOf(db)
    expect(tables).toContain(before.session)
    for (const key of [oldKey, person.sessionKey]) expect(tables).not.toContain(key)
  })

  test('a connection that was opened with the old key has ten seconds to reconnect', async () => {
    await using app = await startTestApp([user])
    const person = await app.signUp()
    const tab = await app.visitor({ sessionKey: person.sessionKey })
    await renew(person)

    await app.advance(9 * SECOND)
    expect(tab.client.user).toBe(person.id)
    await app.advance(SECOND)
    expect(tab.client.user).toBeUndefined()
    expect(tab.client.session).not.toBe(person.client.session)
  })

  test('the old key does not find its way back when it signs in and is replaced again', async () => {
    await using app = await startTestApp([user])
    const person = await app.signUp()
    const stale = await app.visitor({ sessionKey: person.sessionKey })
    await renew(person)
    await app.advance(10 * SECOND)

    const second = await app.visitor({ sessionKey: stale.sessionKey })
    await app.triggerService({ service: 'user', type: 'signUpAndSignIn' }, { session: second.client.session })
    await renew(second)
    await app.settled()

    expect(second.id).not.toBe(person.id)
    expect(stale.id).toBe(second.id)
  })

  test('there is one new key per sign-in, however many tabs ask', async () => {
    await using app = await startTestApp([user])
    const [visitor, person] = [await app.visitor({ sessionKey }), await app.signUp()]
    const oldKey = person.sessionKey
    const tab = await app.visitor({ sessionKey: oldKey })
    await renew(person)
    const newKey = person.sessionKey

    for (const asker of [visitor, person, tab]) expect((await renew(asker)).status).toBe(204)

    expect([visitor.sessionKey, person.sessionKey, tab.sessionKey]).toEqual([sessionKey, newKey, oldKey])
    expect(person.client.user).toBeDefined()
  })

  test('a key that is renewed from two addresses ends the sign-in for both', async () => {
    await using app = await startTestApp([user])
    const person = await app.signUp()
    const elsewhere = await app.visitor({ sessionKey: person.sessionKey, ip: '192.0.2.1' })

    await renew(elsewhere)
    await renew(person)
    await app.settled()

    expect([person.client.user, elsewhere.client.user]).toEqual([undefined, undefined])
  })

  test('over HTTP the new key comes as an HttpOnly cookie, and the old one lasts until that is used', async () => {
    await using server = await new TestServer({ config: { services: [{ name: 'user', module: user }] } }).start()
    const userOf = async (key) => (await server.engine.connect({ sessionKey: key })).client.user
    const { client } = await server.engine.connect({ sessionKey })
    const id = await server.engine.within(() =>
      framework.triggerService({ service: 'user', type: 'signUpAndSignIn' }, { session: client.session })
    )

    const response = await fetch(`${server.url}/api/session/renew`, {
      method: 'POST',
      headers: { cookie: `sessionKey=${sessionKey}` }
    })

    const [, newKey] = /^sessionKey=([\w-]{43});.*HttpOnly/.exec(response.headers.get('set-cookie'))
    expect(await response.text()).toBe('')
    expect([await userOf(sessionKey), await userOf(newKey), await userOf(sessionKey)]).toEqual([id, id, undefined])
  })
})

test('servers that start together share one secret, and follow each other in sign-in and renewal', async () => {
  await using cluster = await startCluster([user])
  const person = await cluster.a.signUp()
  const tab = await cluster.b.visitor({ sessionKey: person.sessionKey })
  expect(tab.client).toEqual(person.client)

  await renew(person)
  await cluster.advance(10 * SECOND)

  expect(tab.client.user).toBeUndefined()
  const renewed = await cluster.b.visitor({ sessionKey: person.sessionKey })
  expect(renewed.id).toBe(person.id)
  await person.actions.user.signOut()
  await cluster.settled()
  expect(renewed.client.user).toBeUndefined()
})
