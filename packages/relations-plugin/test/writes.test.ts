import { app as framework } from '@live-change/framework'
import { fireChangeTriggers } from '@live-change/relations-plugin'
import { describe, expect, test } from 'vitest'
import { anyone, listen, open, required, service, start, text } from './support.ts'

async function blogWith(define = () => {}, entry = {}) {
  let heard
  const module = service('blog', (blog) => {
    const Article = blog.model({
      name: 'Article',
      properties: { title: required },
      entity: { ...open, readAllAccess: anyone }
    })
    blog.model({
      name: 'Comment',
      properties: {
        body: required,
        mood: text,
        votes: { type: Number, default: 0 },
        edits: { type: String, updated: () => 'edited' }
      },
      itemOf: { what: Article, ...open, copyAccess: anyone, writeableProperties: ['body', 'mood'] },
      saveAuthor: true,
      saveUpdater: true
    })
    blog.model({
      name: 'Summary',
      properties: { short: text, lang: { type: String, default: 'en' } },
      propertyOf: { what: Article, ...open, views: [{ suffix: 'Language', fields: ['lang'] }] }
    })
    heard = define(blog, Article)
  })
  const app = await start([{ name: 'blog', module, ...entry }])
  const person = app.as({ user: 'u1', session: 's1' })
  const article = await person.actions.blog.createArticle({ title: 'First' })
  return Object.assign(app, { act: person.actions.blog, get: person.get.blog, article, heard })
}

describe('items', () => {
  test('an entity is created, updated and deleted, with one code for each refusal', async () => {
    await using app = await blogWith()
    const { act, get } = app
    expect(await act.createArticle({ article: 'a2', title: 'Second' })).toBe('a2')
    await expect(act.createArticle({ article: 'a2', title: 'Again' })).rejects.toMatchObject({ code: 'exists' })
    await expect(act.createArticle({ article: 'x'.repeat(3000), title: 'Long' })).rejects.toMatchObject({
      properties: { article: 'tooLong' }
    })
    expect(await act.updateArticle({ article: 'a2', title: 'New' })).toBeUndefined()
    expect(await get.articles({ gte: 'a' })).toEqual([{ id: 'a2', title: 'New' }])
    await act.deleteArticle({ article: 'a2' })
    expect(await get.article({ article: 'a2' })).toBeNull()
    for (const action of ['updateArticle', 'deleteArticle', 'updateSummary', 'resetSummary', 'deleteSummary']) {
      await expect(act[action]({ article: 'a2' })).rejects.toMatchObject({ code: 'not_found' })
    }
  })

  test('only writeable fields are taken, and the author is the caller', async () => {
    await using app = await blogWith()
    const { act, get, article } = app
    const comment = await act.createComment({ article, body: 'Hi', votes: 99, author: 'u9', stray: 1 })
    const created = { id: comment, article, body: 'Hi', votes: 0, authorType: 'user_User', author: 'u1' }
    expect(await get.comment({ comment })).toEqual(created)
    await app
      .as({ session: 's2' })
      .actions.blog.updateComment({ comment, article, mood: 'glad', votes: 5, updater: 'u9' })
    expect(await get.comment({ comment })).toEqual({
      ...created,
      mood: 'glad',
      edits: 'edited',
      updaterType: 'session_Session',
      updater: 's2'
    })
  })

  test('the update action needs the parent and cannot move; the trigger can, and validates', async () => {
    await using app = await blogWith()
    const { act, get, article } = app
    const other = await act.createArticle({ title: 'Other' })
    const comment = await act.createComment({ article, body: 'Hi' })
    await expect(act.updateComment({ comment, body: 'x' })).rejects.toThrow('not_authorized')
    await expect(act.updateComment({ comment, article: other })).rejects.toThrow('not_authorized')
    await expect(app.call('blog_updateComment', { comment, body: '' })).rejects.toMatchObject({
      properties: { body: 'empty' }
    })
    await expect(app.call('blog_updateComment', { comment, article: 'none' })).rejects.toThrow('not_found')
    await app.call('blog_updateComment', { comment, mood: 'calm' })
    await app.call('blog_updateComment', { comment, article: other })
    expect(await get.articleOwnedComments({ article })).toEqual([])
    expect(await get.articleOwnedComments({ article: other })).toMatchObject([
      { id: `"${other}"_${comment}`, to: comment, mood: 'calm' }
    ])
  })

  test('_validationOnly reports what is wrong and writes nothing', async () => {
    await using app = await blogWith()
    const check = (body) => app.act.createComment({ article: app.article, body, _validationOnly: true })
    await expect(check('')).rejects.toMatchObject({ properties: { body: 'empty' } })
    await check('Hi')
    expect(await app.rows('blog_Comment')).toEqual([])
  })

  test('concurrent updates of different fields both stay', async () => {
    await using app = await blogWith()
    const { act, get, article } = app
    const comment = await act.createComment({ article, body: 'Hi' })
    await Promise.all([
      act.updateComment({ comment, article, body: 'Ho' }),
      act.updateComment({ comment, article, mood: 'glad' })
    ])
    expect(await get.comment({ comment })).toMatchObject({ body: 'Ho', mood: 'glad' })
  })

  test('a copy takes the writeable fields and the updates', async () => {
    await using app = await blogWith()
    const { act, get, article } = app
    const other = await act.createArticle({ title: 'Other' })
    const comment = await act.createComment({ article, body: 'Hi', mood: 'glad' })
    const { newId } = await act.copyComment({ comment, article: other, updates: { mood: 'sad', votes: 3 } })
    expect(await get.comment({ comment: newId })).toMatchObject({ article: other, body: 'Hi', mood: 'sad', votes: 0 })
  })

  test('a list of links gives one create action, and a list for each', async () => {
    await using app = await blogWith((blog, Article) => {
      blog.model({
        name: 'Mention',
        relatedTo: [
          { what: Article, ...open },
          { what: Article, propertyNames: ['source'], ...open }
        ],
        relatedToAny: [
          { to: 'by', ...open },
          { to: 'via', ...open }
        ]
      })
    })
    const { act, get, article } = app
    const links = { article, source: article, byType: 'feed', by: 'f1', viaType: 'mail', via: 'm1' }
    const to = await act.createMention(links)
    for (const list of ['article', 'source', 'by', 'via'])
      expect(await get[`${list}RelatedMentions`](links)).toMatchObject([{ to }])
  })

  test('the index of parent types follows the rows, and a row cannot move below itself', async () => {
    let types
    await using app = await blogWith((blog) => {
      blog.model({ name: 'Folder', itemOfAny: { ...open, allowMove: true } })
      types = blog.foreignIndex('blog', 'Folder_ownerTypes')
    })
    const { act, article } = app
    const top = await act.createFolder({ ownerType: 'blog_Article', owner: article })
    const inner = await act.createFolder({ ownerType: 'blog_Folder', owner: top })
    expect(await app.within(() => types.rangeGet())).toEqual([{ id: 'blog_Article' }, { id: 'blog_Folder' }])
    await expect(act.updateFolder({ folder: top, ownerType: 'blog_Folder', owner: inner })).rejects.toMatchObject({
      properties: { owner: 'cycle' }
    })
    await act.updateFolder({ folder: inner, ownerType: 'blog_Article', owner: article })
    expect(await app.within(() => types.rangeGet())).toEqual([{ id: 'blog_Article' }])
  })
})

describe('properties', () => {
  test('set replaces, update merges, and setOrUpdate does whichever fits', async () => {
    await using app = await blogWith()
    const { act, get, article } = app
    expect(await act.setOrUpdateSummary({ article, short: 'a' })).toBe(article)
    expect(await get.summary({ summary: article })).toEqual({ id: article, article, short: 'a', lang: 'en' })
    await act.updateSummary({ article, lang: 'pl' })
    await act.setOrUpdateSummary({ article, short: 'b' })
    expect(await get.summary({ article })).toMatchObject({ short: 'b', lang: 'pl' })
    expect(await get.summaryLanguage({ article })).toEqual({ id: article, lang: 'pl' })
    await act.setSummary({ article })
    expect(await get.summary({ article })).toEqual({ id: article, article, lang: 'en' })
    await act.deleteSummary({ summary: article })
    expect(await get.summary({ article })).toBeNull()
    await expect(act.setSummary({})).rejects.toMatchObject({ properties: { article: 'empty' } })
  })

  test('setOrUpdate needs the rights of both halves', async () => {
    await using app = await blogWith((blog, what) =>
      blog.model({ name: 'Badge', propertyOf: { what, ...open, setAccess: ['editor'] } })
    )
    const { article } = app
    await expect(app.act.setOrUpdateBadge({ article })).rejects.toThrow('notAuthorized')
    expect(await app.as({ roles: ['editor'] }).actions.blog.setOrUpdateBadge({ article })).toBe(article)
  })

  test('the id is made of the parents', async () => {
    await using app = await blogWith((blog, Article) => {
      blog.model({ name: 'Pair', propertyOf: { what: [Article, 'Comment'] } })
      blog.model({ name: 'Balance', propertyOfAny: {} })
      blog.model({ name: 'Mark', propertyOfAny: { hashId: true } })
    })
    const { act, article } = app
    const comment = await act.createComment({ article, body: 'Hi' })
    const owner = { ownerType: 'blog_Article', owner: article }
    expect(await app.call('blog_setPair', { comment, article })).toBe(`"${article}":"${comment}"`)
    expect(await app.call('blog_setOrUpdateBalance', owner)).toBe(`"blog_Article":"${article}"`)
    expect(await app.call('blog_setMark', owner)).toMatch(/^[\w-]{43}$/)
    expect(await app.within(() => framework.serviceViewGet('blog', 'balance', owner))).toMatchObject(owner)
  })

  test('a view with no access key is closed even to an admin', async () => {
    await using app = await blogWith((blog, what) => blog.model({ name: 'Secret', propertyOf: { what } }))
    const { get } = app.as({ user: 'root', roles: ['admin'] })
    for (const view of ['secret', 'secrets', 'comments']) {
      await expect(get.blog[view]({ article: app.article })).rejects.toThrow('notAuthorized')
    }
  })
})

describe('parents', () => {
  test('a child of a stored model needs its parent, unless the relation waives that', async () => {
    await using app = await blogWith((blog) => {
      blog.model({ name: 'Tag', itemOfAny: open })
      blog.model({ name: 'Sketch', itemOfAny: { ...open, uncheckedParents: ['owner'] } })
    })
    const missing = { ownerType: 'blog_Article', owner: 'none' }
    await expect(app.act.createComment({ article: 'none', body: 'Hi' })).rejects.toThrow('not_found')
    await expect(app.call('blog_setSummary', { article: 'none' })).rejects.toThrow('not_found')
    await expect(app.act.createTag(missing)).rejects.toThrow('not_found')
    await app.act.createTag({ ownerType: 'elsewhere', owner: 'x' })
    await app.act.createSketch(missing)
    expect(
      [await app.rows('blog_Summary'), await app.rows('blog_Tag'), await app.rows('blog_Sketch')].map(
        (rows) => rows.length
      )
    ).toEqual([0, 1, 1])
  })

  test.each([true, false])('the parent may be stored later in the same command (atomic: %s)', async (atomic) => {
    const setSummary = { service: 'blog', type: 'blog_setSummary' }
    const define = (blog) => {
      blog.trigger({
        name: 'createBlog_Article',
        execute: ({ object }, { triggerService }) => triggerService(setSummary, { article: object })
      })
      blog.action({
        name: 'byHand',
        access: anyone,
        async execute(_, { triggerService }, emit) {
          emit({ type: 'ArticleCreated', article: 'a2', data: { title: 'By hand' } })
          await triggerService(setSummary, { article: 'a2' })
        }
      })
    }
    await using app = await blogWith(define, { atomic })
    await app.act.byHand()
    expect((await app.rows('blog_Summary')).map(({ id }) => id)).toEqual([app.article, 'a2'])
  })
})

describe('change triggers', () => {
  const typed = (type) => [`${type}Blog_Comment`, `${type}Object`, 'changeBlog_Comment', 'changeObject']

  test('each write fires four, in order, with the change and the client', async () => {
    await using app = await blogWith((blog) => listen(blog, ...new Set(['create', 'update', 'delete'].flatMap(typed))))
    const { act, article, heard } = app
    await app.settled()
    expect(heard.splice(0)[0]).toMatchObject({ name: 'createObject', identifiers: null, data: { title: 'First' } })
    const comment = await act.createComment({ article, body: 'Hi' })
    await act.updateComment({ comment, article, body: 'Ho' })
    await act.deleteComment({ comment })
    await app.settled()
    const common = { objectType: 'blog_Comment', object: comment, identifiers: { article }, client: { user: 'u1' } }
    const changes = [
      { changeType: 'create', oldData: null, data: { body: 'Hi', votes: 0 } },
      { changeType: 'update', oldData: { body: 'Hi' }, data: { body: 'Ho', votes: 0, article } },
      { changeType: 'delete', oldData: { body: 'Ho' }, data: null }
    ]
    expect(heard).toMatchObject(
      changes.flatMap((change) => typed(change.changeType).map((name) => ({ name, ...common, ...change })))
    )
  })

  test('set on a stored row is an update', async () => {
    await using app = await blogWith((blog) => listen(blog, 'changeBlog_Summary'))
    for (const short of ['a', 'b']) await app.act.setSummary({ article: app.article, short })
    await app.settled()
    expect(app.heard).toMatchObject([{ changeType: 'create' }, { changeType: 'update', oldData: { short: 'a' } }])
  })

  test('a listener sees the old row, and one that throws undoes the others', async () => {
    const seen = []
    await using app = await blogWith((blog, Article) => {
      blog.trigger({
        name: 'updateBlog_Article',
        async execute({ object }, { triggerService }) {
          seen.push((await Article.get(object)).title)
          await triggerService({ service: 'blog', type: 'blog_setSummary' }, { article: object })
        }
      })
      blog.trigger({ name: 'updateObject', execute: () => Promise.reject(new Error('frozen')) })
    })
    await expect(app.act.updateArticle({ article: app.article, title: 'New' })).rejects.toThrow('frozen')
    expect(seen).toEqual(['First'])
    expect(await app.rows('blog_Summary')).toEqual([])
    expect(await app.rows('blog_Article')).toMatchObject([{ title: 'First' }])
  })

  test('a hand-emitted event fires none, and fireChangeTriggers makes up for it', async () => {
    await using app = await blogWith((blog) => {
      blog.action({
        name: 'purge',
        access: anyone,
        async execute({ article, loudly }, { service, trigger }, emit) {
          if (loudly)
            await fireChangeTriggers({
              service,
              modelName: 'Article',
              object: article,
              oldData: {},
              data: null,
              trigger
            })
          emit({ type: 'ArticleDeleted', article })
        }
      })
      return listen(blog, 'deleteBlog_Article')
    })
    const { act, article } = app
    await act.setSummary({ article })
    await act.purge({ article: await act.createArticle({ title: 'Quiet' }) })
    await act.purge({ article, loudly: true })
    await app.settled()
    expect(app.heard).toMatchObject([{ object: article, changeType: 'delete' }])
    expect(await app.rows('blog_Summary')).toEqual([])
  })
})
