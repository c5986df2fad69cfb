import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { number, onEachDriver, temporaryFile } from '../support.ts'
import { creating, numbered, run, stored, version } from './support.ts'

const properties = { size: number }
const rows = numbered(200, () => ({ size: 1 }))
const grow = (Item, id) => Item.update(id, [{ op: 'add', property: 'size', value: 1 }])

test('migrations run once and in order, after the indexes, and may emit events', async () => {
  const db = temporaryFile()
  await run(db, version({ properties }), creating([{ id: 'a', size: 1 }]))
  const seen = []
  const next = version({ properties: { size: { ...number, index: true } } }, (shop, Item) => {
    shop.event({ name: 'grown', execute: ({ item }) => grow(Item, item) })
    shop.migration({
      name: 'z',
      async run({ emit, serviceName }) {
        seen.push(serviceName)
        emit({ type: 'grown', item: (await Item.indexObjectGet('size', 1)).id })
      }
    })
    shop.migration({ name: 'a', run: async () => void seen.push(await Item.get('a')) })
  })
  await run(db, next)
  await run(db, next)
  expect(seen).toEqual(['shop', { id: 'a', size: 2 }])
})

test('a migration that fails stops the start and leaves nothing, and a corrected one over rows goes on where it was', async () => {
  const db = temporaryFile()
  await run(db, version({ properties }), creating(rows))
  const whole = version({ properties }, (shop, Item) =>
    shop.migration({ name: 'whole', run: () => grow(Item, 'i0000').then(() => Promise.reject(new Error('no luck'))) })
  )
  await expect(run(db, whole)).rejects.toThrow(/Service shop, migration whole: .*\(no luck\).*It has changed nothing/)
  expect(await stored(db, 'shop_Item')).toEqual(rows)

  const each = (failAt, model) =>
    version(model, (shop, Item) =>
      shop.migration({ name: 'grow', model: Item, each: ({ id }) => grow(Item, id === failAt ? 'absent' : id) })
    )
  await expect(run(db, each('i0150', { properties }))).rejects.toThrow(/failed at row "i0150" of shop_Item \(not_found/)
  await run(db, each(undefined, { properties, indexes: { bySize: { property: 'size' } } }))
  expect(await stored(db, 'shop_Item')).toEqual(numbered(200, () => ({ size: 2 })))
})

test('a migration with nothing to run is refused', async () => {
  const broken = version({}, (shop) => shop.migration({ name: 'half', each() {} }))
  await expect(run(':memory:', broken)).rejects.toThrow(/migration half: it needs either run/)
})

onEachDriver(({ newDatabase }) => {
  test('killed in an index build, in a migration over rows and in a whole one, each happens exactly once', async () => {
    const db = await newDatabase()
    await run(db, version({ properties }), creating(rows))
    const startOnce = async (dieIn) => {
      const child = fork(join(import.meta.dirname, 'fixtures/dying-start.ts'), [db, dieIn], { execArgv: [] })
      onTestFinished(() => void child.kill('SIGKILL'))
      return (await once(child, 'exit'))[1]
    }
    const between = (low, high) => expect.toSatisfy((value) => value > low && value < high)

    expect(await startOnce('index')).toBe('SIGKILL')
    expect(await stored(db, 'shop_total')).toEqual([{ id: 'all', sum: between(0, 200) }])
    expect(await startOnce('each')).toBe('SIGKILL')
    expect(await stored(db, 'shop_total')).toEqual([{ id: 'all', sum: between(200, 400) }])
    expect(await startOnce('run')).toBe('SIGKILL')
    expect(await stored(db, 'shop_total')).toEqual([{ id: 'all', sum: 400 }])
    expect(await startOnce('nothing')).toBeNull()
    expect(await stored(db, 'shop_total')).toEqual([{ id: 'all', sum: 401 }])
    expect(await stored(db, 'shop_Item')).toEqual(numbered(200, (at) => ({ size: at === 0 ? 3 : 2 })))
  })
})
