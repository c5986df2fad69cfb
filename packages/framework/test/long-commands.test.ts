import { setImmediate as nextTurn } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { app } from '../src/index.ts'
import { bank } from './bank.ts'
import { gate, onEachDriver, refusal } from './support.ts'

onEachDriver(({ start }) => {
  test('pending and resolve: commit() shows the request, and waitFor gives the answer', async () => {
    const { shop, Account, set, balanceOf } = bank()
    const [asked, steps] = [gate(), []]
    shop.trigger({
      name: 'wait',
      async execute(_, { commit, afterCommit }) {
        afterCommit(() => steps.push('notified'))
        await commit()
        await balanceOf('order')
        asked.pass()
        return (await app.waitFor(Account.path('order'), (row) => row.balance > 0)).balance
      }
    })
    shop.action({
      name: 'ask',
      timeout: 120_000,
      async execute(_, { trigger }, emit) {
        steps.push('ran')
        emit(set('order', 0))
        const [answer] = await trigger({ type: 'wait' }, {})
        emit(set('copy', answer))
        return answer
      }
    })
    const { act, get, advance } = await start(shop)
    const asking = act('ask')
    await asked.reached
    await advance(115_000)
    expect(await get('accounts')).toEqual([{ id: 'order', balance: 0 }])
    expect(steps).toEqual(['ran', 'notified'])

    await act('add', { id: 'order', amount: 7 })
    expect(await asking).toBe(7)
    expect(await get('account', { id: 'copy' })).toMatchObject({ balance: 7 })
    expect(steps).toEqual(['ran', 'notified'])
  })

  test('a wait for an uncommitted request times out, and the log names commit()', async () => {
    const { shop, Account, set } = bank()
    const waiting = gate()
    shop.action({
      name: 'ask',
      execute(_, __, emit) {
        emit(set('order', 0))
        waiting.pass()
        return app.waitFor(['shop', 'account', { id: 'order' }], (row) => row?.balance, 500)
      }
    })
    const { act, advance, logged, within } = await start(shop)
    const asking = refusal(act('ask'))
    await waiting.reached
    await advance(500)
    expect(await asking).toBe('timeout')
    expect(logged('warn')[0].message).toMatch(/waitFor in shop.ask.*await commit\(\)/)
    expect(await within(() => Account.get('order'))).toBeNull()
  })

  test('after commit() a command is never run again: a failure or a conflict drops only the rest', async () => {
    const { shop, set, balanceOf, ADD } = bank()
    const io = gate()
    let runs = 0
    shop.action({
      name: 'twoParts',
      async execute({ fail }, { commit, triggerService }, emit) {
        runs++
        await triggerService(ADD, { id: 'first' })
        await commit()
        emit(set('second', await balanceOf('shared')))
        if (fail) throw 'no'
        await io.pass()
      }
    })
    const { act, get } = await start(shop)
    await expect(act('twoParts', { fail: true })).rejects.toBe('no')
    const losing = refusal(act('twoParts'))
    await io.reached
    await act('add', { id: 'shared' })
    io.open()
    expect(await losing).toBe('conflict')
    expect(runs).toBe(2)
    expect(await get('accounts')).toEqual([
      { id: 'first', balance: 2 },
      { id: 'shared', balance: 1 }
    ])
  })

  test('a conflict at the first commit() runs the command again, even if the handler catches it', async () => {
    const { shop, set, balanceOf } = bank()
    const io = gate()
    shop.action({
      name: 'copy',
      async execute(_, { commit }, emit) {
        emit(set('copy', await balanceOf('a')))
        await io.pass()
        await commit().catch(() => {})
      }
    })
    const { act, get } = await start(shop)
    const copying = act('copy')
    await io.reached
    await act('add', { id: 'a', amount: 4 })
    io.open()
    await copying
    expect(await get('account', { id: 'copy' })).toMatchObject({ balance: 4 })
  })

  test('a wait with a timer of its own is told of commit() too, and works unchanged with atomic: false', async () => {
    const { shop, Account } = bank()
    let [asked, answer] = [gate(), Promise.withResolvers()]
    async function execute() {
      await Account.create({ id: 'pending' })
      asked.pass()
      return answer.promise
    }
    shop.action({ name: 'ask', execute })
    shop.action({ name: 'askStepwise', atomic: false, execute })
    shop.action({
      name: 'report',
      execute: () => Account.update('pending', { balance: 1 }).then(() => answer.resolve('ok'))
    })
    const { act, logged } = await start(shop)
    const unseen = refusal(act('ask'))
    await asked.reached
    answer.reject(new Error('timeout'))
    expect(await unseen).toBe('timeout')
    expect(logged('warn')[0].message).toContain('await commit()')

    ;[asked, answer] = [gate(), Promise.withResolvers()]
    const asking = act('askStepwise')
    await asked.reached
    await act('report')
    expect(await asking).toBe('ok')
  })

  test('a commit() that fails dooms the command, even if the handler catches it', async () => {
    const { shop, set, ADD } = bank()
    shop.action({
      name: 'stubborn',
      async execute(_, { commit, triggerService }, emit) {
        await triggerService(ADD, { id: 'a' })
        emit([set('b', 1), { type: 'broken' }])
        await commit().catch(() => {})
      }
    })
    const { act, get } = await start(shop)
    await expect(act('stubborn')).rejects.toBe('brokenHandler')
    expect(await get('accounts')).toEqual([])
  })

  test('a wait does not excuse an event that rests on a stale read', async () => {
    const { shop, Account, set, balanceOf } = bank()
    const waiting = gate()
    shop.action({
      name: 'raise',
      async execute(_, { commit }, emit) {
        await commit()
        emit(set('a', (await balanceOf('a')) + 1))
        waiting.pass()
        await app.waitFor(Account.path('a'), Boolean)
      }
    })
    const { act } = await start(shop)
    const raising = refusal(act('raise'))
    await waiting.reached
    await act('add', { id: 'a' })
    expect(await raising).toBe('conflict')
  })

  test('a step of a command with atomic: false may take as long as the command', async () => {
    const { shop } = bank()
    const io = gate()
    shop.trigger({ name: 'long', execute: () => io.pass().then(() => 'done') })
    shop.action({
      name: 'long',
      atomic: false,
      timeout: 120_000,
      execute: (_, { trigger }) => trigger({ type: 'long' }, {})
    })
    const { act, clock } = await start(shop)
    const long = act('long')
    await io.reached
    clock.advance(115_000)
    io.open()
    expect(await long).toEqual(['done'])
  })

  test.for(['action', 'service'])(
    'with atomic: false on the %s, each step commits and nothing runs twice',
    async (on) => {
      const { shop, set, balanceOf, ADD } = bank()
      const io = gate()
      const steps = []
      shop.action({
        name: 'steps',
        ...(on === 'action' && { atomic: false }),
        async execute({ fail }, { triggerService, afterCommit }, emit) {
          steps.push('ran')
          afterCommit(() => steps.push('done'))
          await triggerService(ADD, { id: 'a' })
          emit(set('copy', await balanceOf('a')))
          if (fail) throw 'no'
          await io.pass()
        }
      })
      const { act, get, settled } = await start({ name: 'shop', module: shop, atomic: on === 'action' })
      await expect(act('steps', { fail: true })).rejects.toBe('no')
      const running = act('steps')
      await io.reached
      expect(await get('accounts')).toEqual([{ id: 'a', balance: 2 }])
      await act('add', { id: 'a' })
      io.open()
      await running
      await settled()
      expect(await get('account', { id: 'copy' })).toMatchObject({ balance: 2 })
      expect(steps).toEqual(['ran', 'ran', 'done'])
    }
  )

  test('under atomic: false, the beforeCommit of a step waits for the end of the command', async () => {
    const { shop, set, balanceOf } = bank()
    const seen = []
    shop.trigger({
      name: 'audit',
      execute: (_, { beforeCommit }) => beforeCommit(async () => seen.push(await balanceOf('a')))
    })
    shop.action({
      name: 'steps',
      atomic: false,
      async execute(_, { trigger }, emit) {
        await trigger({ type: 'audit' }, {})
        emit(set('a', 9))
      }
    })
    await (await start(shop)).act('steps')
    expect(seen).toEqual([9])
  })

  test.for([['id'], [['id', 'kind']], [({ parameters }) => parameters.id]])(
    'queuedBy %s runs equal keys one at a time, and others beside them',
    async ([queuedBy]) => {
      const { shop, set, balanceOf } = bank()
      const io = gate()
      const seen = []
      shop.action({
        name: 'queued',
        queuedBy,
        async execute({ id }, _, emit) {
          const balance = await balanceOf(id)
          seen.push(`${id}${balance}`)
          if (id === 'a') await io.pass()
          emit(set(id, balance + 1))
        }
      })
      const { act } = await start(shop)
      const calls = [act('queued', { id: 'a' }), act('queued', { id: 'a' })]
      await io.reached
      await act('queued', { id: 'b' })
      io.open()
      await Promise.all(calls)
      expect(seen).toEqual(['a0', 'b0', 'a1'])
    }
  )

  test('a queue lets its holder in again, and is given up at a timeout', async () => {
    const { shop } = bank()
    const stuck = gate()
    shop.trigger({ name: 'inner', queuedBy: ({ data }) => data.id, execute: () => 'inner' })
    shop.action({
      name: 'outer',
      queuedBy: 'id',
      timeout: 50_000,
      requestTimeout: 100,
      execute: ({ id, hang }, { trigger }) => (hang ? stuck.pass() : trigger({ type: 'inner' }, { id }))
    })
    const { act, clock } = await start(shop)
    const hanging = refusal(act('outer', { id: 'a', hang: true }))
    await stuck.reached
    clock.advance(60)
    const next = act('outer', { id: 'a' })
    await nextTurn()
    clock.advance(40)
    expect([await hanging, await next]).toEqual(['timeout', ['inner']])
  })

  test('a trigger has a time limit: its own inside a command, and a default outside', async () => {
    const { shop, ADD } = bank()
    const [inside, outside] = [gate(), gate()]
    shop.trigger({ name: 'hang', execute: outside.pass })
    shop.trigger({
      name: 'slow',
      timeout: 100,
      async execute(_, { triggerService }) {
        await triggerService(ADD, { id: 'undone' })
        await inside.pass()
      }
    })
    shop.action({
      name: 'patient',
      async execute(_, { trigger, triggerService }) {
        const { code } = await refusal(trigger({ type: 'slow' }, {}))
        await triggerService(ADD, { id: code })
      }
    })
    const { act, get, clock, within } = await start(shop)
    const patient = act('patient')
    await inside.reached
    clock.advance(100)
    await patient
    expect(await get('accounts')).toEqual([{ id: 'timeout', balance: 1 }])

    const hanging = refusal(within(() => app.trigger({ type: 'hang' }, {})))
    await outside.reached
    clock.advance(60_000)
    expect((await hanging).code).toBe('timeout')
  })

  test('stop() finishes running commands, ends waits and refuses new commands', async () => {
    const { shop, Account, set } = bank()
    const [io, parked] = [gate(), gate()]
    const hooks = []
    shop.beforeStop(async () => hooks.push(await Account.countGet()))
    shop.action({ name: 'slow', execute: (_, __, emit) => io.pass().then(() => emit(set('slow', 1))) })
    shop.action({
      name: 'park',
      async execute(_, { commit }) {
        await commit()
        parked.pass()
        await app.waitFor(Account.path('never'), Boolean)
      }
    })
    const { act, engine } = await start(shop)
    const [slow, parking] = [act('slow'), refusal(act('park'))]
    await Promise.all([io.reached, parked.reached])
    const stopping = engine.stop()
    await expect(act('add', { id: 'a' })).rejects.toBe('shuttingDown')
    expect(await parking).toBe('interrupted')
    io.open()
    await Promise.all([slow, stopping])
    expect(hooks).toEqual([1])
  })
})
