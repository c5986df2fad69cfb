import type { PublishedCall } from '@livewright/protocol'

export type Values = Record<string, unknown>

export function isValues(value: unknown): value is Values {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** The value as the server would receive it. Taking it also makes an effect depend on every part of it. */
export function snapshot<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value) ?? 'null') as Value
}

function keysOf(...objects: readonly Values[]): string[] {
  return [...new Set(objects.flatMap((object) => Object.keys(object)))]
}

/** Compares snapshots. Null equals absent, because an update can clear a field only by setting it to null. */
export function isSame(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, at) => isSame(item, b[at]))
  if (isValues(a) && isValues(b)) return keysOf(a, b).every((key) => isSame(a[key], b[key]))
  return (a ?? null) === (b ?? null)
}

/** Combines two edits of `base`, field by field. Where both changed one value, `mine` wins. An array is one value. */
export function merge<Value>(base: Value, mine: Value, theirs: Value): Value {
  if (isSame(mine, base)) return theirs
  if (!isValues(mine) || !isValues(theirs)) return mine
  const before: Values = isValues(base) ? base : {}
  const fields = keysOf(theirs, mine).map((key) => [key, merge(before[key], mine[key], theirs[key])] as const)
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined)) as Value
}

/** `after`, with null for each member that is gone. The server merges objects, so one left out would come back. */
export function withRemovals(before: unknown, after: unknown): unknown {
  if (!isValues(before) || !isValues(after)) return after ?? null
  return Object.fromEntries(keysOf(after, before).map((key) => [key, withRemovals(before[key], after[key])]))
}

/**
 * The fields to send for an edit: those that changed. An action that is not `partial` also gets the fields that it
 * would refuse or reset if they were missing.
 */
export function changedFields(before: Values, after: Values, action?: PublishedCall): Values {
  const isNeeded = (key: string): boolean => {
    const property = action?.partial ? undefined : action?.properties?.[key]
    return Boolean(property?.validation?.length) || property?.default !== undefined || property?.type === 'Object'
  }
  const keys = keysOf(after, before).filter((key) => !isSame(before[key], after[key]) || isNeeded(key))
  return Object.fromEntries(keys.map((key) => [key, withRemovals(before[key], after[key])]))
}

export function valueAt(values: unknown, dottedPath: string): unknown {
  return dottedPath.split('.').reduce((parent, key) => (parent as Values | null | undefined)?.[key], values)
}
