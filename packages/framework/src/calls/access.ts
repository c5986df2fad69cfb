import type { Client } from '@livewright/protocol'
import type { AccessControlRule, AccessObject, ActionDefinition } from '../definition/calls.ts'
import type { AccessContext } from '../definition/context.ts'
import type { RoleChecker } from '../definition/hooks.ts'
import { CodedError, DefinitionError } from '../errors.ts'
import { isPlainObject, type Values } from '../util/objects.ts'

export type Guarded = Pick<ActionDefinition, 'access' | 'accessControl' | 'internal'>

/** Truthy, or a promise of it, lets the client through. */
export type Guard = (parameters: Values, context: AccessContext) => unknown

export const INTERNAL_CLIENT: Client = Object.freeze({ internal: true, roles: Object.freeze(['admin']) })

export function notAuthorized(why: string): CodedError {
  return new CodedError('notAuthorized', why)
}

export function compileAccess(where: string, { access }: Guarded): Guard | undefined {
  if (access === undefined || typeof access === 'function') return access
  const listed: unknown = access === 'internal' ? [] : access
  if (!Array.isArray(listed) || listed.some((role) => typeof role !== 'string')) {
    throw new DefinitionError(where, `"access" must be a list of global roles, 'internal' or a function.`)
  }
  const allowed = new Set<string>(['admin', ...(listed as string[])])
  return (_, { client }) => client.internal || client.roles.some((role) => allowed.has(role))
}

function ruleOf(where: string, given: unknown): AccessControlRule {
  const rule: unknown = Array.isArray(given) ? { roles: given } : given
  // A misspelt "roles" would let everyone in.
  const isRule =
    isPlainObject(rule) &&
    (rule.roles === undefined
      ? Object.keys(rule).every((key) => key === 'roles' || key === 'objects')
      : Array.isArray(rule.roles)) &&
    (rule.objects === undefined || typeof rule.objects === 'function')
  if (isRule) return rule
  throw new DefinitionError(
    where,
    `"accessControl" must be a list of roles, or { roles: [...], objects(parameters) {...} }.`
  )
}

function isComplete(named: { objectType?: unknown; object?: unknown }): named is AccessObject {
  return [named.objectType, named.object].every((part) => typeof part === 'string' && part !== '')
}

export function compileAccessControl(
  where: string,
  item: Guarded,
  checker: RoleChecker | undefined
): Guard | undefined {
  if (item.accessControl === undefined) return undefined
  const rule = ruleOf(where, item.accessControl)
  const { roles = [] } = rule
  if (roles.length === 0) return undefined
  if (!checker) {
    throw new DefinitionError(
      where,
      'nothing checks its "accessControl". Add accessControlService to the service\'s "use".'
    )
  }
  return async (parameters, { client }) => {
    if (client.internal) return true
    const { objectType, object } = parameters
    const objects: readonly object[] = rule.objects ? await rule.objects(parameters) : [{ objectType, object }]
    // Leaving out an id must not leave out its check. With no objects, only global roles count.
    return checker(client, roles, objects.every(isComplete) ? objects : [])
  }
}
