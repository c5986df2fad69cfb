export type Values = Record<string, unknown>

export function isPlainObject(value: unknown): value is Values {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null
}

/** Keys come from users, so one named `__proto__` has to become an ordinary member. */
export function setOwn(target: Values, key: string, value: unknown): void {
  if (key !== '__proto__') target[key] = value
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
}

export function getOwn(source: Values, key: string): unknown {
  return Object.hasOwn(source, key) ? source[key] : undefined
}

/** Copies plain objects and arrays at any depth. Everything else is shared. */
export function copyData<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copyData) as T
  if (!isPlainObject(value)) return value
  const copy: Values = {}
  for (const key of Object.keys(value)) setOwn(copy, key, copyData(value[key]))
  return copy as T
}

/** Plain objects merge at any depth. Arrays, scalars and null replace; undefined changes nothing. */
export function mergeDeep<T extends object>(target: T, ...sources: readonly (object | null | undefined)[]): T {
  for (const source of sources) {
    for (const [key, value] of Object.entries(source ?? {}) as [string, unknown][]) {
      if (value === undefined) continue
      const present = getOwn(target as Values, key)
      if (isPlainObject(value) && isPlainObject(present)) mergeDeep(present, value)
      else setOwn(target as Values, key, copyData(value))
    }
  }
  return target
}

/** The member at a dotted path such as `address.city`. */
export function valueAt(source: unknown, path: readonly string[]): unknown {
  let value = source
  for (const key of path) value = typeof value === 'object' && value !== null ? getOwn(value as Values, key) : undefined
  return value
}

export function toArray<T>(value: T | readonly T[] | undefined): readonly T[] {
  return value === undefined ? [] : Array.isArray(value) ? (value as readonly T[]) : [value as T]
}

/** JSON text for any value: undefined becomes null. */
export function toJson(value: unknown): string {
  return JSON.stringify(value) ?? 'null'
}
