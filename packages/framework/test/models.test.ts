/* global sha1 */
import { expect, test } from 'vitest'
import App from '../src/index.ts'
import { defineService, number, onEachDriver, start as startOnSqlite, text } from './support.ts'

const FF = '\xFF\xFF\xFF\xFF'
const ids = async (rows) => (await rows).map(({ id }) => id)

function comments() {
  const shop = defineService()
  const Comment = shop.model({
    name: 'Comment',
    properties: {
      article: text,
      status: { type: String, default: 'new', index: {} },
      stamp: { type: String, default: () => 'computed' },
      votes: number,
      tags: { type: Array, of: text },
      author: { type: Object }
    },
    indexes: {
      byArticle: { property: ['article', 'status'] },
      byCity: { property: 'author.city' },
      byTag: { property: 'tags', multi: true },
      hashed: { property: 'article', hash: true }
    }
  })
  const fill = async () => {
    await Comment.create({ id: 'c1', article: 'a1', status: 'spam', tags: ['x', 'y'], author: { city: 'Oslo' } })
    await Comment.create({ id: 'c2', article: 'a1', tags: ['y'] })
    await Comment.create({ id: 'c3', article: 'a10', author: { city: null } })
  }
  return { shop, Comment, fill }
}

onEachDriver(({ start }) => {
  test('every read gives the same once, as a path and live', async () => {
    const { shop, Comment, fill } = comments()
    shop.view({ name: 'read', daoPath: ({ form, args }) => Comment[form ? `${form}Path` : 'path'](...args) })
    const { within, get, watch, settled } = await start(shop)
    await within(fill)
    const c2 = { id: 'c2', article: 'a1', tags: ['y'], status: 'new' }
    const rows = (...wanted) => wanted.map((id) => ({ id }))
    const reads = [
      ['', ['c2'], c2],
      ['', ['missing'], null],
      ['', [null], null],
      ['range', [{ gt: '', limit: 2 }], rows('c1', 'c2')],
      ['range', [{ lt: 'c3', reverse: true, limit: 1 }], rows('c2')],
      ['range', [{ gte: 'c2', lte: FF }], rows('c2', 'c3')],
      ['range', [{ limit: 0 }], []],
      ['count', [{ gt: 'c1' }], 2],
      ['indexObject', ['byArticle', 'a1'], c2],
      ['indexObject', ['byArticle', ['a1', 'spam']], { id: 'c1' }],
      ['indexObject', ['byArticle', { article: 'a10' }], { id: 'c3' }],
      ['indexObject', ['byArticle', { article: 'none' }], null],
      ['indexRange', ['byArticle', ['a1']], rows('c1', 'c2')],
      ['indexRange', ['byTag', []], rows('c1', 'c2')],
      ['indexRange', ['status', 'new', { reverse: true }], rows('c3', 'c2')],
      ['sortedIndexRange', ['byArticle', ['a1']], [{ ...c2, id: '"a1":"new"_c2', to: 'c2' }, { to: 'c1' }]],
      ['sortedIndexRange', ['byArticle', ['a1'], { gt: '"a1":"new"_c2' }], [{ to: 'c1' }]],
      ['sortedIndexRange', ['byArticle', ['a1'], { gt: '', lt: FF }], [{ to: 'c2' }, { to: 'c1' }]],
      ['sortedIndexRange', ['byCity', {}], rows('"Oslo"_c1', '_c2', 'null_c3')],
      ['sortedIndexRange', ['hashed', 'a10'], [{ id: expect.stringMatching(/^"a10"_[\w+/]{27}=$/), to: 'c3' }]],
      ['indexCount', ['byTag', 'y'], 2]
    ]
    for (const [form, args, expected] of reads) {
      const observable = within(() => Comment[form ? `${form}Observable` : 'observable'](...args))
      observable.observe({})
      const once = await within(() => Comment[form ? `${form}Get` : 'get'](...args))
      const views = [await get('read', { form, args }), (await watch('read', { form, args })).value]
      await settled()
      expect({ once }, JSON.stringify([form, args])).toMatchObject({ once: expected })
      expect([...views, observable.getValue()]).toEqual([once, once, once])
    }
    expect(await get('read', { form: 'limited', args: ['c2', ['tags']] })).toEqual({ id: 'c2', tags: ['y'] })
  })

  test('indexes follow updates and deletes, and range deletes take key parts', async () => {
    const { shop, Comment, fill } = comments()
    const { within } = await start(shop)
    await within(async () => {
      await fill()
      await Comment.update('c1', { tags: ['z'] })
      await Comment.delete({ id: 'c2' })
      await Comment.delete('c2')
      expect(await ids(Comment.sortedIndexRangeGet('byTag'))).toEqual(['"z"_c1'])

      const composite = [
        ['u', '1'],
        ['u', '2'],
        ['u2', '1']
      ].map(App.encodeIdentifier)
      for (const id of composite) await Comment.create({ id })
      expect(await ids(Comment.rangeGet(['u']))).toEqual(composite.slice(0, 2))
      await Comment.rangeDelete(['u'])
      await Comment.indexRangeDelete('byArticle', ['a1'])
      expect(await ids(Comment.sortedIndexRangeGet('status'))).toEqual([`"new"_${composite[2]}`, '"new"_c3'])
    })
  })

  test('function indexes are closures, over one table, several, or another index', async () => {
    const { shop, Comment, fill } = comments()
    const press = defineService('press')
    const yearOf = ({ published }) => published.slice(0, 4)
    const Article = press.model({
      name: 'Article',
      properties: { published: { type: Date } },
      indexes: {
        byYear: {
          parameters: { source: 'press_Article' },
          async function(input, output, { source }) {
            const articles = await input.table(source)
            await articles
              .map((row) => (row.published ? { id: `"${yearOf(row)}"_${row.id}`, to: row.id } : null))
              .to(output)
          }
        }
      }
    })
    const Everything = press.index({
      name: 'everything',
      async function(input, output) {
        const entry = (row) => row && { id: `${sha1(row.id, 'hex').length}_${row.id}`, to: row.id }
        await input.table('press_Article').onChange((row, oldRow) => output.change(entry(row), entry(oldRow)))
        await input
          .table(Comment)
          .filter(({ status }) => status === 'new')
          .indexBy(() => ['comment'])
          .to(output)
      }
    })
    const Totals = press.index({
      name: 'totals',
      async function(input, output) {
        const source = await input.index('press_everything')
        await source.onChange(
          (row, oldRow) => void output.update('all', [{ op: 'add', property: 'n', value: !!row - !!oldRow }])
        )
      }
    })
    const Foreign = shop.foreignIndex('press', 'everything')
    const { within } = await start([shop, press])
    await within(async () => {
      await fill()
      await Article.create({ id: 'a1', published: new Date('2024-01-15') })
      await Article.create({ id: 'a2' })
      expect(await Article.indexRangeGet('byYear', ['2024'])).toEqual([
        { id: 'a1', published: '2024-01-15T00:00:00.000Z' }
      ])
      await Article.update('a1', { published: '2025-01-01' })
      await Article.delete('a2')
      await Comment.update('c3', { status: 'spam' })
      expect(await ids(Article.sortedIndexRangeGet('byYear'))).toEqual(['"2025"_a1'])
      expect(await ids(Foreign.rangeGet())).toEqual(['"comment"_c2', '40_a1'])
      expect([await Everything.countGet(['comment']), await Totals.get('all')]).toEqual([1, { id: 'all', n: 2 }])
    })
  })
})

test('create and update are strict, unless told otherwise', async () => {
  const { shop, Comment } = comments()
  await (
    await startOnSqlite(shop)
  ).within(async () => {
    await Comment.create({ id: 'c', votes: 1, tags: ['a', 'b'], author: { city: 'Oslo' } })
    await expect(Comment.create({ id: 'c' })).rejects.toMatchObject({ code: 'exists' })
    await expect(Comment.create({})).rejects.toThrow('needs an id')
    await expect(Comment.update('gone', { votes: 1 })).rejects.toMatchObject({ code: 'not_found' })
    await Comment.update('gone', { votes: 1 }, { ifExists: true })
    await Comment.update('made', { votes: 1 }, { upsert: true })
    await Comment.update('c', { id: 'other', votes: undefined, tags: ['c'], author: { name: 'N' } })
    expect(await Comment.rangeGet()).toEqual([
      { id: 'c', votes: 1, tags: ['c'], author: { city: 'Oslo', name: 'N' }, status: 'new' },
      { id: 'made', votes: 1, status: 'new' }
    ])
  })
})

test('in a service with atomic: false, create overwrites and update creates', async () => {
  const { shop, Comment } = comments()
  await (
    await startOnSqlite({ name: 'shop', module: shop, atomic: false })
  ).within(async () => {
    await Comment.update('c', { votes: 1 })
    await Comment.create({ id: 'c', status: 'spam' })
    expect(await Comment.get('c')).toEqual({ id: 'c', status: 'spam' })
  })
})

test.for([
  [{ op: 'set', property: 'author.city', value: 'Rome' }, { author: { city: 'Rome', zip: 1 } }],
  [{ op: 'delete', property: 'votes' }, { votes: undefined }],
  [{ op: 'merge', property: 'author', value: { zip: 2 } }, { author: { city: 'Oslo', zip: 2 } }],
  [{ op: 'reverseMerge', value: { votes: 0, article: 'a' } }, { article: 'a' }],
  [{ op: 'add', property: 'votes', value: 2 }, { votes: 7 }],
  [{ op: 'min', property: 'votes', value: 2 }, { votes: 2 }],
  [{ op: 'max', property: 'votes', value: 2 }, {}],
  [{ op: 'addToSet', property: 'tags', value: 'x' }, {}],
  [{ op: 'deleteFromSet', property: 'tags', value: 'x' }, { tags: [] }],
  [{ op: 'mergeSets', property: 'tags', values: ['x', 'y'] }, { tags: ['x', 'y'] }],
  [
    {
      op: 'conditional',
      conditions: [{ test: 'gt', property: 'votes', value: 4 }],
      operations: [{ op: 'delete', property: 'tags' }]
    },
    { tags: undefined }
  ],
  [{ op: 'conditional', conditions: [{ test: 'notExist' }], operations: [{ op: 'delete', property: 'tags' }] }, {}]
])('update applies %j', async ([operation, changes]) => {
  const { shop, Comment } = comments()
  const row = { id: 'c', status: 'new', votes: 5, tags: ['x'], author: { city: 'Oslo', zip: 1 } }
  await (
    await startOnSqlite(shop)
  ).within(async () => {
    await Comment.create(row)
    await Comment.update('c', [operation])
    expect(await Comment.get('c')).toEqual({ ...row, ...changes })
  })
})

test('a bad selector is refused, or finds nothing that is not its own', async () => {
  const { shop, Comment, fill } = comments()
  await (
    await startOnSqlite(shop)
  ).within(async () => {
    await fill()
    await Comment.update('c1', JSON.parse('{"__proto__":{"polluted":true}}'))
    expect({}.polluted).toBeUndefined()
    expect(await Comment.indexRangeGet('byArticle', undefined)).toEqual([])
    expect(await ids(Comment.indexRangeGet('byArticle', ['a10'], { gte: '"a', lte: '"zzzzzzzz' }))).toEqual(['c3'])
    await expect(Comment.indexObjectGet('byArticle', { status: 'new' })).rejects.toThrow('cannot select by "status"')
    await expect(Comment.rangeGet({ limit: -1 })).rejects.toMatchObject({ code: 'wrongRange' })
    await expect(Comment.get({ gt: '' })).rejects.toMatchObject({ code: 'wrongId' })
  })
})

test('a foreign model reads, and says how to write', async () => {
  const { shop, fill } = comments()
  const reader = defineService('reader')
  const Comment = reader.foreignModel('shop', 'Comment')
  await (
    await startOnSqlite([reader, shop])
  ).within(async () => {
    await fill()
    expect(await ids(Comment.indexRangeGet('byTag', 'x'))).toEqual(['c1'])
    for (const write of ['create', 'update', 'delete'])
      expect(() => Comment[write]('c1')).toThrow(/foreign model.*triggerService/)
  })
})

test.for([
  [true, 1],
  [false, 0]
])('with development: %s, direct writes give %i warning', async ([development, count]) => {
  const { shop, Comment, fill } = comments()
  const Secret = shop.model({ name: 'Secret', eventSourced: false })
  const Logged = shop.model({ name: 'Logged' })
  shop.event({ name: 'logged', execute: () => Logged.create({ id: 'l' }) })
  shop.action({
    name: 'write',
    execute: (_, __, emit) =>
      fill()
        .then(() => Secret.create({ id: 's' }))
        .then(() => emit({ type: 'logged' }))
  })
  const { act, logged } = await startOnSqlite(shop, { development })
  await act('write')
  expect(logged('warn').map(({ message }) => message)).toEqual(
    Array(count).fill(expect.stringMatching(`${Comment.tableName}.*event-sourcing rule`))
  )
})

test('a row read through an index is whole, whatever its id, fields and key hold', async () => {
  const { shop, Comment } = comments()
  const rows = [
    { id: 'a,"to":"b\\', article: ',"to":"', status: 's' },
    { id: 'own to', article: 'x', status: 's', to: 'someone' },
    { id: 'numbered', article: 'y', status: 's', 1: 'first' },
    { id: '😀\ud800', article: 'z', status: 's' }
  ]
  await (
    await startOnSqlite(shop)
  ).within(async () => {
    for (const row of rows) await Comment.create(row)
    const expected = rows.map((row) => ({ ...row, id: `${JSON.stringify(row.article)}:"s"_${row.id}`, to: row.id }))
    expect(await Comment.sortedIndexRangeGet('byArticle')).toEqual(expected)
  })
})
