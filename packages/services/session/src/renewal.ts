import { randomBytes } from 'node:crypto'
import type { HandlerContext } from '@livewright/framework'
import { dueWorker } from '@livewright/framework/due'
import { definition, Key, Session } from './definition.ts'
import { digestOf } from './secret.ts'

/** Long enough for every open tab to reconnect with the new cookie, without being signed out in between. */
const HANDOVER_MS = 10_000

const properties = { session: { type: String, validation: ['nonEmpty'] } } as const

definition.trigger({
  name: 'signedIn',
  properties,
  execute: ({ session }) => Session.create({ id: session, renewalDue: true }, { replace: true })
})

definition.trigger({ name: 'signedOut', properties, execute: ({ session }) => Session.delete(session) })

/** Gives the new key. There is one per sign-in, so tabs that all ask do not keep replacing each other's. */
async function renew(sessionKey: string, ip: string | undefined, context: HandlerContext): Promise<string | undefined> {
  const digest = await digestOf(sessionKey)
  const { session = digest, handover } = (await Key.get(digest)) ?? {}
  if (handover) {
    // Two parties had this key, and nothing tells whether the one who signed in got the new one.
    if (handover.ip !== ip) await context.trigger({ type: 'sessionKeyShared' }, { session })
    return undefined
  }
  if (!(await Session.get(session))?.renewalDue) return undefined

  const newKey = randomBytes(32).toString('base64url')
  const endsAt = new Date(context.service.clock.now() + HANDOVER_MS)
  const nextSession = randomBytes(24).toString('base64url')
  await Key.create({ id: await digestOf(newKey), session, replaces: digest })
  await Key.create(
    { id: digest, session, handover: { endsAt, nextSession, admitsConnections: true, ip } },
    { replace: true }
  )
  await Session.delete(session)
  return newKey
}

definition.endpoint({
  name: 'renew',
  method: 'POST',
  async handle({ sessionKey, client, setSessionKey }, { service }) {
    const newKey = sessionKey && (await service.transaction((context) => renew(sessionKey, client.ip, context)))
    if (newKey) setSessionKey(newKey)
    return new Response(null, { status: 204 })
  }
})

definition.worker(
  dueWorker('handovers', Key, 'byHandoverEnd', ({ id, handover }) =>
    Key.create({ id, session: handover!.nextSession }, { replace: true })
  )
)
