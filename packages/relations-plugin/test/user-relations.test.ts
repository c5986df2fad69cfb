import accessControlService from '@live-change/access-control-service'
import { describe, expect, test } from 'vitest'
import { anyone, listen, service, start, text } from './support.ts'

const mine = { ownerReadAccess: anyone, ownerWriteAccess: anyone }
const properties = { body: text, rank: { type: Number, default: 1 } }

async function blogWith(relation, { more = () => {}, ...options } = {}) {
  let heard
  const blog = service(
    'blog',
    (blog) => {
      more(blog, blog.model({ name: 'Note', properties, ...relation }))
      heard = listen(blog, 'changeBlog_Note', 'NoteMoved')
    },
    [accessControlService]
  )
  const app = await start([blog], options)
  const signIn = (person, user) =>
    app.triggerService({ service: 'user', type: 'signIn' }, { user, session: person.client.session })
  return Object.assign(app, { heard, signIn })
}

const uidOf = (owner) => `[000000001.00@${owner.replace(/[^0-9A-Za-z]/g, '').slice(0, 16)}page]`

describe.each([
  ['userItem', { userReadAccess: anyone, userWriteAccess: anyone }, 'MyUser', 'myUserNotesByBody'],
  [
    'userItem',
    { readAccessControl: { roles: ['owner', 'admin'] }, writeAccessControl: { roles: ['owner', 'admin'] } },
    'MyUser',
    'myUserNotesByBody'
  ],
  ['sessionItem', { sessionReadAccess: anyone, sessionWriteAccess: anyone }, 'MySession', 'mySessionNotesByBody'],
  ['sessionOrUserItem', mine, 'My', 'mySessionOrUserNotesByBody'],
  ['contactOrUserItem', mine, 'My', 'myContactOrUserNotesByBody']
])('%s (case %#)', (key, config, My, sorted) => {
  const my = My.replace('M', 'm')

  test('creates, pages, updates and deletes only the writeable fields of own rows', async () => {
    await using app = await blogWith({ [key]: { ...config, writeableProperties: ['body'], sortBy: ['body'] } })
    const [ann, bob] = [await app.signUp(), await app.signUp()]
    const [act, get] = [ann.actions.blog, ann.get.blog]
    await bob.actions.blog[`create${My}Note`]({ body: 'his' })
    const ids = []
    for (const body of ['c', 'a', 'b'])
      ids.push(await act[`create${My}Note`]({ body, rank: 9, user: bob.id, sessionOrUser: bob.id }))

    const page = await get[`${my}Notes`]({ limit: 2 })
    expect([...page, ...(await get[`${my}Notes`]({ gt: page[1].id, limit: 2 }))].map(({ id }) => id)).toEqual(ids)
    expect(await get[`${my}Notes`]({ lt: ids[2], reverse: true, limit: 1 })).toMatchObject([{ id: ids[1] }])
    expect((await get[sorted]()).map(({ body }) => body)).toEqual(['a', 'b', 'c'])

    await act[`update${My}Note`]({ note: ids[0], body: 'new', rank: 9 })
    expect(await get[`${my}Note`]({ note: ids[0] })).toMatchObject({ body: 'new', rank: 1 })
    await act[`delete${My}Note`]({ note: ids[0] })
    expect(await get[`${my}Notes`]()).toHaveLength(2)
  })

  test('takes only an id that was made for the caller', async () => {
    await using app = await blogWith({ [key]: config })
    const [ann, bob] = [await app.signUp(), await app.signUp()]
    const create = (note) => ann.actions.blog[`create${My}Note`]({ note })
    expect(await create(uidOf(ann.id))).toBe(uidOf(ann.id))
    await expect(create(uidOf(bob.client.session))).rejects.toMatchObject({ properties: { note: 'idSpoofed' } })
    await expect(create('n1')).rejects.toMatchObject({ properties: { note: 'idMalformed' } })
  })
})

test('userProperty is one row with the id of the user, and goes with the account', async () => {
  const userViews = [{ suffix: 'Rank', fields: ['rank'] }]
  await using app = await blogWith({
    userProperty: { userReadAccess: anyone, userWriteAccess: anyone, writableProperties: ['body'], userViews }
  })
  const ann = await app.signUp()
  await ann.actions.blog.setMyUserNote({ body: 'a', rank: 9 })
  await ann.actions.blog.updateMyUserNote({ body: 'b' })
  expect(await ann.get.blog.myUserNote()).toEqual({ id: ann.id, user: ann.id, body: 'b', rank: 1 })
  expect(await ann.get.blog.myUserNoteRank()).toEqual({ id: ann.id, rank: 1 })
  await ann.actions.user.deleteMe()
  expect(await app.rows('blog_Note')).toEqual([])
})

test('sessionOrUserProperty with extendedWith has one row per person and object', async () => {
  await using app = await blogWith({ sessionOrUserProperty: { ...mine, extendedWith: ['object'], readAccess: anyone } })
  const ann = await app.signUp()
  const [act, get] = [ann.actions.blog, ann.get.blog]
  const [home, shop] = ['home', 'shop'].map((object) => ({ objectType: 'page', object }))
  expect(await act.setMyNote({ ...home, body: 'a' })).toBe(`"user_User":"${ann.id}":"page":"home"`)
  await expect(act.setMyNote(home)).rejects.toThrow('alerady_exists')
  await act.setOrUpdateMyNote({ ...shop, body: 'b' })
  expect(await get.myNote(shop)).toMatchObject({ body: 'b' })
  expect(await get.myNotes()).toMatchObject([home, shop])
  expect(await get.objectOwnedNotes(home)).toMatchObject([{ body: 'a' }])
  expect(await get.sessionOrUserOwnedNotes({ sessionOrUserType: 'user_User', sessionOrUser: ann.id })).toHaveLength(2)
  await act.resetMyNote(home)
  expect(await get.myNotes()).toMatchObject([shop])
})

test('a row of a user under a second parent needs the rights to both', async () => {
  const relation = { userItem: { userWriteAccess: anyone }, itemOf: { what: 'Board', writeAccessControl: ['writer'] } }
  await using app = await blogWith(relation, { more: (blog) => blog.model({ name: 'Board', entity: {} }) })
  const board = await app.call('blog_createBoard', {})
  const [ann, writer] = [await app.signUp(), await app.signUp({ roles: ['writer'] })]
  await expect(ann.actions.blog.createMyUserNote({ board })).rejects.toThrow('notAuthorized')
  await writer.actions.blog.createMyUserNote({ board })
  expect(await app.rows('blog_Note')).toMatchObject([{ board, user: writer.id }])
})

describe('at sign-in', () => {
  test('items keep their ids and move to the user for good, however many there are', async () => {
    await using app = await blogWith({ sessionOrUserItem: mine }, { limits: { commandWrites: 200 } })
    const [user, visitor] = [await app.signUp(), await app.visitor()]
    const ids = await Promise.all(Array.from({ length: 60 }, () => visitor.actions.blog.createMyNote({})))
    const list = await visitor.watch.blog.myNotes()
    await app.signIn(visitor, user.id)
    expect(list.value.map(({ id, sessionOrUser }) => [id, sessionOrUser])).toEqual(
      ids.sort().map((id) => [id, user.id])
    )
    expect(app.heard.filter(({ changeType }) => changeType === 'update')).toHaveLength(60)
    await visitor.actions.user.signOut()
    expect(await visitor.get.blog.myNotes()).toEqual([])
  })

  test('merge decides about items', async () => {
    const merge = ([keep, add], [own]) => ({
      transferred: [keep],
      updated: [{ ...own, rank: own.rank + add.rank }],
      deleted: [add]
    })
    await using app = await blogWith({ sessionOrUserItem: { ...mine, merge } })
    const [user, visitor] = [await app.signUp(), await app.visitor()]
    await user.actions.blog.createMyNote({ body: 'own' })
    for (const body of ['keep', 'add']) await visitor.actions.blog.createMyNote({ body, rank: 5 })
    await app.signIn(visitor, user.id)
    expect(await app.rows('blog_Note')).toMatchObject([
      { body: 'own', rank: 6 },
      { body: 'keep', sessionOrUser: user.id }
    ])
  })

  test('a property moves to its new id, and takes its children along', async () => {
    const more = (blog, what) => blog.model({ name: 'Line', itemOf: { what } })
    await using app = await blogWith({ sessionOrUserProperty: mine }, { more })
    const [user, visitor] = [await app.signUp(), await app.visitor()]
    const from = await visitor.actions.blog.setMyNote({ body: 'a' })
    await app.call('blog_createLine', { note: from })
    await app.signIn(visitor, user.id)
    const to = `"user_User":"${user.id}"`
    expect(await app.rows('blog_Note')).toMatchObject([{ id: to, body: 'a' }])
    expect(await app.rows('blog_Line')).toMatchObject([{ note: to }])
    expect(app.heard.slice(1)).toMatchObject([
      { changeType: 'delete', object: from },
      { changeType: 'create', object: to },
      { name: 'NoteMoved', from: { id: from }, to: { id: to } }
    ])
  })

  const merge = (ofSession, ofUser) => ({ body: ofUser.body + ofSession.body })
  test.each([
    ["the user's property wins", {}, ['s', 'u']],
    ['merge joins the two properties', { merge }, ['us']],
    ['mergeWithoutDelete keeps that of the session', { merge, mergeWithoutDelete: true }, ['s', 'us']]
  ])('%s', async (_, config, bodies) => {
    await using app = await blogWith({ sessionOrUserProperty: { ...mine, ...config } })
    const [user, visitor] = [await app.signUp(), await app.visitor()]
    await user.actions.blog.setMyNote({ body: 'u' })
    await visitor.actions.blog.setMyNote({ body: 's' })
    await app.signIn(visitor, user.id)
    expect((await app.rows('blog_Note')).map(({ body }) => body)).toEqual(bodies)
  })
})
