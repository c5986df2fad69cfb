import { isDeepStrictEqual } from 'node:util'
import { copyData, getOwn, isPlainObject, mergeDeep, setOwn, valueAt, type Values } from '../util/objects.ts'

export interface Condition {
  readonly test: 'exist' | 'notExist' | 'equal' | 'notEqual' | 'lt' | 'lte' | 'gt' | 'gte'
  /** A dotted path. Without it, the test is about the row. */
  readonly property?: string
  readonly value?: unknown
}

/** `property` is a dotted path. Without it, `merge` and `reverseMerge` act on the whole row. */
export type Operation =
  | {
      readonly op: 'set' | 'addToSet' | 'deleteFromSet' | 'min' | 'max'
      readonly property: string
      readonly value: unknown
    }
  | { readonly op: 'merge' | 'reverseMerge'; readonly property?: string | null; readonly value: object }
  | { readonly op: 'add'; readonly property: string; readonly value: number }
  | { readonly op: 'delete'; readonly property: string }
  | { readonly op: 'mergeSets'; readonly property: string; readonly values: readonly unknown[] }
  | { readonly op: 'conditional'; readonly conditions: readonly Condition[]; readonly operations: readonly Operation[] }

type Ordered = number | string

const pathOf = (property: string | null | undefined): string[] => (property ? property.split('.') : [])
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])
const objectOf = (value: unknown): Values => (isPlainObject(value) ? value : {})

function union(present: unknown, additions: readonly unknown[]): unknown[] {
  const set = [...listOf(present)]
  for (const addition of additions) if (!set.some((member) => isDeepStrictEqual(member, addition))) set.push(addition)
  return set
}

function holds(row: Values | null, { test, property, value }: Condition): boolean {
  const present = valueAt(row, pathOf(property))
  const [a, b] = [present, value] as [Ordered, Ordered]
  const verdicts = {
    exist: present != null,
    notExist: present == null,
    equal: isDeepStrictEqual(present, value),
    notEqual: !isDeepStrictEqual(present, value),
    lt: a < b,
    lte: a <= b,
    gt: a > b,
    gte: a >= b
  }
  if (Object.hasOwn(verdicts, test)) return verdicts[test]
  throw new TypeError(`"${test}" is no test of a condition. Use one of: ${Object.keys(verdicts).join(', ')}.`)
}

function changed(present: unknown, operation: Exclude<Operation, { op: 'conditional' }>): unknown {
  switch (operation.op) {
    case 'set':
      return operation.value
    case 'delete':
      return undefined
    case 'merge':
      return isPlainObject(operation.value) ? mergeDeep(objectOf(present), operation.value) : operation.value
    case 'reverseMerge':
      if (!isPlainObject(operation.value)) return present ?? operation.value
      return mergeDeep(copyData(operation.value), objectOf(present))
    case 'add':
      return Number(present ?? 0) + operation.value
    case 'min':
      return present == null || (operation.value as Ordered) < (present as Ordered) ? operation.value : present
    case 'max':
      return present == null || (operation.value as Ordered) > (present as Ordered) ? operation.value : present
    case 'addToSet':
      return union(present, [operation.value])
    case 'mergeSets':
      return union(present, operation.values)
    case 'deleteFromSet':
      return listOf(present).filter((member) => !isDeepStrictEqual(member, operation.value))
    default:
      throw new TypeError(
        `${JSON.stringify((operation as Values).op)} is no update operation. Use set, delete, merge, reverseMerge, ` +
          'add, min, max, addToSet, deleteFromSet, mergeSets or conditional.'
      )
  }
}

function changeAt(parent: unknown, [key, ...rest]: readonly string[], change: (present: unknown) => unknown): unknown {
  if (key === undefined) return change(parent)
  const holder = Array.isArray(parent) && /^\d+$/.test(key) ? (parent as unknown as Values) : objectOf(parent)
  setOwn(holder, key, changeAt(getOwn(holder, key), rest, change))
  return holder
}

/** The row after `changes`: operations, or fields to merge in. `row` itself may be changed. */
export function applyChanges(row: Values | null, changes: object): Values | null {
  if (!Array.isArray(changes)) return mergeDeep(row ?? {}, changes)
  let result = row
  // Through JSON, so that a date is compared with a stored one as text.
  for (const operation of JSON.parse(JSON.stringify(changes)) as Operation[]) {
    if (operation.op !== 'conditional') {
      result = objectOf(changeAt(result, pathOf(operation.property), (present) => changed(present, operation)))
    } else if (operation.conditions.every((condition) => holds(result, condition))) {
      result = applyChanges(result, operation.operations)
    }
  }
  return result
}
