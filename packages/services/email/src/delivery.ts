import { DefinitionError, type Service } from '@livewright/framework'
import { definition } from './definition.ts'

export interface Mail {
  readonly from: string
  readonly to: string
  readonly subject: string
  readonly text: string
  readonly html?: string | undefined
}

export type Letter = Omit<Mail, 'from'>

interface Settings {
  /** A URL, or nodemailer's SMTP options. */
  readonly smtp?: string | object
  readonly from?: string
  /** Takes the place of SMTP. */
  deliver?(mail: Mail): unknown
}

const TIMEOUTS = { connectionTimeout: 15_000, greetingTimeout: 15_000, socketTimeout: 30_000 }

function settingsOf({ config }: Service): Settings {
  const {
    smtp = process.env.SMTP_URL || undefined,
    from = process.env.MAIL_FROM || undefined,
    deliver
  } = config as Settings
  return { smtp, from, deliver }
}

const NO_SMTP = 'No mail can be sent. Set SMTP_URL and MAIL_FROM, or "smtp" and "from" of the email service.'

definition.afterStart((service) => {
  const { smtp, from, deliver } = settingsOf(service)
  // The URL holds a password, so no message repeats it.
  if (typeof smtp === 'string' && !/^smtps?:$/.test(URL.parse(smtp)?.protocol ?? '')) {
    throw new DefinitionError(
      'Service email',
      'SMTP_URL or "smtp" must be a URL such as smtps://user:password@mail.example.com.'
    )
  }
  if (smtp && !from) {
    throw new DefinitionError(
      'Service email',
      'mail needs a sender. Set MAIL_FROM or "from", such as "App <app@example.com>".'
    )
  }
  if (!smtp && !deliver && !service.development) service.logger.warn({}, NO_SMTP)
})

/** Straight to the terminal: a mail may hold a link that must stay out of the log. */
function print({ to, subject, text }: Mail): void {
  const printable = `To: ${to}\nSubject: ${subject}\n\n${text}`.replace(/[^\P{Cc}\n\t]/gu, '')
  process.stdout.write(`\n--- Mail (not sent, since SMTP_URL is not set) ---\n${printable}\n---\n\n`)
}

async function sendOverSmtp(smtp: string | object, { to, ...mail }: Mail): Promise<void> {
  const { createTransport } = await import('nodemailer')
  const transport = createTransport({ ...TIMEOUTS, ...(typeof smtp === 'string' ? { url: smtp } : smtp) })
  try {
    await transport.sendMail({ ...mail, to: { name: '', address: to } })
  } finally {
    transport.close()
  }
}

export async function deliver(service: Service, { to, subject, text, html }: Letter): Promise<void> {
  const settings = settingsOf(service)
  const mail = { from: settings.from ?? 'app@localhost', to, subject, text, ...(html && { html }) }
  if (settings.deliver) await settings.deliver(mail)
  else if (settings.smtp) await sendOverSmtp(settings.smtp, mail)
  else if (service.development) print(mail)
  else throw new Error(NO_SMTP)
}

/** A server may quote the mail in its refusal, so that text is left out. */
export function describeFailure(error: unknown): { reason: string; isFinal: boolean } {
  const { responseCode, command, message } = Object(error) as {
    responseCode?: number
    command?: string
    message?: string
  }
  if (responseCode === undefined) return { reason: message ?? String(error), isFinal: false }
  // A refused login is for the operator to repair, and says nothing about the mail.
  const isAboutMail = command === 'RCPT TO' || command === 'DATA'
  return {
    reason: `the SMTP server answered ${command} with ${responseCode}`,
    isFinal: responseCode >= 500 && isAboutMail
  }
}
