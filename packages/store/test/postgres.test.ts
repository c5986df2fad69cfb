import { setImmediate as nextTurn } from 'node:timers/promises'
import { inspect } from 'node:util'
import { expect, onTestFinished, test, vi } from 'vitest'
import { ConflictError, openStore } from '../src/index.ts'
import { createDatabase, sql, startPostgres } from './postgres/index.ts'
import { startProxy, type Fate } from './postgres/proxy.ts'
import { add, open, times, total, transact, transfer, underLoad, write } from './support.ts'

const EVENTUALLY = { timeout: 30_000, interval: 5 }

async function behindProxy(url: string) {
  const proxy = await startProxy(url)
  onTestFinished(() => proxy.close())
  return proxy
}

test('servers that start together create the schema once', async () => {
  const url = await createDatabase()
  const stores = await Promise.all(times(4, () => open(url.replace('postgres:', 'postgresql:'))))
  await Promise.all(stores.map((store) => transact(store, (tx) => add(tx, 't', 'x', 1))))
  expect(await sql(url, 'select format, position from livewright.head')).toEqual([{ format: 1, position: '4' }])
})

test('what is not ours, or newer, is refused, and a read-only store creates nothing', async () => {
  const url = await createDatabase()
  await expect(openStore(url, { readOnly: true })).rejects.toThrow('holds no Livewright data')
  await sql(url, 'create schema livewright; create table livewright.notes (text text)')
  await expect(openStore(url)).rejects.toThrow('that Livewright did not make')
  await sql(url, 'drop table livewright.notes')
  await write(await open(url), 't', { x: '1' })
  const tool = await open(url, { readOnly: true })
  expect(await tool.consistent((reads) => reads.get('t', 'x'))).toBe('1')
  await expect(write(tool, 't', { x: '2' })).rejects.toMatchObject({ code: 'readOnly' })
  await sql(url, 'update livewright.head set format = 2')
  await expect(openStore(url)).rejects.toMatchObject({ code: 'newerFormat' })
})

test('a failure to open never shows the password', async () => {
  const url = new URL(await createDatabase())
  const down = await behindProxy(url.href)
  down.setDown(true)
  const locations = [
    `postgres://postgres:hunter2@${url.host}/postgres`,
    `postgres://postgres@${url.host}/postgres?password=hunter2`,
    `postgres://postgres:${url.password}@${url.host}/missing`,
    `postgres://postgres:hunter2@127.0.0.1:port/app`,
    `postgres://postgres:1/hunter2@${url.host}/app`,
    down.url
  ]
  for (const location of locations) {
    const error: unknown = await openStore(location).catch((error: unknown) => error)
    expect(error).toMatchObject({ code: 'cannotOpen' })
    expect(inspect(error)).not.toMatch(new RegExp(`hunter2|${url.password}`))
  }
})

test('a commit whose request or answer is lost happens exactly once', async () => {
  const url = await createDatabase()
  const proxy = await behindProxy(url)
  const [store, other] = [await open(proxy.url), await open(url)]
  let expected = 0
  for (const path of ['alone', 'locked']) {
    for (const fate of ['requestLost', 'answerLost', 'requestDelayed'] satisfies Fate[]) {
      // A delayed COMMIT keeps the lock until PostgreSQL times it out, which would take this test ten seconds.
      if (path === 'locked' && fate === 'requestDelayed') continue
      await write(store, 't', { warm: '1' })
      await write(store, 't', { warm: '2' })
      // Another server's commit would not do: one that has heard of it in time still needs no lock.
      if (path === 'locked') await sql(url, 'update livewright.head set epoch = epoch + 1')
      const caught = proxy.catchNext(path === 'alone' ? 'the marked note' : 'commit\0', fate)
      await transact(store, (tx) => add(tx, 't', 'x', 1), 'the marked note')
      await caught
      if (fate === 'requestDelayed') await proxy.deliverDelayed()
      expected++
      expect(await other.get('t', 'x')).toBe(String(expected))
      expect(await other.log({ limit: 99 })).toHaveLength(expected)
    }
  }
})

test('a long outage says whether a commit may have happened, and afterwards all recovers', async () => {
  const proxy = await behindProxy(await createDatabase())
  const store = await open(proxy.url, { outageTimeout: 50 })
  await write(store, 't', { x: '1' })
  expect(await store.consistent((reads) => reads.get('t', 'x'))).toBe('1')

  void proxy.catchNext('the marked note', 'answerLost').then(() => proxy.setDown(true))
  await expect(write(store, 't', { x: '2' }, 'the marked note')).rejects.toMatchObject({ code: 'outcomeUnknown' })
  await expect(write(store, 't', { x: '3' })).rejects.toMatchObject({ code: 'storageUnavailable' })
  const stale = Promise.withResolvers<void>()
  const run = store.watch(stale.resolve).run((reads) => reads.get('t', 'unchanged'))
  await expect(run).rejects.toMatchObject({ code: 'storageUnavailable' })

  proxy.setDown(false)
  await stale.promise
  expect(await store.consistent((reads) => reads.get('t', 'x'))).toBe('2')
})

test('whoever waits behind a question that an outage defeats does not wait the outage out again', async () => {
  const proxy = await behindProxy(await createDatabase())
  const store = await open(proxy.url, { outageTimeout: 50 })
  proxy.setDown(true)
  const first = store.catchUp().catch((error: unknown) => error)
  await nextTurn()
  const second = store.catchUp().catch((error: unknown) => error)
  expect(await first).toMatchObject({ code: 'storageUnavailable' })
  expect(await second).toBe(await first)
  proxy.setDown(false)
  await vi.waitFor(() => store.catchUp(), { timeout: 30_000 })
})

test('a busy read whose snapshot loses its connection runs again, but not without end', async () => {
  const url = await createDatabase()
  const store = await open(url)
  const cut = `select pg_terminate_backend(pid, 30000) from pg_stat_activity
               where datname = current_database() and state = 'idle in transaction'`
  const busyRead = (losses: number) =>
    store.consistent(async (reads) => {
      await total(reads, 't')
      // A commit during each run leaves a snapshot as the only way to finish.
      await transact(store, (tx) => add(tx, 't', 'x', 1))
      if (losses > 0) losses -= (await sql(url, cut)).length
      return { sum: await total(reads, 't'), losses }
    })
  // Two hopeful runs and the lost one came before the snapshot that lasted.
  expect(await busyRead(1)).toEqual({ sum: 3, losses: 0 })
  await expect(busyRead(Infinity)).rejects.toMatchObject({ code: 'storageUnavailable' })
})

test('a cut listening connection is reported and restored, and a commit with no wake-up is found by polling', async () => {
  const url = await createDatabase()
  const onTrouble = vi.fn()
  const store = await open(url, { onTrouble })
  const listeners = `from pg_stat_activity where datname = current_database() and query = 'listen livewright'`
  const listening = async () => (await sql(url, `select pid ${listeners} and state = 'idle'`))[0]?.pid
  const first = await vi.waitUntil(listening, EVENTUALLY)
  await sql(url, `select pg_terminate_backend(pid) ${listeners}`)
  await vi.waitUntil(async () => ((await listening()) ?? first) !== first, EVENTUALLY)
  expect(onTrouble).toHaveBeenCalledWith(expect.objectContaining({ message: expect.stringContaining('listening') }))

  // Also leaves a gap in the changes, as trimming does for a server that was away.
  const stale = Promise.withResolvers<void>()
  await store.watch(stale.resolve).run((reads) => reads.get('t', 'x'))
  const tx = store.begin()
  await tx.get('t', 'y')
  await sql(url, 'update livewright.head set position = position + 1')
  await stale.promise
  await expect(tx.commit('note')).rejects.toThrow(ConflictError)
})

test('work that lost its lock is not reported as exclusive', async () => {
  const url = await createDatabase()
  const store = await open(url)
  const cut = `select pg_terminate_backend(pid, 30000) from pg_locks where locktype = 'advisory'
               and database = (select oid from pg_database where datname = current_database())`
  await expect(store.exclusive('migrate', () => sql(url, cut))).rejects.toThrow('dropped the lock "migrate"')
  expect(await store.exclusive('migrate', () => Promise.resolve('again'))).toBe('again')
})

test('old changes are trimmed, and recent ones kept', async () => {
  const url = await createDatabase()
  const store = await open(url)
  await write(store, 't', { x: '1' })
  await sql(url, `update livewright.changes set written_at = now() - interval '11 minutes'`)
  const now = performance.now.bind(performance)
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + 61_000)
  await write(store, 't', { x: '2' }).finally(() => clock.mockRestore())
  await store.close()
  expect(await sql(url, 'select position from livewright.changes')).toEqual([{ position: '2' }])
})

test('two servers under load go through a restart and a crash of PostgreSQL, and lose or repeat nothing', async () => {
  const postgres = await startPostgres({ fsync: false })
  onTestFinished(() => postgres.close())
  const patient = { outageTimeout: 50_000 }
  const [a, b] = [await open(postgres.url, patient), await open(postgres.url, patient)]
  const watcher = b.watch(() => (seen = seen.then(() => watcher.run((reads) => total(reads, 'moves')))))
  let seen: Promise<number> = watcher.run((reads) => total(reads, 'moves'))

  let acknowledged = 0
  const stop = underLoad(6, (count) => transfer(count % 2 ? a : b, count).then(() => acknowledged++))
  const progress = (target = acknowledged + 20) => vi.waitUntil(() => acknowledged >= target, EVENTUALLY)
  for (const crash of [false, true]) {
    await progress()
    await postgres.restart({ crash })
  }
  await progress()
  await stop()

  expect(await total(a, 'accounts')).toBe(0)
  expect(await total(a, 'moves')).toBe(acknowledged)
  expect((await a.log({ limit: 1e6 })).map(({ position }) => position)).toEqual(times(acknowledged, (at) => at + 1))
  await vi.waitUntil(async () => (await seen) === acknowledged, EVENTUALLY)
  watcher.close()
})
