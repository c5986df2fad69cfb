import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as fc from 'fast-check'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { openStore, type Store } from '../src/index.ts'
import { IntervalTree } from '../src/interval-tree.ts'
import { ResultCache } from '../src/result-cache.ts'
import { RowCache } from '../src/row-cache.ts'
import { consistencySuite } from './consistency.ts'
import { contractSuite } from './contract.ts'
import { createDatabase } from './postgres/index.ts'
import { propertySuite } from './properties.ts'
import { oddKey } from './support.ts'

const folder = mkdtempSync(join(tmpdir(), 'livewright-store-'))
afterAll(() => rmSync(folder, { recursive: true }))

describe.for([
  { name: 'in memory', locate: () => ':memory:', servers: 1, runs: 150 },
  { name: 'a SQLite file', locate: () => join(folder, 'app.db'), servers: 1, runs: 30 },
  { name: 'PostgreSQL', locate: createDatabase, servers: 1, runs: 10 },
  { name: 'two servers on PostgreSQL', locate: createDatabase, servers: 2, runs: 20 }
])('$name', ({ locate, servers, runs }) => {
  let pair: [Store, Store]
  beforeAll(async () => {
    const location = await locate()
    const first = await openStore(location)
    pair = [first, servers === 1 ? first : await openStore(location)]
    return () => Promise.all(pair.map((store) => store.close()))
  })
  contractSuite(() => pair)
  consistencySuite(() => pair)
  propertySuite(() => pair, runs)
})

test('the interval tree finds exactly the spans that hold a key', () => {
  const spans = fc.array(fc.record({ from: oddKey, to: fc.option(oddKey), isRemoved: fc.boolean() }), {
    size: 'medium'
  })
  const property = fc.property(spans, oddKey, (spans, key) => {
    const tree = new IntervalTree<number>()
    const intervals = spans.map((span, at) => tree.add(span, at))
    for (const interval of intervals) if (spans[interval.owner]?.isRemoved) tree.remove(interval)
    const found: number[] = []
    tree.holding(key, (at) => found.push(at))
    const expected = spans.flatMap(({ from, to, isRemoved }, at) =>
      !isRemoved && key >= from && (to === null || key < to) ? [at] : []
    )
    expect(found.sort((a, b) => a - b)).toEqual(expected)
  })
  fc.assert(property, { seed: 7, numRuns: 300 })
})

test('the result cache keeps what is asked for twice, within its size', () => {
  const cache = new ResultCache()
  const result = (length: number) => ({ text: 'v'.repeat(length), reads: [{ table: 'table', keys: ['k'] }] })
  const offerTwice = (key: string, length: number) => [1, 2].forEach(() => cache.offer(key, result(length)))
  cache.offer('once', result(1))
  offerTwice('huge', 1_000_000)
  expect([cache.get('once'), cache.get('huge')]).toEqual([undefined, undefined])
  for (let at = 0; at < 100; at++) offerTwice(`page${at}`, 100_000)
  expect([cache.get('page0'), cache.get('page99')?.text.length]).toEqual([undefined, 100_000])
  cache.changed({ position: 1, rows: null })
  expect(cache.get('page99')).toBeUndefined()
})

test('the row cache forgets old rows, keeps used ones, and deletes from both generations', () => {
  const cache = new RowCache()
  const value = 'v'.repeat(50_000)
  for (let at = 0; at < 2000; at++) {
    cache.set('table', `row${at}`, value)
    expect(cache.get('table', 'row0')).toBeDefined()
  }
  expect(cache.get('table', 'row1')).toBeUndefined()
  cache.delete('table', 'row0')
  expect(cache.get('table', 'row0')).toBeUndefined()
})
