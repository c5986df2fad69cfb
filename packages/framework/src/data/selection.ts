import { encodeKeyParts, prefixRange, RANGE_KEYS, spanOf, type Range } from '@livewright/protocol'
import type { Scan } from '@livewright/store'
import { CodedError } from '../errors.ts'
import { isPlainObject, type Values } from '../util/objects.ts'
import type { IndexSelector, RangeInput, Selection } from './path.ts'

/** Parameters that a view does not declare reach this unchecked. */
function checkedRange({ gt, gte, lt, lte, limit, reverse }: RangeInput): Range {
  const isBound = (bound: unknown): boolean => bound == null || typeof bound === 'string'
  if (!isBound(gt) || !isBound(gte) || !isBound(lt) || !isBound(lte)) {
    throw new CodedError('wrongRange', 'gt, gte, lt and lte are compared with whole keys, so they must be text.')
  }
  if (limit != null && !((Number.isInteger(limit) && limit >= 0) || limit === Infinity)) {
    throw new CodedError('wrongRange', 'limit must be a whole number, zero or more.')
  }
  return {
    gt: gt ?? undefined,
    gte: gte ?? undefined,
    lt: lt ?? undefined,
    lte: lte ?? undefined,
    limit: limit === Infinity ? undefined : (limit ?? undefined),
    reverse: Boolean(reverse)
  }
}

function under(parts: readonly unknown[], range: RangeInput | undefined): Range {
  const cursors = checkedRange(range ?? {})
  if (parts.length === 0) return cursors
  const prefix = encodeKeyParts(parts)
  return prefixRange(cursors, prefix, prefix)
}

function namedParts(selector: Values, { name, properties }: IndexShape): unknown[] {
  const absentAt = properties.findIndex((property) => !(property in selector))
  const named = absentAt < 0 ? properties : properties.slice(0, absentAt)
  const isStray = (key: string): boolean => !named.includes(key) && !(RANGE_KEYS as readonly string[]).includes(key)
  const stray = Object.keys(selector).find(isStray)
  if (stray === undefined) return named.map((property) => selector[property])
  const keyParts = properties.length > 0 ? `, which are [${properties.join(', ')}]` : ''
  throw new TypeError(
    `Index ${name} cannot select by "${stray}". Pass a range, or a list of its first key parts${keyParts}.`
  )
}

export interface IndexShape {
  readonly name: string
  /** Empty for a function index. */
  readonly properties: readonly string[]
}

function rangeOf(selection: Selection<IndexSelector>, index: IndexShape | undefined): Range {
  const [selector, range] = selection
  // On an index, a missing value must select the rows that lack it, and never everybody's rows.
  if (selection.length === 0 || (selector === undefined && !index)) return under([], range)
  if (Array.isArray(selector)) return under(selector, range)
  if (!isPlainObject(selector)) return under([selector], range)
  return under(index ? namedParts(selector, index) : [], { ...selector, ...range })
}

export function scanOf(selection: Selection<IndexSelector>, index?: IndexShape): Scan {
  const range = rangeOf(selection, index)
  const { from, to } = spanOf(range)
  return { from, to, limit: range.limit, reverse: range.reverse ?? false }
}
