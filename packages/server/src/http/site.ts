import type { IncomingMessage } from 'node:http'
import { isIP } from 'node:net'
import type { Credentials } from '@livewright/framework/runtime'
import { parseCookie, stringifySetCookie } from 'cookie'
import proxyAddress from 'proxy-addr'
import { ServerError } from '../server-error.ts'
import { resolveLimits, type ServerLimits, type ServerSettings } from '../settings.ts'

const COOKIE_SECONDS = 365 * 24 * 60 * 60
const SESSION_KEY = /^[\w-]{16,512}$/
const HOST = /^(?<name>[\w.-]+|\[(?<ipv6>[\da-f:.]+)\])(?::\d{1,5})?$/i

function parseOrigin(text: string, setting: string): URL {
  const url = URL.parse(text)
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== `${url.origin}/`) {
    throw new ServerError(`${setting} must be an origin such as https://example.com, with no path, but is "${text}".`)
  }
  return url
}

function compileTrust(proxies: readonly string[]): (address: string, hop: number) => boolean {
  try {
    return proxyAddress.compile([...proxies])
  } catch (cause) {
    throw new ServerError(
      `trustProxy must list addresses, subnets, "loopback" or "uniquelocal", but is ${JSON.stringify(proxies)}.`,
      { cause }
    )
  }
}

export function isLoopback(address: string): boolean {
  return address === '::1' || address.startsWith('127.')
}

/** Decides from the settings which requests are meant for this app, and who sent them. */
export class Site {
  readonly settings: ServerSettings
  readonly limits: ServerLimits
  readonly baseUrl: string | undefined
  readonly #origins: readonly URL[]
  readonly #trusts: (address: string, hop: number) => boolean

  constructor(settings: ServerSettings) {
    const base = settings.baseUrl === undefined ? undefined : parseOrigin(settings.baseUrl, 'The base URL')
    const others = (settings.allowedOrigins ?? []).map((origin) => parseOrigin(origin, 'Each of allowedOrigins'))
    this.settings = settings
    this.limits = resolveLimits(settings.limits)
    this.baseUrl = base?.origin
    this.#origins = base ? [base, ...others] : others
    this.#trusts = compileTrust(settings.trustProxy ?? [])
  }

  /** A page of another site can point its own name at this machine. It cannot do so with an address or `localhost`. */
  allowsHost(request: IncomingMessage): boolean {
    const { name, ipv6 } = HOST.exec(this.#host(request))?.groups ?? {}
    if (name === undefined) return false
    if (name === 'localhost' || name.endsWith('.localhost') || isIP(ipv6 ?? name)) return true
    return this.#origins.some(({ hostname }) => hostname === name)
  }

  /** Browsers name the calling page's origin. A request without one comes from a program, which has no one's cookie. */
  allowsOrigin(request: IncomingMessage): boolean {
    const { origin, 'sec-fetch-site': fetchSite } = request.headers
    if (origin === undefined) return fetchSite !== 'cross-site' && fetchSite !== 'same-site'
    return origin === this.origin(request) || this.#origins.some((allowed) => allowed.origin === origin)
  }

  /** The origin under which the client sees this server. */
  origin(request: IncomingMessage): string {
    return `${this.isSecure(request) ? 'https' : 'http'}://${this.#host(request)}`
  }

  isSecure(request: IncomingMessage): boolean {
    const host = this.#host(request)
    if (this.#origins.some((origin) => origin.protocol === 'https:' && origin.host === host)) return true
    const forwarded = request.headers['x-forwarded-proto']
    if (typeof forwarded === 'string' && this.#trusts(request.socket.remoteAddress ?? '', 0)) {
      return forwarded.split(',')[0]?.trim() === 'https'
    }
    return false
  }

  address(request: IncomingMessage): string {
    const claimed = proxyAddress(request, this.#trusts) as string | undefined
    const address = claimed !== undefined && isIP(claimed) ? claimed : (request.socket.remoteAddress ?? '')
    return address.replace(/^::ffff:(?=\d+\.)/, '')
  }

  credentials(request: IncomingMessage): Credentials & { readonly ip: string } {
    const key = parseCookie(request.headers.cookie ?? '')[this.#cookieName(request)]
    return { sessionKey: key !== undefined && SESSION_KEY.test(key) ? key : undefined, ip: this.address(request) }
  }

  /** The value of a `Set-Cookie` header. How long a sign-in lasts is for the services to decide. */
  sessionCookie(request: IncomingMessage, sessionKey: string): string {
    return stringifySetCookie({
      name: this.#cookieName(request),
      value: sessionKey,
      path: '/',
      httpOnly: true,
      sameSite: 'lax',
      secure: this.isSecure(request),
      maxAge: COOKIE_SECONDS
    })
  }

  /** With the prefix, neither a sibling domain nor a plain HTTP response can plant the cookie. */
  #cookieName(request: IncomingMessage): string {
    return this.isSecure(request) ? '__Host-sessionKey' : 'sessionKey'
  }

  #host(request: IncomingMessage): string {
    return (request.headers.host ?? '').toLowerCase()
  }
}
