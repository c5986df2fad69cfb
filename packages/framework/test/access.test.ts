import { expect, test } from 'vitest'
import { app, ObservableValue } from '../src/index.ts'
import { bank } from './bank.ts'
import { defineService, onEachDriver, refusal, required, start as startOnSqlite } from './support.ts'

const CLIENTS = {
  visitor: {},
  editor: { user: 'e', roles: ['editor'] },
  admin: { roles: ['admin'] },
  server: { internal: true }
}

test.for([
  ['no guard', {}, 'visitor editor admin server'],
  ['a role list', { access: ['editor'] }, 'editor admin server'],
  ["access: 'internal'", { access: 'internal' }, 'admin server'],
  ['a function', { access: async (_, { client }) => client.user === 'e' }, 'editor'],
  ['internal: true', { internal: true }, 'server'],
  ['a bare accessControl list', { accessControl: ['editor'] }, 'editor server'],
  ['an empty accessControl', { accessControl: { roles: [] } }, 'visitor editor admin server'],
  ['both guards', { access: ['admin'], accessControl: { roles: ['editor'] } }, 'server']
])('%s admits the same clients to an action, a read and a subscription', async ([, guard, expected]) => {
  const shop = defineService()
  shop.roleChecker(async (client, roles) => roles.some((role) => client.roles.includes(role)))
  shop.action({ name: 'it', ...guard, execute: () => 'ok' })
  shop.view({ name: 'it', ...guard, fetch: () => 'ok' })
  const { as } = await startOnSqlite(shop)
  for (const [name, client] of Object.entries(CLIENTS)) {
    const { act, get, watch } = as(client)
    const { value, error } = await watch('it')
    const outcomes = [await act('it').catch(String), await get('it').catch(String), value ?? error]
    expect(outcomes, name).toEqual(Array(3).fill(expected.includes(name) ? 'ok' : 'notAuthorized'))
  }
})

test('accessControl asks about the named objects, and about none when an id is left out', async () => {
  const shop = defineService()
  const asked = []
  shop.roleChecker(async (_, roles, objects) => asked.push([roles, objects]) > 0)
  shop.action({ name: 'plain', accessControl: { roles: ['a', ['b', 'c']] }, execute() {} })
  const objects = ({ one, two }) => [one, two].map((object) => ({ objectType: 'T', object }))
  shop.action({ name: 'pair', accessControl: { roles: ['a'], objects }, execute() {} })
  const { act } = await startOnSqlite(shop)
  await act('plain', { objectType: 'T', object: '1' })
  await act('pair', { one: '1', two: '2' })
  await act('pair', { one: '1' })
  expect(asked).toEqual([
    [['a', ['b', 'c']], [{ objectType: 'T', object: '1' }]],
    [['a'], objects({ one: '1', two: '2' })],
    [['a'], []]
  ])
})

test('a client is made by the authenticators, and can claim nothing', async () => {
  const shop = defineService()
  const plan = new ObservableValue({ user: 'u1', roles: ['paying'] })
  shop.authenticator({
    prepareCredentials(credentials) {
      if (credentials.sessionKey === 'banned') throw 'banned'
      Object.assign(credentials, { session: `s-${credentials.sessionKey}`, apiKey: 'secret' })
    }
  })
  shop.authenticator({ credentialsObservable: () => plan })
  shop.authenticator({ credentials: async () => ({ roles: ['reader'] }) })
  shop.view({ name: 'me', fetch: (_, { client }) => client.user ?? null })
  const { connect, settled } = await startOnSqlite(shop)
  const { connection, watch } = await connect({
    sessionKey: 'k',
    ip: '::1',
    user: 'root',
    internal: true,
    roles: ['admin']
  })
  expect(connection.client).toEqual({ session: 's-k', ip: '::1', user: 'u1', roles: ['reader', 'paying'] })

  const me = await watch('me')
  plan.set(null)
  await settled()
  expect(me.signals).toEqual([
    ['set', 'u1'],
    ['set', null]
  ])
  expect((await refusal(connect({ sessionKey: 'banned' }))).wire).toBe('banned')
  connection.close()
  expect(plan.useless()).toBe(true)
})

test('metadata lists what the client may use, with no function, index, event or config', async () => {
  const { shop, Account } = bank()
  shop.clientConfig = { currency: 'EUR' }
  shop.action({ name: 'hidden', access: (_, { visibilityTest }) => !visibilityTest, execute() {} })
  shop.action({
    name: 'owned',
    properties: { id: required, account: { type: Account } },
    access: ({ id }) => id.length,
    execute() {}
  })
  shop.view({ name: 'inner', internal: true, fetch() {} })
  const config = { clientConfig: { brand: 'B' } }
  const { get, as } = await startOnSqlite(
    { name: 'shop', module: shop, password: 'hunter2' },
    { config, version: 'v7' }
  )

  const api = await get('metadata.api')
  const [service] = api.services
  expect(api).toMatchObject({ client: { session: 'visitor', roles: [] }, config: { brand: 'B' } })
  expect(Object.keys(service).sort()).toEqual(['actions', 'clientConfig', 'credentials', 'models', 'name', 'views'])
  expect(Object.keys(service.actions)).toEqual(['add', 'close', 'owned'])
  expect(service.actions.owned.properties).toEqual({
    id: { type: 'String', validation: ['nonEmpty'] },
    account: { type: 'shop_Account' }
  })
  expect(JSON.stringify(api)).not.toMatch(/hunter2|indexes|inner|=>/)
  expect([await get('definition'), await get('metadata.serviceDefinitions')]).toEqual([service, [service]])
  expect([await get('metadata.serviceNames'), await get('version.version')]).toEqual([['shop'], 'v7'])
  expect((await as({ roles: ['admin'] }).get('definition')).triggers.add).toHaveLength(1)
  await expect(as({}).act('balanceSet')).rejects.toBe('methodNotFound')
})

onEachDriver(({ start }) => {
  function secrets() {
    const { shop, Account, set } = bank()
    shop.action({
      name: 'revokeAndWrite',
      execute: (_, __, emit) => emit([{ type: 'closed', id: 'grant' }, set('secret', 666)])
    })
    return { shop, Account, isGranted: async () => (await Account.get('grant')) !== null }
  }

  test.for(['accessControl', 'access', 'session'])('a commit that revokes (%s) shows none of its data', async (by) => {
    const { shop, Account, isGranted } = secrets()
    const guard = {
      accessControl: { accessControl: ['reader'] },
      access: { access: isGranted },
      session: { access: ['reader'] }
    }[by]
    shop.roleChecker(isGranted)
    if (by === 'session')
      shop.authenticator({ credentials: async () => ((await isGranted()) ? { roles: ['reader'] } : null) })
    shop.view({ name: 'path', ...guard, daoPath: () => Account.path('secret') })
    shop.view({ name: 'computed', ...guard, compute: () => Account.get('secret') })
    shop.view({ name: 'observed', ...guard, get() {}, observable: () => Account.observable('secret') })
    const { act, connect, settled, watch } = await start(shop)
    await act('add', { id: 'grant' })
    await watch('account', { id: 'secret' })
    const reader = await connect({ sessionKey: 'key' })
    const views = await Promise.all(['path', 'computed', 'observed'].map((name) => reader.watch(name)))

    await act('revokeAndWrite')
    await act('add', { id: 'secret' })
    await settled()
    for (const view of views)
      expect(view.signals).toEqual([
        ['set', null],
        ['error', 'notAuthorized']
      ])

    await act('add', { id: 'grant' })
    await settled()
    for (const view of views) expect(view.signals.slice(2)).toEqual([['set', { id: 'secret', balance: 667 }]])
  })

  test('signing in gives every open view afresh, before the command is answered', async () => {
    const { shop, Account, isGranted } = secrets()
    shop.authenticator({ credentials: async () => ((await isGranted()) ? { user: 'grant' } : null) })
    shop.view({ name: 'mine', daoPath: (_, { client }) => Account.path(client.user) })
    const { act, watch } = await (await start(shop)).connect({ sessionKey: 'key' })
    const [mine, api, same] = [await watch('mine'), await watch('metadata.api'), await watch('account', { id: 'x' })]
    await act('add', { id: 'grant' })
    expect([mine.value, api.value.client.user]).toEqual([{ id: 'grant', balance: 1 }, 'grant'])
    expect(same.signals).toEqual([
      ['set', null],
      ['set', null]
    ])
    expect(JSON.stringify(api.value)).not.toContain('"key"')
  })

  test("a context's triggers hand the client on, and those of app and service do not", async () => {
    const shop = defineService()
    const target = { service: 'shop', type: 'who' }
    shop.trigger({
      name: 'who',
      access: () => false,
      execute: (_, { client, cause, causeType }) => `${client?.user} ${causeType} ${cause}`
    })
    shop.action({
      name: 'ask',
      execute: (_, { triggerService, trigger, service }) =>
        Promise.all([
          triggerService(target, {}),
          trigger({ type: 'who' }, {}),
          service.triggerService(target, {}),
          app.triggerService(target, {})
        ])
    })
    const [own, none] = ['u1 action shop.ask', 'undefined action shop.ask']
    expect(await (await start(shop)).as({ user: 'u1' }).act('ask')).toEqual([own, [own], none, none])
  })
})
