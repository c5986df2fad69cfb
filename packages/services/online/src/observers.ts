import { AsyncLocalStorage } from 'node:async_hooks'
import { app, type Service } from '@livewright/framework'
import { definition, Server } from './definition.ts'
import { BATCH, endLease, setShare, type Subject } from './presence.ts'

const LEASE_MS = 30_000
const RENEWAL_MS = 10_000

/** This server's observers. It copies their numbers to the store, under a lease that it renews while it has any. */
export class Observers {
  readonly #service: Service
  /** Observers come and go inside any view or command. The copying is no part of those. */
  readonly #apart = AsyncLocalStorage.snapshot()
  readonly #counts = new Map<string, { readonly subject: Subject; readonly count: number }>()
  readonly #unsaved = new Map<string, Subject>()
  /** The id of its row in `Server`, while it believes that it has one. */
  #server: string | undefined
  #saving: Promise<void> | undefined
  #cancelRenewal: (() => void) | undefined
  #isSaving = false
  #isRenewalDue = false
  #isStopped = false

  constructor(service: Service) {
    this.#service = service
  }

  add(subject: Subject, change: 1 | -1): void {
    const count = (this.#counts.get(subject.id)?.count ?? 0) + change
    if (count > 0) this.#counts.set(subject.id, { subject, count })
    else this.#counts.delete(subject.id)
    this.#unsaved.set(subject.id, subject)
    this.#saveSoon()
  }

  /** Leaves the shares to the servers that go on, or to the next start. */
  async stop(): Promise<void> {
    this.#isStopped = true
    this.#cancelRenewal?.()
    await Promise.allSettled([this.#saving])
    if (this.#server !== undefined) await endLease(this.#server)
  }

  #saveSoon(): void {
    if (this.#isStopped || this.#isSaving) return
    this.#isSaving = true
    this.#cancelRenewal?.()
    // As an effect it is work that the engine knows of, so `settled()` waits for it and a failure is logged.
    const start = (): Promise<void> =>
      this.#service.transaction(({ afterCommit }) => afterCommit(() => (this.#saving = this.#saveAll())))
    this.#apart(start).catch(() => this.#rest())
  }

  async #saveAll(): Promise<void> {
    try {
      while (!this.#isStopped && (this.#unsaved.size > 0 || this.#isRenewalDue)) await this.#saveBatch()
    } finally {
      this.#rest()
    }
  }

  #rest(): void {
    this.#isSaving = false
    const hasWork = this.#server !== undefined || this.#unsaved.size > 0
    if (hasWork && !this.#isStopped) this.#cancelRenewal = this.#service.clock.after(RENEWAL_MS, () => this.#renew())
  }

  #renew(): void {
    this.#isRenewalDue = true
    this.#saveSoon()
  }

  async #saveBatch(): Promise<void> {
    this.#isRenewalDue = false
    const subjects = this.#unsaved.values().take(BATCH).toArray()
    for (const { id } of subjects) this.#unsaved.delete(id)
    const counts = subjects.map(({ id }) => this.#counts.get(id)?.count ?? 0)
    const isLast = this.#counts.size === 0 && this.#unsaved.size === 0
    const isNew = this.#server === undefined
    const server = (this.#server ??= app.generateUid())
    const service = this.#service
    try {
      const isSaved = await service.transaction(async () => {
        const now = service.clock.now()
        const lease = await Server.get(server)
        if (!isNew && !(lease && Date.parse(lease.leaseEndsAt) > now)) return false
        for (const [at, subject] of subjects.entries()) await setShare(service, server, subject, counts[at]!)
        await (isLast
          ? Server.delete(server)
          : Server.create({ id: server, leaseEndsAt: new Date(now + LEASE_MS) }, { replace: true }))
        return true
      })
      if (!isSaved || isLast) this.#startOver()
    } catch (error) {
      for (const subject of subjects) this.#unsaved.set(subject.id, subject)
      throw error
    }
  }

  /** After a pause that outlasted the lease, others are taking back its shares. It returns under a new id. */
  #startOver(): void {
    this.#server = undefined
    for (const { subject } of this.#counts.values()) this.#unsaved.set(subject.id, subject)
  }
}

const byService = new WeakMap<Service, Observers>()

definition.beforeStart((service) => void byService.set(service, new Observers(service)))
definition.beforeStop((service) => byService.get(service)?.stop())

/** Undefined in a tool that only reads. */
export function observersOf(service: Service): Observers | undefined {
  return byService.get(service)
}
