import { App, type HandlerContext, type Service } from '@livewright/framework'
import { firstDue, rowsDue } from '@livewright/framework/due'
import { beginEpoch, currentEpoch, definition, Presence, Server, Share } from './definition.ts'

export const BATCH = 100

/** What is observed. Equal subjects have equal ids on every server. */
export interface Subject {
  readonly id: string
  readonly trigger: string
  readonly parameters: Record<string, unknown>
}

type PresenceRow = NonNullable<Awaited<ReturnType<typeof Presence.get>>>

/** A reload or a reconnection within this time fires nothing. */
function delayOf({ config }: Pick<Service, 'config'>): number {
  return App.utils.parseDuration((config.delay as number | string | undefined) ?? 2000)
}

definition.whenConfigured((configured) => void delayOf(configured))

async function store(service: Service, { dueAt, ...presence }: PresenceRow): Promise<void> {
  const isAnnounced = presence.announcedIn === (await currentEpoch())
  if (presence.count === 0 && !isAnnounced) return Presence.delete(presence.id)
  const isNews = presence.count > 0 !== isAnnounced
  const due = isNews ? (dueAt ?? new Date(service.clock.now() + delayOf(service))) : undefined
  await Presence.create({ ...presence, dueAt: due }, { replace: true })
}

/** Stores how many observers a server has for a subject. Repeating it changes nothing. */
export async function setShare(service: Service, server: string, subject: Subject, count: number): Promise<void> {
  const id = App.encodeIdentifier([server, subject.id])
  const before = (await Share.get(id))?.count ?? 0
  if (count === before) return
  await (count > 0 ? Share.create({ id, presence: subject.id, count }, { replace: true }) : Share.delete(id))
  const presence = (await Presence.get(subject.id)) ?? { ...subject, count: 0 }
  await store(service, { ...presence, count: presence.count + count - before })
}

/** Takes back one batch of a dead server's shares. */
async function reap(service: Service, server: string): Promise<void> {
  const shares = await Share.rangeGet([server], { limit: BATCH })
  for (const share of shares) {
    await Share.delete(share)
    const presence = await Presence.get(share.presence)
    if (presence) await store(service, { ...presence, count: presence.count - share.count })
  }
  if (shares.length < BATCH) await Server.delete(server)
}

/** The parameters come from a client, so a listener may well fail on them. That must not hold up the others. */
async function announce(service: Service, id: string): Promise<void> {
  const settle = async (context: HandlerContext | undefined): Promise<void> => {
    const presence = await Presence.get(id)
    if (!presence?.dueAt || Date.parse(presence.dueAt) > service.clock.now()) return
    const epoch = await currentEpoch()
    const isOnline = presence.count > 0
    const isNews = isOnline !== (presence.announcedIn === epoch)
    await store(service, { ...presence, announcedIn: isOnline ? epoch : null })
    if (isNews)
      await context?.trigger({ type: presence.trigger + (isOnline ? 'Online' : 'Offline') }, presence.parameters ?? {})
  }
  try {
    await service.transaction(settle)
  } catch (err) {
    if (/^(storage|shuttingDown|outcomeUnknown)/.test(String((err as { code?: unknown } | null)?.code))) throw err
    await service.transaction(() => settle(undefined))
    service.logger.error({ err }, 'A listener of an online or offline trigger failed')
  }
}

definition.worker({
  name: 'presence',
  atomic: false,
  timeout: 180_000,
  async next() {
    return Math.min((await firstDue(Server, 'byLeaseEnd')) ?? Infinity, (await firstDue(Presence, 'byDue')) ?? Infinity)
  },
  async run({ service }) {
    const now = service.clock.now()
    // Dead servers go first, so that nobody is announced as online for their sake.
    const hasReaped = await service.transaction(async () => {
      const [dead] = await rowsDue(Server, 'byLeaseEnd', now, 1)
      if (dead) await reap(service, dead.id)
      return dead !== undefined
    })
    if (!hasReaped)
      await Promise.all((await rowsDue(Presence, 'byDue', now, 32)).map(({ id }) => announce(service, id)))
  }
})

export function endLease(server: string): Promise<void> {
  return Server.update(server, { leaseEndsAt: new Date(0) }, { ifExists: true })
}

definition.afterStart(async (service) => {
  // Without other servers, a lease that still runs is that of a crash.
  if (!service.sharedDatabase) for (const { id } of await Server.rangeGet({})) await endLease(id)
  try {
    await service.transaction(async ({ trigger }) => {
      const servers = await Server.rangeGet({})
      if (servers.some(({ leaseEndsAt }) => Date.parse(leaseEndsAt) > service.clock.now())) return
      await beginEpoch()
      await trigger({ type: 'allOffline' }, {})
    })
  } catch (err) {
    service.logger.error({ err }, 'A listener of allOffline failed. Whoever was online goes offline one by one')
  }
})
