import { setImmediate as nextTurn } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { createDatabase } from '../../store/test/postgres/index.ts'
import { bank } from './bank.ts'
import { defineService, seeded, start, text } from './support.ts'

/** `RANDOM_RUNS=100` tries more seeds. */
const SEEDS = Array.from({ length: Number(process.env.RANDOM_RUNS ?? 2) }, (_, at) => at + 1)
const CASES = ['SQLite', 'two servers on PostgreSQL'].flatMap((setting) => SEEDS.map((seed) => [setting, seed]))

async function serversOf(setting, service) {
  if (setting === 'SQLite') return [await start(service)]
  const db = await createDatabase()
  return [await start(service, { db }), await start(service, { db })]
}

/** Runs a random program against any store of balances: the engine's, or a plain Map. Gives all that it read. */
async function interpret(steps, data) {
  const seen = []
  for (const { kind, key, amount } of steps) {
    const digest = seen.reduce((sum, value) => (sum * 7 + value) % 1000, amount)
    if (kind === 'read') seen.push(await data.read(key))
    else if (kind === 'sum') seen.push(await data.sumFrom(key))
    else if (kind === 'lowest') seen.push(await data.lowest())
    else if (kind === 'write') await data.write(key, digest)
    else if (kind === 'remove') await data.remove(key)
    else if (digest % 2 === 0) throw { properties: { seen: seen.join() } }
    await data.pause?.(amount)
  }
  return seen.join()
}

async function onMap(steps, before) {
  const map = new Map(before)
  const data = {
    read: (key) => map.get(key) ?? 0,
    sumFrom: (from) => [...map].reduce((sum, [key, value]) => sum + (key >= from ? value : 0), 0),
    lowest: () => Number.parseInt([...map].map(([key, value]) => `${value}_${key}`).sort()[0] ?? '0'),
    write: (key, value) => map.set(key, value),
    remove: (key) => map.delete(key)
  }
  return interpret(steps, data).then(
    (outcome) => ({ outcome, after: map }),
    (outcome) => ({ outcome, after: before })
  )
}

/** Whether some order of the commands, run one at a time, gives each its outcome and ends in `final`. */
async function hasSerialOrder(commands, state, final) {
  if (commands.length === 0) return JSON.stringify([...state].sort()) === JSON.stringify([...final].sort())
  for (const command of commands) {
    const { outcome, after } = await onMap(command.steps, state)
    if (JSON.stringify(outcome) !== JSON.stringify(command.outcome)) continue
    if (
      await hasSerialOrder(
        commands.filter((other) => other !== command),
        after,
        final
      )
    )
      return true
  }
  return false
}

test.for(CASES)('random concurrent commands match some serial order: %s, seed %i', async ([setting, seed]) => {
  const random = seeded(seed)
  const { shop, Account, set, balanceOf } = bank()
  shop.trigger({ name: 'apply', execute: (event, _, emit) => emit(event) })
  shop.action({
    name: 'run',
    execute: ({ steps }, { trigger }) =>
      interpret(steps, {
        read: balanceOf,
        sumFrom: async (gte) => (await Account.rangeGet({ gte })).reduce((sum, { balance }) => sum + balance, 0),
        lowest: async () => (await Account.indexObjectGet('byBalance'))?.balance ?? 0,
        write: (key, value) => trigger({ type: 'apply' }, set(key, value)),
        remove: (id) => trigger({ type: 'apply' }, { type: 'closed', id }),
        pause: (amount) => amount % 2 && nextTurn()
      })
  })
  const servers = await serversOf(setting, shop)
  const kinds = ['read', 'sum', 'lowest', 'write', 'write', 'write', 'remove', 'mayFail']
  const step = () => ({ kind: random.pick(kinds), key: random.pick([...'abcd']), amount: random.below(100) })
  let state = new Map()
  for (let round = 0; round < (servers.length > 1 ? 8 : 30); round++) {
    const programs = Array.from({ length: 5 }, () => Array.from({ length: 4 }, step))
    const run = async (steps) => ({
      steps,
      outcome: await random
        .pick(servers)
        .act('run', { steps })
        .catch((error) => error)
    })
    const commands = await Promise.all(programs.map(run))
    const final = new Map((await servers[0].get('accounts')).map(({ id, balance }) => [id, balance]))
    expect(await hasSerialOrder(commands, state, final), JSON.stringify({ round, state: [...state], commands })).toBe(
      true
    )
    state = final
  }
})

const LETTERS = ['a', 'b', '_', '"', 'é', '\xFF', 'ż', '\uFF5E', '😀', '\uFFFF']

/** What a read has to give, worked out from the rows with none of the engine's code. */
function oracle(rows, { form, group, range: { gt, gte, lt, lte, limit, reverse } }) {
  const isIndexed = form !== 'range' && form !== 'count'
  const keyed = rows
    .filter((row) => !isIndexed || row.group === group)
    .map((row) => [isIndexed ? indexKey(row) : row.id, row])
  const inside = keyed.filter(([key]) => !(key <= gt || key < gte || key >= lt || key > lte))
  const direction = ([a], [b]) => (a < b === Boolean(reverse) ? 1 : -1)
  const page = inside.sort(direction).slice(0, limit)
  if (form === 'count') return page.length
  if (form === 'indexObject') return page[0]?.[1] ?? null
  if (form === 'sortedIndexRange') return page.map(([id, row]) => ({ ...row, id, to: row.id }))
  return page
    .map(([, row]) => [row.id, row])
    .sort(direction)
    .map(([, row]) => row)
}

const indexKey = ({ group, rank, id }) => `${JSON.stringify(group)}:${JSON.stringify(rank)}_${id}`

test.for(CASES)('after random writes every live range equals a fresh read: %s, seed %i', async ([setting, seed]) => {
  const random = seeded(seed)
  const shop = defineService()
  const Item = shop.model({
    name: 'Item',
    properties: { group: text, rank: text },
    indexes: { ranked: { property: ['group', 'rank'] } }
  })
  shop.action({
    name: 'write',
    execute: ({ rows }) =>
      Promise.all(rows.map((row) => (row.rank ? Item.create(row, { replace: true }) : Item.delete(row))))
  })
  shop.view({
    name: 'read',
    daoPath: ({ form, group, range }) => Item[`${form}Path`](...(group ? ['ranked', [group], range] : [range]))
  })
  const servers = await serversOf(setting, shop)

  const word = () => random.pick(LETTERS) + random.pick(['', '', 'a', '😀'])
  const newRow = (group = random.pick(['g', 'g😀'])) => ({ id: word(), group, rank: word() })
  const newRead = () => {
    const form = random.pick([
      'range',
      'range',
      'count',
      'sortedIndexRange',
      'sortedIndexRange',
      'indexRange',
      'indexObject'
    ])
    const group = /index/i.test(form) ? newRow().group : undefined
    const bounds = ['gt', 'gte', 'lt', 'lte']
      .filter(() => random.chance(0.25))
      .map((bound) => [bound, group ? indexKey(newRow(group)) : word()])
    return {
      form,
      group,
      range: { ...Object.fromEntries(bounds), limit: random.pick([1, 2, 5, undefined]), reverse: random.chance(0.5) }
    }
  }
  const watched = []
  const watchOne = async () => {
    const [read, server] = [newRead(), random.pick(servers)]
    watched.push({ read, server, view: await server.watch('read', read) })
  }
  const write = () => {
    const rows = Array.from({ length: 1 + random.below(4) }, () => (random.chance(0.3) ? { id: word() } : newRow()))
    return random.pick(servers).act('write', { rows })
  }

  await Promise.all(Array.from({ length: 20 }, watchOne))
  for (let round = 0; round < (servers.length > 1 ? 8 : 25); round++) {
    await Promise.all([write(), watchOne(), write(), write()])
    for (const { settled } of servers) await settled()
    const rows = await servers[0].within(() => Item.rangeGet())
    const fresh = await Promise.all(watched.map(({ read, server }) => server.get('read', read)))
    watched.forEach(({ read, view }, at) => {
      expect(view.value, JSON.stringify({ round, read })).toEqual(fresh[at])
      expect(view.value, JSON.stringify({ round, read })).toEqual(oracle(rows, read))
    })
  }
})
