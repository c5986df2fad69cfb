import type { Dependency, Dependent, Template } from './wire-form.ts'

interface Reference {
  /** Stands for the callback whose row this is. */
  readonly scope: object
  readonly template: Template
}

const references = new WeakMap<object, Reference>()

interface Case extends Dependent {
  readonly what: readonly unknown[]
}

/** The result of `$switch`: one path for each value of a field. */
export class Switch {
  readonly #value: object
  readonly #cases: Readonly<Record<string, Case | null | undefined>>
  readonly #to: string | undefined

  constructor(value: object, cases: Readonly<Record<string, Case | null | undefined>>, to?: string) {
    this.#value = value
    this.#cases = cases
    this.#to = to
  }

  $bind(name: string): Switch {
    return new Switch(this.#value, this.#cases, name)
  }

  /** One dependency for each case, so that each keeps its own `.with()` parts. */
  dependencies(scope: object): Dependency[] {
    const value = toTemplate(this.#value, scope)
    return Object.entries(this.#cases).flatMap(([key, path]) => {
      if (!path) return []
      const schema = [{ value, switch: { [key]: pathTemplate(path.what, scope) } }]
      return [{ schema, more: path.more, to: this.#to, actions: path.actions }]
    })
  }
}

/** Stands for a row, or one of its fields, while a `.with()` callback runs. */
export function placeholder(scope: object, property: readonly string[] = [], nonEmpty = false): object {
  const self: object = new Proxy(
    {},
    {
      get(_, key) {
        if (key === '$switch') return (cases: Record<string, Case>) => new Switch(self, cases)
        if (key === '$nonEmpty') return () => placeholder(scope, property, true)
        if (key === Symbol.toPrimitive || key === 'toJSON') {
          throw new TypeError(
            `${['row', ...property].join('.')} is a placeholder: a .with() callback runs once, before there is data. ` +
              'Pass the field on as it is, or choose with row.kind.$switch({ value: path }).'
          )
        }
        return typeof key === 'string' ? placeholder(scope, [...property, key]) : undefined
      }
    }
  )
  const field: Template =
    property.length === 0 ? { identity: true } : { property: property.length === 1 ? property[0]! : property }
  references.set(self, { scope, template: nonEmpty ? { nonEmpty: field } : field })
  return self
}

function hasPlaceholder(value: unknown): boolean {
  return (
    typeof value === 'object' && value !== null && (references.has(value) || Object.values(value).some(hasPlaceholder))
  )
}

function objectTemplate(members: object, scope: object): Template {
  const given = Object.entries(members).filter(([, member]) => member !== undefined)
  return { object: Object.fromEntries(given.map(([key, member]) => [key, toTemplate(member, scope)])) }
}

function toTemplate(value: unknown, scope: object): Template {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return value
  if (!hasPlaceholder(value)) return { static: value ?? null }
  const reference = references.get(value as object)
  if (!reference) {
    return Array.isArray(value) ? value.map((part) => toTemplate(part, scope)) : objectTemplate(value as object, scope)
  }
  if (reference.scope === scope) return reference.template
  throw new TypeError('A nested .with() can use only its own row. Move the lookup to the .with() of the outer row.')
}

export function pathTemplate([service, view, parameters]: readonly unknown[], scope: object): Template {
  const isLiteral = typeof parameters === 'object' && parameters !== null && !references.has(parameters)
  return [
    service as string,
    view as string,
    isLiteral ? objectTemplate(parameters, scope) : toTemplate(parameters, scope)
  ]
}
