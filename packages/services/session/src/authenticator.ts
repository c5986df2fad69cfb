import { app } from '@livewright/framework'
import { definition, Key } from './definition.ts'
import { digestOf } from './secret.ts'

/** The browser has shown that it has the new key, so nobody has a reason to come with the old one. */
function closeReplacedKey(digest: string, replaced: string): Promise<void> {
  return app.startedServices.session!.transaction(async () => {
    await Key.update(digest, [{ op: 'delete', property: 'replaces' }])
    if ((await Key.get(replaced))?.handover) await Key.update(replaced, { handover: { admitsConnections: false } })
  })
}

definition.authenticator({
  name: 'session',
  async prepareCredentials(credentials) {
    if (credentials.sessionKey === undefined) return
    const digest = await digestOf(credentials.sessionKey)
    const key = await Key.get(digest)
    if (key?.replaces) await closeReplacedKey(digest, key.replaces)
    const { handover } = key ?? {}
    const now = app.startedServices.session!.clock.now()
    const isTooLate = handover && (!handover.admitsConnections || Date.parse(handover.endsAt) <= now)
    // The ending keeps it out of the client.
    credentials.digestKey = digest
    credentials.session = isTooLate ? handover.nextSession : (key?.session ?? digest)
  },
  async credentials({ digestKey, session }) {
    const key = typeof digestKey === 'string' ? await Key.get(digestKey) : null
    return key && key.handover?.nextSession !== session ? { session: key.session } : null
  }
})
