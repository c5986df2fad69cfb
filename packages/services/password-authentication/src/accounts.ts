import type { AccessContext, Client, HandlerContext, Triggers } from '@livewright/framework'
import { User } from '@livewright/user-service'
import { definition } from './definition.ts'
import { hashPassword } from './hashing.ts'
import { revokeLinks } from './links.ts'
import { email, invalid, name, optionalNewPassword } from './properties.ts'

/** Its id is the user. It stays out of the event log, so that it is gone when the account is. */
export const Account = definition.model({
  name: 'Account',
  eventSourced: false,
  properties: { email: { type: String, validation: ['nonEmpty'] }, passwordHash: { type: String, secret: true } },
  indexes: { byEmail: { property: 'email' } }
})

export type AccountRow = NonNullable<Awaited<ReturnType<typeof Account.get>>>

export function accountOf(email: string): Promise<AccountRow | null> {
  return Account.indexObjectGet('byEmail', [email])
}

export function isSignedIn(_: unknown, { client }: AccessContext): boolean {
  return client.user !== undefined
}

/** For actions that hash. They are not atomic, so that a conflict does not hash again and a refusal stays counted. */
export function inTransaction<T>(
  { service, client }: HandlerContext,
  work: (triggers: Triggers) => Promise<T>
): Promise<T> {
  return service.transaction(({ trigger, triggerService }) =>
    work({
      trigger: (target, data) => trigger({ ...target, client }, data),
      triggerService: ((target: { service: string; type: string }, data: object) =>
        triggerService({ ...target, client }, data)) as Triggers['triggerService']
    })
  )
}

export async function signIn({ triggerService }: Triggers, user: string, { session }: Client): Promise<string> {
  if (session === undefined) throw new Error('noSession')
  await triggerService({ service: 'user', type: 'signIn' }, { user, session })
  return user
}

interface NewAccount {
  readonly email: string
  readonly passwordHash: string | undefined
  readonly name?: string | null | undefined
  readonly user?: string | null | undefined
  readonly roles?: readonly string[] | null | undefined
}

export async function createAccount({ trigger, triggerService }: Triggers, account: NewAccount): Promise<string> {
  const { email, passwordHash, name, roles } = account
  if (await accountOf(email)) throw invalid('email', 'emailTaken')
  const existing = await User.get(account.user)
  const user =
    existing?.id ??
    ((await triggerService({ service: 'user', type: 'signUp' }, { user: account.user, roles })) as string)
  await Account.create({ id: user, email, passwordHash })
  await revokeLinks(email)
  if (name) await triggerService({ service: 'user', type: 'setDisplayName' }, { user, name })
  await trigger({ type: 'contactConnected' }, { contactType: 'email_Email', contact: email, user })
  return user
}

definition.trigger({
  name: 'createAccount',
  properties: {
    email,
    passwordHash: optionalNewPassword,
    name,
    user: { type: User },
    roles: { type: Array, of: { type: String } }
  },
  returns: { type: User },
  async execute({ passwordHash: password, ...account }, context) {
    return createAccount(context, { ...account, passwordHash: password ? await hashPassword(password) : undefined })
  }
})

definition.trigger({
  name: 'makeAdmin',
  properties: { email },
  returns: { type: User },
  async execute({ email }, { triggerService }) {
    const user = await User.get((await accountOf(email))?.id)
    if (!user) throw invalid('email', 'emailNotFound')
    const roles = [...new Set([...(user.roles ?? []), 'admin'])]
    await triggerService({ service: 'user', type: 'user_updateUser' }, { user: user.id, roles })
    return user.id
  }
})

definition.trigger({
  name: 'findUserByEmail',
  properties: { email },
  returns: { type: User, optional: true },
  execute: async ({ email }) => (await accountOf(email))?.id ?? null
})

definition.trigger({
  name: 'userDeleted',
  properties: { user: { type: User, validation: ['nonEmpty'] } },
  async execute({ user }) {
    const account = await Account.get(user)
    if (!account) return
    await revokeLinks(account.email)
    await Account.delete(user)
  }
})

definition.view({
  name: 'myAccount',
  returns: {
    type: Object,
    properties: { id: { type: User }, email: { type: String }, hasPassword: { type: Boolean } }
  },
  access: () => true,
  async compute(_, { client }) {
    const account = await Account.get(client.user)
    return account && { id: account.id, email: account.email, hasPassword: Boolean(account.passwordHash) }
  }
})
