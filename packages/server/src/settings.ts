import type { AppConfig } from '@livewright/framework/runtime'
import { ServerError } from './server-error.ts'

/** Past a limit, a client is told `limitExceeded:<name>`. */
export interface ServerLimits {
  /** One WebSocket message, or the body of one request to an endpoint. */
  readonly messageBytes: number
  /** Levels of arrays and objects in one message. */
  readonly messageDepth: number
  /** On one connection. */
  readonly messagesPerSecond: number
  /** Commands and reads of one connection that have no answer yet. */
  readonly pendingRequests: number
  /** Observations of one connection. Each view of a composite path counts too. */
  readonly subscriptions: number
  /** The JSON text of an observed path. */
  readonly pathBytes: number
  /** Levels of `.with()` in a composite path. */
  readonly pathDepth: number
  /** Entries and template nodes in a composite path. */
  readonly pathSize: number
  /** Views that one composite path leads to. */
  readonly pathFanOut: number
  /** Output that waits for a client that reads too slowly. */
  readonly queuedBytes: number
  readonly connections: number
  /** Loopback addresses are exempt. */
  readonly connectionsPerAddress: number
  /** Pages and endpoint calls from one address. Loopback addresses are exempt. */
  readonly httpRequestsPerSecond: number
  /** A socket that has been silent for this long is pinged, and is dropped after as long again. */
  readonly heartbeatMs: number
  /** How long a shutdown waits for running commands and requests. */
  readonly shutdownMs: number
}

const defaultLimits: ServerLimits = {
  messageBytes: 1024 * 1024,
  messageDepth: 64,
  messagesPerSecond: 50_000,
  pendingRequests: 500,
  subscriptions: 10_000,
  pathBytes: 32 * 1024,
  pathDepth: 8,
  pathSize: 1000,
  pathFanOut: 2000,
  queuedBytes: 16 * 1024 * 1024,
  connections: 20_000,
  connectionsPerAddress: 2000,
  httpRequestsPerSecond: 200,
  heartbeatMs: 30_000,
  shutdownMs: 20_000
}

/** The `server` entry of an app's config. It is plain data. */
export interface ServerSettings {
  /** Where people reach the app, such as `https://example.com`. */
  readonly baseUrl?: string | undefined
  /** Further origins that serve the app, or whose pages may connect to it. */
  readonly allowedOrigins?: readonly string[] | undefined
  /** The proxies whose forwarding headers count: addresses, subnets, `loopback` or `uniquelocal`. */
  readonly trustProxy?: readonly string[] | undefined
  /** Sources to add to the policy, by directive: `{ 'script-src': ['https://js.example.com'] }`. */
  readonly contentSecurityPolicy?: Readonly<Record<string, readonly string[]>> | undefined
  readonly limits?: Partial<ServerLimits> | undefined
}

const SETTINGS = ['baseUrl', 'allowedOrigins', 'trustProxy', 'contentSecurityPolicy', 'limits']

declare module '@livewright/framework/runtime' {
  interface AppConfig {
    readonly server?: ServerSettings
  }
}

export function settingsOf(config: AppConfig, overrides: ServerSettings = {}): ServerSettings {
  // A misspelt setting would silently leave a protection at its default.
  const unknown = Object.keys(config.server ?? {}).find((name) => !SETTINGS.includes(name))
  if (unknown !== undefined) {
    throw new ServerError(`server has no setting named "${unknown}". The settings are: ${SETTINGS.join(', ')}.`)
  }
  const given = Object.entries(overrides).filter(([, value]) => value !== undefined)
  return { ...config.server, ...Object.fromEntries(given) }
}

export function resolveLimits(given: Partial<ServerLimits> = {}): ServerLimits {
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(defaultLimits, name)) {
      const known = Object.keys(defaultLimits).join(', ')
      throw new ServerError(`server.limits has no limit named "${name}". The limits are: ${known}.`)
    }
    if (!Number.isInteger(value) || value < 1 || value >= 2 ** 31) {
      throw new ServerError(`server.limits.${name} must be a whole number from 1 to 2147483647, but is ${value}.`)
    }
  }
  return { ...defaultLimits, ...given }
}

export function limitExceeded(name: keyof ServerLimits): string {
  return `limitExceeded:${name}`
}
