import { KEY_END, type Range } from './range.ts'

/** Key parts as JSON, joined by colons: `"user_User":"u1"`. An undefined part is empty. */
export function encodeKeyParts(parts: readonly unknown[]): string {
  let key = ''
  for (let at = 0; at < parts.length; at++) key += (at > 0 ? ':' : '') + (JSON.stringify(parts[at]) ?? '')
  return key
}

/**
 * Confines a range of cursors to the keys under `prefix`: those that go on with `:` (more parts) or `_` (a row id).
 * A cursor's first `from.length` characters are replaced by `prefix`, so no cursor can leave it.
 */
export function prefixRange(range: Range, prefix: string, from = ''): Range {
  const first = prefix + ':'
  const last = prefix + '_' + KEY_END
  const rebase = (bound: string | undefined): string | undefined => {
    if (bound == null) return undefined
    if (bound === KEY_END) return last
    const rebased =
      bound.startsWith(first) || bound.startsWith(prefix + '_') ? bound : prefix + bound.slice(from.length)
    if (rebased < first) return first
    return rebased < prefix + '`' ? rebased : last
  }
  const [gt, gte, lt, lte] = [range.gt, range.gte, range.lt, range.lte].map(rebase)
  return {
    ...(gt !== undefined && { gt }),
    ...((gte !== undefined || gt === undefined) && { gte: gte ?? first }),
    ...(lt !== undefined && { lt }),
    ...((lte !== undefined || lt === undefined) && { lte: lte ?? last }),
    ...(range.limit != null && { limit: range.limit }),
    ...(range.reverse != null && { reverse: range.reverse })
  }
}
