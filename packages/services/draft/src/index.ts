import { App, app, type AccessContext, type Client, type ParametersOf } from '@livewright/framework'
import { dueWorker } from '@livewright/framework/due'
import relationsPlugin from '@livewright/relations-plugin'
import userService from '@livewright/user-service'
import { formProperties, withoutSecrets } from './secrets.ts'

const definition = app.createServiceDefinition({ name: 'draft', use: [relationsPlugin, userService] })

/** The relation gives it its views, the move at sign-in and the cascade. The writes are below, and emit no events. */
const Draft = definition.model({
  name: 'Draft',
  eventSourced: false,
  properties: { data: { type: Object }, source: { type: Object }, expiresAt: { type: Date } },
  indexes: { byExpiry: { property: 'expiresAt', hash: true } },
  sessionOrUserProperty: {
    extendedWith: ['action', 'target'],
    uncheckedParents: ['action', 'target'],
    ownerReadAccess: () => true
  }
})

const part = { type: String, validation: ['nonEmpty', { name: 'maxLength', length: 200 }] } as const
const keyProperties = { actionType: part, action: part, targetType: part, target: part } as const

function lifetime({ config } = definition): number {
  return App.utils.parseDuration((config.lifetime as number | string | undefined) ?? '30d')
}

definition.whenConfigured((configured) => void lifetime(configured))

function access(_: unknown, { client }: AccessContext): boolean {
  return (client.user ?? client.session) !== undefined
}

type Key = ParametersOf<typeof keyProperties>

function addressOf({ actionType, action, targetType, target }: Key, { user, session }: Client): Key & { id: string } {
  const owner = { sessionOrUserType: user ? 'user_User' : 'session_Session', sessionOrUser: user ?? session }
  const parents = { ...owner, actionType, action, targetType, target }
  return { id: App.encodeIdentifier(Object.values(parents)), ...parents }
}

definition.action({
  name: 'setOrUpdateMyDraft',
  properties: { ...keyProperties, data: { type: Object }, source: { type: Object } },
  returns: { type: Draft },
  partial: true,
  access,
  async execute({ data, source, ...key }, { client, service }) {
    const address = addressOf(key, client)
    const form = { properties: formProperties(key.actionType, [key.action, key.targetType]) }
    // Each is replaced whole. A merge would bring back what was removed.
    const given = Object.entries({ data, source }).filter(([, value]) => value !== undefined)
    const values = Object.fromEntries(given.map(([name, value]) => [name, withoutSecrets(value, form)]))
    const expiresAt = new Date(service.clock.now() + lifetime())
    await Draft.create({ ...(await Draft.get(address.id)), ...values, ...address, expiresAt }, { replace: true })
    return address.id
  }
})

definition.action({
  name: 'resetMyDraft',
  properties: keyProperties,
  returns: { type: Draft },
  access,
  async execute(key, { client }) {
    const { id } = addressOf(key, client)
    if (!(await Draft.get(id))) throw new Error('not_found')
    await Draft.delete(id)
    return id
  }
})

definition.worker(dueWorker('expiry', Draft, 'byExpiry', (draft) => Draft.delete(draft)))

export default definition
