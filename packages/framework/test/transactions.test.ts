import { setImmediate as nextTurn } from 'node:timers/promises'
import { openStore } from '@livewright/store'
import { expect, test } from 'vitest'
import { app } from '../src/index.ts'
import { bank } from './bank.ts'
import { defineService, gate, onEachDriver, refusal } from './support.ts'

onEachDriver(({ start, newDatabase }) => {
  test('a failed command leaves nothing: no trigger of any service, no event, no index row', async () => {
    const { shop, set, Account } = bank()
    const other = bank('other')
    shop.action({
      name: 'fail',
      async execute({ how }, { triggerService }, emit) {
        await triggerService(other.ADD, { id: 'a' })
        await Account.create({ id: 'direct' })
        emit(set('a', 5))
        if (how === 'event') return emit({ type: 'broken' })
        if (how === 'unknownEvent') return emit({ type: 'balanceSat' })
        if (how === 'result') return 1n
        throw new Error('changedMyMind')
      }
    })
    const { act, get, watch, logged } = await start([shop, other.shop])
    const watched = await watch('other.accounts')

    await expect(act('fail')).rejects.toBe('changedMyMind')
    await expect(act('fail', { how: 'event' })).rejects.toBe('brokenHandler')
    await expect(act('fail', { how: 'unknownEvent' })).rejects.toMatch(/^internalError:/)
    await expect(act('fail', { how: 'result' })).rejects.toMatch(/^internalError:/)

    expect(logged('error')[0].err.message).toContain('Did you mean "balanceSet"')
    for (const view of ['accounts', 'byBalance', 'other.accounts']) expect(await get(view)).toEqual([])
    expect(watched.signals).toEqual([['set', []]])
    expect(await act('add', { id: 'a' })).toBe(1)
  })

  test('a caught failure undoes that trigger alone, also beside a concurrent one', async () => {
    const { shop, ADD } = bank()
    const effects = []
    shop.trigger({
      name: 'half',
      async execute(_, { triggerService, afterCommit, beforeCommit }) {
        afterCommit(() => effects.push('after'))
        beforeCommit(() => effects.push('before'))
        await triggerService(ADD, { id: 'undone' })
        await nextTurn()
        throw 'no'
      }
    })
    shop.action({
      name: 'both',
      async execute(_, { trigger, triggerService }) {
        const calls = [
          triggerService(ADD, { id: 'a' }),
          trigger({ type: 'half' }, {}),
          triggerService(ADD, { id: 'a' })
        ]
        return (await Promise.allSettled(calls)).map(({ status }) => status)
      }
    })
    const { act, get, settled } = await start(shop)
    expect(await act('both')).toEqual(['fulfilled', 'rejected', 'fulfilled'])
    await settled()
    expect(await get('byBalance')).toEqual([{ id: '2_a', to: 'a', balance: 2 }])
    expect(effects).toEqual([])
  })

  test('a step with a forgotten await is part of the command, and so is its failure', async () => {
    const { shop, Account, ADD } = bank()
    shop.action({
      name: 'forget',
      async execute({ id, target }, { triggerService }) {
        triggerService(target ?? ADD, { id: 'a' })
        Account.create({ id })
        await nextTurn()
      }
    })
    const { act, get } = await start(shop)
    await act('forget', { id: 'b' })
    await expect(act('forget', { id: 'b' })).rejects.toBe('exists')
    await expect(act('forget', { id: 'c', target: { service: 'gone', type: 'add' } })).rejects.toMatch(/^internalError/)
    expect(await get('accounts')).toEqual([{ id: 'a', balance: 1 }, { id: 'b' }])
  })

  test('code that outlives a command writes only if the command committed', async () => {
    const { shop, Account } = bank()
    const late = gate()
    const strays = []
    shop.action({
      name: 'leave',
      execute({ id }) {
        strays.push(refusal(late.pass().then(() => Account.create({ id }))))
        if (id === 'failed') throw 'no'
      }
    })
    const { act, get } = await start(shop)
    await act('leave', { id: 'kept' })
    await refusal(act('leave', { id: 'failed' }))
    late.open()
    expect((await Promise.all(strays))[1].code).toBe('abandoned')
    expect(await get('accounts')).toEqual([{ id: 'kept' }])
  })

  test('concurrent commands on one record lose no update, and each afterCommit runs once', async () => {
    const { shop, set, balanceOf } = bank()
    const sent = []
    shop.action({
      name: 'raise',
      async execute(parameters, { afterCommit }, emit) {
        const balance = (await balanceOf('a')) + parameters.steps.pop()
        afterCommit(() => sent.push(balance))
        await nextTurn()
        emit(set('a', balance))
      }
    })
    const { act, get, settled } = await start(shop)
    await Promise.all(Array.from({ length: 40 }, () => act('raise', { steps: [1] })))
    await settled()
    expect(await get('account', { id: 'a' })).toMatchObject({ balance: 40 })
    expect(sent.sort((a, b) => a - b)).toEqual(Array.from({ length: 40 }, (_, at) => at + 1))
  })

  test('a range that was read counts: only one of many takes the last place', async () => {
    const { shop, Account, set } = bank()
    shop.action({
      name: 'take',
      async execute({ id }, _, emit) {
        if ((await Account.indexRangeGet('byBalance', 7)).length > 0) throw 'full'
        await nextTurn()
        emit(set(id, 7))
      }
    })
    const { act, get } = await start(shop)
    await Promise.allSettled([...'abcdef'].map((id) => act('take', { id })))
    expect(await get('accounts')).toHaveLength(1)
  })

  test('a waiting command holds nobody up, shows nothing, and does not pass on an error from a stale read', async () => {
    const { shop, balanceOf, ADD } = bank()
    const io = gate()
    shop.action({
      name: 'spend',
      async execute(_, { triggerService }) {
        const balance = await balanceOf('a')
        await triggerService(ADD, { id: 'pending' })
        await io.pass()
        if (balance === 0) throw 'broke'
        return balance
      }
    })
    const { act, get } = await start(shop)
    const spending = act('spend')
    await io.reached
    await act('add', { id: 'a', amount: 3 })
    expect(await get('accounts')).toEqual([{ id: 'a', balance: 3 }])
    io.open()
    expect(await spending).toBe(3)
  })

  test('beforeCommit sees the events of the whole command, and can fail it', async () => {
    const { shop, set, balanceOf } = bank()
    shop.trigger({
      name: 'audit',
      execute: (_, { beforeCommit }) =>
        beforeCommit(async () => {
          if ((await balanceOf('a')) < 0) throw 'overdrawn'
        })
    })
    shop.action({
      name: 'set',
      async execute({ balance, early }, { trigger, commit }, emit) {
        await trigger({ type: 'audit' }, {})
        emit(set('a', balance))
        if (early) await commit()
      }
    })
    const { act, get } = await start(shop)
    await act('set', { balance: 1 })
    await expect(act('set', { balance: -1 })).rejects.toBe('overdrawn')
    await expect(act('set', { balance: -1, early: true })).rejects.toBe('overdrawn')
    expect(await get('account', { id: 'a' })).toMatchObject({ balance: 1 })
  })

  test('a failing afterCommit is logged and changes no answer; a working one can start new work', async () => {
    const { shop, ADD } = bank()
    shop.action({
      name: 'mail',
      execute(_, { afterCommit, triggerService }) {
        afterCommit(() => Promise.reject(new Error('The mail server is down')))
        afterCommit(() => triggerService(ADD, { id: 'later' }))
        return 'sent'
      }
    })
    const { act, get, settled, logged } = await start(shop)
    expect(await act('mail')).toBe('sent')
    await settled()
    expect(logged('error')).toMatchObject([{ message: 'afterCommit of shop.mail failed' }])
    expect(await get('accounts')).toHaveLength(1)
  })

  test('a command that runs out of time leaves nothing, even if its handler goes on', async () => {
    const { shop, Account, ADD } = bank()
    const io = gate()
    let late
    shop.action({
      name: 'slow',
      async execute(_, { triggerService }) {
        await triggerService(ADD, { id: 'a' })
        await (late = refusal(io.pass().then(() => Account.create({ id: 'late' }))))
      }
    })
    const { act, get, clock, logged } = await start(shop)
    const slow = refusal(act('slow'))
    await io.reached
    clock.advance(10_000)
    expect(await slow).toBe('timeout')
    io.open()
    expect((await late).code).toBe('timeout')
    expect(await get('accounts')).toEqual([])
    expect(logged('warn')[0].message).toMatch(/shop.slow took over 10000 ms.*commit\(\)/)
  })

  test('what was acknowledged is there after a restart, with its events in the log once', async () => {
    const db = await newDatabase()
    const { shop } = bank()
    const audit = defineService('audit')
    audit.action({
      name: 'note',
      execute: (_, __, emit) => emit('shop', [{ type: 'balanceSet', id: 'b', balance: 2 }])
    })
    const first = await start([shop, audit], { db })
    await first.act('add', { id: 'a' })
    await first.act('audit.note')
    await first.within(() => app.emitEvents('shop', { type: 'closed', id: 'b' }))
    await first.engine.stop()

    const second = await start([shop, audit], { db })
    expect(await second.get('accounts')).toEqual([{ id: 'a', balance: 1 }])
    const store = await openStore(db, { readOnly: true })
    const notes = (await store.log({ limit: 100 })).map(({ note }) => JSON.parse(note)).filter(({ events }) => events)
    await store.close()
    expect(notes).toEqual([
      { cause: 'shop.add', events: [{ service: 'shop', event: { type: 'balanceSet', id: 'a', balance: 1 } }] },
      { cause: 'audit.note', events: [{ service: 'shop', event: { type: 'balanceSet', id: 'b', balance: 2 } }] },
      { cause: 'shop.emitEvents', events: [{ service: 'shop', event: { type: 'closed', id: 'b' } }] }
    ])
  })
})
