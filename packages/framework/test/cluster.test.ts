import { setImmediate as nextTurn } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { createDatabase } from '../../store/test/postgres/index.ts'
import { app } from '../src/index.ts'
import { bank } from './bank.ts'
import { gate, start } from './support.ts'

async function twoServers(services, options = {}) {
  const db = await createDatabase()
  return Promise.all([start(services, { db, ...options }), start(services, { db, ...options })])
}

test('two servers lose no update of one record, and each shows what the other did', async () => {
  const servers = await twoServers(bank().shop)
  const views = await Promise.all(servers.map(({ watch }) => watch('byBalance')))
  await Promise.all(Array.from({ length: 30 }, (_, at) => servers[at % 2].act('add', { id: 'a' })))
  for (const [at, server] of servers.entries()) {
    expect(await server.get('account', { id: 'a' })).toEqual({ id: 'a', balance: 30 })
    await server.settled()
    expect(views[at].value).toEqual([{ id: '30_a', to: 'a', balance: 30 }])
  }
})

test('one command id sent to both servers at once runs once', async () => {
  const servers = await twoServers(bank().shop)
  for (let round = 1; round <= 5; round++) {
    const answers = await Promise.all(servers.map(({ act }) => act('add', { id: 'a', _commandId: round })))
    expect(answers).toEqual([round, round])
  }
})

test('a wait is resolved from the other server, where a repeat of the command gets the same answer', async () => {
  const { shop, Account, ADD } = bank()
  const asked = gate()
  shop.action({
    name: 'ask',
    async execute(_, { commit, triggerService }) {
      await triggerService(ADD, { id: 'requests' })
      await commit()
      asked.pass()
      return (await app.waitFor(Account.path('answer'), Boolean)).balance
    }
  })
  const [here, there] = await twoServers(shop)
  const first = here.act('ask', { _commandId: 'k' })
  await asked.reached
  const repeat = there.act('ask', { _commandId: 'k' })
  await there.act('add', { id: 'answer', amount: 42 })
  expect([await first, await repeat]).toEqual([42, 42])
  expect(await there.get('account', { id: 'requests' })).toMatchObject({ balance: 1 })
})

test('signing out on one server counts for the very next command and read on the other', async () => {
  const { shop, Account } = bank()
  shop.authenticator({ credentials: async () => ((await Account.get('session')) ? { roles: ['member'] } : null) })
  shop.action({ name: 'private', access: ['member'], execute: () => 'done' })
  shop.view({ name: 'private', access: ['member'], fetch: () => 'seen' })
  const [here, there] = await twoServers(shop)
  const member = await there.connect({ sessionKey: 'key' })
  for (let round = 0; round < 3; round++) {
    await here.act('add', { id: 'session' })
    expect(await member.get('private')).toBe('seen')
    await here.act('close', { id: 'session' })
    await expect(member.act('private')).rejects.toBe('notAuthorized')
  }
})

test('queuedBy keeps work without a transaction apart across servers', async () => {
  const { shop, set, balanceOf } = bank()
  shop.action({
    name: 'raise',
    atomic: false,
    queuedBy: 'id',
    async execute({ id }, _, emit) {
      const balance = await balanceOf(id)
      await nextTurn()
      emit(set(id, balance + 1))
    }
  })
  const servers = await twoServers(shop)
  await Promise.all(Array.from({ length: 10 }, (_, at) => servers[at % 2].act('raise', { id: 'a' })))
  expect(await servers[0].get('account', { id: 'a' })).toMatchObject({ balance: 10 })
})

test('servers that start together run init once, and share the jobs of a worker', async () => {
  const { shop, Account, ADD } = bank()
  shop.worker({
    name: 'collect',
    next: async () => ((await Account.get('job')) ? 0 : null),
    async run({ triggerService }, emit) {
      if (!(await Account.get('job'))) return
      await triggerService(ADD, { id: 'done' })
      emit({ type: 'closed', id: 'job' })
    }
  })
  const init = (services) => services.shop.triggerService(ADD, { id: 'seeded' })
  const servers = await twoServers(shop, { config: { init } })
  await servers[0].act('add', { id: 'job' })
  await Promise.all(servers.map(({ settled }) => settled()))
  expect(await servers[1].get('accounts')).toEqual([
    { id: 'done', balance: 1 },
    { id: 'seeded', balance: 1 }
  ])
})
