import { openStore } from '@livewright/store'
import { expect, test } from 'vitest'
import { app } from '../src/index.ts'
import { bank } from './bank.ts'
import { gate, onEachDriver, refusal } from './support.ts'

const HOUR = 3_600_000
const once = { id: 'a', _commandId: 'k1' }

onEachDriver(({ start, newDatabase }) => {
  test('a repeated command id gives the first result: at the same time, later, and after a restart', async () => {
    const db = await newDatabase()
    const { shop } = bank()
    const first = await start(shop, { db })
    expect(await Promise.all([first.act('add', once), first.act('add', once)])).toEqual([1, 1])
    expect(await first.act('add', { ...once, amount: 5 })).toBe(1)
    await first.engine.stop()

    const second = await start(shop, { db })
    expect(await second.act('add', once)).toBe(1)
    expect(await second.get('accounts')).toEqual([{ id: 'a', balance: 1 }])
  })

  test('an id belongs to one session and one action', async () => {
    const { act, as, connect, within } = await start(bank().shop)
    expect(await act('add', once)).toBe(1)
    expect(await as({ session: 'other' }).act('add', once)).toBe(2)
    expect(await (await connect({})).act('add', once)).toBe(3)
    expect(await (await connect({})).act('add', once)).toBe(4)
    expect(await (await connect({ sessionKey: 'key' })).act('add', once)).toBe(5)
    expect(await (await connect({ sessionKey: 'key' })).act('add', once)).toBe(5)
    const call = () => within(() => app.command({ service: 'shop', type: 'add', parameters: { id: 'a' }, id: 'k1' }))
    expect([await call(), await call()]).toEqual([6, 6])
    expect(await act('close', once)).toBeUndefined()
    await expect(act('add', { id: 'a', _commandId: {} })).rejects.toEqual({ properties: { _commandId: 'wrongType' } })
  })

  test('a refusal is repeated, while a bug may be tried again, and no parameter is kept', async () => {
    const db = await newDatabase()
    const { shop } = bank()
    const failures = ['taken', new Error('The disk is on fire')]
    shop.action({
      name: 'flaky',
      execute(parameters) {
        if (failures.length > 0) throw failures.shift()
        return Object.keys(parameters)
      }
    })
    const { act } = await start(shop, { db })
    const call = (_commandId) => act('flaky', { password: 'hunter2', _commandId })
    await expect(call(1)).rejects.toBe('taken')
    await expect(call(1)).rejects.toBe('taken')
    await expect(call(2)).rejects.toMatch(/^internalError/)
    expect(await call(2)).toEqual(['password'])

    const store = await openStore(db, { readOnly: true })
    const kept = await store.scan('$commands', { from: '', to: null })
    await store.close()
    expect(kept).toHaveLength(2)
    expect(JSON.stringify(kept)).not.toContain('hunter2')
  })

  test.for([true, false])('a command that has committed a part is not run again (atomic: %s)', async (atomic) => {
    const { shop, ADD } = bank()
    const stuck = gate()
    shop.action({
      name: 'parts',
      atomic,
      async execute({ hang }, { triggerService, commit }) {
        const balance = await triggerService(ADD, { id: 'a' })
        await commit()
        return hang ? stuck.pass() : balance
      }
    })
    const { act, get, clock } = await start(shop)
    expect([await act('parts', once), await act('parts', once)]).toEqual([1, 1])
    const hanging = refusal(act('parts', { hang: true, _commandId: 'k2' }))
    await stuck.reached
    clock.advance(10_000)
    expect(await hanging).toBe('timeout')
    await expect(act('parts', { _commandId: 'k2' })).rejects.toBe('timeout')
    expect(await get('accounts')).toEqual([{ id: 'a', balance: 2 }])
  })

  test('an id is kept for at least a day, and is swept within two', async () => {
    const db = await newDatabase()
    const { act, advance } = await start(bank().shop, { db })
    await advance(23.5 * HOUR)
    await act('add', once)
    await advance(24 * HOUR)
    expect(await act('add', once)).toBe(1)
    await advance(24 * HOUR)
    const store = await openStore(db, { readOnly: true })
    expect(await store.tables()).not.toContain('$commands')
    await store.close()
    expect(await act('add', once)).toBe(2)
  })
})
