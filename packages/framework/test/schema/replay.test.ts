import { openStore } from '@livewright/store'
import { expect, test } from 'vitest'
import { app } from '../../src/index.ts'
import { replay } from '../../src/operations/index.ts'
import { defineService, number, onEachDriver, start, temporaryFile } from '../support.ts'
import { configOf, pending, quiet, stored } from './support.ts'

function defineShop({ step = 1, withSales = true } = {}) {
  const shop = defineService()
  const Item = shop.model({ name: 'Item', properties: { size: { ...number, index: true } } })
  const Token = shop.model({ name: 'Token', eventSourced: false })
  const seen = { mails: 0, migrations: 0 }
  shop.event({
    name: 'made',
    async execute({ item }) {
      await Item.create({ id: item, size: 0 })
      await Token.create({ id: item })
      await app.startedServices.shop.transaction(({ afterCommit }, emit) => {
        afterCommit(() => seen.mails++)
        emit({ type: 'grown', item })
      })
    }
  })
  shop.event({
    name: 'grown',
    execute: ({ item }) => Item.update(item, [{ op: 'add', property: 'size', value: step }])
  })
  if (withSales) shop.event({ name: 'sold', execute: ({ item }) => Item.delete(item) })
  shop.migration({ name: 'once', run: () => void seen.migrations++ })
  return { shop, Item, Token, seen }
}

async function busyShop(db) {
  const defined = defineShop()
  const server = await start(defined.shop, { db })
  const made = ['a', 'b', 'c'].map((item) => ({ type: 'made', item }))
  await server.within(async () => {
    await app.emitEvents('shop', [...made, { type: 'grown', item: 'b' }])
    await app.emitEvents('shop', { type: 'sold', item: 'c' })
    await defined.Token.delete('a')
    await defined.Token.create({ id: 'direct' })
  })
  await server.settled()
  return { ...defined, server }
}

async function logOf(db) {
  const store = await openStore(db, { readOnly: true })
  return store.log({ limit: Infinity }).finally(() => store.close())
}

onEachDriver(({ newDatabase }) => {
  test('a replay beside a running server gives the same rows, indexes and log, and repeats no effect', async () => {
    const [db, into] = [await newDatabase(), await newDatabase()]
    const { shop, seen } = await busyShop(db)
    const report = await replay(configOf(shop), { db, into, logger: quiet })
    expect(report).toEqual({ events: 8, failed: 0, failures: [], copied: ['shop_Token'], differences: [] })
    expect(await stored(into, 'shop_Item')).toEqual([
      { id: 'a', size: 1 },
      { id: 'b', size: 2 }
    ])
    for (const table of ['shop_Item_size', 'shop_Token'])
      expect(await stored(into, table)).toEqual(await stored(db, table))
    expect(await logOf(into)).toEqual(await logOf(db))
    expect(seen).toEqual({ mails: 3, migrations: 1 })
    expect(await pending(into, { shop })).toEqual([])
    await expect(replay(configOf(shop), { db, into, logger: quiet })).rejects.toMatchObject({ code: 'notEmpty' })
  })
})

test('a replay reports direct writes, changed handlers and events that have none', async () => {
  const db = temporaryFile()
  const { server, Item } = await busyShop(db)
  await server.within(() => Item.create({ id: 'unlogged' }))
  const { shop } = defineShop({ step: 2, withSales: false })
  expect(await replay(configOf(shop), { db, into: ':memory:', logger: quiet })).toMatchObject({
    failed: 1,
    failures: [{ service: 'shop', type: 'sold', message: expect.stringContaining('has no event "sold"') }],
    differences: [{ table: 'shop_Item', missing: 1, extra: 1, changed: 2, examples: ['a', 'b', 'c'] }]
  })
})
