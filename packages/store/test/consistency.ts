import { describe, expect, test, vi } from 'vitest'
import { newTable, type Pair } from './contract.ts'
import { ALL, nextTurn, total, transfer, underLoad, write } from './support.ts'

export function consistencySuite(pair: Pair) {
  describe('consistent reads and watchers', () => {
    test('a read that every commit disturbs still ends, with one state', async () => {
      const [a, b] = pair()
      const table = newTable()
      await write(b, table, { x: '0', y: '0' })
      const onStale = vi.fn()
      let version = 0
      const [before, after, count] = await a.watch(onStale).run(async (reads) => {
        const x = await reads.get(table, 'x')
        version++
        await write(b, table, { x: String(version), y: String(version), [`z${version}`]: '0' })
        return [x, (await reads.scan(table, { from: 'y', to: null }))[0]?.value, await reads.count(table, ALL)]
      })
      expect([after, count]).toEqual([before, 2 + Number(before)])
      expect(onStale).toHaveBeenCalledOnce()
    })

    test('an error that a torn read caused is not passed on', async () => {
      const [a, b] = pair()
      const table = newTable()
      const result = await a.consistent(async (reads) => {
        const x = await reads.get(table, 'x')
        if (x === undefined) await write(b, table, { x: '1', y: '1' })
        if ((await reads.get(table, 'y')) !== x) throw new Error('torn')
        return x
      })
      expect(result).toBe('1')
    })

    test('a cached result serves until any server changes what it read', async () => {
      const [a, b] = pair()
      const table = newTable()
      const sum = vi.fn(async (reads) => `${await total(reads, table)} ${await reads.get(`${table}x`, 'k')}`)
      const read = () => b.consistent((reads) => reads.cached(table, sum))
      for (const [writer, changed, rows, expected] of [
        [a, table, { m: '1' }, '1 undefined'],
        [a, table, { n: '2' }, '3 undefined'],
        [b, table, { m: null }, '2 undefined'],
        [a, `${table}x`, { k: '5' }, '2 5']
      ] as const) {
        await write(writer, changed, rows)
        expect([await read(), await read(), await read()]).toEqual([expected, expected, expected])
        await write(a, `${table}x`, { other: '1' })
        sum.mockClear()
        expect(await read()).toBe(expected)
        expect(sum).not.toHaveBeenCalled()
      }
    })

    test('a cached result is of one state with the reads beside it, and a torn one is not kept', async () => {
      const [a, b] = pair()
      const table = newTable()
      const text = (reads) => reads.cached(table, async (own) => String(await own.get(table, 'x')))
      let version = 0
      const raise = () => write(a, table, { x: String(++version), y: String(version) })
      await raise()
      const [plain, cached] = await b.consistent(async (reads) => {
        const before = await reads.get(table, 'y')
        await raise()
        await b.catchUp()
        for (let asked = 0; asked < 2; asked++) await b.consistent(text)
        return [before, await text(reads)]
      })
      expect(cached).toBe(plain)

      const key = `${table} torn`
      const disturbed = async (own) => {
        const value = await own.get(table, 'x')
        await raise()
        return String(value)
      }
      await b.consistent((reads) => reads.cached(key, disturbed))
      const fresh = await b.consistent((reads) => reads.cached(key, async (own) => String(await own.get(table, 'x'))))
      expect(fresh).toBe(String(version))
    })

    test('totals hold under load', async () => {
      const [a, b] = pair()
      const stop = underLoad(4, (count) => transfer(b, count))
      for (let round = 0; round < 10; round++) {
        const sum = await a.consistent(async (reads) => {
          let sum = 0
          for (let at = 0; at < 10; at++)
            sum += await nextTurn().then(async () => Number((await reads.get('accounts', `a${at}`)) ?? 0))
          return sum
        })
        expect(sum).toBe(0)
      }
      await stop()
      expect(await total(a, 'accounts')).toBe(0)
    })

    test('a watcher is told once, before the commit resolves, and only of what its last run read', async () => {
      const [store] = pair()
      const table = newTable()
      const onStale = vi.fn()
      const watcher = store.watch(onStale)
      await watcher.run((reads) => reads.get(table, 'old'))
      await watcher.run((reads) => reads.scan(table, { from: 'a', to: 'c' }))
      await write(store, table, { old: '1', c: '1' })
      expect(onStale).not.toHaveBeenCalled()
      await write(store, table, { a: '1', b: '1' })
      expect(onStale).toHaveBeenCalledOnce()
      await write(store, table, { b: '2' })
      await watcher.run((reads) => reads.get(table, 'b'))
      watcher.close()
      await write(store, table, { b: '3' })
      expect(onStale).toHaveBeenCalledOnce()
    })

    test('a run that throws is still watched, and hears of other servers unasked', async () => {
      const [a, b] = pair()
      const table = newTable()
      const stale = Promise.withResolvers<void>()
      const run = a.watch(stale.resolve).run(async (reads) => {
        throw new Error((await reads.get(table, 'role')) ?? 'notAuthorized')
      })
      await expect(run).rejects.toThrow('notAuthorized')
      await write(b, table, { role: '"reader"' })
      await stale.promise
    })
  })
}
