import { describe, expect, test, vi } from 'vitest'
import { ConflictError, type Store, type Transaction } from '../src/index.ts'
import { add, ALL, keysOf, times, transact, underLoad, write } from './support.ts'

/** Two handles on one database. For SQLite they are the same store. */
export type Pair = () => readonly [Store, Store]

let tables = 0
export const newTable = () => `table${tables++}`

export function contractSuite(pair: Pair) {
  describe('reading and writing', () => {
    test('what one commits, the other reads', async () => {
      const [a, b] = pair()
      const table = newTable()
      expect(await b.get(table, 'x')).toBeUndefined()
      expect(await b.scan(table, ALL)).toEqual([])
      await write(a, table, { x: '1', y: '"é😀\\u0000"', z: '', '': 'NULL' })
      expect(await b.getMany(table, ['y', 'none', 'x', 'z', '', 'x'])).toEqual([
        '"é😀\\u0000"',
        undefined,
        '1',
        '',
        'NULL',
        '1'
      ])
      await write(a, table, { x: '2', y: null, never: null })
      expect(await b.consistent((reads) => reads.getMany(table, ['x', 'y']))).toEqual(['2', undefined])
      expect(await b.count(table, ALL)).toBe(3)
      expect(await b.count(table, { ...ALL, limit: 2 })).toBe(2)
      expect(await b.scan(table, { ...ALL, limit: 0 })).toEqual([])
      expect(keysOf(await b.scan(table, { ...ALL, limit: Infinity, reverse: true }))).toEqual(['z', 'x', ''])
    })

    test('a key above all others is absent until any server writes it, and that write beats who relied on it', async () => {
      const [a, b] = pair()
      const table = newTable()
      const read = (key) => b.consistent((reads) => reads.get(table, key))
      expect(await read('m')).toBeUndefined()
      for (const [writer, key] of [
        [a, ''],
        [a, 'n'],
        [b, 'o'],
        [a, '\ud83d'],
        [b, '\uff5e']
      ] as const) {
        const relying = b.begin()
        expect(await relying.get(table, key)).toBeUndefined()
        await write(writer, table, { [key]: '1' })
        relying.put(table, key, '2')
        await expect(relying.commit()).rejects.toThrow(ConflictError)
        expect(await read(key)).toBe('1')
      }
      expect(await read('n')).toBe('1')
    })

    test('tables may have any name, and only those with rows are listed', async () => {
      const [a, b] = pair()
      const long = 'n'.repeat(5000)
      const names = [
        '',
        '$meta',
        `"; drop table rows; --`,
        'nul\0',
        '\ud800',
        '\ud801',
        `${long}1`,
        `${long}2`,
        '__proto__'
      ]
      await transact(a, (tx) => names.forEach((name, at) => tx.put(name, 'key', String(at))))
      for (const [at, name] of names.entries()) expect(await b.get(name, 'key')).toBe(String(at))
      expect(await b.tables()).toEqual(expect.arrayContaining(names))
      await transact(a, (tx) => names.forEach((name) => tx.delete(name, 'key')))
      expect((await b.tables()).filter((name) => names.includes(name))).toEqual([])
    })

    test('keys of up to 2,048 bytes are held, and longer ones refused at once', async () => {
      const [a, b] = pair()
      const table = newTable()
      const incompressible = Buffer.from(crypto.getRandomValues(new Uint8Array(1536))).toString('base64')
      const longest = [incompressible, '\0'.repeat(1024), '😀'.repeat(256)]
      await transact(a, (tx) => {
        for (const key of longest) {
          tx.put(table, key, '1')
          expect(() => tx.put(table, key + 'x', '1')).toThrow(expect.objectContaining({ code: 'keyTooLong' }))
        }
      })
      expect(keysOf(await b.scan(table, ALL))).toEqual(longest.toSorted())
      expect(await b.get(table, 'k'.repeat(10_000))).toBeUndefined()
    })

    test('a value or note that a database would change is refused', async () => {
      const tx = pair()[0].begin()
      for (const value of ['"\0"', '"\ud800"']) {
        expect(() => tx.put('t', 'key', value)).toThrow(expect.objectContaining({ code: 'invalidValue' }))
      }
      await expect(tx.commit('\0')).rejects.toMatchObject({ code: 'invalidValue' })
    })

    test('the log has the notes in commit order, and positions never repeat after pruning', async () => {
      const [a, b] = pair()
      await write(a, newTable(), {}, 'first')
      const [first] = await b.log({ limit: 1, reverse: true })
      const start = first?.position ?? NaN
      expect(first?.time).toBeGreaterThan(Date.now() - 60_000)
      await write(b, newTable(), { x: '1' })
      await Promise.all(['c', 'd', 'e'].map((note) => write(a, newTable(), { x: '1' }, note)))
      const since = async (range: object) =>
        (await b.log({ after: start - 1, limit: 10, ...range })).map(({ position, note }) =>
          [position - start, note].join()
        )
      expect(await since({})).toEqual(['0,first', '2,c', '3,d', '4,e'])
      expect(await since({ before: start + 4, limit: 2, reverse: true })).toEqual(['3,d', '2,c'])
      await a.pruneLog(start + 2)
      expect(await a.pruneLog(start + 100)).toBe(2)
      await write(b, newTable(), {}, 'next')
      expect(await since({})).toEqual(['5,next'])
    })
  })

  describe('transactions', () => {
    test('writes are private until the commit, and an abort drops them', async () => {
      const [a, b] = pair()
      const table = newTable()
      const tx = a.begin()
      expect(tx.untouched).toBe(true)
      tx.put(table, 'x', '1')
      tx.put(table, 'x', '2')
      expect([tx.untouched, tx.writeCount, await tx.get(table, 'x')]).toEqual([false, 1, '2'])
      expect(await b.get(table, 'x')).toBeUndefined()
      tx.abort()
      const ended = { code: 'transactionEnded' }
      expect(() => tx.put(table, 'x', '3')).toThrow(expect.objectContaining(ended))
      await expect(tx.get(table, 'x')).rejects.toMatchObject(ended)
      await expect(tx.commit()).rejects.toMatchObject(ended)
      expect(await b.get(table, 'x')).toBeUndefined()
    })

    test('a savepoint undoes the later writes, and keeps the reads', async () => {
      const [a, b] = pair()
      const table = newTable()
      const tx = a.begin()
      tx.put(table, 'x', '1')
      const undo = tx.savepoint()
      tx.delete(table, 'x')
      tx.put(table, 'y', '2')
      await tx.get(table, 'read')
      undo()
      expect([tx.writeCount, await tx.getMany(table, ['x', 'y'])]).toEqual([1, ['1', undefined]])
      await write(b, table, { read: '1' })
      await expect(tx.commit()).rejects.toThrow(ConflictError)
    })

    const page = { from: 'b', to: 'y', limit: 2 }
    test.for<[string, (tx: Transaction, table: string) => Promise<unknown>, string, boolean]>([
      ['a row', (tx, table) => tx.get(table, 'c'), 'c', true],
      ['a missing row', (tx, table) => tx.get(table, 'd'), 'd', true],
      ['another row', (tx, table) => tx.get(table, 'c'), 'e', false],
      ['a gap in a page', (tx, table) => tx.scan(table, page), 'd', true],
      ['the last row of a page', (tx, table) => tx.scan(table, page), 'e', true],
      ['a page that ends before it', (tx, table) => tx.scan(table, page), 'e\0', false],
      ['a reversed page', (tx, table) => tx.scan(table, { ...page, reverse: true }), 'e', true],
      ['a reversed page that ends above it', (tx, table) => tx.scan(table, { ...page, reverse: true }), 'd', false],
      ['a page that is not full', (tx, table) => tx.scan(table, { ...page, limit: 4 }), 'x', true],
      ['a count', (tx, table) => tx.count(table, { from: 'b', to: 'y' }), 'x', true],
      ['a count up to it', (tx, table) => tx.count(table, { from: 'b', to: 'y' }), 'y', false]
    ])('a write is a conflict only if it was read: %s', async ([, read, written, conflicts]) => {
      const [a, b] = pair()
      const table = newTable()
      await write(a, table, { c: '1', e: '1', g: '1' })
      const [writer, reader] = [a.begin(), a.begin()]
      await Promise.all([read(writer, table), read(reader, table)])
      writer.put(table, '~', '1')
      await write(b, table, { [written]: '2' })
      const outcomes = await Promise.allSettled([writer.commit(), reader.commit()])
      const expected = conflicts ? { reason: expect.any(ConflictError) } : { status: 'fulfilled' }
      expect(outcomes).toMatchObject([expected, expected])
      expect(await b.get(table, '~')).toBe(conflicts ? undefined : '1')
    })

    test('of two that each write what the other read, one loses, also within one batch', async () => {
      const table = newTable()
      const [left, right] = pair().map((store) => store.begin()) as [Transaction, Transaction]
      await Promise.all([left.get(table, 'right'), right.get(table, 'left')])
      left.put(table, 'left', '1')
      right.put(table, 'right', '1')
      const outcomes = await Promise.allSettled([left.commit(), right.commit()])
      expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected'])
    })

    test('isStale knows of a commit on any server', async () => {
      const [a, b] = pair()
      const table = newTable()
      const tx = a.begin()
      await tx.get(table, 'x')
      expect(await tx.isStale()).toBe(false)
      await write(b, table, { x: '1' })
      expect(await tx.isStale()).toBe(true)
      tx.abort()
    })
  })

  describe('fairness', () => {
    test('200 increments of one row take about two attempts each', async () => {
      const stores = pair()
      const table = newTable()
      let attempts = 0
      const increment = (tx: Transaction) => (attempts++, add(tx, table, 'hot', 1))
      await Promise.all(times(200, (at) => transact(stores[at % 2 ? 0 : 1], increment)))
      expect(await stores[0].get(table, 'hot')).toBe('200')
      expect(attempts).toBeLessThan(stores[0] === stores[1] ? 450 : 800)
    })

    test('appends after the last row of a list queue up too', async () => {
      const [store] = pair()
      const table = newTable()
      let attempts = 0
      const append = async (tx: Transaction) => {
        attempts++
        const [last] = await tx.scan(table, { ...ALL, limit: 1, reverse: true })
        tx.put(table, String(Number(last?.key ?? 1000) + 1), '1')
      }
      await Promise.all(times(50, () => transact(store, append)))
      expect(await store.count(table, ALL)).toBe(50)
      expect(attempts).toBeLessThan(120)
    })

    test('a slow transaction gets past fast writers', async () => {
      const [a, b] = pair()
      const table = newTable()
      let fast = 0
      let attempts = 0
      const stop = underLoad(4, (count) => write(b, table, { [`row${count % 8}`]: String(count) }).then(() => fast++))
      await transact(a, async (tx) => {
        attempts++
        await tx.scan(table, ALL)
        // Slow enough to lose whenever the others are allowed to commit.
        const target = fast + 8
        await vi.waitUntil(() => fast >= target, { timeout: 100, interval: 1 }).catch(() => undefined)
        tx.put(table, 'slow', '1')
      })
      await stop()
      expect(await b.get(table, 'slow')).toBe('1')
      expect(attempts).toBeLessThan(12)
    })

    test('precedence holds up only the writers of what was read, and runs out if its holder is stuck', async () => {
      const [a, b] = pair()
      const table = newTable()
      let stuck = a.begin()
      for (let losses = 1; losses <= 3; losses++) {
        await stuck.get(table, 'hot')
        await write(b, table, { hot: String(losses) })
        await expect(stuck.commit()).rejects.toThrow(ConflictError)
        stuck = await stuck.retry()
      }
      await stuck.get(table, 'hot')
      const order: string[] = []
      await Promise.all(['hot', 'other'].map((key) => write(b, table, { [key]: '0' }).then(() => order.push(key))))
      expect(order).toEqual(['other', 'hot'])
      await expect(stuck.commit()).rejects.toThrow(ConflictError)
    })
  })

  test('exclusive work does not overlap, also after a failure, and other names go on', async () => {
    const [a, b] = pair()
    const steps: string[] = []
    const work = async () => {
      steps.push('in')
      await b.exclusive('another name', () => write(a, newTable(), { x: '1' }))
      steps.push('out')
      throw new Error('failed')
    }
    const outcomes = await Promise.allSettled([a, b, a].map((store) => store.exclusive('schema', work)))
    expect(outcomes).toMatchObject(times(3, () => ({ reason: { message: 'failed' } })))
    expect(steps.join()).toBe('in,out,in,out,in,out')
  })
}
