import { User } from '@livewright/user-service'
import { accountOf, createAccount, inTransaction, signIn } from './accounts.ts'
import { countAttempt, guessCounters, mailCounters } from './attempts.ts'
import { definition, settings } from './definition.ts'
import { hashPassword, verifyPassword } from './hashing.ts'
import { createLink, findLink, urlOf } from './links.ts'
import { sendMail } from './mails.ts'
import { email, invalid, key, name, newPassword, optionalNewPassword } from './properties.ts'

definition.action({
  name: 'signUpEmail',
  properties: { email, passwordHash: newPassword, name },
  returns: { type: Object, properties: { signedIn: { type: Boolean } } },
  access: () => true,
  atomic: false,
  async execute({ email, passwordHash: password, name }, context) {
    const { client, service } = context
    await countAttempt(service, mailCounters(email, client))
    const passwordHash = await hashPassword(password)
    const { confirmEmail, paths } = settings()
    await inTransaction(context, async (triggers) => {
      if (!confirmEmail) return signIn(triggers, await createAccount(triggers, { email, passwordHash, name }), client)
      // Both cases store a link, so that they take equally long. One for a taken address is sent to nobody.
      const url = await createLink(service, 'signUp', email, { session: client.session, passwordHash, name })
      if (await accountOf(email))
        return sendMail(triggers, 'alreadySignedUp', { email, url: urlOf(service, paths.signIn) })
      return sendMail(triggers, 'signUp', { email, url })
    })
    return { signedIn: !confirmEmail }
  }
})

definition.action({
  name: 'finishSignUp',
  properties: { key, passwordHash: optionalNewPassword, name },
  returns: { type: User },
  access: () => true,
  atomic: false,
  async execute({ key, passwordHash: password, name }, context) {
    const { client, service } = context
    const { email, form } = await findLink(service, 'finishSignUp', key)
    // Anyone can fill in the form for any address. Its password counts only if this is the same person.
    let isOwnForm = client.session !== undefined && form?.session === client.session
    let passwordHash = isOwnForm ? form?.passwordHash : undefined
    if (password) {
      await countAttempt(service, guessCounters(email, client))
      isOwnForm ||= await verifyPassword(password, form?.passwordHash)
      passwordHash = await hashPassword(password)
    }
    if (!passwordHash) throw invalid('passwordHash', 'empty')
    const account = { email, passwordHash, name: name || (isOwnForm ? form?.name : undefined) }
    return inTransaction(context, async (triggers) => {
      await findLink(service, 'finishSignUp', key)
      return signIn(triggers, await createAccount(triggers, account), client)
    })
  }
})

definition.trigger({
  name: 'sendInvitationEmail',
  properties: {
    email,
    message: { type: String, validation: [{ name: 'maxLength', length: 2000 }] },
    /** The page for someone who has an account. */
    path: { type: String, default: '/' }
  },
  async execute({ email, message, path }, context) {
    const { client, service } = context
    if (!/^\/\S*$/.test(path)) throw invalid('path', 'wrongUrl')
    await countAttempt(service, { invitationsPerEmail: email, invitationsPerSender: client?.user ?? client?.ip })
    const signUpUrl = await createLink(service, 'invitation', email)
    const url = (await accountOf(email)) ? urlOf(service, path) : signUpUrl
    await sendMail(context, 'invitation', { email, url, message: message ?? undefined })
  }
})
