import { hash, randomBytes } from 'node:crypto'
import type { Service } from '@livewright/framework'
import { dueWorker } from '@livewright/framework/due'
import { definition, settings } from './definition.ts'

const HOUR = 3_600_000

const KINDS = {
  signUp: { page: 'finishSignUp', lifetime: 24 * HOUR },
  invitation: { page: 'finishSignUp', lifetime: 7 * 24 * HOUR },
  reset: { page: 'finishReset', lifetime: HOUR }
} as const

type Kind = keyof typeof KINDS
type Page = (typeof KINDS)[Kind]['page']

/** Its id is a hash of the key, so the database holds nothing that opens it. */
const Link = definition.model({
  name: 'Link',
  eventSourced: false,
  properties: {
    page: { type: String, validation: ['nonEmpty'] },
    email: { type: String, validation: ['nonEmpty'] },
    /** What a sign-up form held, and the session that sent it. */
    form: {
      type: Object,
      properties: { session: { type: String }, passwordHash: { type: String, secret: true }, name: { type: String } }
    },
    expiresAt: { type: Date, validation: ['nonEmpty'] }
  },
  indexes: { byEmail: { property: 'email' }, byExpiry: { property: 'expiresAt' } }
})

type LinkRow = NonNullable<Awaited<ReturnType<typeof Link.get>>>

definition.worker(dueWorker('links', Link, 'byExpiry', (row) => Link.delete(row)))

const idOf = (key: string): string => hash('sha256', key, 'base64url')

/** From the configured address, never from a request: its Host header is the caller's to choose. */
export function urlOf(service: Service, path: string): string {
  const base = service.baseUrl()
  if (base === undefined) throw new Error('Links in mail need the address of the app. Set BASE_URL.')
  return base.replace(/\/$/, '') + path
}

/** Gives the URL. The key is its fragment, which a browser sends to no server and so to no access log. */
export async function createLink(service: Service, kind: Kind, email: string, form?: LinkRow['form']): Promise<string> {
  const { page, lifetime } = KINDS[kind]
  const key = randomBytes(32).toString('base64url')
  await Link.create({ id: idOf(key), page, email, form, expiresAt: new Date(service.clock.now() + lifetime) })
  return `${urlOf(service, settings().paths[page])}#${key}`
}

export async function findLink(service: Service, page: Page, key: string): Promise<LinkRow> {
  const link = await Link.get(idOf(key))
  if (link?.page !== page || Date.parse(link.expiresAt) <= service.clock.now()) throw new Error('linkExpired')
  return link
}

export function revokeLinks(email: string): Promise<void> {
  return Link.indexRangeDelete('byEmail', [email])
}
