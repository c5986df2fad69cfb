import { hash } from 'node:crypto'
import { isIPv6 } from 'node:net'
import { App, DefinitionError, type Client, type Service } from '@livewright/framework'
import { dueWorker } from '@livewright/framework/due'
import { definition } from './definition.ts'

const DEFAULT_LIMITS = {
  /** The tight limit is per network, so that a stranger's guesses do not lock the owner out. */
  guessesPerEmailAndIp: { most: 10, within: '15m' },
  guessesPerEmail: { most: 100, within: '1h' },
  guessesPerIp: { most: 100, within: '15m' },
  mailsPerEmail: { most: 5, within: '1h' },
  mailsPerIp: { most: 30, within: '1h' },
  invitationsPerEmail: { most: 20, within: '1d' },
  invitationsPerSender: { most: 50, within: '1d' }
}

type LimitName = keyof typeof DEFAULT_LIMITS

/** Whom each limit counts. One that has nobody does not apply. */
export type Counters = Partial<Record<LimitName, string | undefined>>

const Attempts = definition.model({
  name: 'Attempts',
  eventSourced: false,
  properties: { count: { type: Number, default: 0 }, expiresAt: { type: Date, validation: ['nonEmpty'] } },
  indexes: { byExpiry: { property: 'expiresAt' } }
})

definition.worker(dueWorker('attempts', Attempts, 'byExpiry', (row) => Attempts.delete(row)))

function limitOf(name: LimitName, { config } = definition): { most: number; within: number } {
  const { most, within } = {
    ...DEFAULT_LIMITS[name],
    ...(config.limits as Partial<typeof DEFAULT_LIMITS> | undefined)?.[name]
  }
  return { most, within: App.utils.parseDuration(within) }
}

definition.whenConfigured((configured) => {
  for (const [name, limit] of Object.entries(configured.config.limits ?? {})) {
    if (name in DEFAULT_LIMITS && typeof limit === 'object' && limitOf(name as LimitName, configured).most >= 1)
      continue
    throw new DefinitionError(
      'Service passwordAuthentication',
      `"limits.${name}" must be { most: 10, within: '15m' }, under one of: ${Object.keys(DEFAULT_LIMITS).join(', ')}.`
    )
  }
})

/** One subscriber has a whole /64 of IPv6 addresses. */
function networkOf({ ip = 'unknown' }: Client): string {
  if (!isIPv6(ip)) return ip
  const [head = [], tail = []] = ip.split('::').map((half) => half.split(':').filter(Boolean))
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail]
  return groups
    .slice(0, 4)
    .map((group) => parseInt(group, 16))
    .join(':')
}

/** Behind a proxy that the server does not trust, everybody would share the loopback address. */
function remoteNetworkOf(client: Client): string | undefined {
  const { ip } = client
  return ip === undefined || ip === '::1' || ip.startsWith('127.') ? undefined : networkOf(client)
}

export function guessCounters(email: string, client: Client): Counters {
  return {
    guessesPerEmailAndIp: `${networkOf(client)} ${email}`,
    guessesPerEmail: email,
    guessesPerIp: remoteNetworkOf(client)
  }
}

export function mailCounters(email: string, client: Client): Counters {
  return { mailsPerEmail: email, mailsPerIp: remoteNetworkOf(client) }
}

function rowsOf(counters: Counters): [id: string, limit: LimitName][] {
  return Object.entries(counters)
    .filter(([, who]) => who !== undefined)
    .map(([name, who]) => [hash('sha256', `${name} ${who}`, 'base64url'), name as LimitName])
}

/** Fails with `tooManyAttempts`, or counts one. It goes before the work, so parallel attempts cannot slip through. */
export function countAttempt(service: Service, counters: Counters): Promise<void> {
  return service.transaction(async () => {
    const now = service.clock.now()
    for (const [id, name] of rowsOf(counters)) {
      const { most, within } = limitOf(name)
      const row = await Attempts.get(id)
      if (!row || Date.parse(row.expiresAt) <= now) {
        await Attempts.create({ id, count: 1, expiresAt: new Date(now + within) }, { replace: true })
      } else if (row.count < most) await Attempts.update(id, { count: row.count + 1 })
      else throw new Error('tooManyAttempts')
    }
  })
}

/** A right password is no guess. */
export async function refundAttempt(counters: Counters): Promise<void> {
  for (const [id] of rowsOf(counters)) {
    const row = await Attempts.get(id)
    if (row) await (row.count > 1 ? Attempts.update(id, { count: row.count - 1 }) : Attempts.delete(id))
  }
}

/** For someone who has proved by mail that the address is theirs. */
export async function forgetGuesses(email: string, client: Client): Promise<void> {
  for (const [id] of rowsOf({ ...guessCounters(email, client), guessesPerIp: undefined })) await Attempts.delete(id)
}
