import { setTimeout as sleep } from 'node:timers/promises'
import type { AccessContext, ActionDefinition, RoleList, ServiceDefinition } from '@livewright/framework'

type Guarded = Pick<ActionDefinition, 'name' | 'internal' | 'access' | 'accessControl'>

/** When a client that is not signed in gets through. */
type Reach = 'unguarded' | 'always' | 'byCheck' | 'byRole'

export interface Finding {
  readonly service: string
  readonly kind: 'action' | 'view' | 'endpoint'
  readonly name: string
  readonly reach: Reach
  /** What `accessControl` asks for. A session can hold such a role, and an object can give it to everyone. */
  readonly roles?: RoleList
}

const VERDICT_MS = 1000

/** Asks an `access` function about a visitor. Its answer counts only if it needed nothing but who is signed in. */
async function ask(
  access: (parameters: never, context: AccessContext) => unknown
): Promise<'always' | 'never' | 'byCheck'> {
  let isGeneral = true
  const unknowable = (): undefined => void (isGeneral = false)
  const parameters = new Proxy({}, { get: unknowable, has: () => !!unknowable(), ownKeys: () => unknowable() ?? [] })
  const context = {
    client: {
      roles: [],
      session: 'visitor',
      get ip() {
        return unknowable()
      }
    },
    get service() {
      return unknowable() as never
    }
  }
  const patience = new AbortController()
  try {
    const verdict = await Promise.race([
      access(parameters as never, context),
      sleep(VERDICT_MS, undefined, patience).then(unknowable)
    ])
    return isGeneral ? (verdict ? 'always' : 'never') : 'byCheck'
  } catch {
    // There is no database here, so every check that reads a model ends up in this branch.
    return 'byCheck'
  } finally {
    patience.abort()
  }
}

function rolesOf({ accessControl }: Guarded): RoleList {
  return (accessControl && ('length' in accessControl ? accessControl : accessControl.roles)) ?? []
}

async function reachOf(item: Guarded): Promise<Pick<Finding, 'reach' | 'roles'> | undefined> {
  const { internal, access } = item
  if (internal || (access !== undefined && typeof access !== 'function')) return undefined
  const verdict = access ? await ask(access) : 'unguarded'
  if (verdict === 'never') return undefined
  const roles = rolesOf(item)
  return roles.length > 0 ? { reach: 'byRole', roles } : { reach: verdict }
}

/** Everything in these services that a client can reach without signing in. */
export async function audit(services: readonly ServiceDefinition[]): Promise<Finding[]> {
  const findings: Finding[] = []
  for (const { name: service, actions, views, endpoints } of services) {
    for (const [kind, items] of [['action', actions] as const, ['view', views] as const]) {
      for (const item of Object.values<Guarded>(items)) {
        const reach = await reachOf(item)
        if (reach) findings.push({ service, kind, name: item.name, ...reach })
      }
    }
    for (const name of Object.keys(endpoints)) findings.push({ service, kind: 'endpoint', name, reach: 'always' })
  }
  return findings
}

const HEADINGS: Record<Reach, string> = {
  always: 'Open to anyone',
  byCheck: 'Open when its access function agrees',
  byRole: 'Open where the object gives a role to the public or to the session',
  unguarded: 'Open to anyone, and says nothing about access'
}

export function auditText(findings: readonly Finding[]): string {
  const sections = Object.entries(HEADINGS).flatMap(([reach, heading]) => {
    const lines = findings
      .filter((finding) => finding.reach === reach)
      .map(({ service, kind, name, roles }) => {
        const needed = roles?.map((entry) => [entry].flat().join(' and ')).join(', ')
        return `  ${kind.padEnd(8)} ${service}.${name}${needed ? ` (${needed})` : ''}`
      })
    return lines.length > 0 ? [[`${heading}:`, ...lines].join('\n')] : []
  })
  return sections.join('\n\n') || 'Nothing can be reached without signing in.'
}
