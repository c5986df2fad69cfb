import { randomUUID } from 'node:crypto'
import type { Client } from '@livewright/protocol'
import { runCommand } from '../calls/commands.ts'
import { readView } from '../calls/views.ts'
import { ViewSubscription } from '../live/subscription.ts'
import { finishesWithin } from '../util/patience.ts'
import type { Connection, Signal, Subscription } from './contract.ts'
import type { Identity } from './identity.ts'
import type { Runtime } from './runtime.ts'
import { toClientError } from './wire-errors.ts'

/** A view that hangs must not keep the answer to a command that has committed. */
const LONGEST_WAIT_FOR_VIEWS = 5000

export class ClientConnection implements Connection {
  readonly #runtime: Runtime
  readonly #identity: Identity
  readonly #id = randomUUID()
  readonly #subscriptions = new Set<ViewSubscription>()
  #opened = 0

  constructor(runtime: Runtime, identity: Identity) {
    this.#runtime = runtime
    this.#identity = identity
    runtime.connections.add(this)
    identity.onCurrent = (hasChanged) => {
      for (const subscription of this.#subscriptions) {
        if (hasChanged) subscription.restart()
        else subscription.release()
      }
    }
  }

  get client(): Client {
    return this.#identity.client
  }

  async command(service: string, type: string, parameters: unknown): Promise<string | undefined> {
    try {
      if (!this.#identity.isCertain && !this.#runtime.isStopping) await this.#identity.confirm()
      return await runCommand(this.#runtime, { service, type, parameters, client: this.client, connection: this.#id })
    } catch (error) {
      throw toClientError(this.#runtime, error, `${service}.${type}`)
    } finally {
      if (this.#mayBeBehind()) await finishesWithin(LONGEST_WAIT_FOR_VIEWS, this.#caughtUp())
    }
  }

  async get(service: string, view: string, parameters: unknown): Promise<string> {
    const identity = this.#identity
    try {
      for (;;) {
        if (!identity.isCertain) await identity.confirm()
        const { client } = identity
        const text = await this.#runtime.within(() => readView(this.#runtime, { service, view, parameters }, client))
        // The read may show a commit that also signed this client out.
        if (identity.isStale) await identity.confirm()
        if (client === identity.client) return text
      }
    } catch (error) {
      throw toClientError(this.#runtime, error, `${service}.${view}`)
    }
  }

  observe(service: string, view: string, parameters: unknown, onSignal: (signal: Signal) => void): Subscription {
    this.#opened++
    return new ViewSubscription(
      this.#runtime,
      this.#identity,
      { service, view, parameters },
      onSignal,
      this.#subscriptions
    )
  }

  async settled(): Promise<void> {
    for (let opened = -1; opened !== this.#opened;) {
      opened = this.#opened
      await this.#caughtUp()
      await Promise.all([...this.#subscriptions].flatMap((subscription) => subscription.opened ?? []))
      await this.#caughtUp()
    }
  }

  close(): void {
    this.#runtime.connections.delete(this)
    for (const subscription of this.#subscriptions) subscription.close()
    this.#identity.close()
  }

  #mayBeBehind(): boolean {
    if (this.#identity.isStale || this.#identity.isObserved) return true
    for (const subscription of this.#subscriptions) if (subscription.isStale || subscription.opened) return true
    return false
  }

  async #caughtUp(): Promise<void> {
    await this.#identity.caughtUp()
    const subscriptions = [...this.#subscriptions]
    // A view's own observable may be made from models, and which of them cannot be seen from here.
    if (subscriptions.some(({ opened }) => opened !== undefined)) await this.#runtime.observablesCaughtUp()
    await Promise.all(subscriptions.filter(({ isStale }) => isStale).map((subscription) => subscription.caughtUp()))
  }
}
