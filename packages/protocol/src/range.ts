/**
 * A slice of an ordered table. Bounds are compared with whole keys, in the order of JavaScript's `<`.
 * `reverse` walks from the top, and `limit` counts from the end where the walk starts.
 */
export interface Range {
  readonly gt?: string | undefined
  readonly gte?: string | undefined
  readonly lt?: string | undefined
  readonly lte?: string | undefined
  readonly limit?: number | undefined
  readonly reverse?: boolean | undefined
}

/** The keys from `from` up to, but without, `to`. A `to` of null is no upper bound. */
export interface KeySpan {
  readonly from: string
  readonly to: string | null
}

/**
 * At the end of a bound this stands for "after every key that starts with what comes before". It is a marker and is
 * never compared as text, because keys beyond Latin-1 sort above it.
 */
export const KEY_END = '\xFF\xFF\xFF\xFF'

export const RANGE_KEYS = ['gt', 'gte', 'lt', 'lte', 'limit', 'reverse'] as const

/** The smallest string above `key`. */
export function keyAfter(key: string): string {
  return key + '\0'
}

/** The smallest string above all that start with `prefix`, or null if there is none. */
function prefixEnd(prefix: string): string | null {
  let end = prefix.length
  while (end > 0 && prefix.charCodeAt(end - 1) === 0xffff) end--
  return end === 0 ? null : prefix.slice(0, end - 1) + String.fromCharCode(prefix.charCodeAt(end - 1) + 1)
}

/** Where a bound cuts the keys: the first key on its upper side. Null is above all keys. */
function cut(bound: string, keepsBoundBelow: boolean): string | null {
  if (bound.endsWith(KEY_END)) return prefixEnd(bound.slice(0, -KEY_END.length))
  return keepsBoundBelow ? keyAfter(bound) : bound
}

const NO_KEYS: KeySpan = { from: '', to: '' }

function intersectSpans(a: KeySpan, b: KeySpan): KeySpan {
  const from = a.from > b.from ? a.from : b.from
  const to = a.to === null || (b.to !== null && b.to < a.to) ? b.to : a.to
  return to !== null && to <= from ? NO_KEYS : { from, to }
}

/** The keys that the bounds of `range` allow. */
export function spanOf({ gt, gte, lt, lte }: Range): KeySpan {
  const afterGt = gt == null ? '' : cut(gt, true)
  const fromGte = gte == null ? '' : cut(gte, false)
  if (afterGt === null || fromGte === null) return NO_KEYS
  return intersectSpans(
    { from: afterGt, to: lt == null ? null : cut(lt, false) },
    { from: fromGte, to: lte == null ? null : cut(lte, true) }
  )
}

export function spanHas({ from, to }: KeySpan, key: string): boolean {
  return key >= from && (to === null || key < to)
}

/** The range keys of a view's parameters. Absent ones are `undefined`. */
export function extractRange(parameters: Range): Range {
  const { gt, gte, lt, lte, limit, reverse } = parameters
  return { gt, gte, lt, lte, limit, reverse }
}

/** The same page, counted from the other end: spread into a view's parameters, it lists the newest rows first. */
export function reverseRange({ gt, gte, lt, lte, limit, reverse }: Range): Range {
  const mirror = (bound: string | undefined): string | undefined =>
    bound === '' ? KEY_END : bound === KEY_END ? '' : bound
  return { gt: mirror(lt), gte: mirror(lte), lt: mirror(gt), lte: mirror(gte), limit, reverse: !reverse }
}
