import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import type { Entry, Reads, Scan } from '../src/index.ts'
import { newTable, type Pair } from './contract.ts'
import { ALL, nextTurn, oddKey, transact } from './support.ts'

const SEED = 20261221

function scans(key: fc.Arbitrary<string>): fc.Arbitrary<Scan> {
  return fc.record({
    from: fc.oneof(fc.constant(''), key),
    to: fc.option(key, { freq: 2 }),
    limit: fc.constantFrom(undefined, 1, 2, 3, 7, 500),
    reverse: fc.boolean()
  })
}

function expectedScan(rows: Map<string, string>, { from, to, limit, reverse }: Scan): Entry[] {
  const keys = [...rows.keys()].filter((key) => key >= from && (to === null || key < to)).sort()
  return (reverse ? keys.reverse() : keys).slice(0, limit).map((key) => ({ key, value: rows.get(key) as string }))
}

function apply(rows: Map<string, string>, key: string, value: string | null): void {
  if (value === null) rows.delete(key)
  else rows.set(key, value)
}

const plainKey = fc.constantFrom('a', 'b', 'c', 'd', 'e', 'f')
const value = fc.option(fc.nat(99).map(String), { freq: 3 })

export function propertySuite(pair: Pair, numRuns: number) {
  const settings = { seed: SEED, numRuns }

  describe('properties', () => {
    test('scans and counts agree with a sorted array, over stored rows, own writes and savepoints', async () => {
      const step = fc.oneof(
        { weight: 6, arbitrary: fc.record({ key: oddKey, value }) },
        { weight: 3, arbitrary: fc.record({ scan: scans(oddKey) }) },
        fc.constantFrom('save' as const, 'undo' as const)
      )
      const property = fc.asyncProperty(
        fc.array(oddKey, { size: 'medium' }),
        fc.array(step, { size: 'medium' }),
        async (stored, steps) => {
          const [a, b] = pair()
          const table = newTable()
          let rows = new Map(stored.map((key) => [key, '0']))
          await transact(a, (tx) => stored.forEach((key) => tx.put(table, key, '0')))
          const saved: [() => void, Map<string, string>][] = []
          const tx = a.begin()
          for (const step of steps) {
            if (step === 'save') saved.push([tx.savepoint(), new Map(rows)])
            else if (step === 'undo') {
              const last = saved.pop()
              last?.[0]()
              rows = last?.[1] ?? rows
            } else if ('scan' in step) {
              const expected = expectedScan(rows, step.scan)
              expect(await tx.scan(table, step.scan)).toEqual(expected)
              expect(await tx.count(table, step.scan)).toBe(expected.length)
            } else {
              if (step.value === null) tx.delete(table, step.key)
              else tx.put(table, step.key, step.value)
              apply(rows, step.key, step.value)
            }
          }
          await tx.commit()
          expect(await b.scan(table, ALL)).toEqual(expectedScan(rows, ALL))
        }
      )
      await fc.assert(property, settings)
    })

    test('concurrent transactions saw what they would have seen one at a time, in the order of the log', async () => {
      const operation = fc.oneof(
        fc.record({ get: plainKey }),
        fc.record({ scan: scans(plainKey) }),
        fc.record({ count: scans(plainKey) }),
        fc.record({ key: plainKey, value }),
        fc.record({ key: plainKey, value }),
        fc.constant('pause' as const)
      )
      const programs = fc.array(fc.array(operation, { minLength: 2, maxLength: 6 }), { minLength: 4, maxLength: 10 })
      const property = fc.asyncProperty(programs, async (programs) => {
        const stores = pair()
        const table = newTable()
        const seen = await Promise.all(
          programs.map((program, at) =>
            transact(
              stores[at % 2 ? 0 : 1],
              async (tx) => {
                const results: unknown[] = []
                for (const op of program) {
                  if (op === 'pause') await nextTurn()
                  else if ('get' in op) results.push(await tx.get(table, op.get))
                  else if ('scan' in op) results.push(await tx.scan(table, op.scan))
                  else if ('count' in op) results.push(await tx.count(table, op.count))
                  else if (op.value === null) tx.delete(table, op.key)
                  else tx.put(table, op.key, op.value)
                }
                return results
              },
              String(at)
            )
          )
        )

        const log = (await stores[0].log({ limit: programs.length, reverse: true })).reverse()
        expect(new Set(log.map(({ position }, at) => position - at)).size).toBe(1)
        const rows = new Map<string, string>()
        const serial: unknown[][] = []
        for (const { note } of log) {
          const results: unknown[] = (serial[Number(note)] = [])
          for (const op of programs[Number(note)] ?? []) {
            if (op === 'pause') continue
            if ('get' in op) results.push(rows.get(op.get))
            else if ('scan' in op) results.push(expectedScan(rows, op.scan))
            else if ('count' in op) results.push(expectedScan(rows, op.count).length)
            else apply(rows, op.key, op.value)
          }
        }
        expect(seen).toEqual(serial)
        expect(await stores[1].scan(table, ALL)).toEqual(expectedScan(rows, ALL))
      })
      await fc.assert(property, settings)
    })

    test('watchers that run again when told settle on what a fresh read gives', async () => {
      const views = fc.array(fc.record({ scan: scans(plainKey), key: plainKey, pauses: fc.boolean() }), {
        minLength: 3
      })
      const writers = fc.array(fc.array(fc.record({ key: plainKey, value })), { minLength: 1, maxLength: 3 })
      const property = fc.asyncProperty(views, writers, async (views, writers) => {
        const [a, b] = pair()
        const table = newTable()
        const live = views.map(({ scan, key, pauses }) => {
          const read = async (reads: Reads) => {
            const rows = await reads.scan(table, scan)
            if (pauses) await nextTurn()
            return [rows, await reads.get(table, key)]
          }
          const watcher = a.watch(() => (view.latest = view.latest.then(() => watcher.run(read))))
          const view: { latest: Promise<unknown> } = { latest: watcher.run(read) }
          return { view, read, watcher }
        })
        await Promise.all(
          writers.map(async (writes, at) => {
            for (const { key, value } of writes) {
              await transact(at % 2 ? a : b, (tx) =>
                value === null ? tx.delete(table, key) : tx.put(table, key, value)
              )
            }
          })
        )
        await a.catchUp()
        for (const { view, read, watcher } of live) {
          for (let awaited; awaited !== view.latest;) await (awaited = view.latest)
          expect(await view.latest).toEqual(await read(b))
          watcher.close()
        }
      })
      await fc.assert(property, settings)
    })
  })
}
