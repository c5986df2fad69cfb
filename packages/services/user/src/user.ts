import type { AccessContext } from '@livewright/framework'
import { definition } from './definition.ts'

/** With no access key, only the server reaches it: through `user_createUser`, `user_updateUser` and `user_deleteUser`. */
export const User = definition.model({
  name: 'User',
  properties: { roles: { type: Array, of: { type: String }, default: [] } },
  entity: {}
})

export function isSignedIn(_: unknown, { client }: AccessContext): boolean {
  return client.user !== undefined
}

definition.trigger({
  name: 'signUp',
  properties: { user: { type: User }, roles: { type: Array, of: { type: String } } },
  returns: { type: User },
  execute: ({ user, roles }, { triggerService }) =>
    triggerService({ service: 'user', type: 'user_createUser' }, { user, roles: roles ?? [] })
})

definition.action({
  name: 'deleteMe',
  access: isSignedIn,
  async execute(_, { client, triggerService }) {
    await triggerService({ service: 'user', type: 'user_deleteUser' }, { user: client.user! })
  }
})
