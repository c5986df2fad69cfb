import type {
  Access,
  AccessContext,
  AccessControl,
  AccessControlRule,
  RoleList,
  Values
} from '@livewright/framework/plugin'
import type { Relation } from '../graph.ts'
import type { RelationConfig } from '../options.ts'

export type Operation = 'single' | 'list' | 'create' | 'update' | 'delete' | 'copy' | 'set' | 'setOrUpdate' | 'reset'

/** Both parts must pass. */
export interface Rule {
  readonly access: Access | undefined
  readonly roles: AccessControlRule | undefined
}

/** The keys that cover an operation, the most specific first. */
const KEYS: Record<Operation, readonly string[]> = {
  single: ['single', 'read'],
  list: ['list', 'read'],
  create: ['create', 'write'],
  update: ['update', 'write'],
  delete: ['delete', 'reset', 'write'],
  reset: ['reset', 'delete', 'write'],
  set: ['set', 'write'],
  setOrUpdate: ['setOrUpdate', 'write'],
  copy: ['copy']
}

const isList = (value: unknown): value is RoleList => Array.isArray(value)

function ruleOf(config: RelationConfig, operation: Operation): Rule | undefined {
  const first = (keys: readonly string[], ending: string): unknown =>
    keys.map((key) => (config as unknown as Values)[key + ending]).find((value) => value !== undefined)
  const keys = KEYS[operation]
  const access = first(keys, 'Access') as Access | undefined
  const roles = first(keys.includes('read') ? [...keys, 'write'] : keys, 'AccessControl') as AccessControl | undefined
  return access || roles ? { access, roles: isList(roles) ? { roles } : roles } : undefined
}

function satisfies(held: readonly string[], roles: RoleList): boolean {
  return roles.some((entry) => [entry].flat().every((role) => held.includes(role)))
}

/** Nobody has a role on a row that is not there yet, so a rule that admits its owner admits any user as its maker. */
function entityCreation(config: RelationConfig, rule: Rule): Rule[] {
  const { roles = [], objects } = rule.roles ?? {}
  if (config.createAccessControl || objects || !roles.includes('owner')) return [rule]
  const mayOwn: Access = (_, { client }) => Boolean(client.user || client.internal) || satisfies(client.roles, roles)
  return [{ access: mayOwn, roles: undefined }, ...(rule.access ? [{ access: rule.access, roles: undefined }] : [])]
}

/** With no key of its own, it must not be a way around the rule for either half. */
function setOrUpdateRules(config: RelationConfig): Rule[] {
  const hasKey = (name: 'set' | 'update' | 'setOrUpdate'): boolean =>
    Boolean(config[`${name}Access`] ?? config[`${name}AccessControl`])
  const isSplit = !hasKey('setOrUpdate') && (hasKey('set') || hasKey('update'))
  const rules = isSplit ? [ruleOf(config, 'set'), ruleOf(config, 'update')] : [ruleOf(config, 'setOrUpdate')]
  return rules.every((rule) => rule !== undefined) ? rules : []
}

/** Empty where no key covers the operation. */
export function rulesOf(relation: Relation, operation: Operation): Rule[] {
  const { kind, config } = relation
  if (kind.many && (operation === 'set' || operation === 'setOrUpdate')) return rulesOf(relation, 'create')
  if (operation === 'setOrUpdate') return setOrUpdateRules(config)
  const rule = ruleOf(config, operation)
  if (!rule) return []
  return operation === 'create' && kind.parents === 'none' ? entityCreation(config, rule) : [rule]
}

export function passes(access: Access, parameters: Values, context: AccessContext): unknown {
  if (typeof access === 'function') return access(parameters, context)
  const { internal, roles } = context.client
  return internal || roles.includes('admin') || (access !== 'internal' && access.some((role) => roles.includes(role)))
}
