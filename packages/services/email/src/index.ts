import { definition } from './definition.ts'
import { deliver, describeFailure } from './delivery.ts'
import { enqueue, letterProperties } from './outbox.ts'

definition.trigger({
  name: 'sendEmail',
  properties: {
    ...letterProperties,
    /** The mail holds a token. It is never stored, and so is tried only once. */
    secret: { type: Boolean }
  },
  async execute({ to, subject, text, html, secret }, { service, afterCommit }) {
    const letter = { to: to.trim(), subject: subject.replace(/\p{Cc}+/gu, ' '), text, html: html ?? undefined }
    if (!secret) return enqueue(service, letter)
    afterCommit(() =>
      deliver(service, letter).catch((error: unknown) =>
        service.logger.error({}, `A mail was not sent: ${describeFailure(error).reason}`)
      )
    )
  }
})

export default definition
export type { Mail } from './delivery.ts'
