import { expect, onTestFinished, test } from 'vitest'
import App, { app, ObservableList } from '../src/index.ts'
import { bank } from './bank.ts'
import { defineService, refusal, required, start, temporaryFile } from './support.ts'

test('App.app() is app, and a definition sees its entry of app.config', () => {
  app.config = { services: [{ name: 'mail', host: 'localhost' }] }
  onTestFinished(() => void (app.config = { services: [] }))
  expect(App.app()).toBe(app)
  expect(defineService('mail').config).toEqual({ name: 'mail', host: 'localhost' })
})

test('the helpers of App', () => {
  const model = {
    properties: { at: { default: () => new Date(0), updated: ({ n }) => n }, kind: { defaultValue: 'a' } }
  }
  expect(App.extractRange({ gt: 'a', other: 1 })).toEqual({ gt: 'a' })
  expect(Object.keys(App.rangeProperties).sort()).toEqual(['gt', 'gte', 'limit', 'lt', 'lte', 'reverse'])
  expect([App.encodeIdentifier(['user_User', 'u1']), App.encodeIdentifier('u1')]).toEqual(['"user_User":"u1"', 'u1'])
  expect(App.utils.prefixRange({ limit: 2 }, '"a"')).toEqual({ gte: '"a":', lte: '"a"_\xFF\xFF\xFF\xFF', limit: 2 })
  expect(App.utils.mergeDeep({ a: { b: 1 }, c: [1], d: 1 }, { a: { e: 2 }, c: [2], d: null })).toEqual({
    a: { b: 1, e: 2 },
    c: [2],
    d: null
  })
  expect([App.utils.parseDuration('1h30m'), App.utils.parseDuration(5)]).toEqual([5_400_000, 5])
  expect(() => App.utils.parseDuration('soon')).toThrow('no duration')
  expect(App.computeDefaults(model)).toEqual({ at: '1970-01-01T00:00:00.000Z', kind: 'a' })
  expect(App.computeUpdates(model, { n: 3 })).toEqual({ at: 3 })
  expect(app.generateUid()).toMatch(/^\[\w{9}\.\w+@\w+\]$/)
})

test('App.validation checks any data against a definition', async () => {
  const validators = App.validation.getValidators({ properties: { title: required } }, defineService())
  await App.validation.validate({ title: 'a' }, validators)
  await expect(App.validation.validate({}, validators)).rejects.toEqual({ properties: { title: 'empty' } })
})

test('trigger gives a list from all services, and triggerService one result from one', async () => {
  const [one, two] = [bank('one'), bank('two')]
  for (const [{ shop }, result] of [
    [one, 'a'],
    [two, 'b'],
    [two, 'c']
  ])
    shop.trigger({ name: 'ping', execute: () => result })
  two.shop.trigger({ name: 'add', execute: ({ amount }) => amount < 0 && Promise.reject('negative') })
  const { within, get } = await start([one.shop, two.shop])
  await within(async () => {
    expect([await app.trigger({ type: 'ping' }, {}), await app.trigger({ type: 'unheard' }, {})]).toEqual([
      ['a', 'b', 'c'],
      []
    ])
    const ping = (service, returnArray) => app.triggerService({ service, type: 'ping' }, {}, returnArray)
    expect([await ping('one'), await ping('one', true), await ping('two')]).toEqual(['a', ['a'], ['b', 'c']])
    await expect(ping('three')).rejects.toThrow('no service "three"')
    await expect(app.triggerService({ service: 'one', type: 'pong' }, {})).rejects.toThrow(
      'trigger pong was not handled'
    )
    await expect(app.trigger({ type: 'ping' }, 'text')).rejects.toThrow('an object of data')
    await expect(app.triggerService(one.ADD, {})).rejects.toEqual({ properties: { id: 'empty' } })
    await expect(app.trigger({ type: 'add' }, { id: 'a', amount: -1 })).rejects.toBe('negative')
  })
  expect(await get('one.accounts')).toEqual([])
})

test('app.command and service.transaction join the command that calls them', async () => {
  const { shop, set } = bank()
  shop.action({
    name: 'outer',
    async execute({ fail }, { service, command, action, log }, emit) {
      await app.command({ service: 'shop', type: 'add', parameters: { id: 'a' } })
      await service.transaction(({ client }, inner) => inner(set(client.session, 1)))
      log('%s ran %s', action.name, command.type)
      if (fail) emit({ type: 'broken' })
    }
  })
  const { act, get, logged } = await start(shop)
  await refusal(act('outer', { fail: true }))
  await act('outer')
  expect(await get('accounts')).toEqual([
    { id: 'a', balance: 1 },
    { id: 'visitor', balance: 1 }
  ])
  expect(logged('info').at(-1)).toMatchObject({ service: 'shop', message: 'outer ran outer' })
})

test('hooks run in order, init only on a new database, and less of it when stopped or read-only', async () => {
  const db = temporaryFile()
  const { shop, ADD } = bank()
  const order = []
  for (const hook of ['beforeStart', 'afterStart', 'beforeStop'])
    shop[hook](({ name }) => order.push(`${hook} ${name}`))
  const config = { init: () => order.push('init') && app.triggerService(ADD, { id: 'a' }) }
  await (await start(shop, { db, config })).engine.stop()
  expect(order.splice(0)).toEqual(['beforeStart shop', 'init', 'afterStart shop', 'beforeStop shop'])

  await start(shop, { db, config, stopped: true })
  const tool = await start(shop, { db, config, readOnly: true })
  expect(order).toEqual(['beforeStart shop'])
  expect(await tool.get('accounts')).toEqual([{ id: 'a', balance: 1 }])
  await expect(tool.act('add', { id: 'a' })).rejects.toBe('readOnly')
  await tool.engine.checkHealth()
})

test('a start that fails leaves the database free', async () => {
  const db = temporaryFile()
  const broken = defineService()
  broken.afterStart(() => Promise.reject(new Error('No mail server')))
  await expect(start(broken, { db })).rejects.toThrow('No mail server')
  expect(await (await start(bank().shop, { db })).act('add', { id: 'a' })).toBe(1)
})

test('a worker runs when it is due, and pauses ever longer while it fails', async () => {
  const { shop, Account } = bank()
  const runs = []
  shop.worker({
    name: 'expire',
    next: async () => (await Account.get('due'))?.balance,
    run({ service }, emit) {
      if (runs.push(service.clock.now() - begin) < 3) throw new Error('Not yet')
      emit({ type: 'closed', id: 'due' })
    }
  })
  const { act, advance, clock, logged } = await start(shop)
  const begin = clock.now()
  await act('add', { id: 'due', amount: begin + 9000 })
  await act('add', { id: 'due', amount: -7000 })
  for (let second = 0; second < 12; second++) await advance(1000)
  expect(runs).toEqual([2000, 3000, 5000])
  expect(logged('error')).toHaveLength(2)
})

test('an endpoint acts on its engine, and its failure is a code', async () => {
  const { shop, Account } = bank()
  shop.endpoint({
    name: 'count',
    method: 'GET',
    handle: async ({ client }) =>
      client.user ? Response.json(await Account.countGet()) : Promise.reject('notAuthorized')
  })
  const [endpoint] = (await start(shop)).engine.endpoints
  expect(await (await endpoint.handle({ client: { user: 'u' } })).json()).toBe(0)
  await expect(endpoint.handle({ client: {} })).rejects.toMatchObject({ wire: 'notAuthorized' })
})

test('an observable list passes each signal on, and keeps its value', () => {
  const list = new ObservableList([{ id: 'b' }])
  const signals = []
  list.observe((signal) => signals.push(signal))
  list.putByField('id', 'a', { id: 'a' })
  list.updateBy({ id: 'b' }, { id: 'b', seen: true })
  list.removeByField('id', 'a')
  expect(signals).toEqual(['set', 'putByField', 'updateBy', 'removeByField'])
  expect(list.getValue()).toEqual([{ id: 'b', seen: true }])
})

test('a worker goes on with a backlog at once, even if its due time stays the same', async () => {
  const { shop, Account, set } = bank()
  shop.worker({
    name: 'drain',
    next: async () => ((await Account.get('z')) ? 0 : null),
    run: async (_, emit) => emit({ type: 'closed', id: (await Account.rangeGet({ limit: 1 }))[0].id })
  })
  const { within, settled, get } = await start(shop)
  await within(() =>
    app.emitEvents(
      'shop',
      [...'abcz'].map((id) => set(id, 0))
    )
  )
  await settled()
  expect(await get('accounts')).toEqual([])
})
