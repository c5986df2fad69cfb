import { once } from 'node:events'
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { backup, openStore, restore, type BackupProgress, type Store } from '../src/index.ts'
import { createDatabase } from './postgres/index.ts'
import {
  ALL,
  forkFixture,
  keysOf,
  open,
  temporaryFile,
  times,
  total,
  transact,
  transfer,
  underLoad,
  write
} from './support.ts'

const onDisk = [
  { name: 'SQLite', locate: () => Promise.resolve(temporaryFile()) },
  { name: 'PostgreSQL', locate: createDatabase }
]
const everywhere = [{ name: 'memory', locate: () => Promise.resolve(':memory:') }, ...onDisk]

async function contents(store: Store) {
  const tables = await store.tables()
  const rows = await Promise.all(tables.map((table) => store.scan(table, ALL)))
  return { tables, rows, log: await store.log({ limit: Infinity }) }
}

async function filled(rows: number): Promise<Store> {
  const store = await open(':memory:')
  await write(store, '$odd\0\ud800', { '': '0', '\0': '"\\n"', '😀': '"é"', '\uff5e': '{}', '\udc00': '[]' }, '"odd"')
  await write(store, 'large', { a: '1', b: JSON.stringify('é\n'.repeat(200_000)), c: '3' }, '"large"')
  await transact(store, (tx) => times(rows, (at) => tx.put('many', `row${at}`, String(at))))
  return store
}

describe.for(onDisk)('$name', ({ locate }) => {
  test('after kill -9 a new server starts, with every acknowledged commit and no half of one', async () => {
    const location = await locate()
    const child = forkFixture('writer.ts', location)
    const acknowledged: string[] = []
    child.on('message', (key: string) => acknowledged.push(key) === 300 && child.kill('SIGKILL'))
    await once(child, 'close')

    const store = await open(location)
    // The write waits for one of the dead server's that may still be under way.
    await store.exclusive('held', () => write(store, 'restarted', { x: '1' }))
    const left = keysOf(await store.scan('left', ALL))
    expect(acknowledged.length).toBeGreaterThanOrEqual(300)
    expect(left).toEqual(expect.arrayContaining(acknowledged))
    expect(keysOf(await store.scan('right', ALL))).toEqual(left)
    expect((await store.log({ limit: Infinity })).map(({ note }) => note).sort()).toEqual(left)
  })

  test('a restore that is killed half way leaves an empty database, which can be restored into', async () => {
    const [location, file] = [await locate(), temporaryFile('backup')]
    const source = await filled(3000)
    await backup(source, file)
    expect(await once(forkFixture('dying-restore.ts', location, file), 'exit')).toEqual([null, 'SIGKILL'])
    const store = await open(location)
    expect(await store.tables()).toEqual([])
    await restore(store, file)
    expect(await contents(store)).toEqual(await contents(source))
  })
})

test('a server in another process keeps a second one out', async () => {
  const file = temporaryFile()
  await once(forkFixture('writer.ts', file), 'message')
  await expect(openStore(file)).rejects.toMatchObject({ code: 'inUse' })
})

test('a backup moves rows, log and position from each kind of database to the next', async () => {
  const source = await filled(1500)
  const file = temporaryFile('backup')
  let store = source
  for (const { locate } of everywhere.toReversed()) {
    const reports: BackupProgress[] = []
    const written = await backup(store, file, { onProgress: (progress) => reports.push(progress) })
    expect(written).toEqual({ rows: 1508, logEntries: 2, bytes: readFileSync(file).length })
    expect(reports.at(-1)).toEqual(written)

    store = await open(await locate())
    expect(await store.consistent((reads) => reads.get('large', 'a'))).toBeUndefined()
    expect(await restore(store, file)).toEqual(written)
    expect(await store.consistent((reads) => reads.get('large', 'a'))).toBe('1')
    expect(await contents(store)).toEqual(await contents(source))
    await expect(restore(store, file)).rejects.toMatchObject({ code: 'notEmpty' })
  }
  await write(store, 't', {}, 'next')
  expect(await store.log({ after: 2, limit: 9 })).toMatchObject([{ position: 4 }])
})

test.for(everywhere)('a backup of $name under load is of one moment', async ({ locate }) => {
  const [location, file] = [await locate(), temporaryFile('backup')]
  const server = await open(location)
  const reader = location === ':memory:' ? server : await open(location, { readOnly: true })
  await transact(server, (tx) => times(3000, (at) => tx.put('between', `row${at}`, '1')))
  await transfer(server, 1e6)
  const stop = underLoad(4, (count) => transfer(server, count))
  await backup(reader, file)
  await stop()

  const copy = await open(':memory:')
  await restore(copy, file)
  const moves = await total(copy, 'moves')
  expect(await total(copy, 'accounts')).toBe(0)
  expect(await copy.log({ limit: Infinity })).toHaveLength(moves)
  expect(await total(server, 'moves')).toBeGreaterThan(moves)
})

test('a backup that is cut or changed at any byte is refused, and changes nothing', async () => {
  const [source, target] = [await open(':memory:'), await open(':memory:')]
  await write(source, 't', { é: '1' }, 'note')
  const file = temporaryFile('backup')
  await backup(source, file)
  const good = readFileSync(file)
  const cut = times(good.length - 1, (at) => good.subarray(0, at))
  const flipped = times(good.length, (at) => good.map((byte, place) => (place === at ? byte ^ 1 : byte)))
  for (const bytes of [...cut, ...flipped, Buffer.concat([good, good])]) {
    writeFileSync(file, bytes)
    await expect(restore(target, file)).rejects.toMatchObject({ code: 'damagedBackup' })
  }
  writeFileSync(file, good.toString().replace('"format":1', '"format":2'))
  await expect(restore(target, file)).rejects.toMatchObject({ code: 'newerFormat' })
  for (const path of [`${file}.missing`, dirname(file)]) {
    await expect(restore(target, path)).rejects.toMatchObject({ code: 'cannotOpen' })
  }
  writeFileSync(file, good)
  expect(await restore(target, file)).toMatchObject({ rows: 1, logEntries: 1 })
})

test('a backup whose line ends were converted restores as it was', async () => {
  const source = await open(':memory:')
  await write(source, 't', { 'a\r\n': '"\ufeff"' }, 'note\r\n')
  const file = temporaryFile('backup')
  await backup(source, file)
  const good = readFileSync(file, 'utf8')
  for (const text of [`\ufeff${good.replaceAll('\n', '\r\n')}`, good.trimEnd(), `${good}\n\r\n`]) {
    const target = await open(':memory:')
    writeFileSync(file, text)
    await restore(target, file)
    expect(await contents(target)).toEqual(await contents(source))
  }
})

test('a backup replaces no other kind of file, and one that fails keeps the earlier backup', async () => {
  const database = temporaryFile()
  const store = await open(database)
  await write(store, 't', { x: '1' })
  const [notes, file] = ['notes', 'backup'].map((name) => join(dirname(database), name)) as [string, string]
  writeFileSync(notes, 'mine')
  for (const path of [database, `${database}-wal`, `${database}-lock`, notes, dirname(notes), join(notes, 'below')]) {
    await expect(backup(store, path)).rejects.toMatchObject({ code: 'cannotWriteBackup' })
  }
  await backup(store, file)
  const earlier = readFileSync(file)
  const onProgress = () => {
    throw new Error('interrupted')
  }
  await expect(backup(store, file, { onProgress })).rejects.toThrow('interrupted')
  expect(readFileSync(file)).toEqual(earlier)
  expect(readFileSync(notes, 'utf8')).toBe('mine')
  expect(readdirSync(dirname(file)).filter((name) => name.endsWith('.partial'))).toEqual([])
})

test('a database and a backup of format 1 open whole', async () => {
  const expected = {
    tables: ['$odd\0\ud800', 'tasks'],
    rows: [
      ['', '\0', '\x01', '😀', '\udc00', '\uff5e'].map((key, at) => ({ key, value: String(at) })),
      [{ key: 'a', value: '{"title":"Café"}' }]
    ],
    log: [
      { position: 1, time: expect.any(Number), note: '"first"' },
      { position: 2, time: expect.any(Number), note: '"second"' }
    ]
  }
  const file = temporaryFile()
  copyFileSync(join(import.meta.dirname, 'fixtures/format-1.sqlite'), file)
  const restored = await open(':memory:')
  await restore(restored, join(import.meta.dirname, 'fixtures/format-1.backup'))
  for (const store of [await open(file), restored]) {
    expect(await contents(store)).toEqual(expected)
    await write(store, 'tasks', {}, '"next"')
    expect(await store.log({ after: 2, limit: 9 })).toMatchObject([{ position: 4 }])
  }
})
