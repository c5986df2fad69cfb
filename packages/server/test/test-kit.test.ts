import { app as framework } from '@livewright/framework'
import { expect, test } from 'vitest'
import userService from '../../services/user/src/index.ts'
import { CallError, startTestApp } from '../src/testing/index.ts'
import blog from './fixtures/blog.ts'

test('people act, read and watch, and earlier values stay as they were', async () => {
  await using app = await startTestApp([blog])
  const [writer, reader] = [await app.visitor(), await app.visitor()]
  const comments = await reader.watch.blog.comments()
  const before = comments.value
  expect(await writer.actions.blog.comment({ id: 'c1' })).toBe('c1')
  await app.settled()
  expect([before, comments.value]).toEqual([[], [{ id: 'c1' }]])
  expect(comments.signals.map(({ name }) => name)).toEqual(['set', 'putByField'])

  comments.close()
  await reader.actions.blog.remove({ id: 'c1' })
  expect(comments.value).toHaveLength(1)
  expect(await reader.get.blog.comments()).toEqual([])
  expect(await writer.actions.blog.echo({ at: new Date(0) })).toEqual({ at: '1970-01-01T00:00:00.000Z' })
})

test('a refusal is a CallError, and the cause of a bug is in the log', async () => {
  await using app = await startTestApp({ services: [{ name: 'blog', module: blog }] })
  const visitor = await app.visitor()
  await expect(visitor.actions.blog.moderate()).rejects.toBeInstanceOf(CallError)
  await expect(visitor.actions.blog.comment({})).rejects.toMatchObject({ code: 'invalid', properties: { id: 'empty' } })
  await expect(visitor.actions.blog.crash()).rejects.toThrow(/^internalError:/)
  expect(app.logs.at(-1)).toMatchObject({ level: 'error', fields: { err: expect.any(SyntaxError) } })
  expect(await app.as({ roles: ['moderator'] }).actions.blog.moderate()).toBeUndefined()
  expect(() => visitor.id).toThrow('not signed in')
  visitor.disconnect()
  await expect(visitor.get.blog.comments()).rejects.toThrow('has disconnected')
})

test('a sign-in reaches the second window of a session, and a sign-out empties its view', async () => {
  await using app = await startTestApp([blog])
  const first = await app.visitor()
  const inbox = await (await app.visitor({ sessionKey: first.sessionKey })).watch.blog.inbox()
  await first.actions.blog.signIn({ user: 'u1' })
  await app.settled()
  expect([first.id, inbox.value]).toEqual(['u1', []])
  await first.actions.blog.signOut()
  await app.settled()
  expect(inbox).toMatchObject({ value: undefined, error: { code: 'notAuthorized' } })
})

test('signUp gives a user with roles, and an entry may configure a service that another one uses', async () => {
  await using app = await startTestApp([{ default: blog }, userService, { name: 'session' }])
  const person = await app.signUp({ user: 'u1', roles: ['moderator'] })
  expect(person.client).toMatchObject({ user: 'u1', roles: ['moderator'] })
  expect(await app.triggerService({ service: 'blog', type: 'purge' })).toBe('purged')
  expect(await app.trigger({ type: 'purge' })).toEqual(['purged'])
})

test('a person takes on the session key that an endpoint sets', async () => {
  await using app = await startTestApp([blog])
  const person = await app.visitor()
  const { session } = person.client
  expect(await person.fetch('/api/blog/renew', { method: 'POST' })).toMatchObject({ status: 204 })
  expect(person.sessionKey).toBe('a-new-key-of-enough-length')
  expect(person.client.session).not.toBe(session)
  await expect(person.fetch('/api/blog/renew')).rejects.toThrow('No service has the endpoint GET')
})

test('the clock stops at each due time, and data and views outlive a restart', async () => {
  const bell = framework.createServiceDefinition({ name: 'bell' })
  const Ring = bell.model({ name: 'Ring', eventSourced: false, properties: { at: { type: Number } } })
  bell.view({ name: 'rings', compute: async () => (await Ring.rangeGet({})).map(({ at }) => at) })
  bell.worker({
    name: 'ring',
    next: async () => ((await Ring.rangeGet({})).at(-1)?.at ?? 0) + 1000,
    run: (context) => Ring.create({ id: String(context.service.clock.now()), at: context.service.clock.now() })
  })
  await using app = await startTestApp([bell], { now: 0, restartable: true })
  const rings = await (await app.visitor()).watch.bell.rings()
  await app.advance(2500)
  expect([app.now(), rings.value]).toEqual([2500, [1000, 2000]])
  await app.restart({ downtime: 5000 })
  expect(rings.value).toEqual([1000, 2000, 7500])
})

test('two apps in one process share nothing, and one in memory refuses a restart', async () => {
  await using first = await startTestApp([blog])
  await using second = await startTestApp([blog])
  await first.as({}).actions.blog.comment({ id: 'c1' })
  expect(await second.as({}).get.blog.comments()).toEqual([])
  await expect(first.restart()).rejects.toThrow('restartable: true')
})
