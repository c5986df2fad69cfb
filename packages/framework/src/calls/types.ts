import type { PropertyErrors } from '@livewright/protocol'
import { typeNameOf, type Properties, type PropertyDefinition } from '../definition/properties.ts'
import { getOwn, isPlainObject, type Values } from '../util/objects.ts'

/** `wrong` collects the paths of the values that do not fit. */
type Check = (value: unknown, path: string, wrong: string[]) => void

/** One list of wrong elements must not make an answer larger than the request. */
const MOST_REPORTED = 100
const ISO_DATE = /^(\d{4}|[+-]\d{6})-\d\d-\d\d($|[T ])/

const isText = (value: unknown): boolean => typeof value === 'string'

function isDate(value: unknown): boolean {
  const isDateLike =
    value instanceof Date || typeof value === 'number' || (isText(value) && ISO_DATE.test(value as string))
  return isDateLike && !Number.isNaN(new Date(value as string).getTime())
}

const TESTS = new Map<string, (value: unknown) => boolean>([
  ['String', isText],
  ['type', isText],
  ['Number', Number.isFinite],
  ['Boolean', (value) => typeof value === 'boolean'],
  ['Date', isDate],
  ['Array', Array.isArray],
  // What is falsy becomes null.
  ['Object', (value) => !value || (typeof value === 'object' && !Array.isArray(value))]
])

function testOf({ type }: PropertyDefinition): ((value: unknown) => boolean) | undefined {
  const name = typeNameOf(type)
  return TESTS.get(name) ?? (name.includes('_') ? isText : undefined)
}

function compileMembers(properties: Properties): Check {
  const members = Object.entries(properties).map(([name, property]) => [name, compileProperty(property)] as const)
  return (value, prefix, wrong) => {
    for (const [name, check] of members) {
      const member = getOwn(value as Values, name)
      if (member != null) check(member, prefix + name, wrong)
    }
  }
}

function compileProperty(property: PropertyDefinition): Check {
  const fits = testOf(property)
  const isList = typeNameOf(property.type) === 'Array'
  const element = isList && property.enum ? { enum: property.enum, ...property.of } : property.of
  const options = isList ? undefined : property.enum
  const checkElement = element && compileProperty(element)
  const checkMembers = property.properties && compileMembers(property.properties)
  // A hole in a list is for the element's validators to judge, if it has any.
  const allowsHoles = Boolean(element?.validation?.length)
  return (value, path, wrong) => {
    if ((fits && !fits(value)) || (options && !options.includes(value))) wrong.push(path)
    else if (checkMembers && isPlainObject(value)) checkMembers(value, `${path}.`, wrong)
    else if (checkElement && Array.isArray(value)) {
      for (let at = 0; at < value.length && wrong.length < MOST_REPORTED; at++) {
        if (value[at] != null || !allowsHoles) checkElement(value[at], `${path}.${at}`, wrong)
      }
    }
  }
}

/** Checks declared types and `enum`. An absent or null property passes: `nonEmpty` is what asks for a value. */
export function compileTypes(properties: Properties): (parameters: Values) => PropertyErrors | undefined {
  const check = compileMembers(properties)
  return (parameters) => {
    const wrong: string[] = []
    check(parameters, '', wrong)
    return wrong.length > 0 ? Object.fromEntries(wrong.map((path) => [path, 'wrongType'])) : undefined
  }
}
