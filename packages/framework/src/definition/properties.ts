import type { ValidationRule } from '@livewright/protocol'
import type { Values } from '../util/objects.ts'

/** What a model's handle and a foreign model's have in common. As a `type`, it means "the id of such a row". */
export interface ModelReference<Name extends string = string> {
  readonly serviceName: string
  readonly name: Name
  /** `<service>_<Model>`, which is also the name of the type. */
  readonly tableName: string
}

export type PropertyType =
  | StringConstructor
  | NumberConstructor
  | BooleanConstructor
  | DateConstructor
  | ObjectConstructor
  | ArrayConstructor
  | ModelReference
  | string

export type Literal = string | number | boolean | null | Date | readonly unknown[] | Readonly<Values>
export type ComputedValue = (props: Values, context: Values) => unknown

/** A function whose source text also reaches the browser. */
export type Isomorphic<F> = F & { readonly isomorphic: true }

export interface PropertyDefinition {
  readonly type?: PropertyType
  /** The elements of an array. */
  readonly of?: PropertyDefinition
  /** Another spelling of `of`. */
  readonly items?: PropertyDefinition
  /** The members of an object. */
  readonly properties?: Properties
  readonly default?: Literal | ComputedValue
  /** Another spelling of `default`. */
  readonly defaultValue?: Literal | ComputedValue
  /** What generated actions store on every update. */
  readonly updated?: Literal | ComputedValue
  readonly validation?: readonly ValidationRule[]
  /** Rules that only the browser runs. */
  readonly softValidation?: readonly ValidationRule[]
  /** While false, the field is hidden and not validated. */
  readonly if?: (context: { readonly props: Values }) => unknown
  /** Transforms a parameter after its type is checked and before it is validated. */
  preFilter?(value: unknown): unknown
  readonly enum?: readonly unknown[]
  /** On a model's property: adds an index of the same name. */
  readonly index?: true | { readonly multi?: boolean; readonly hash?: boolean }
  /** On a model's property: the name under which stored rows still have it. */
  readonly oldName?: string
  /** A password or token: never kept in a draft. */
  readonly secret?: boolean
  readonly [hint: string]: unknown
}

export type Properties = Readonly<Record<string, PropertyDefinition>>

/** `String`, `Array`, `blog_Article` and so on. A property with no type is `any`. */
export function typeNameOf(type: PropertyType | undefined): string {
  if (type === undefined) return 'any'
  if (typeof type === 'string') return type
  return typeof type === 'function' ? type.name : type.tableName
}

/** A copy with one spelling for each key. */
export function normalizeProperty({ items, defaultValue, ...property }: PropertyDefinition): PropertyDefinition {
  const of = property.of ?? items
  return {
    ...property,
    ...(of && { of: normalizeProperty(of) }),
    ...(property.properties && { properties: normalizeProperties(property.properties) }),
    ...(property.default === undefined && defaultValue !== undefined && { default: defaultValue })
  }
}

export function normalizeProperties(properties: Properties | undefined): Record<string, PropertyDefinition> {
  return Object.fromEntries(
    Object.entries(properties ?? {}).map(([name, property]) => [
      name,
      // Anything but an object is kept for the check at the start, which can say where it is.
      typeof property === 'object' && property !== null ? normalizeProperty(property) : property
    ])
  )
}

function evaluate(properties: Properties, key: 'default' | 'updated', props: Values, context: Values): Values {
  const values: Values = {}
  for (const name in properties) {
    const property = properties[name]!
    const given = key === 'default' && property.default === undefined ? property.defaultValue : property[key]
    const value = typeof given === 'function' ? (given as ComputedValue)(props, context) : given
    if (value !== undefined) values[name] = value
    else if (property.properties) {
      const members = evaluate(property.properties, key, props, context)
      if (Object.keys(members).length > 0) values[name] = members
    }
  }
  return values
}

/** Each property's `default` or `updated`, as JSON would hold it. */
export function computeValues(
  properties: Properties,
  key: 'default' | 'updated',
  props: Values,
  context: Values
): Values {
  return JSON.parse(JSON.stringify(evaluate(properties, key, props, context))) as Values
}

/** The defaults that are values and not functions. */
export function literalDefaults(properties: Properties): [name: string, value: unknown][] {
  return Object.entries(properties)
    .filter(([, property]) => property.default !== undefined && typeof property.default !== 'function')
    .map(([name, property]) => [name, property.default])
}
