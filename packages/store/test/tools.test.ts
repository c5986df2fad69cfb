import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { ConflictError, withSnapshot } from '../src/index.ts'
import { createDatabase } from './postgres/index.ts'
import { ALL, open, temporaryFile, times, transact, write } from './support.ts'

describe.for([
  { name: 'SQLite', locate: async () => temporaryFile() },
  { name: 'PostgreSQL', locate: createDatabase }
])('$name', ({ locate }) => {
  test('beside a server, a tool reads one moment, copies its log, and prunes only if it asked to', async () => {
    const location = await locate()
    const [server, copy] = [await open(location), await open(':memory:')]
    await Promise.all(times(2500, (at) => write(server, 't', { x: '1' }, `note ${at}`)))
    const reader = await open(location, { readOnly: true })
    await withSnapshot(reader, async (snapshot) => {
      await write(server, 't', { x: '2' }, 'later')
      expect(await snapshot.get('t', 'x')).toBe('1')
      await snapshot.copyLogTo(copy)
    })
    expect(await copy.log({ limit: Infinity })).toEqual(await server.log({ limit: 2500 }))
    expect(await copy.tables()).toEqual([])

    await expect(reader.pruneLog(1)).rejects.toMatchObject({ code: 'readOnly' })
    expect(await (await open(location, { readOnly: true, mayPrune: true })).pruneLog(2501)).toBe(2501)
    await write(server, 't', { x: '3' }, 'last')
    expect(await server.log({ limit: 9 })).toMatchObject([{ position: 2502, note: 'last' }])
  })

  test('a transaction that goes through a table sees its own writes, and loses to a change of any row it read', async () => {
    const store = await open(await locate())
    await transact(store, (tx) => times(600, (at) => tx.put('t', `row${at}`, '1')))
    for (const changed of ['row5', 'unlisted']) {
      const tx = store.begin()
      await tx.scan('t', { ...ALL, to: 's' })
      tx.put('t', 'row7', 'mine')
      expect(await tx.getMany('t', ['row6', 'row7'])).toEqual(['1', 'mine'])
      expect([await tx.get('t', 'unlisted'), await tx.get('t', 'unlisted')]).toEqual([undefined, undefined])
      await write(store, 't', { [changed]: '2' })
      await expect(tx.commit()).rejects.toBeInstanceOf(ConflictError)
    }
  })
})

test('pruned notes are gone from a SQLite file', async () => {
  const file = temporaryFile()
  const store = await open(file)
  await Promise.all(times(200, (at) => write(store, 't', {}, `a secret ${at}`.repeat(at + 1))))
  await store.pruneLog(200)
  await store.close()
  expect(readFileSync(file).includes('a secret')).toBe(false)
})

test('no write passes a fence whose row has changed, even before this server has heard of it', async () => {
  const url = await createDatabase()
  const [older, newer] = [await open(url), await open(url)]
  await write(older, 'meta', { version: '1' })
  older.fence({ table: 'meta', key: 'version', value: '1', message: 'Too old.' })
  await write(older, 't', { before: '1' })
  await write(newer, 'meta', { version: '2' })
  await expect(write(older, 't', { after: '1' })).rejects.toMatchObject({ code: 'readOnly', message: 'Too old.' })
  expect(await transact(older, (tx) => tx.getMany('t', ['before', 'after']))).toEqual(['1', undefined])
})
