import { DefinitionError, isPlainObject, suggestNames, type Values } from '@livewright/framework/plugin'
import type { Kind } from '../kinds.ts'

const guardKeys = (...operations: string[]): string[] =>
  operations.flatMap((operation) => [`${operation}Access`, `${operation}AccessControl`])

const COMMON = [
  ...guardKeys('read', 'write', 'single', 'list', 'update', 'delete'),
  ...['writeableProperties', 'writableProperties', 'readAllAccess', 'globalView'],
  ...['deleteCascade', 'customDeleteTrigger', 'uncheckedParents']
]
const MANY = [...guardKeys('create', 'copy'), 'sortBy', 'allowMove']
const ONE = [...guardKeys('set', 'setOrUpdate', 'reset'), 'hashId', 'views', 'prefix', 'suffix', 'fields']
const PARENTS = { none: [], typed: ['what', 'propertyNames'], any: ['to'] }
const LISTS = [
  'writeableProperties',
  'writableProperties',
  'uncheckedParents',
  'propertyNames',
  'sortBy',
  'views',
  'fields'
]

const isNames = (value: unknown): boolean => Array.isArray(value) && value.every((name) => typeof name === 'string')
const isRoles = (value: unknown): boolean =>
  Array.isArray(value) && value.every((entry) => typeof entry === 'string' || (isNames(entry) && entry.length > 0))

function checkRoleRule(where: string, key: string, rule: unknown): void {
  const roles = isPlainObject(rule) ? rule.roles : rule
  const stray = isPlainObject(rule) && Object.keys(rule).find((name) => name !== 'roles' && name !== 'objects')
  const objects = isPlainObject(rule) ? rule.objects : undefined
  if (!stray && (roles === undefined || isRoles(roles)) && (!objects || typeof objects === 'function')) return
  const role = typeof roles === 'string' ? roles : 'owner'
  throw new DefinitionError(
    where,
    `"${key}" needs a list of roles. Write ${key}: { roles: ['${role}'] }, or ${key}: ['${role}'].`
  )
}

function checkAccess(where: string, key: string, access: unknown): void {
  if (typeof access === 'function' || access === 'internal' || isNames(access)) return
  const role = typeof access === 'string' ? access : 'admin'
  throw new DefinitionError(where, `"${key}" needs a list of global roles or a function. Write ${key}: ['${role}'].`)
}

function checkGuards(where: string, config: Values): void {
  for (const [key, value] of Object.entries(config)) {
    if (value === undefined) continue
    if (key.endsWith('AccessControl')) checkRoleRule(where, key, value)
    else if (key.endsWith('Access')) checkAccess(where, key, value)
  }
}

interface Declared {
  readonly key: string
  readonly kind: Kind
  readonly furtherKeys?: readonly string[] | undefined
}

/** The form that an error shows. */
function example({ key, kind, furtherKeys }: Declared): string {
  if (furtherKeys || kind.parents === 'none') return `${key}: { ... }`
  return kind.parents === 'typed' ? `${key}: { what: [A, B] }` : `${key}: { to: ['owner', 'topic'] }`
}

/** Throws for a config that cannot mean what its author wanted, and warns of keys that do nothing. */
export function checkConfig(where: string, declared: Declared, config: unknown, warn: (message: string) => void): void {
  const { key, kind, furtherKeys = [] } = declared
  if (Array.isArray(config)) {
    throw new DefinitionError(where, `"${key}" takes one config and not a list. Write ${example(declared)}.`)
  }
  if (!isPlainObject(config)) throw new DefinitionError(where, `"${key}" takes an object. Write ${example(declared)}.`)
  for (const list of LISTS.filter((list) => config[list] !== undefined && !Array.isArray(config[list]))) {
    throw new DefinitionError(
      where,
      `"${list}" of ${key} must be a list. Write ${list}: [${JSON.stringify(config[list])}].`
    )
  }
  for (const guarded of [config, ...((config.views ?? []) as Values[])]) checkGuards(where, guarded)

  const known = [...COMMON, ...(kind.many ? MANY : ONE), ...PARENTS[kind.parents], ...furtherKeys]
  for (const option of Object.keys(config)) {
    if (known.includes(option) || (kind.parents === 'any' && option.endsWith('Types'))) continue
    warn(`${where}: "${option}" is no option of ${key}, and does nothing. ${suggestNames(option, known)}`)
  }
}
