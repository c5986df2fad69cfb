import { app as framework } from '@livewright/framework'
import relationsPlugin from '@livewright/relations-plugin'
import { startTestApp } from '@livewright/server/testing'
import { expect, test } from 'vitest'
import { contentsOf, databaseFile, DAY, rowsOf, startCluster } from '../../session/test/support.ts'
import draft from '../src/index.ts'

const blog = framework.createServiceDefinition({ name: 'blog', use: [relationsPlugin, draft] })
blog.model({ name: 'Post', entity: {} })
blog.action({
  name: 'connect',
  properties: {
    host: { type: String },
    keys: { type: Array, of: { type: Object, properties: { token: { secret: true } } } }
  },
  access: () => true,
  execute() {}
})

const key = { actionType: 'blog', action: 'post', targetType: 'blog_Post', target: 'new' }
const save = (person, values) => person.actions.draft.setOrUpdateMyDraft({ ...key, ...values })

test('a draft is replaced whole, and only its owner has it', async () => {
  await using app = await startTestApp([blog])
  const [person, other] = [await app.visitor(), await app.visitor()]
  const mine = await person.watch.draft.myDraft(key)
  const owner = { sessionOrUserType: 'session_Session', sessionOrUser: person.client.session }

  await save(person, { data: { title: 'A', tags: { old: true } }, source: { title: '' } })
  await save(person, { data: { tags: { new: true } } })
  expect(await other.get.draft.myDraft({ ...key, ...owner })).toBeNull()
  await expect(other.actions.draft.resetMyDraft({ ...key, ...owner })).rejects.toThrow('not_found')
  await save(other, { ...owner, data: { title: 'Theirs' } })
  await app.settled()

  expect([mine.value.data, mine.value.source]).toEqual([{ tags: { new: true } }, { title: '' }])
  await expect(other.get.draft.draft({ ...key, ...owner })).rejects.toThrow(/notAuthorized|viewNotFound/)
  await person.actions.draft.resetMyDraft(key)
  expect(mine.value).toBeNull()
})

test('no password is stored, and no draft reaches the event log', async () => {
  const db = databaseFile()
  await using app = await startTestApp([blog], { db })
  const person = await app.visitor()
  const form = { action: 'action', targetType: 'connect' }

  await save(person, {
    ...form,
    data: { host: 'typed', passwordHash: 'hunter2', keys: [{ name: 'k', token: 'hunter2' }] }
  })
  await app.trigger({ type: 'signUpAndSignIn' }, { session: person.client.session })

  expect((await person.get.draft.myDraft({ ...key, ...form })).data).toEqual({ host: 'typed', keys: [{ name: 'k' }] })
  const { log, tables } = await contentsOf(db)
  expect(log).not.toContain('typed')
  expect(tables).not.toContain('hunter2')
})

test('a draft goes with its target, with its user, and after thirty days untouched', async () => {
  await using app = await startTestApp([blog])
  const [leaving, visitor] = [await app.signUp(), await app.visitor()]
  const [post] = await app.trigger({ type: 'blog_createPost' })
  await save(leaving, { data: {} })
  for (const target of [post, 'old', 'fresh']) await save(visitor, { target, data: {} })
  const targets = async () => (await rowsOf(app, 'draft', 'Draft')).map(({ target }) => target)

  await app.trigger({ type: 'blog_deletePost' }, { post })
  await leaving.actions.user.deleteMe()
  expect(await targets()).toEqual(['fresh', 'old'])
  await app.advance(20 * DAY)
  await save(visitor, { target: 'fresh' })
  await app.advance(10 * DAY)

  expect(await targets()).toEqual(['fresh'])
})

test('a draft that is saved on one server shows on another', async () => {
  await using cluster = await startCluster([blog])
  const person = await cluster.a.visitor()
  const shown = await (await cluster.b.visitor({ sessionKey: person.sessionKey })).watch.draft.myDraft(key)
  await save(person, { data: { title: 'A' } })
  await cluster.settled()
  expect(shown.value.data).toEqual({ title: 'A' })
})
