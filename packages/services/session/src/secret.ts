import { createHmac, randomBytes } from 'node:crypto'
import { DefinitionError } from '@livewright/framework'
import { definition } from './definition.ts'

const SHORTEST_SECRET = 16
const SECRET_ID = 'sessionHmac'

const Secret = definition.model({
  name: 'Secret',
  eventSourced: false,
  properties: { value: { type: String, secret: true, validation: ['nonEmpty'] } }
})

definition.whenConfigured(({ config: { sessionHmacSecret: secret } }) => {
  if (secret === undefined || (typeof secret === 'string' && secret.length >= SHORTEST_SECRET)) return
  throw new DefinitionError(
    'Service session',
    `"sessionHmacSecret" needs at least ${SHORTEST_SECRET} characters. Leave it out to have one generated and stored.`
  )
})

definition.beforeStart((service) =>
  service.transaction(async () => {
    if (service.config.sessionHmacSecret !== undefined || (await Secret.get(SECRET_ID))) return
    await Secret.create({ id: SECRET_ID, value: randomBytes(32).toString('base64url') })
  })
)

/** 32 characters that stand for a key. Keys themselves are never stored. */
export async function digestOf(sessionKey: string): Promise<string> {
  const secret = (definition.config.sessionHmacSecret as string | undefined) ?? (await Secret.get(SECRET_ID))?.value
  if (!secret) throw new Error('This database has no session secret yet. Start the app on it once.')
  return createHmac('sha256', secret).update(sessionKey).digest('base64url').slice(0, 32)
}
