import { definition } from './definition.ts'
import { isSignedIn, User } from './user.ts'

/** Its id is the user. It stays out of the event log, so that it is gone when the account is. */
const DisplayName = definition.model({
  name: 'DisplayName',
  eventSourced: false,
  properties: { name: { type: String, validation: ['nonEmpty'] } }
})

const user = { type: User, validation: ['nonEmpty'] } as const
const name = { type: String, validation: [{ name: 'maxLength', length: 80 }] } as const

async function setName(id: string, given: string | null | undefined): Promise<void> {
  if (!(await User.get(id))) throw new Error('userNotFound')
  const name = given?.replace(/[\s\p{Cc}]+/gu, ' ').trim()
  await (name ? DisplayName.create({ id, name }, { replace: true }) : DisplayName.delete(id))
}

definition.view({
  name: 'displayName',
  properties: { user: { type: User } },
  returns: { type: DisplayName },
  access: () => true,
  daoPath: ({ user }) => DisplayName.path(user)
})

definition.action({
  name: 'setMyDisplayName',
  properties: { name },
  access: isSignedIn,
  execute: ({ name }, { client }) => setName(client.user!, name)
})

definition.trigger({
  name: 'setDisplayName',
  properties: { user, name },
  execute: ({ user, name }) => setName(user, name)
})

definition.trigger({ name: 'userDeleted', properties: { user }, execute: ({ user }) => DisplayName.delete(user) })
