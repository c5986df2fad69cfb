import type { Triggers } from '@livewright/framework'
import { settings } from './definition.ts'

export interface MailFacts {
  readonly email: string
  readonly url: string
  /** What the sender of an invitation wrote. */
  readonly message?: string | undefined
}

type MailName = 'signUp' | 'alreadySignedUp' | 'reset' | 'passwordChanged' | 'invitation'

export type MailWriters = Record<MailName, (facts: MailFacts) => { subject: string; text: string; html?: string }>

const IF_NOT_YOU = 'If you did not ask for this, you can ignore this mail.'

const siteOf = (url: string): string => new URL(url).host
const quoted = (message: string | undefined): string => (message ? `${message.replace(/^/gm, '> ')}\n\n` : '')

const ENGLISH: MailWriters = {
  signUp: ({ url }) => ({
    subject: `Finish signing up at ${siteOf(url)}`,
    text: `Open this link within a day to finish signing up:\n\n${url}\n\n${IF_NOT_YOU}`
  }),
  alreadySignedUp: ({ url }) => ({
    subject: `You already have an account at ${siteOf(url)}`,
    text: `Someone tried to sign up with this address, which has an account. Sign in, or reset the password:\n\n${url}\n\n${IF_NOT_YOU}`
  }),
  reset: ({ url }) => ({
    subject: `Reset your password at ${siteOf(url)}`,
    text: `Open this link within an hour to choose a new password:\n\n${url}\n\n${IF_NOT_YOU}`
  }),
  passwordChanged: ({ url }) => ({
    subject: `Your password at ${siteOf(url)} was changed`,
    text: `Your password was changed, and your other devices were signed out. If that was not you, reset it now:\n\n${url}`
  }),
  invitation: ({ url, message }) => ({
    subject: `You are invited at ${siteOf(url)}`,
    text: `Someone has invited you.\n\n${quoted(message)}Open this link to see the invitation:\n\n${url}`
  })
}

/** All are secret, also those with no key: the outbox would keep an address, and storing it would take telling time. */
export async function sendMail({ triggerService }: Triggers, name: MailName, facts: MailFacts): Promise<void> {
  const { subject, text, html } = (settings().mails[name] ?? ENGLISH[name])(facts)
  await triggerService({ service: 'email', type: 'sendEmail' }, { to: facts.email, subject, text, html, secret: true })
}
