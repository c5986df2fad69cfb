import type { ActionContext, Triggers } from '@livewright/framework'
import { User } from '@livewright/user-service'
import { Account, accountOf, inTransaction, isSignedIn, signIn, type AccountRow } from './accounts.ts'
import { countAttempt, forgetGuesses, guessCounters, mailCounters, refundAttempt } from './attempts.ts'
import { definition, settings } from './definition.ts'
import { hashPassword, verifyPassword } from './hashing.ts'
import { createLink, findLink, revokeLinks, urlOf } from './links.ts'
import { sendMail } from './mails.ts'
import { email, invalid, key, knownPassword, newPassword } from './properties.ts'

/**
 * Counts a guess and checks it. Gives a function for the transaction that acts on the result: the password may have
 * been changed while the hash was computed.
 */
async function checkPassword(
  { client, service }: ActionContext,
  email: string,
  password: string,
  property: string
): Promise<() => Promise<AccountRow>> {
  const counters = guessCounters(email, client)
  const wrong = invalid(property, 'wrongPassword')
  await countAttempt(service, counters)
  const checked = (await accountOf(email))?.passwordHash
  if (!(await verifyPassword(password, checked))) throw wrong
  return async () => {
    const account = await accountOf(email)
    if (!account || account.passwordHash !== checked) throw wrong
    await refundAttempt(counters)
    return account
  }
}

async function replacePassword(
  { client, service }: ActionContext,
  triggers: Triggers,
  { id: user, email }: AccountRow,
  passwordHash: string
): Promise<void> {
  await Account.update(user, { passwordHash })
  await revokeLinks(email)
  await triggers.triggerService({ service: 'user', type: 'signOutEverywhere' }, { user, except: client.session })
  await sendMail(triggers, 'passwordChanged', { email, url: urlOf(service, settings().paths.signIn) })
}

async function ownAccount({ client }: ActionContext): Promise<AccountRow> {
  const account = await Account.get(client.user)
  if (!account) throw new Error('noAccount')
  return account
}

definition.action({
  name: 'signInEmail',
  properties: { email, passwordHash: knownPassword },
  returns: { type: User },
  access: () => true,
  atomic: false,
  async execute({ email, passwordHash: password }, context) {
    const confirm = await checkPassword(context, email, password, 'passwordHash')
    return inTransaction(context, async (triggers) => signIn(triggers, (await confirm()).id, context.client))
  }
})

definition.action({
  name: 'changePassword',
  properties: { currentPasswordHash: knownPassword, passwordHash: newPassword },
  access: isSignedIn,
  atomic: false,
  async execute({ currentPasswordHash: current, passwordHash: password }, context) {
    const confirm = await checkPassword(context, (await ownAccount(context)).email, current, 'currentPasswordHash')
    const passwordHash = await hashPassword(password)
    await inTransaction(context, async (triggers) => replacePassword(context, triggers, await confirm(), passwordHash))
  }
})

definition.action({
  name: 'setPassword',
  properties: { passwordHash: newPassword },
  access: isSignedIn,
  async execute({ passwordHash: password }, context) {
    const account = await ownAccount(context)
    if (account.passwordHash) throw new Error('passwordAlreadySet')
    await replacePassword(context, context, account, await hashPassword(password))
  }
})

definition.action({
  name: 'resetPasswordEmail',
  properties: { email },
  access: () => true,
  async execute({ email }, context) {
    await countAttempt(context.service, mailCounters(email, context.client))
    // Stored for an unknown address too, so that both take equally long. That link is sent to nobody.
    const url = await createLink(context.service, 'reset', email)
    if (await accountOf(email)) await sendMail(context, 'reset', { email, url })
  }
})

definition.action({
  name: 'finishResetPassword',
  properties: { key, passwordHash: newPassword },
  returns: { type: User },
  access: () => true,
  atomic: false,
  async execute({ key, passwordHash: password }, context) {
    const { client, service } = context
    await findLink(service, 'finishReset', key)
    const passwordHash = await hashPassword(password)
    return inTransaction(context, async (triggers) => {
      const account = await accountOf((await findLink(service, 'finishReset', key)).email)
      if (!account) throw new Error('linkExpired')
      await replacePassword(context, triggers, account, passwordHash)
      await forgetGuesses(account.email, client)
      return signIn(triggers, account.id, client)
    })
  }
})
