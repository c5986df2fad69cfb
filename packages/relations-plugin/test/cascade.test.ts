import { app as framework } from '@live-change/framework'
import { describe, expect, test } from 'vitest'
import { createDatabase } from '../../store/test/postgres/index.ts'
import { listen, open, service, start } from './support.ts'

/** Fifty writes for a cascade, so that some dozens of children already need batches. */
const limits = { commandWrites: 200 }

function services({ comments = {}, more = () => {} } = {}) {
  const blog = service('blog', (blog) => {
    const Article = blog.model({ name: 'Article', entity: open })
    const Author = blog.model({ name: 'Author', entity: open })
    blog.model({ name: 'Comment', itemOf: { what: Article, ...open, ...comments } })
    blog.model({ name: 'Credit', itemOf: { what: [Article, Author] } })
    blog.model({ name: 'Link', relatedTo: { what: Article } })
    blog.model({ name: 'Pin', boundToAny: {} })
    more(blog)
  })
  const votes = service('votes', (votes) => {
    votes.model({ name: 'Score', propertyOf: { what: votes.foreignModel('blog', 'Comment') } })
    votes.model({ name: 'Flag', itemOfAny: {} })
  })
  return { list: [blog, votes], heard: listen(votes, 'changeObject') }
}

async function fill(app, count, article = 'a1') {
  await app.call('blog_createArticle', { article })
  const create = async (at) => {
    const comment = await framework.triggerService(
      { service: 'blog', type: 'blog_createComment' },
      { article, comment: `${article}c${at}` }
    )
    await framework.triggerService({ service: 'votes', type: 'votes_setScore' }, { comment })
  }
  await app.within(() => Promise.all(Array.from({ length: count }, (_, at) => create(at))))
  await app.settled()
}

const counts = (app, ...tables) => Promise.all(tables.map(async (table) => (await app.rows(table)).length))
const deleted = (heard) => heard.filter(({ changeType }) => changeType === 'delete')
const remove = (app, article = 'a1') => app.as({ user: 'u1' }).actions.blog.deleteArticle({ article })

test('children go with their parent, across services, and links stay', async () => {
  const { list, heard } = services()
  await using app = await start(list)
  await fill(app, 1)
  await fill(app, 1, 'a2')
  await app.call('votes_createFlag', { ownerType: 'votes_Score', owner: 'a1c0' })
  await app.call('blog_createLink', { article: 'a1' })
  await app.call('blog_setPin', { ownerType: 'blog_Article', owner: 'a1' })
  await remove(app)
  expect(await counts(app, 'blog_Comment', 'votes_Score', 'votes_Flag', 'blog_Link', 'blog_Pin')).toEqual([
    1, 1, 0, 1, 1
  ])
  await app.settled()
  expect(deleted(heard).map(({ objectType }) => objectType)).toEqual([
    'blog_Article',
    'blog_Comment',
    'votes_Score',
    'votes_Flag'
  ])
  await expect(app.as({}).actions.blog.createArticle({ article: 'a1' })).rejects.toThrow('exists')
})

test.each(['Article', 'Author'])('a row of several parents goes with its %s', async (parent) => {
  await using app = await start(services().list)
  const parents = { article: await app.call('blog_createArticle', {}), author: await app.call('blog_createAuthor', {}) }
  await app.call('blog_createCredit', parents)
  await app.call(`blog_delete${parent}`, parents)
  expect(await app.rows('blog_Credit')).toEqual([])

  await app.call(`blog_create${parent}`, parents)
  await app.call('blog_createCredit', parents)
  const event = { type: 'CreditDeleteByOwner', ownerType: `blog_${parent}`, owner: parents[parent.toLowerCase()] }
  await app.within(() => framework.emitEventsAndWait('blog', [event]))
  expect(await app.rows('blog_Credit')).toEqual([])
})

test('a chain deeper than triggers may nest is deleted', async () => {
  await using app = await start(services().list)
  let owner = { ownerType: 'blog_Article', owner: await app.call('blog_createArticle', { article: 'a1' }) }
  for (let depth = 0; depth < 150; depth++)
    owner = { ownerType: 'votes_Flag', owner: await app.call('votes_createFlag', owner) }
  await remove(app)
  await app.settled()
  expect(await counts(app, 'votes_Flag', 'relations_Cascade')).toEqual([0, 0])
})

test('a deleteObject trigger fired by hand cascades too', async () => {
  await using app = await start(services().list)
  await fill(app, 2)
  await app.trigger({ type: 'deleteObject' }, { objectType: 'blog_Article', object: 'a1' })
  expect(await counts(app, 'blog_Comment', 'votes_Score')).toEqual([0, 0])
})

test('customDeleteTrigger keeps the children, and fireChildChangeTriggers only silences them', async () => {
  await using kept = await start(services({ comments: { customDeleteTrigger: true } }).list)
  await fill(kept, 1)
  await remove(kept)
  expect(await counts(kept, 'blog_Comment')).toEqual([1])

  const { list, heard } = services({ comments: { deleteCascade: { fireChildChangeTriggers: false } } })
  await using silent = await start(list)
  await fill(silent, 1)
  await remove(silent)
  await silent.settled()
  expect(deleted(heard).map(({ objectType }) => objectType)).toEqual(['blog_Article', 'votes_Score'])
})

describe('a listener that refuses a child', () => {
  function refusing(comments) {
    const refused = new Set(['a1c1'])
    const execute = ({ object }) => (refused.has(object) ? Promise.reject(new Error('locked')) : undefined)
    return { refused, ...services({ comments, more: (blog) => blog.trigger({ name: 'deleteBlog_Comment', execute }) }) }
  }

  test('cancels the whole command', async () => {
    await using app = await start(refusing({}).list)
    await fill(app, 3)
    await expect(remove(app)).rejects.toThrow('locked')
    expect(await counts(app, 'blog_Article', 'blog_Comment', 'votes_Score')).toEqual([1, 3, 3])
  })

  test('in a batch is logged, holds up no other parent, and is tried again', async () => {
    const { list, refused } = refusing({ deleteCascade: { async: true } })
    await using app = await start(list)
    for (const article of ['a1', 'a2']) await fill(app, 3, article)
    for (const article of ['a1', 'a2']) await remove(app, article)
    await app.settled()
    expect(await counts(app, 'blog_Article', 'blog_Comment')).toEqual([0, 3])
    expect(app.logs).toContainEqual(
      expect.objectContaining({ level: 'error', message: expect.stringContaining('blog_Article a1') })
    )
    refused.clear()
    await app.advance(1000)
    expect(await counts(app, 'blog_Comment', 'relations_Cascade')).toEqual([0, 0])
  })
})

test.each([
  ['SQLite', async () => ({ restartable: true })],
  ['PostgreSQL', async () => ({ db: await createDatabase() })]
])('what does not fit the command follows in batches, across a restart (%s)', async (_, database) => {
  const { list, heard } = services({ comments: { deleteCascade: { delayMs: 100 } } })
  await using app = await start(list, { limits, ...(await database()) })
  await fill(app, 60)
  await remove(app)
  await app.advance(100)
  const [articles, left] = await counts(app, 'blog_Article', 'blog_Comment')
  expect([articles, left > 0, left < 60]).toEqual([0, true, true])
  await expect(app.call('blog_createArticle', { article: 'a1' })).rejects.toThrow('exists')

  await app.restart()
  await app.advance(1000)
  expect(await counts(app, 'blog_Comment', 'votes_Score', 'relations_Cascade')).toEqual([0, 0, 0])
  expect(deleted(heard).map(({ client }) => client.user)).toEqual(Array(121).fill('u1'))
})

test('two servers share a cascade, and a child that races the delete is no orphan', async () => {
  const db = await createDatabase()
  const { list, heard } = services()
  await using first = await start(list, { db, limits, now: 0 })
  await using second = await start(list, { db, limits, now: 0 })
  await fill(first, 40)
  const racers = Array.from({ length: 8 }, () => second.as({}).actions.blog.createComment({ article: 'a1' }))
  const [removal, ...created] = await Promise.allSettled([remove(first), ...racers])
  await expect
    .poll(() => counts(first, 'blog_Comment', 'votes_Score', 'relations_Cascade'), { timeout: 50_000 })
    .toEqual([0, 0, 0])
  await Promise.all([first.settled(), second.settled()])
  expect(removal.status).toBe('fulfilled')
  expect(deleted(heard)).toHaveLength(81 + created.filter(({ status }) => status === 'fulfilled').length)
})
