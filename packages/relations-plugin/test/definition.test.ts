import accessControlService from '@live-change/access-control-service'
import relationsPlugin from '@live-change/relations-plugin'
import userService from '@live-change/user-service'
import { describe, expect, test } from 'vitest'
import { anyone, open, processed, required, text } from './support.ts'

function withNote(relation, use?) {
  return processed((blog) => {
    const Article = blog.model({ name: 'Article' })
    const Author = blog.model({ name: 'Author' })
    blog.model({ name: 'Note', properties: { body: text }, ...relation(Article, Author) })
  }, use)
}

const words = (list) => list.split(' ').filter(Boolean).sort()
const keys = (items) => Object.keys(items).sort()
const ITEM = {
  actions: 'createNote updateNote deleteNote',
  events: 'Created Updated Deleted Copied Transferred DeleteByOwner'
}
const PROPERTY = {
  actions: 'setNote updateNote setOrUpdateNote resetNote deleteNote',
  events: 'Set Updated Reset Transferred DeleteByOwner'
}

describe('names', () => {
  test.each([
    ['entity', () => ({}), { ...ITEM, events: 'Created Updated Deleted' }, '', '', 'notes'],
    ['itemOf', (A) => ({ what: A }), ITEM, 'article', 'byArticle', 'notes articleOwnedNotes'],
    [
      'itemOf',
      (A, B) => ({ what: [A, B] }),
      ITEM,
      'article author',
      'byArticle byAuthor byArticleAndAuthor',
      'notes articleAndAuthorOwnedNotes'
    ],
    [
      'itemOf',
      (A) => ({ what: A, propertyNames: ['on'], sortBy: ['body'] }),
      ITEM,
      'on',
      'byOn byOnBody',
      'notes onOwnedNotes'
    ],
    [
      'itemOfAny',
      () => ({ sortBy: ['body'] }),
      ITEM,
      'ownerType owner',
      'byOwner byOwnerAndBody ownerTypes',
      'notes ownerOwnedNotes'
    ],
    ['propertyOf', () => ({ what: 'Article' }), PROPERTY, 'article', 'byArticle', 'notes'],
    [
      'propertyOf',
      (A) => ({ what: [A, 'blog_Author'] }),
      PROPERTY,
      'article author',
      'byArticle byAuthor byArticleAndAuthor',
      'notes articleOwnedNotes authorOwnedNotes'
    ],
    [
      'propertyOfAny',
      () => ({ to: ['owner'], ownerTypes: ['blog_Article'] }),
      PROPERTY,
      'ownerType owner',
      'byOwner',
      'notes'
    ],
    [
      'propertyOfAny',
      () => ({ to: ['owner', 'topic'] }),
      PROPERTY,
      'ownerType owner topicType topic',
      'byOwner byTopic byOwnerAndTopic ownerTypes topicTypes',
      'notes ownerOwnedNotes topicOwnedNotes'
    ],
    ['relatedTo', (A) => ({ what: A }), ITEM, 'article', 'byArticle', 'articleRelatedNotes'],
    ['relatedToAny', () => ({}), ITEM, 'ownerType owner', 'byOwner ownerTypes', 'ownerRelatedNotes'],
    [
      'boundTo',
      (A, B) => ({ what: [A, B] }),
      PROPERTY,
      'article author',
      'byArticle byAuthor byArticleAndAuthor',
      'articleBoundNotes authorBoundNotes'
    ],
    ['boundToAny', () => ({}), PROPERTY, 'ownerType owner', 'byOwner ownerTypes', '']
  ])(
    '%s (case %#) generates its fields, indexes, views, actions, triggers and events',
    async (key, config, form, fields, indexes, views) => {
      const { blog, warnings } = await withNote((A, B) => ({ [key]: { ...open, ...config(A, B) } }))
      expect(keys(blog.models.Note.properties)).toEqual(words(`body ${fields}`))
      expect(keys(blog.models.Note.indexes)).toEqual(words(indexes))
      expect(keys(blog.views)).toEqual(words(`note ${views}`))
      expect(keys(blog.actions)).toEqual(words(form.actions))
      expect(keys(blog.triggers)).toEqual(expect.arrayContaining(words(form.actions).map((name) => `blog_${name}`)))
      expect(keys(blog.events)).toEqual(words(form.events).map((verb) => `Note${verb}`))
      expect(warnings).toEqual([])
    }
  )

  test('without an access key there are triggers, no actions, and only internal views', async () => {
    const { blog } = await withNote((what) => ({ itemOf: { what } }))
    expect(keys(blog.triggers)).toEqual(
      words('blog_createNote blog_updateNote blog_deleteNote blog_copyArticleOwnedNote')
    )
    expect(keys(blog.actions)).toEqual([])
    expect(Object.values(blog.views).map((view) => view.internal)).toEqual([true, true, true])
  })

  test('forms find the generated names on the model', async () => {
    const { blog } = await withNote((what) => ({
      itemOf: { what, ...open, readAllAccess: ['editor'], globalView: true }
    }))
    expect(blog.models.Note).toMatchObject({
      crud: {
        read: 'note',
        create: 'createNote',
        update: 'updateNote',
        delete: 'deleteNote',
        range: 'notes',
        rangeByArticle: 'articleOwnedNotes'
      },
      identifiers: [
        { name: 'article', field: 'article' },
        { name: 'note', field: 'id' }
      ],
      editableProperties: ['body']
    })
    expect(blog.views.notes).toMatchObject({ access: ['editor'], global: true })
    expect(blog.actions.updateNote.partial).toBe(true)
  })

  test('plurals follow English', async () => {
    const { blog } = await processed((blog) =>
      ['Company', 'Settings'].forEach((name) => blog.model({ name, entity: {} }))
    )
    expect(keys(blog.views)).toEqual(words('company companies settings allSettings'))
  })

  test('a hand-written view or action keeps its name', async () => {
    const { blog } = await processed((blog) => {
      blog.model({ name: 'Note', entity: open })
      blog.action({ name: 'createNote', description: 'mine', access: anyone, execute() {} })
    })
    expect(blog.actions.createNote.description).toBe('mine')
  })

  test('the order of "use" makes no difference', async () => {
    const relation = () => ({ userItem: { readAccessControl: ['owner'], writeAccessControl: ['owner'] } })
    const orders = [
      [relationsPlugin, accessControlService],
      [accessControlService, userService, relationsPlugin],
      [accessControlService]
    ]
    for (const use of orders) {
      const { blog } = await withNote(relation, use)
      expect(keys(blog.models.Note.indexes)).toEqual(['byUser'])
      expect(keys(blog.views)).toEqual(words('note notes userOwnedNotes myUserNote myUserNotes'))
      expect(keys(blog.actions)).toEqual(words(`${ITEM.actions} createMyUserNote updateMyUserNote deleteMyUserNote`))
    }
  })
})

describe('mistakes', () => {
  test.each([
    [
      (A, B) => ({ propertyOf: [{ what: A }, { what: B }] }),
      'takes one config and not a list. Write propertyOf: { what: [A, B] }'
    ],
    [(A, B) => ({ itemOf: [A, B] }), 'Write itemOf: { what: [A, B] }'],
    [(A) => ({ itemOf: A }), '"itemOf" takes an object'],
    [() => ({ entity: true }), 'Write entity: { ... }'],
    [() => ({ userItem: [{}, {}] }), '"userItem" takes one config'],
    [(what) => ({ itemOf: { what, readAccessControl: 'owner' } }), "readAccessControl: { roles: ['owner'] }"],
    [
      (what) => ({ itemOf: { what, writeAccessControl: { roles: 'writer' } } }),
      "writeAccessControl: { roles: ['writer'] }"
    ],
    [(what) => ({ itemOf: { what, writeAccessControl: { role: ['owner'] } } }), 'needs a list of roles'],
    [() => ({ userItem: { userReadAccess: 'editor' } }), "userReadAccess: ['editor']"],
    [
      () => ({ itemOf: { what: 'Artcle' } }),
      'the parent "Artcle" of itemOf is no model of this app. Did you mean "Article"?'
    ],
    [() => ({ itemOf: { what: undefined } }), 'two files import each other'],
    [() => ({ itemOf: { what: 'Note' } }), "propertyNames: ['parent']"],
    [(what) => ({ itemOfAny: { what } }), "itemOfAny: { to: ['owner'] }"],
    [(what) => ({ itemOf: { what, sortBy: ['bdy'] } }), 'Did you mean "body"?'],
    [(what) => ({ itemOf: { what, writeableProperties: 'body' } }), 'writeableProperties: ["body"]'],
    [(A, B) => ({ propertyOf: { what: A }, boundTo: { what: B } }), 'both decide the id']
  ])('case %# stops the start and shows the right form', async (relation, message) => {
    await expect(withNote(relation, [userService])).rejects.toThrow(message)
  })

  test('a parent in a service that does not run stops the start', async () => {
    const define = (blog) => blog.model({ name: 'Note', itemOf: { what: blog.foreignModel('shop', 'Order') } })
    await expect(processed(define)).rejects.toThrow('the parent "shop_Order" of itemOf is no model of this app')
  })

  test('a redeclared field and a misspelt option give warnings', async () => {
    const { blog, warnings } = await withNote((what) => ({
      properties: { article: required },
      itemOf: { what, allowMoves: true }
    }))
    expect(warnings).toEqual([
      expect.stringContaining('Did you mean "allowMove"?'),
      expect.stringContaining('"itemOf" adds the field "article"')
    ])
    expect(blog.models.Note.properties.article.type).toBe('blog_Article')
  })
})
