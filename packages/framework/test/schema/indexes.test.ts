import { expect, test } from 'vitest'
import { createDatabase } from '../../../store/test/postgres/index.ts'
import { number, onEachDriver, start, temporaryFile, text } from '../support.ts'
import { creating, numbered, pending, run, stored, version } from './support.ts'

const properties = { group: text, size: number }
const rows = numbered(300, (at) => ({ group: `g${at % 3}`, size: at }))

/** Not idempotent, so a row that is seen twice or never shows in the sums. */
const sums = (input, output, { source, factor }) =>
  input.table(source).onChange(async (row, oldRow) => {
    if (oldRow) await output.update(oldRow.group, [{ op: 'add', property: 'sum', value: -factor }])
    if (row) await output.update(row.group, [{ op: 'add', property: 'sum', value: factor }])
  })

const withSums = (index = {}) =>
  version({ properties, indexes: { byGroup: { property: 'group' } } }, (shop) => {
    const total = (input, output) =>
      input
        .index('shop_sums')
        .onChange((row, oldRow) =>
          output.update('all', [{ op: 'add', property: 'sum', value: (row?.sum ?? 0) - (oldRow?.sum ?? 0) }])
        )
    shop.index({ name: 'total', function: total })
    shop.index({ name: 'sums', function: sums, parameters: { source: 'shop_Item', factor: 1 }, ...index })
  })

onEachDriver(({ newDatabase }) => {
  test('indexes built over existing rows equal those that were kept from the start, within a small limit on writes', async () => {
    const [kept, built] = [temporaryFile(), await newDatabase()]
    await run(kept, withSums(), creating(rows))
    await run(built, version({ properties }), creating(rows))
    const { messages } = await run(built, withSums(), undefined, { config: { limits: { commandWrites: 100 } } })
    expect(messages).toContain('Building index shop_Item_byGroup: 0 of 300 rows of shop_Item')
    expect(messages).toContain('Building index shop_Item_byGroup: 300 of 300 rows of shop_Item')
    for (const table of ['shop_Item_byGroup', 'shop_sums'])
      expect(await stored(built, table)).toEqual(await stored(kept, table))
    expect(await stored(built, 'shop_total')).toEqual([{ id: 'all', sum: 300 }])
  })
})

test('a change of function, parameters or version rebuilds an index and those it feeds, and no other', async () => {
  const db = temporaryFile()
  await run(db, withSums(), creating(rows))
  expect(await pending(db, withSums())).toEqual([])
  const doubled = withSums({ parameters: { source: 'shop_Item', factor: 2 } })
  for (const changed of [doubled, withSums({ version: 2 }), withSums({ function: (...given) => sums(...given) })]) {
    expect(await pending(db, changed)).toEqual(['rebuildIndex sums', 'rebuildIndex total'])
  }
  await run(db, doubled)
  expect(await stored(db, 'shop_total')).toEqual([{ id: 'all', sum: 600 }])
})

test('an index that was away while rows changed is true again on its return', async () => {
  const db = temporaryFile()
  await run(db, withSums(), creating(rows))
  await run(db, version({ properties }), (Item) => Item.delete('i0000'))
  expect(await stored(db, 'shop_Item_byGroup')).toHaveLength(300)
  await run(db, withSums())
  expect(await stored(db, 'shop_Item_byGroup')).toHaveLength(299)
  expect(await stored(db, 'shop_total')).toEqual([{ id: 'all', sum: 299 }])
})

test('a build that fails names the row, and going back to the earlier code repairs the index', async () => {
  const db = temporaryFile()
  const over = (property) => version({ properties, indexes: { main: { property } } })
  await run(db, over('size'), creating([...rows, { id: 'long', group: 'x'.repeat(3000) }]))
  const before = await stored(db, 'shop_Item_main')
  await expect(run(db, over('group'))).rejects.toThrow(
    /index Item\.main: Building index shop_Item_main failed at row "long" of shop_Item \(A key/
  )
  await run(db, over('size'))
  expect(await stored(db, 'shop_Item_main')).toEqual(before)
})

test('servers that start together on PostgreSQL build and migrate once, and one with the older code stops writing', async () => {
  const db = await createDatabase()
  const older = version({ properties })
  await run(db, older, creating(rows))
  const outdated = await start(older.shop, { db })
  const { shop, Item } = withSums()
  let runs = 0
  shop.migration({ name: 'count', run: () => void runs++ })

  const servers = await Promise.all([1, 2, 3].map(() => start(shop, { db })))
  expect(runs).toBe(1)
  await expect(outdated.within(() => older.Item.create({ id: 'late', group: 'g0' }))).rejects.toMatchObject({
    code: 'readOnly'
  })
  await Promise.all(servers.map((server, at) => server.within(() => Item.create({ id: `new${at}`, group: 'g0' }))))
  expect(await stored(db, 'shop_total')).toEqual([{ id: 'all', sum: 303 }])
  expect(await outdated.within(() => older.Item.countGet({}))).toBe(303)
})
