import { app as framework } from '@livewright/framework'
import { startTestApp } from '@livewright/server/testing'
import { expect, test } from 'vitest'
import { DAY, errorsOf, rowsOf } from '../../session/test/support.ts'
import user from '../src/index.ts'

async function start({ failOn, ...options } = {}) {
  const heard = []
  const notes = framework.createServiceDefinition({ name: 'notes', use: [user] })
  notes.model({
    name: 'Note',
    properties: { text: { type: String } },
    userItem: { userReadAccess: () => true, userWriteAccess: () => true }
  })
  for (const name of ['signedIn', 'signedOut', 'userDeleted']) {
    notes.trigger({
      name,
      execute(data, { afterCommit }) {
        if (name === failOn) throw new Error('refused')
        afterCommit(() => heard.push([name, data]))
      }
    })
  }
  const app = await startTestApp([{ name: 'user', module: user, ...options }, notes])
  const call = (type, data) => app.triggerService({ service: 'user', type }, data)
  return Object.assign(app, { heard, call })
}

test('a session signs in and out, and other services hear of it', async () => {
  await using app = await start()
  const person = await app.visitor()
  const { session } = person.client

  expect(await app.call('signUp', { user: 'u1' })).toBe('u1')
  await app.call('signIn', { user: 'u1', session })
  expect(person.client).toMatchObject({ user: 'u1', session, roles: [] })
  await person.actions.user.signOut()
  await app.settled()

  expect(person.client.user).toBeUndefined()
  expect(app.heard).toEqual([
    ['signedIn', { user: 'u1', session }],
    ['signedOut', { user: 'u1', session }]
  ])
  await expect(person.actions.user.signOut()).rejects.toThrow('notSignedIn')
  await expect(app.call('signIn', { user: 'nobody', session })).rejects.toThrow('userNotFound')
  await expect(app.call('signUp', { user: 'u1' })).rejects.toThrow('exists')
})

test('a listener that fails cancels the sign-up with the sign-in', async () => {
  await using app = await start({ failOn: 'signedIn' })
  await expect(app.signUp()).rejects.toThrow('refused')
  expect(await rowsOf(app, 'user', 'User')).toEqual([])
})

test('global roles are live, and no client can read or change a user', async () => {
  await using app = await start()
  const person = await app.signUp({ roles: ['editor'] })
  expect(person.client.roles).toEqual(['editor'])

  await app.call('user_updateUser', { user: person.id, roles: [] })

  expect(person.client.roles).toEqual([])
  await expect(person.actions.user.updateUser({ user: person.id, roles: ['admin'] })).rejects.toThrow('methodNotFound')
  await expect(person.get.user.user({ user: person.id })).rejects.toThrow(/notAuthorized|viewNotFound/)
})

test('only an admin can switch to another user, and is an admin no more', async () => {
  await using app = await start()
  const [admin, person] = [await app.signUp({ roles: ['admin'] }), await app.signUp()]
  await expect(person.actions.user.switchUser({ to: admin.id })).rejects.toThrow('notAuthorized')

  await admin.actions.user.switchUser({ to: person.id })

  expect(admin.client).toMatchObject({ user: person.id, roles: [] })
})

test('deleting an account signs out all its sessions and removes what it owns', async () => {
  await using app = await start()
  const [person, other] = [await app.signUp(), await app.signUp()]
  const id = person.id
  const phone = await app.visitor()
  await expect(phone.actions.user.deleteMe()).rejects.toThrow('notAuthorized')
  await app.call('signIn', { user: id, session: phone.client.session })
  for (let n = 0; n < 130; n++) await app.call('signIn', { user: id, session: `session${n}` })
  await person.actions.user.setMyDisplayName({ name: 'Name' })
  for (const writer of [person, other]) await writer.actions.notes.createMyUserNote({ text: 'Mine' })

  await person.actions.user.deleteMe()
  await app.settled()

  expect([person.client.user, phone.client.user]).toEqual([undefined, undefined])
  expect(app.heard.at(-1)).toEqual(['userDeleted', { user: id }])
  expect(await rowsOf(app, 'notes', 'Note')).toMatchObject([{ user: other.id }])
  expect(await rowsOf(app, 'user', 'AuthenticatedUser')).toMatchObject([{ user: other.id }])
  expect(await other.get.user.displayName({ user: id })).toBeNull()
})

test('anyone sees a display name, on one line, and only its user sets it', async () => {
  await using app = await start()
  const [person, visitor] = [await app.signUp(), await app.visitor()]
  const shown = await visitor.watch.user.displayName({ user: person.id })
  expect(shown.value).toBeNull()

  await person.actions.user.setMyDisplayName({ name: ' Two\r\nlines ' })
  await app.settled()

  expect(shown.value).toEqual({ id: person.id, name: 'Two lines' })
  await expect(visitor.actions.user.setMyDisplayName({ name: 'x', user: person.id })).rejects.toThrow('notAuthorized')
  await expect(person.actions.user.setMyDisplayName({ name: 'x'.repeat(81) })).rejects.toMatchObject({
    properties: { name: 'tooLong' }
  })
})

test('a sign-in ends when it is idle, and at the latest after its lifetime', async () => {
  await using app = await start({ idleTimeout: '10d', signInLifetime: '25d' })
  const [idle, active] = [await app.signUp(), await app.signUp()]
  const visitAfter = async (days) => {
    await app.advance(days * DAY)
    return (await app.visitor({ sessionKey: active.sessionKey })).client.user !== undefined
  }

  expect([await visitAfter(8), idle.client.user !== undefined]).toEqual([true, true])
  expect([await visitAfter(8), idle.client.user !== undefined]).toEqual([true, false])
  expect([await visitAfter(8), await visitAfter(1)]).toEqual([true, false])
  expect(app.heard.filter(([name]) => name === 'signedOut')).toHaveLength(2)
  expect(await rowsOf(app, 'session', 'Session')).toEqual([])
})

test('a listener cannot keep a sign-in from expiring', async () => {
  await using app = await start({ failOn: 'signedOut' })
  const person = await app.signUp()
  await app.advance(30 * DAY)
  expect(person.client.user).toBeUndefined()
  expect(errorsOf(app)).toEqual([expect.stringContaining('expired anyway')])
})

test('a lifetime that is no duration stops the start', async () => {
  await expect(start({ idleTimeout: 'a month' })).rejects.toThrow('is no duration')
})
