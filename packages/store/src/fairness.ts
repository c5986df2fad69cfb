import { randomUUID } from 'node:crypto'
import type { Claim, Coordination, Read, RowKey } from './driver.ts'
import { ReadIndex } from './read-index.ts'

const LOSSES_BEFORE_CLAIM = 3
const SHORTEST_LEASE = 500
/** No attempt keeps others waiting for longer. */
const LONGEST_LEASE = 10_000
/** A larger claim is widened to whole tables, since every server has to load it. */
const LARGEST_CLAIM = 1000

/** A piece of work that has lost a conflict, across its attempts. */
export class Contender {
  readonly since = Date.now()
  losses = 0
  longestAttempt = 0
  /** The queue in which it has the turn. */
  queue: string | undefined
  claim: Claim | undefined
  expiry: NodeJS.Timeout | undefined
}

export interface Loss {
  readonly lostOn: string | undefined
  readonly reads: readonly Read[]
  readonly duration: number
}

/**
 * Decides when a loser runs again. Losers of one key take turns, so they do not beat each other. One that still loses,
 * to newcomers or to other servers, claims what it read: writes to that wait until it is done. Only an older claim can
 * hold up a claimant, so claims cannot deadlock. Turns and claims are leases, and safety never depends on them.
 */
export class Fairness {
  /** A queue exists while someone has its turn, and holds those who wait. */
  readonly #queues = new Map<string, (() => void)[]>()
  readonly #holders = new Set<Contender>()
  readonly #claims = new ReadIndex<Claim>()
  #foreignClaims: readonly Claim[] = []
  readonly #coordination: Coordination | undefined
  readonly #onRelease: () => void

  constructor(coordination: Coordination | undefined, onRelease: () => void) {
    this.#coordination = coordination
    this.#onRelease = onRelease
  }

  /** Resolves when the next attempt may start. `leave` must follow. */
  async admit(contender: Contender, { lostOn, reads, duration }: Loss): Promise<void> {
    clearTimeout(contender.expiry)
    contender.losses++
    contender.longestAttempt = Math.max(contender.longestAttempt, duration)
    if (contender.queue === undefined && lostOn !== undefined) {
      this.#dropClaim(contender)
      await this.#turn(lostOn)
      contender.queue = lostOn
    }
    const lease = Math.min(LONGEST_LEASE, SHORTEST_LEASE + contender.longestAttempt * contender.losses)
    this.#holders.add(contender)
    if (contender.losses >= LOSSES_BEFORE_CLAIM) await this.#claim(contender, reads, lease)
    contender.expiry = setTimeout(() => this.leave(contender), lease)
  }

  /** Keeps its place for the rest of this turn of the event loop, in which the caller may ask for another attempt. */
  lost(contender: Contender): void {
    clearTimeout(contender.expiry)
    contender.expiry = setTimeout(() => this.leave(contender))
  }

  leave(contender: Contender): void {
    clearTimeout(contender.expiry)
    this.#holders.delete(contender)
    this.#dropClaim(contender)
    const { queue } = contender
    if (queue === undefined) return
    contender.queue = undefined
    const next = this.#queues.get(queue)?.shift()
    if (next) next()
    else this.#queues.delete(queue)
  }

  /** Whether these writes have to wait for someone with precedence. */
  holdsBack(writes: readonly RowKey[], writer: Contender | undefined): boolean {
    if (this.#claims.isEmpty) return false
    const own = writer?.claim
    let held = false
    this.#claims.match(writes, (claim) => {
      held ||= !own || claim.since < own.since || (claim.since === own.since && claim.id < own.id)
    })
    return held
  }

  setForeignClaims(claims: readonly Claim[]): void {
    for (const claim of this.#foreignClaims) this.#claims.remove(claim)
    this.#foreignClaims = claims
    for (const claim of claims) this.#enforce(claim)
  }

  /** Lets everyone go. */
  close(): void {
    for (const waiting of this.#queues.values()) for (const resume of waiting.splice(0)) resume()
    for (const contender of this.#holders) this.leave(contender)
  }

  #turn(name: string): Promise<void> | undefined {
    const waiting = this.#queues.get(name)
    if (waiting) return new Promise((resolve) => waiting.push(resolve))
    this.#queues.set(name, [])
    return undefined
  }

  async #claim(contender: Contender, reads: readonly Read[], lease: number): Promise<void> {
    // An attempt that stopped early has read less than the one before it, so the claim only grows.
    const earlier = contender.claim
    if (earlier) this.#claims.remove(earlier)
    const all = [...(earlier?.reads ?? []), ...reads]
    contender.claim = { id: earlier?.id ?? randomUUID(), since: contender.since, reads: bounded(all) }
    this.#enforce(contender.claim)
    await this.#coordination?.claim(contender.claim, lease)
  }

  #enforce(claim: Claim): void {
    for (const read of claim.reads) this.#claims.add(claim, read)
  }

  #dropClaim(contender: Contender): void {
    const { claim } = contender
    if (!claim) return
    contender.claim = undefined
    this.#claims.remove(claim)
    void this.#coordination?.release(claim)
    this.#onRelease()
  }
}

function bounded(reads: readonly Read[]): readonly Read[] {
  const size = reads.reduce((sum, read) => sum + ('keys' in read ? read.keys.length : 1), 0)
  if (size <= LARGEST_CLAIM) return reads
  return [...new Set(reads.map(({ table }) => table))].map((table) => ({ table, from: '', to: null }))
}
