import type { Client } from '@livewright/protocol'
import type { RouteLocationNormalized, RouteLocationRaw } from 'vue-router'

declare module 'vue-router' {
  interface RouteMeta {
    /** Sends a visitor who is not signed in to the sign-in page, with this page as `next` in its query. */
    signedIn?: boolean
    /** Sends a signed-in user on to `next`, or to the home page. */
    signedOut?: boolean
    /** `ViewRoot` shows the page only to a client with one of these global roles, or with `admin`. */
    requireRoles?: readonly string[]
    /** `ViewRoot` leaves out its `navbar` and `footer`. */
    raw?: boolean
    /** Becomes `data-page-type` on the `<main>` element, for styling. */
    pageType?: string
    /** The page follows its query itself, so `ViewRoot` does not mount it again when only that changes. */
    followsQuery?: boolean
  }
}

export interface GuardPages {
  /** `/sign-in` by default. */
  readonly signInPath?: string
  /** `/` by default. */
  readonly homePath?: string
}

/** Anyone can send a link with a `next` of their choice, so only a path on this site is followed. */
function isLocalPath(next: unknown): next is string {
  return typeof next === 'string' && /^\/(?![/\\])[^\s\\]*$/.test(next)
}

export function redirectFor(
  { meta, fullPath, query }: RouteLocationNormalized,
  client: Client,
  { signInPath = '/sign-in', homePath = '/' }: GuardPages
): RouteLocationRaw | undefined {
  if (meta.signedIn && !client.user) return { path: signInPath, query: fullPath === homePath ? {} : { next: fullPath } }
  if (meta.signedOut && client.user) return isLocalPath(query.next) ? query.next : homePath
}

/** A nested route must satisfy its parents' roles as well as its own. */
export function hasRequiredRoles({ matched }: RouteLocationNormalized, { roles }: Client): boolean {
  if (roles.includes('admin')) return true
  return matched.every(({ meta }) => meta.requireRoles?.some((role) => roles.includes(role)) ?? true)
}
