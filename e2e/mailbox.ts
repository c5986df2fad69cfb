import { EventEmitter, once } from 'node:events'

interface Mail {
  readonly to: string
  readonly subject: string
  readonly text: string
}

export class Mailbox {
  readonly #unread: Mail[] = []
  readonly #arrivals = new EventEmitter()

  readonly deliver = (mail: Mail): void => {
    this.#unread.push(mail)
    this.#arrivals.emit('mail')
  }

  /** Waits for the next mail to this address. */
  async next(to: string): Promise<Mail> {
    const signal = AbortSignal.timeout(30_000)
    for (;;) {
      const at = this.#unread.findIndex((mail) => mail.to === to)
      if (at >= 0) return this.#unread.splice(at, 1)[0]!
      await once(this.#arrivals, 'mail', { signal }).catch(() => Promise.reject(new Error(`No mail came for ${to}.`)))
    }
  }

  /** The first link in the next mail to this address. */
  async nextLink(to: string): Promise<string> {
    const { text } = await this.next(to)
    const link = /https?:\S+/.exec(text)?.[0]
    if (!link) throw new Error(`The mail to ${to} has no link:\n${text}`)
    return link
  }
}
