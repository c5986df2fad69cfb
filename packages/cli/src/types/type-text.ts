import { typeNameOf, type Properties, type PropertyDefinition } from '@livewright/framework'

/** Which way a value travels. `patch` is an input of which any member may be left out. */
export type Direction = 'input' | 'patch' | 'output'

export interface Member {
  readonly name: string
  readonly type: string
  readonly optional?: boolean
  readonly description?: unknown
}

const PLAIN_TYPES = new Map([
  ['String', 'string'],
  ['type', 'string'],
  ['Number', 'number'],
  ['Boolean', 'boolean']
])

function memberText({ name, type, optional, description }: Member): string {
  const key = /^[A-Za-z_$][\w$]*$/.test(name) ? name : JSON.stringify(name)
  const comment = typeof description === 'string' ? description.replace(/\s+/g, ' ').replaceAll('*/', '*\\/') : ''
  return `${comment && `/** ${comment} */\n`}${key}${optional ? '?' : ''}: ${type}`
}

export function indent(text: string): string {
  return text.replaceAll('\n', '\n  ')
}

export function objectText(members: readonly Member[]): string {
  if (members.length === 0) return 'Record<never, never>'
  return `{${indent(members.map((member) => `\n${memberText(member)}`).join(''))}\n}`
}

export function listText(element: string, direction: Direction): string {
  return `${direction === 'output' ? 'Array' : 'ReadonlyArray'}<${element}>`
}

function isLiteral(value: unknown): boolean {
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
}

/** A caller has to give what is `nonEmpty` and has no default. A reader can count on either of the two. */
function isRequired(property: PropertyDefinition, direction: Direction): boolean {
  if (direction === 'patch' || property.if) return false
  const isDemanded = property.validation?.some((rule) => (typeof rule === 'string' ? rule : rule.name) === 'nonEmpty')
  const hasDefault = property.default != null
  return direction === 'input' ? !!isDemanded && !hasDefault : !!isDemanded || hasDefault
}

export function membersOf(properties: Properties, direction: Direction): Member[] {
  return Object.entries(properties).map(([name, property]) => {
    const optional = !isRequired(property, direction)
    const type = typeText(property, direction)
    const orAbsent = direction === 'output' ? ' | null' : ' | null | undefined'
    return {
      name,
      optional,
      type: optional && type !== 'unknown' ? type + orAbsent : type,
      description: property.description
    }
  })
}

/** The TypeScript type of a property's value, as JSON carries it. A model stands for the id of one of its rows. */
export function typeText(property: PropertyDefinition, direction: Direction): string {
  const name = typeNameOf(property.type)
  if (name === 'Array') {
    // A list replaces the stored one whole, so its elements are never patches.
    const element = { ...(property.enum && { enum: property.enum }), ...property.of }
    return listText(typeText(element, direction === 'patch' ? 'input' : direction), direction)
  }
  if (property.enum?.length && property.enum.every(isLiteral)) {
    return property.enum.map((option) => JSON.stringify(option)).join(' | ')
  }
  if (name === 'Date') return direction === 'output' ? 'string' : 'string | Date'
  if (name === 'Object') {
    const members = membersOf(property.properties ?? {}, direction)
    return members.length > 0 ? objectText(members) : direction === 'output' ? 'Record<string, unknown>' : 'object'
  }
  return PLAIN_TYPES.get(name) ?? (name.includes('_') ? 'string' : 'unknown')
}
