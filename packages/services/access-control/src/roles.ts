import type { AccessObject, RoleList } from '@livewright/framework/plugin'
import { encodeKeyParts, type Client } from '@livewright/protocol'
import { isSameObject, SESSION, USER, type Graph } from '@livewright/relations-plugin/kit'
import { ANY_ROLE } from './definition.ts'
import { Access, PublicAccess } from './models.ts'

export interface Person {
  readonly sessionOrUserType: string
  readonly sessionOrUser: string
}

export function personOf({ user, session }: Client): Person {
  return user
    ? { sessionOrUserType: USER, sessionOrUser: user }
    : { sessionOrUserType: SESSION, sessionOrUser: session ?? '' }
}

export function objectKey({ objectType, object }: AccessObject): string {
  return encodeKeyParts([objectType, object])
}

/** The id of a grant, a request or an invitation. */
export function grantId(ownerType: string, owner: string, { objectType, object }: AccessObject): string {
  return encodeKeyParts([ownerType, owner, objectType, object])
}

interface Search {
  readonly withoutPublic?: boolean
  /** Ends the walk early, which also keeps down what a command or a view depends on. */
  readonly isEnough?: (held: ReadonlySet<string>) => boolean
}

function grantOn(
  node: AccessObject,
  ownerType: string,
  owner: string | undefined
): Promise<{ roles: string[] } | null> | null {
  return owner ? Access.get(grantId(ownerType, owner, node)) : null
}

/** The client's global roles, and those on the object and all its ancestors, with `ANY_ROLE` if there are such. */
export async function rolesOn(
  graph: Graph,
  client: Client,
  target: AccessObject,
  search: Search = {}
): Promise<Set<string>> {
  const { user, session } = client
  const held = new Set(client.roles)
  const take = (roles: readonly string[] | null | undefined): void =>
    roles?.forEach((role) => held.add(role).add(ANY_ROLE))
  if (!target.objectType || !target.object) return held

  // The person's own grants settle most checks, so they are looked up all the way first.
  const { sessionOrUserType, sessionOrUser } = personOf(client)
  const met = new Map([[objectKey(target), target]])
  for (const node of met.values()) {
    if (
      isSameObject(node, { objectType: USER, object: user ?? '' }) ||
      isSameObject(node, { objectType: SESSION, object: session ?? '' })
    )
      take(['owner'])
    if (!search.isEnough?.(held)) take((await grantOn(node, sessionOrUserType, sessionOrUser))?.roles)
    if (search.isEnough?.(held)) return held
    for (const parent of await graph.parentsOf(node)) met.set(objectKey(parent), parent)
  }
  const further = Array.from(met, ([key, node]) =>
    Promise.all([user ? grantOn(node, SESSION, session) : null, search.withoutPublic ? null : PublicAccess.get(key)])
  )
  for (const [ofSession, open] of await Promise.all(further))
    [ofSession?.roles, open?.sessionRoles, user ? open?.userRoles : null].forEach(take)
  return held
}

/** The roles held on every one of the objects. With no object, the global ones. */
export async function rolesOnAll(graph: Graph, client: Client, objects: readonly AccessObject[]): Promise<Set<string>> {
  const sets = await Promise.all(objects.map((object) => rolesOn(graph, client, object)))
  return sets.length === 0
    ? new Set(client.roles)
    : new Set([...sets[0]!].filter((role) => sets.every((set) => set.has(role))))
}

export async function hasRoles(
  graph: Graph,
  client: Client,
  roles: RoleList,
  objects: readonly AccessObject[]
): Promise<boolean> {
  const isEnough = (held: ReadonlySet<string>): boolean =>
    roles.some((entry) => (typeof entry === 'string' ? held.has(entry) : entry.every((role) => held.has(role))))
  if (roles.length === 0 || isEnough(new Set(client.roles))) return true
  return isEnough(
    await (objects.length === 1
      ? rolesOn(graph, client, objects[0]!, { isEnough })
      : rolesOnAll(graph, client, objects))
  )
}
