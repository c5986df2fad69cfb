import { execFile } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { promisify } from 'node:util'
import { expect, test, vi } from 'vitest'
import { Engine } from '../src/engine.ts'
import { openStore } from '../src/index.ts'
import { openSqlite } from '../src/sqlite/driver.ts'
import {
  ALL,
  nextTurn,
  open,
  temporaryFile,
  temporaryFolder,
  times,
  total,
  transfer,
  underLoad,
  write
} from './support.ts'

function run(file: string, sql: string) {
  using db = new DatabaseSync(file)
  db.exec(sql)
}

test('folders are created, close finishes the commits under way, and positions go on after a restart', async () => {
  const file = join(temporaryFolder(), 'new', 'ü ?#', 'app.db')
  const first = await open(file)
  const tx = first.begin()
  tx.put('t', 'x', '1')
  const committing = tx.commit()
  await first.close()
  await committing
  await expect(first.get('t', 'x')).rejects.toMatchObject({ code: 'storageUnavailable' })
  const second = await open(file)
  await write(second, 't', {}, 'note')
  expect(await second.get('t', 'x')).toBe('1')
  expect(await second.log({ limit: 5 })).toMatchObject([{ position: 2 }])
})

test('commits that are ready in one turn share one sync', async () => {
  const driver = openSqlite(':memory:', false)
  const append = vi.spyOn(driver, 'append')
  const store = new Engine(driver, {})
  await Promise.all(times(64, (at) => write(store, 't', { [at]: '1' })))
  expect(append).toHaveBeenCalledOnce()
  await store.close()
})

test('a watcher that throws harms neither the commit nor other watchers', async () => {
  const [onTrouble, onStale] = [vi.fn(), vi.fn()]
  const store = await open(':memory:', { onTrouble })
  const fail = () => {
    throw new Error('broken')
  }
  for (const callback of [fail, onStale]) await store.watch(callback).run((reads) => reads.get('t', 'x'))
  await write(store, 't', { x: '1' })
  expect(onStale).toHaveBeenCalledOnce()
  expect(onTrouble).toHaveBeenCalledWith(new Error('broken'))
})

test('a second server is refused, also through a link, until the first has closed', async () => {
  const file = temporaryFile()
  const first = await open(file)
  symlinkSync(file, `${file}.link`)
  for (const path of [file, `${file}.link`]) await expect(openStore(path)).rejects.toMatchObject({ code: 'inUse' })
  await write(first, 't', { x: '1' })
  await first.close()
  expect(await (await open(file)).get('t', 'x')).toBe('1')
})

test('a read-only store beside a server reads fresh and consistent data, and cannot write', async () => {
  const file = temporaryFile()
  const server = await open(file)
  const tool = await open(file, { readOnly: true })
  const onStale = vi.fn()
  expect(await tool.watch(onStale).run((reads) => reads.get('t', 'x'))).toBeUndefined()
  await write(server, 't', { x: '1' })
  await tool.catchUp()
  expect(onStale).toHaveBeenCalledOnce()
  for (const value of ['2', '3']) {
    await write(server, 't', { x: value })
    expect(await tool.consistent((reads) => reads.get('t', 'x'))).toBe(value)
  }

  const stop = underLoad(4, (count) => transfer(server, count))
  const [before, after] = await tool.consistent(async (reads) => {
    const moves = await total(reads, 'moves')
    await nextTurn().then(nextTurn)
    return [moves, await total(reads, 'moves')]
  })
  await stop()
  expect(after).toBe(before)
  await expect(write(tool, 't', { x: '4' })).rejects.toMatchObject({ code: 'readOnly' })
  await expect(tool.pruneLog(1)).rejects.toMatchObject({ code: 'readOnly' })
})

test('a read-only store creates nothing', async () => {
  const file = join(temporaryFolder(), 'missing', 'app.db')
  await expect(openStore(file, { readOnly: true })).rejects.toMatchObject({ code: 'cannotOpen' })
  expect(existsSync(dirname(file))).toBe(false)
})

test.for<[string, (file: string) => unknown]>([
  ['text', (file) => writeFileSync(file, 'These are my notes.\n'.repeat(100))],
  ['a short text', (file) => writeFileSync(file, 'hello')],
  ['one byte', (file) => writeFileSync(file, '\n')],
  ["another program's database", (file) => run(file, 'create table notes (text)')]
])('%s is refused untouched', async ([, make]) => {
  const file = temporaryFile()
  make(file)
  const before = readFileSync(file)
  for (const readOnly of [false, true]) {
    await expect(openStore(file, { readOnly })).rejects.toMatchObject({
      code: 'cannotOpen',
      message: expect.stringContaining('not a Livewright database')
    })
  }
  expect(readFileSync(file).equals(before)).toBe(true)
  expect(readdirSync(dirname(file))).toEqual(['app.db'])
})

test('a newer format is refused untouched', async () => {
  const file = temporaryFile()
  await (await openStore(file)).close()
  run(file, 'pragma user_version = 2')
  const before = readFileSync(file)
  await expect(openStore(file)).rejects.toMatchObject({ code: 'newerFormat' })
  expect(readFileSync(file).equals(before)).toBe(true)
})

test('a location that cannot be a database is refused, without repeating a password', async () => {
  const file = temporaryFile()
  writeFileSync(file, '')
  for (const location of ['', temporaryFolder(), join(file, 'below-a-file.db'), 'mysql://me:secret@127.0.0.1/app']) {
    await expect(openStore(location)).rejects.toMatchObject({
      code: 'cannotOpen',
      message: expect.not.stringContaining('secret')
    })
  }
})

test('a write that does not fit fails with storageFull, leaves nothing, and later ones work', async () => {
  const file = temporaryFile()
  const script = join(import.meta.dirname, 'fixtures/full-disk.ts')
  const limited = ['-c', 'ulimit -f 2000; exec "$@"', 'sh', process.execPath, script, file]
  const { stdout, stderr } = await promisify(execFile)('sh', limited)
  expect([JSON.parse(stdout), stderr]).toEqual([['committed', 'storageFull', 'committed', 'committed'], ''])
  const store = await open(file)
  expect((await store.log({ limit: 9 })).map(({ position, note }) => `${position} ${note}`)).toEqual([
    '1 before',
    '2 after',
    '3 large'
  ])
  expect(await store.scan('large', ALL)).toEqual([{ key: 'key', value: 'v'.repeat(10) }])
})

test('the same write succeeds on the same store once there is room', async () => {
  const exec = vi.spyOn(DatabaseSync.prototype, 'exec')
  const store = await open(temporaryFile())
  const db = exec.mock.contexts.at(-1) as DatabaseSync
  exec.mockRestore()
  const onStale = vi.fn()
  await store.watch(onStale).run((reads) => reads.get('t', 'x'))
  const large = 'v'.repeat(500_000)

  db.exec('pragma max_page_count = 20')
  await expect(write(store, 't', { x: large })).rejects.toMatchObject({ code: 'storageFull' })
  expect(await store.get('t', 'x')).toBeUndefined()
  expect(onStale).not.toHaveBeenCalled()

  db.exec('pragma max_page_count = 100000')
  await write(store, 't', { x: large })
  expect(await store.get('t', 'x')).toBe(large)
})
