import { typeNameOf, type ComputedValue, type Properties, type PropertyDefinition } from '../definition/properties.ts'
import { copyData, getOwn, isPlainObject, type Values } from '../util/objects.ts'

type Prepare = (value: unknown, props: Values, context: object) => unknown

function compileMembers(properties: Properties, partial: boolean): Prepare {
  const members = Object.entries(properties).flatMap(([name, property]) => {
    const prepare = compileProperty(property, partial)
    return prepare ? [[name, prepare] as const] : []
  })
  return (value, props, context) => {
    for (const [name, prepare] of members) {
      const prepared = prepare(getOwn(value as Values, name), props, context)
      if (prepared !== undefined) (value as Values)[name] = prepared
    }
    return value
  }
}

/** Undefined for a property that is passed on as it is. */
function compileProperty(property: PropertyDefinition, partial: boolean): Prepare | undefined {
  const type = typeNameOf(property.type)
  const fallback = partial ? undefined : property.default
  // A list replaces the stored one whole, so its elements are never partial.
  const prepareElement = property.of && compileProperty(property.of, false)
  const prepareMembers = property.properties && compileMembers(property.properties, partial)
  const isPlain = type !== 'Date' && type !== 'Object' && fallback === undefined && !property.preFilter
  if (isPlain && !prepareElement && !prepareMembers) return undefined
  return (given, props, context) => {
    let value = given != null && property.preFilter ? property.preFilter(given) : given
    if (value == null && fallback !== undefined) {
      value =
        typeof fallback === 'function' ? (fallback as ComputedValue)(props, context as Values) : copyData(fallback)
    }
    if (type === 'Object' && !value) return partial && value === undefined ? undefined : null
    if (type === 'Date' && value != null) return new Date(value as string)
    if (prepareElement && Array.isArray(value)) return value.map((element) => prepareElement(element, props, context))
    return prepareMembers && isPlainObject(value) ? prepareMembers(value, props, context) : value
  }
}

/** Gives a copy with filters, defaults and dates applied. Each attempt gets its own, so a handler may change it. */
export function compilePreparation(
  properties: Properties,
  partial: boolean
): (given: Values, context: object) => Values {
  const prepare = compileMembers(properties, partial)
  return (given, context) => {
    const parameters = copyData(given)
    return prepare(parameters, parameters, context) as Values
  }
}
