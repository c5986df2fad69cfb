import { expect, test } from 'vitest'
import { app, ObservableList, ObservableValue } from '../src/index.ts'
import { bank } from './bank.ts'
import { onEachDriver } from './support.ts'

const ids = (rows) => rows.map(({ id }) => id).join('')

onEachDriver(({ start }) => {
  test('a window with a limit pushes rows out and pulls them in, before the command is answered', async () => {
    const { act, watch } = await start(bank().shop)
    for (const id of 'bcd') await act('add', { id })
    const [first, last] = [await watch('accounts', { limit: 2 }), await watch('accounts', { limit: 2, reverse: true })]

    await act('add', { id: 'a' })
    expect(first.signals.slice(1)).toEqual([
      ['removeByField', 'id', 'c', { id: 'c', balance: 1 }],
      ['putByField', 'id', 'a', { id: 'a', balance: 1 }, false, null]
    ])
    expect(last.signals).toHaveLength(1)
    await act('close', { id: 'd' })
    await act('close', { id: 'b' })
    expect([ids(first.value), ids(last.value)]).toEqual(['ac', 'ca'])
  })

  test('clients of one path get the very same signal, and a closed subscription gets none', async () => {
    const { act, as, watch, settled } = await start(bank().shop)
    const [mine, theirs] = [
      await watch('account', { id: 'a' }),
      await as({ user: 'u' }).watch('account', { id: 'a', other: 1 })
    ]
    await act('add', { id: 'a' })
    await settled()
    expect(theirs.raw[1]).toBe(mine.raw[1])
    theirs.subscription.close()
    await act('add', { id: 'a' })
    mine.subscription.resend()
    await settled()
    expect(theirs.signals).toEqual([
      ['set', null],
      ['set', { id: 'a', balance: 1 }]
    ])
    expect(mine.signals.slice(2)).toEqual(Array(2).fill(['set', { id: 'a', balance: 2 }]))
  })

  test('daoPath may be async, give null, and follow what it read', async () => {
    const { shop, Account } = bank()
    shop.view({
      name: 'pointed',
      daoPath: async () => Account.get('pointer').then((row) => row && Account.path(`n${row.balance}`))
    })
    const { act, watch } = await start(shop)
    const view = await watch('pointed')
    expect(view.value).toBeNull()
    await act('add', { id: 'n2', amount: 20 })
    await act('add', { id: 'pointer', amount: 2 })
    expect(view.value).toEqual({ id: 'n2', balance: 20 })
  })

  test('compute runs again only for what it read, and an error stands until the data mends it', async () => {
    const { shop, balanceOf } = bank()
    let runs = 0
    shop.view({
      name: 'sum',
      async compute() {
        runs++
        const sum = (await balanceOf('a')) + (await app.serviceViewGet('shop', 'account', { id: 'b' }))?.balance
        if (Number.isNaN(sum)) throw 'incomplete'
        return { sum }
      }
    })
    const { act, watch, get } = await start(shop)
    const view = await watch('sum')
    for (const id of ['b', 'unrelated', 'a']) await act('add', { id })
    expect(view.signals).toEqual([
      ['error', 'incomplete'],
      ['set', { sum: 1 }],
      ['set', { sum: 2 }]
    ])
    expect(runs).toBe(3)
    expect(await get('sum')).toEqual({ sum: 2 })
  })

  test('a fetch view is sent once, and its failure reaches the subscriber', async () => {
    const { shop, balanceOf } = bank()
    shop.view({ name: 'fetched', fetch: ({ fail }) => (fail ? Promise.reject(new Error('offline')) : balanceOf('a')) })
    const { act, watch, get, settled } = await start(shop)
    const view = await watch('fetched')
    await act('add', { id: 'a' })
    await settled()
    expect(view.signals).toEqual([['set', 0]])
    expect(await get('fetched')).toBe(1)
    expect((await watch('fetched', { fail: true })).error).toBe('offline')
  })

  test('get with observable serves any observable, and lets go of it', async () => {
    const { shop, Account } = bank()
    const [status, list] = [new ObservableValue('idle'), new ObservableList([1])]
    const sources = { status: () => status, list: async () => list, model: () => Account.rangeObservable() }
    shop.view({ name: 'outside', get: () => status.getValue(), observable: ({ source }) => sources[source]() })
    const { act, watch, get, connection } = await start(shop)
    const views = await Promise.all(Object.keys(sources).map((source) => watch('outside', { source })))

    status.set('idle')
    status.error('lost')
    status.set('busy')
    list.push(2, 3)
    list.remove(1)
    await act('add', { id: 'a' })
    expect(views[0].signals).toEqual([
      ['set', 'idle'],
      ['error', 'lost'],
      ['set', 'busy']
    ])
    expect([views[1].value, ids(views[2].value), await get('outside')]).toEqual([[2, 3], 'a', 'busy'])
    connection.close()
    expect([status.useless(), list.useless()]).toEqual([true, true])
  })

  test('the server reads and observes views by service, and global ones by name', async () => {
    const { shop, Account } = bank()
    shop.view({ name: 'everyone', global: true, remote: true, access: 'internal', daoPath: () => Account.rangePath() })
    shop.view({ name: 'caller', remote: true, fetch: (_, { client }) => client })
    const { act, get, within, settled } = await start(shop)
    const seen = []
    within(() => app.viewObservable('everyone')).observe({ set: (rows) => seen.push(ids(rows)) })
    await settled()
    await act('add', { id: 'a' })
    await settled()
    expect(seen).toEqual(['', 'a'])
    expect(await get('caller', { client: { user: 'root' } })).toEqual({ session: 'visitor', roles: [] })
    await within(async () => {
      expect(ids(await app.viewGet('everyone', {}))).toBe('a')
      expect(await app.serviceViewGet('shop', 'caller', {})).toEqual({ internal: true, roles: ['admin'] })
      await expect(app.serviceViewGetAsClient('shop', 'everyone', {}, { roles: [] })).rejects.toThrow('notAuthorized')
      await expect(app.viewGet('accounts', {})).rejects.toThrow('viewNotFound')
      await expect(app.serviceViewGet('shap', 'accounts', {})).rejects.toThrow('Did you mean "shop"')
    })
  })

  test("a view read in a command sees that command's writes, and a view cannot write", async () => {
    const { shop, Account, ADD } = bank()
    shop.action({
      name: 'addAndRead',
      execute: (_, { triggerService }) =>
        triggerService(ADD, { id: 'a' }).then(() => app.serviceViewGet('shop', 'accounts', {}))
    })
    shop.view({
      name: 'writer',
      compute: ({ direct }) => (direct ? Account.create({ id: 'x' }) : app.triggerService(ADD, { id: 'x' }))
    })
    const { act, get, logged } = await start(shop)
    for (const direct of [true, false]) await expect(get('writer', { direct })).rejects.toMatch(/^internalError/)
    expect(logged('error')[0].err.message).toContain('cannot write shop_Account')
    expect(ids(await act('addAndRead'))).toBe('a')
  })
})
