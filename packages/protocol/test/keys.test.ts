import { describe, expect, test } from 'vitest'
import {
  applySignal,
  createUidGenerator,
  encodeKeyParts,
  KEY_END,
  prefixRange,
  reverseRange,
  spanHas,
  spanOf
} from '../src/index.ts'

const select = (keys, range) => keys.filter((key) => spanHas(spanOf(range), key))

test('key parts are JSON joined by colons, with nothing for undefined', () => {
  expect(encodeKeyParts(['a:"', 1, null, undefined, new Date(0)])).toBe('"a:\\"":1:null::"1970-01-01T00:00:00.000Z"')
})

describe('ranges', () => {
  const keys = ['a', 'a\0', 'ab', 'a😀', 'a\uFFFF', 'b']

  test.for([
    [{}, keys],
    [{ gt: '', lt: KEY_END }, keys],
    [{ gt: 'a', lte: 'ab' }, ['a\0', 'ab']],
    [{ gte: 'a', gt: 'ab', lt: 'b' }, ['a😀', 'a\uFFFF']],
    [{ lte: `a${KEY_END}` }, keys.slice(0, 5)],
    [{ gt: `a${KEY_END}` }, ['b']],
    [{ gte: 'a\uFFFF', lt: `a\uFFFF${KEY_END}` }, ['a\uFFFF']],
    [{ gt: KEY_END }, []],
    [{ gt: 'b', lt: 'a' }, []],
    [{ gt: null, lte: null }, keys]
  ])('%j selects its keys, those beyond Latin-1 too', ([range, expected]) => {
    expect(select(keys, range)).toEqual(expected)
  })

  test('a reversed range starts from the other end', () => {
    expect(reverseRange({ gt: '', lte: 'm', limit: 5 })).toEqual({ lt: KEY_END, gte: 'm', limit: 5, reverse: true })
  })
})

describe('prefixRange', () => {
  const own = ['"a":"x"_1', '"a":"x"_10', '"a":"😀"_2', '"a"_3', '"a"_😀']
  const keys = ['""_0', ...own, '"ab"_4', '"b":"x"_5']

  test.for([
    [{}, own],
    [{ gt: '' }, own],
    [{ lt: KEY_END }, own],
    [{ gt: own[0] }, own.slice(1)],
    [{ gte: own[1], lt: own[3] }, own.slice(1, 3)],
    [{ lte: own[0] }, own.slice(0, 1)],
    [{ gte: '', lte: '"b"~~~' }, own],
    [{ gt: KEY_END }, []]
  ])('the cursors %j stay under the prefix and skip nothing', ([range, expected]) => {
    expect(select(keys, prefixRange(range, '"a"', '"a"'))).toEqual(expected)
  })

  test('a cursor loses the length of "from", and limit and reverse stay', () => {
    expect(prefixRange({ gte: 'old:"x"', limit: 3, reverse: true }, '"a"', 'old')).toEqual({
      gte: '"a":"x"',
      lte: `"a"_${KEY_END}`,
      limit: 3,
      reverse: true
    })
  })

  test('the prefix of a number does not take in longer numbers', () => {
    expect(select(['1_a', '10_b', '1.5_c', '1:2_d', '1e+21_e'], prefixRange({}, '1'))).toEqual(['1_a', '1:2_d'])
  })
})

test('ids keep rising while the clock stands still or steps back', () => {
  let now = 1e12
  const next = createUidGenerator('x', () => now)
  const ids = Array.from({ length: 9000 }, (_, at) => ((now -= at === 5000 ? 60_000 : 0), next()))
  expect(ids.every((id, at) => at === 0 || ids[at - 1] < id)).toBe(true)
})

test.for([
  ['putByField', ['id', 'b', { id: 'b' }, false], 'abc'],
  ['putByField', ['id', 'c', { id: 'c' }, false], 'ac'],
  ['removeByField', ['id', 'a'], 'c'],
  ['updateByField', ['id', 'b', { id: 'b' }], 'ac'],
  ['update', [{ id: 'a' }, { id: 'z' }], 'zc'],
  ['removeBy', [{ id: 'c' }], 'a'],
  ['splice', [1, 1, { id: 'x' }, { id: 'y' }], 'axy'],
  ['constructor', [], 'ac']
])('the signal %s %j gives %s', ([signal, args, expected]) => {
  const list = applySignal([{ id: 'a' }, { id: 'c' }], signal, args)
  expect(list.map(({ id }) => id).join('')).toBe(expected)
})
