import type { AccessContext, AccessObject, HandlerContext } from '@livewright/framework/plugin'
import { Graph } from '@livewright/relations-plugin/kit'
import { ANY_ROLE, definition, union } from './definition.ts'
import { Access } from './models.ts'
import { grantId, rolesOn, type Person } from './roles.ts'

/** Calls a generated trigger of this service. */
export function write({ triggerService }: HandlerContext, action: string, parameters: object): Promise<unknown> {
  return triggerService({ service: definition.name, type: `${definition.name}_${action}` }, parameters)
}

/** Keeps the roles that the person has. */
export async function addRoles(
  context: HandlerContext,
  person: Person,
  target: AccessObject,
  roles: readonly string[]
): Promise<void> {
  const present = await Access.get(grantId(person.sessionOrUserType, person.sessionOrUser, target))
  await write(context, 'setOrUpdateAccess', { ...person, ...target, roles: union(present?.roles, roles) })
}

/** One passes on only roles that one holds in person, unless one is an admin. */
export async function mayPassOn(
  { objectType, object, roles }: AccessObject & { readonly roles: readonly string[] },
  { client, service, visibilityTest }: AccessContext
): Promise<boolean> {
  if (visibilityTest) return true
  const held = await rolesOn(Graph.around(service), client, { objectType, object }, { withoutPublic: true })
  return held.has('admin') || roles.every((role) => role !== ANY_ROLE && held.has(role))
}
