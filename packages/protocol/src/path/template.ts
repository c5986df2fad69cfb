import { DEFAULT_PATH_LIMITS, isRecord, isViewPath, PathError, type Template, type ViewPath } from './wire-form.ts'

export interface EvaluationOptions {
  /** The most values that a template may yield for one row. */
  readonly fanOut?: number
  /** The present value of another view, for `source` templates; undefined while it is not known. */
  readonly source?: (what: ViewPath) => unknown
}

export interface Evaluation {
  readonly values: unknown[]
  /** Whether a field held an array, so that the values stand for a list even if there is one or none. */
  readonly many: boolean
}

/** Nested templates multiply, so the work on one row is capped as well as its result. */
const STEPS_PER_VALUE = 20

/** Only a row's own data can be reached: no prototype, and no `length` of a string. */
function ownField(holder: unknown, name: string): unknown {
  return typeof holder === 'object' && holder !== null && Object.hasOwn(holder, name)
    ? (holder as Record<string, unknown>)[name]
    : undefined
}

/** What `template` yields for `row`. A template from a client must have passed `parseCompositePath`. */
export function evaluateTemplate(template: Template, row: unknown, options: EvaluationOptions = {}): Evaluation {
  const fanOut = options.fanOut ?? DEFAULT_PATH_LIMITS.fanOut
  let steps = Math.max(fanOut * STEPS_PER_VALUE, DEFAULT_PATH_LIMITS.size)
  let many = false

  function spend(count: number, width = 1): void {
    steps -= count * width
    if (count > fanOut || steps < 0) {
      throw new PathError('limitExceeded:pathFanOut', `A template yields more than ${fanOut} values for one row.`)
    }
  }

  function combinations(choices: readonly unknown[][]): unknown[][] {
    if (choices.some((choice) => choice.length === 0)) return []
    const count = choices.reduce((product, choice) => product * choice.length, 1)
    spend(count, choices.length)
    return Array.from({ length: count }, (_, index) => {
      let stride = count
      return choices.map((choice) => choice[Math.floor(index / (stride /= choice.length)) % choice.length])
    })
  }

  function each(value: unknown): unknown[] {
    if (!Array.isArray(value)) return value == null ? [] : [value]
    many = true
    spend(value.length)
    return value.filter((element) => element != null)
  }

  function evaluate(node: Template | undefined, on: unknown): unknown[] {
    const values = node == null ? [] : typeof node === 'object' ? evaluateNode(node, on) : [node]
    spend(Math.max(values.length, 1))
    return values
  }

  function evaluateNode(node: Template & object, on: unknown): unknown[] {
    if ('static' in node) return [node.static]
    if ('property' in node) return each([node.property].flat().reduce(ownField, on))
    if ('identity' in node) return on == null ? [] : [on]
    if ('nonEmpty' in node) return evaluate(node.nonEmpty, on).filter(Boolean)
    if ('array' in node) {
      const wasMany = many
      const values = evaluate(node.array, on)
      many = wasMany
      return [values]
    }
    if ('object' in node) {
      const members = Object.entries(node.object)
      // fromEntries defines its keys, so one named `__proto__` stays a plain key.
      return combinations(members.map(([, member]) => evaluate(member, on))).map((values) =>
        Object.fromEntries(members.map(([key], at) => [key, values[at]]))
      )
    }
    if ('switch' in node) {
      return evaluate(node.value, on).flatMap((value) => {
        const isCase = typeof value !== 'object' && Object.hasOwn(node.switch, value as string)
        return evaluate(isCase ? node.switch[value as string] : node.default, on)
      })
    }
    if ('source' in node) {
      return evaluate(node.source, on)
        .filter(isViewPath)
        .flatMap((what) => each(options.source?.(what)).flatMap((other) => evaluate(node.schema, other)))
    }
    if ('or' in node) {
      for (const choice of node.or) {
        const values = evaluate(choice, on)
        if (values.length > 0) return values
      }
      return []
    }
    return combinations(node.map((part) => evaluate(part, on)))
  }

  const values = evaluate(template, row)
  return { values, many }
}

/** The rows that a dependency is evaluated on: those of a list, or the one object. */
export function rowsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value.filter((row) => row != null) : isRecord(value) ? [value] : []
}
