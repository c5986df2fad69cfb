import { expect, test } from 'vitest'
import { number, temporaryFile, text } from '../support.ts'
import { creating, force, numbered, pending, run, stored, version } from './support.ts'

async function databaseWith(model, rows) {
  const db = temporaryFile()
  await run(db, version(model), creating(rows))
  return db
}

test('a new property is filled with its default once, and indexes over it follow', async () => {
  const indexes = { byState: { property: 'state' } }
  const db = await databaseWith({ properties: { state: text }, indexes }, [
    { id: 'a' },
    { id: 'b', state: null },
    { id: 'c', state: 'done' }
  ])
  const next = version({
    properties: {
      state: { ...text, default: 'new' },
      tags: { type: Array, default: [] },
      made: { type: Date, default: () => new Date() }
    },
    indexes
  })
  expect(await pending(db, next)).toEqual(['fillProperty state', 'createProperty tags', 'createProperty made'])
  await run(db, next, (Item) => Item.update('c', [{ op: 'delete', property: 'tags' }]))
  expect((await run(db, next)).messages).toEqual([])
  expect(await stored(db, 'shop_Item')).toEqual([
    { id: 'a', state: 'new', tags: [] },
    { id: 'b', state: null, tags: [] },
    { id: 'c', state: 'done' }
  ])
  expect((await stored(db, 'shop_Item_byState')).map(({ id }) => id)).toEqual(['"done"_c', '"new"_a', 'null_b'])
  expect(await pending(db, next)).toEqual([])
})

test('a property is renamed, and its old name can be used again afterwards', async () => {
  const db = await databaseWith({ properties: { name: text } }, [{ id: 'a', name: 'Cup' }, { id: 'b' }])
  const title = { ...text, oldName: 'name', default: 'Untitled' }
  const reusing = version({ properties: { title, name: text } })
  await expect(run(db, reusing)).rejects.toThrow(/"oldName" of title is name, which is still a property/)
  expect(await pending(db, version({ properties: { title } }))).toEqual(['renameProperty title'])
  await run(db, version({ properties: { title } }))
  await run(db, reusing, (Item) => Item.update('b', { name: 'other' }))
  await run(db, version({ properties: { title, size: { ...number, default: 1 } } }))
  expect(await stored(db, 'shop_Item')).toEqual([
    { id: 'a', title: 'Cup', size: 1 },
    { id: 'b', title: 'Untitled', name: 'other', size: 1 }
  ])
})

test('an oldName that is added late replaces the default, and no value that was entered since', async () => {
  const db = await databaseWith({ properties: { name: text } }, [
    { id: 'a', name: 'Cup' },
    { id: 'b', name: 'Pot' }
  ])
  const title = { ...text, default: '' }
  await run(db, version({ properties: { title } }), (Item) => Item.update('b', { title: 'Teapot' }))
  await run(db, version({ properties: { title: { ...title, oldName: 'name' } } }))
  expect(await stored(db, 'shop_Item')).toEqual([
    { id: 'a', title: 'Cup' },
    { id: 'b', title: 'Teapot', name: 'Pot' }
  ])
})

test('a renamed model takes its rows along, with its properties renamed and its indexes built', async () => {
  const db = await databaseWith(
    { properties: { n: number }, indexes: { byN: { property: 'n' } } },
    numbered(100, (n) => ({ n }))
  )
  const next = version({
    name: 'Product',
    oldName: 'Item',
    properties: { size: { ...number, oldName: 'n', index: true } }
  })
  expect(await pending(db, next)).toEqual([
    'renameModel Product',
    'renameProperty size',
    'createIndex Product.size',
    'deleteIndex Item.byN'
  ])
  expect((await run(db, next, (Product) => Product.indexObjectGet('size', 42))).result).toEqual({
    id: 'i0042',
    size: 42
  })
  expect(await stored(db, 'shop_Product')).toEqual(numbered(100, (size) => ({ size })))
  expect(await stored(db, 'shop_Item')).toEqual([])
  expect(await pending(db, next)).toEqual(['deleteIndex Item.byN'])
})

test('a late rename joins the rows of both names, unless an id is in both', async () => {
  const db = await databaseWith({}, [{ id: 'a' }, { id: 'b' }])
  const [early, late] = [version({ name: 'Product' }), version({ name: 'Product', oldName: 'Item' })]
  await run(db, early, creating([{ id: 'b' }, { id: 'c' }]))
  await expect(run(db, late)).rejects.toThrow(/both have a row "b"/)
  expect(await stored(db, 'shop_Item')).toHaveLength(2)
  await run(db, early, (Product) => Product.delete('b'))
  await run(db, late)
  expect(await stored(db, 'shop_Product')).toEqual([{ id: 'a' }, { id: 'b' }, { id: 'c' }])
})

test('what leaves the code keeps its data, and has it again on its return', async () => {
  const rows = [{ id: 'a', name: 'Cup', size: 1 }]
  const full = { properties: { name: text, size: number } }
  const db = await databaseWith(full, rows)
  await run(db, version({ properties: { name: text } }))
  await run(db, version({ name: 'Other' }))
  expect(await pending(db, version({ name: 'Other' }))).toEqual(['deleteModel Item'])
  expect((await run(db, version(full), (Item) => Item.rangeGet({}))).result).toEqual(rows)
})

test('a forced update drops properties, indexes and models, after the migrations that read them', async () => {
  const db = await databaseWith({ properties: { cents: { ...number, index: true } } }, [{ id: 'a', cents: 250 }])
  const next = version({ properties: { euros: number } }, (shop, Item) =>
    shop.migration({ name: 'euros', model: Item, each: (row) => Item.update(row.id, { euros: row.cents / 100 }) })
  )
  expect(await pending(db, next)).toEqual([
    'createProperty euros',
    'runMigration euros',
    'deleteProperty cents',
    'deleteIndex Item.cents'
  ])
  expect((await force(db, next)).left).toEqual([])
  expect(await stored(db, 'shop_Item')).toEqual([{ id: 'a', euros: 2.5 }])
  expect(await stored(db, 'shop_Item_cents')).toEqual([])
  await force(db, version({ name: 'Other' }))
  expect(await stored(db, 'shop_Item')).toEqual([])
})

test('an index never overwrites a model of its name, and a model does not inherit the rows of an index', async () => {
  const db = await databaseWith({ name: 'Totals' }, [{ id: 'kept' }])
  const indexed = version({}, (shop, Item) =>
    shop.index({ name: 'Totals', function: (input, output) => input.table(Item).to(output) })
  )
  await expect(run(db, indexed)).rejects.toThrow(/would overwrite shop_Totals/)
  expect(await stored(db, 'shop_Totals')).toEqual([{ id: 'kept' }])
  await force(db, version({}))
  await run(db, indexed, creating([{ id: 'derived' }]))
  await run(db, version({ name: 'Totals' }))
  expect(await stored(db, 'shop_Totals')).toEqual([])
})
