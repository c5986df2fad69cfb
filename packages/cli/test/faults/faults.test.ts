import { randomUUID } from 'node:crypto'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { http } from '../../../server/test/client.ts'
import { sql } from '../../../store/test/postgres/index.ts'
import { createProject } from '../support.ts'
import { eventually, startCluster, type Cluster } from './cluster.ts'
import { Customer } from './customer.ts'
import { Books, startTrading } from './trading.ts'

// One cluster takes all the faults in turn, so what one leaves behind also shows in the next.
let cluster: Cluster
const books = new Books()
beforeAll(async () => void (cluster = await startCluster()))
afterAll(() => cluster?.close())

async function busyBank() {
  const bank = startTrading(cluster, books)
  await bank.progress()
  return bank
}

const richest = () => books.accounts.sort((a, b) => b.balance - a.balance).map(({ id }) => id)
const health = () => Promise.all(cluster.servers.map(async ({ url }) => (await http(`${url}/api/health`)).status))

describe('money is neither lost nor made, and every view settles', () => {
  test('when a server is killed and another is shut down', async () => {
    const bank = await busyBank()
    const [killed, stopped] = cluster.servers
    await killed.stop('SIGKILL')
    await bank.progress()
    expect(await stopped.stop('SIGTERM')).toEqual([0, null])
    await Promise.all([bank.progress(), killed.start(), stopped.start()])
    await bank.audit()
  })

  test('when a server dies between a commit and its answer', async () => {
    const bank = await busyBank()
    await bank.stop()
    const [[from, to], [server], [customer]] = [richest(), cluster.servers, bank.traders]
    expect(await bank.transfer(customer, { from, to, amount: 1, dieAfterCommit: true })).toBeTypeOf('string')
    expect(await server.exited).toEqual([null, 'SIGKILL'])
    expect(customer.connections).toBe(2)
    await server.start()
    await bank.audit()
  })

  test('when clients drop between a commit and its answer', async () => {
    const bank = await busyBank()
    for (const round of [1, 2]) {
      for (const trader of bank.traders) trader.losesNextAnswer = true
      await eventually(() => expect(bank.traders.every(({ lostAnswers }) => lostAnswers.length === round)).toBe(true))
      await bank.progress()
    }
    await bank.audit()
    // The next server gave the very answers that were lost.
    const lost = bank.traders.flatMap(({ lostAnswers }) => lostAnswers)
    expect(books.transfers.map(({ id }) => id)).toEqual(expect.arrayContaining(lost))
  })

  test('when PostgreSQL restarts, and when it crashes', async () => {
    const bank = await busyBank()
    for (const crash of [false, true, true]) {
      await cluster.postgres.restart({ crash })
      await bank.progress()
    }
    await bank.audit()
    expect(bank.traders.map(({ connections }) => connections)).toEqual([1, 1, 1, 1, 1, 1])
  })

  test('when PostgreSQL stays away for longer than the servers wait', async () => {
    const bank = await busyBank()
    await cluster.postgres.stop({ crash: true })
    try {
      expect(await health()).toEqual([503, 503, 503])
      // The health check does not wait as a command does.
      for (const { log } of cluster.servers)
        await eventually(() => expect(log.join()).toContain('did not answer within'))
      await eventually(() => expect(bank.outages).toContain('storageUnavailable'))
    } finally {
      await cluster.postgres.start()
    }
    await bank.progress()
    await bank.audit()
    expect(await health()).toEqual([200, 200, 200])
  })

  test('when connections to PostgreSQL break in the middle of commits', async () => {
    const bank = await busyBank()
    const writing = `from pg_stat_activity where application_name = 'livewright' and backend_xid is not null`
    for (let broken = 0; broken < 10;)
      broken += (await sql(cluster.db, `select pg_terminate_backend(pid) ${writing}`)).length
    await bank.progress()
    await bank.audit()
  })

  test('when the listening connections are cut', async () => {
    const bank = await busyBank()
    await cluster.cutListeners()
    await bank.progress()
    await bank.stop()
    // No later commit comes to wake the servers that miss this one.
    await cluster.cutListeners()
    const [from, to] = richest()
    await bank.transfer(bank.traders[0], { from, to, amount: 1 })
    await bank.audit()
  })
})

describe('across servers and a crash of PostgreSQL', () => {
  const crash = () => cluster.postgres.restart({ crash: true })
  const notes = async (customer, start) =>
    (await customer.get(['bank', 'notes', {}])).map(({ text }) => text).filter((text) => text.startsWith(start))

  test('each timer and each run of a cron job takes effect once', async () => {
    const customer = new Customer(cluster, 0)
    const trigger = (service, type, data) => customer.command(['bank', 'trigger'], { service, type, data })
    const job = { ownerType: 'app', owner: 'main', topicType: 'job', topic: 'beat' }
    const beat = { service: 'bank', name: 'note', properties: { text: 'beat ' } }
    await trigger('cron', 'cron_setInterval', { ...job, interval: 100, trigger: beat })
    const texts = Array.from({ length: 20 }, (_, at) => `timer ${at + 10}`)
    await Promise.all(
      texts.map((text, at) =>
        trigger('timer', 'createTimer', {
          timer: { timestamp: Date.now() + at * 40, service: 'bank', trigger: { type: 'note', data: { text } } }
        })
      )
    )
    await eventually(async () => expect(await notes(customer, 'timer')).not.toEqual([]))
    await crash()
    const beatsBefore = (await notes(customer, 'beat')).length
    await eventually(async () => {
      expect((await notes(customer, 'beat')).length).toBeGreaterThan(beatsBefore + 1)
      expect(new Set(await notes(customer, 'timer'))).toEqual(new Set(texts))
    })
    await trigger('cron', 'cron_resetInterval', job)

    expect((await notes(customer, 'timer')).sort()).toEqual(texts)
    const beats = await notes(customer, 'beat')
    expect(beats).toEqual([...new Set(beats)])
  })

  test('a wait ends, a sign-out ends the data, and presence is counted', async () => {
    const sessionKey = randomUUID()
    const windows = [0, 1, 2].map((server) => new Customer(cluster, server, sessionKey))
    await windows[0].command(['bank', 'signUp'])
    const guarded = windows.map((window) => window.watch(['bank', 'forMembers', {}]))
    const present = windows.map((window) => window.watch(['online', 'session', {}]))
    const asking = new Customer(cluster, 1).command(['bank', 'ask'], { id: 'answer' })
    await eventually(async () => {
      expect(await notes(windows[0], 'question')).toHaveLength(1)
      expect(guarded.map(({ value }) => value?.id)).toEqual(['a', 'a', 'a'])
      expect(present.map(({ value }) => value)).toEqual([3, 3, 3])
    })

    await crash()
    await windows[2].command(['bank', 'note'], { id: 'answer', text: 'yes' })
    expect(await asking).toBe('yes')
    windows[2].leave()
    await windows[0].command(['user', 'signOut'])
    await expect(windows[1].get(['bank', 'forMembers', {}])).rejects.toBe('notAuthorized')
    await eventually(() =>
      expect([guarded[1].error, present[0].value, present[1].value]).toEqual(['notAuthorized', 2, 2])
    )
    expect(await notes(windows[0], 'question')).toHaveLength(1)
  })
})

test('the event log that all this left rebuilds the same rows', async () => {
  const replayed = await createProject().run('replay', ':memory:', '--config', cluster.config, '--db', cluster.db)
  expect(replayed).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Replayed [\d,]+ events/) })
})
