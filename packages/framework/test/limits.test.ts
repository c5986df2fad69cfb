import { expect, test } from 'vitest'
import { bank } from './bank.ts'
import { onEachDriver, start as startOnSqlite } from './support.ts'

const config = { limits: { rowBytes: 100, rangeRows: 3, commandWrites: 10, triggerDepth: 4 } }

onEachDriver(({ start }) => {
  test('past each limit comes a refusal that names it, and nothing is written', async () => {
    const { shop, Account, set } = bank()
    shop.action({ name: 'row', execute: ({ id, note }) => Account.create({ id, note }) })
    shop.action({ name: 'many', execute: ({ ids }, _, emit) => emit([...ids].map((id) => set(id, 1))) })
    const descend = ({ depth }, { triggerService }) =>
      depth && triggerService({ service: 'shop', type: 'deep' }, { depth: depth - 1 })
    shop.trigger({ name: 'deep', execute: descend })
    shop.action({ name: 'deep', execute: descend })
    shop.action({ name: 'deepSteps', atomic: false, execute: descend })
    const { act, get, watch, logged } = await start(shop, { config })
    const all = await watch('accounts')

    await expect(act('row', { id: 'r', note: 'é'.repeat(50) })).rejects.toBe('limitExceeded:rowBytes')
    await expect(act('many', { ids: 'abcdef' })).rejects.toBe('limitExceeded:commandWrites')
    for (const name of ['deep', 'deepSteps']) {
      expect(await act(name, { depth: 4 })).toBe(0)
      await expect(act(name, { depth: 5 })).rejects.toBe('limitExceeded:triggerDepth')
    }
    expect(all.value).toEqual([])
    expect(logged('warn')[0].message).toContain('raise limits.rowBytes')

    await act('many', { ids: 'abcde' })
    expect(all.error).toBe('limitExceeded:rangeRows')
    await expect(get('accounts', { limit: 4 })).rejects.toBe('limitExceeded:rangeRows')
    expect(await get('accounts', { limit: 3 })).toHaveLength(3)
    for (const id of 'ab') await act('close', { id })
    expect(all.value).toHaveLength(3)
  })

  test('odd text is kept as it is, and a key that is too long is refused', async () => {
    const { act, get, logged } = await start(bank().shop)
    const odd = ['\0', 'a\ud800', '😀', '\uFF5E', '"; drop table rows; --'].sort()
    for (const id of odd) await act('add', { id })
    await expect(act('add', { id: 'k'.repeat(100_000) })).rejects.toBe('keyTooLong')
    expect(logged('error')).toEqual([])
    expect(logged('warn').at(-1).message).toContain('A key of table')
    expect((await get('accounts')).map(({ id }) => id)).toEqual(odd)
    expect(await get('account', { id: 'k'.repeat(100_000) })).toBeNull()
  })
})

test('a limit that is misspelt or no number stops the start', async () => {
  await expect(startOnSqlite([], { config: { limits: { rowByte: 1 } } })).rejects.toThrow('Did you mean "rowBytes"')
  await expect(startOnSqlite([], { config: { limits: { rangeRows: 0 } } })).rejects.toThrow('limits.rangeRows must be')
})

test('an index over two long lists is refused before its keys are made', async () => {
  const { shop } = bank()
  const list = { type: Array }
  const Pair = shop.model({
    name: 'Pair',
    properties: { a: list, b: list },
    indexes: { both: { property: ['a', 'b'], multi: true } }
  })
  const long = Array.from({ length: 30_000 }, (_, at) => at)
  await (
    await startOnSqlite(shop)
  ).within(async () => {
    await expect(Pair.create({ id: 'p', a: long, b: long })).rejects.toMatchObject({
      code: 'limitExceeded:commandWrites'
    })
    await Pair.create({ id: 'p', a: [1, 2, 2], b: [3, 4] })
    expect((await Pair.sortedIndexRangeGet('both')).map(({ id }) => id)).toEqual(['1:3_p', '1:4_p', '2:3_p', '2:4_p'])
  })
})
