import { typeNameOf, type PropertyDefinition } from '../definition/properties.ts'
import { isPlainObject } from '../util/objects.ts'

function declaredPart(value: unknown, { properties, of }: PropertyDefinition): unknown {
  if (of && Array.isArray(value)) return value.map((element) => declaredPart(element, of))
  if (!properties || !isPlainObject(value)) return value
  const present = Object.entries(properties).filter(([name]) => Object.hasOwn(value, name))
  return Object.fromEntries(present.map(([name, property]) => [name, declaredPart(value[name], property)]))
}

/** Keeps the members that `returns` declares, where it declares any. */
export function checkedResult(name: string, result: unknown, returns: PropertyDefinition | undefined): unknown {
  if (!returns) return result
  const type = typeNameOf(returns.type)
  if (!result && type.includes('_') && !returns.optional) {
    throw new Error(`${name} returned no ${type}. Return one, or declare returns: { type, optional: true }.`)
  }
  return declaredPart(result, returns)
}
