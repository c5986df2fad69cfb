import { app, type Service } from '@livewright/framework'
import { firstDue, rowsDue } from '@livewright/framework/due'
import { definition } from './definition.ts'
import { deliver, describeFailure, type Letter } from './delivery.ts'

const MOST_ATTEMPTS = 10
/** Longer than a delivery can take, so that the first pause also serves as the claim. */
const FIRST_PAUSE_MS = 120_000
const AT_ONCE = 4

export const letterProperties = {
  to: { type: String, validation: ['nonEmpty', 'email'] },
  subject: { type: String, validation: ['nonEmpty'] },
  text: { type: String, validation: ['nonEmpty'] },
  html: { type: String }
} as const

const Outbox = definition.model({
  name: 'Outbox',
  eventSourced: false,
  properties: {
    ...letterProperties,
    attempts: { type: Number, default: 0 },
    dueAt: { type: Date, validation: ['nonEmpty'] }
  },
  indexes: { byDue: { property: 'dueAt' } }
})

interface Claimed extends Letter {
  readonly id: string
  readonly attempts: number
}

export function enqueue(service: Service, letter: Letter): Promise<void> {
  return Outbox.create({ ...letter, id: app.generateUid(), dueAt: new Date(service.clock.now()) })
}

/** Sets the next try before this one starts. Other servers then leave the mail alone, and a crash loses nothing. */
async function claim(now: number): Promise<Claimed[]> {
  const claimed: Claimed[] = []
  for (const { id } of await rowsDue(Outbox, 'byDue', now, AT_ONCE)) {
    const { html, ...mail } = (await Outbox.get(id))!
    await Outbox.update(id, { attempts: mail.attempts + 1, dueAt: new Date(now + FIRST_PAUSE_MS * 2 ** mail.attempts) })
    claimed.push({ ...mail, html: html ?? undefined, attempts: mail.attempts + 1 })
  }
  return claimed
}

async function attempt(service: Service, mail: Claimed): Promise<void> {
  try {
    await deliver(service, mail)
  } catch (error) {
    const { reason, isFinal } = describeFailure(error)
    const fields = { mail: mail.id, attempts: mail.attempts }
    if (!isFinal && mail.attempts < MOST_ATTEMPTS)
      return service.logger.warn(fields, `A mail will be tried again: ${reason}`)
    service.logger.error(fields, `A mail was given up: ${reason}`)
  }
  await Outbox.delete(mail.id)
}

definition.worker({
  name: 'outbox',
  atomic: false,
  timeout: FIRST_PAUSE_MS,
  next: () => firstDue(Outbox, 'byDue'),
  async run({ service }) {
    const claimed = await service.transaction(() => claim(service.clock.now()))
    await Promise.all(claimed.map((mail) => attempt(service, mail)))
  }
})
