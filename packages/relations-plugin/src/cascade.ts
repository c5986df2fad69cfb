import { firstDue, rowsDue } from '@livewright/framework/due'
import { writesSoFar, type AccessObject, type AnyRow, type HandlerContext } from '@livewright/framework/plugin'
import type { Client } from '@livewright/protocol'
import { Cascade, cascadeId, definition } from './definition.ts'
import { Graph, isSameObject, objectAt, type Link } from './graph.ts'
import { announce, changeOf, DELETE_CHILDREN } from './rows/change-triggers.ts'
import { emitRemoval } from './rows/emit.ts'
import { childrenOf, linksInUse } from './rows/parents.ts'

const BUCKET = 128
const DEEPEST = 64
const MOST_WRITES = { command: 4000, batch: 2000 }
/** Well inside a command's time limit, however slow the listeners or the database are. */
const LONGEST_MS = 2000
const LONGEST_PAUSE_MS = 3_600_000

/** Tells whether a transaction may take on one more row of work that could also be done later. */
export function createBudget(kind: keyof typeof MOST_WRITES): () => boolean {
  const started = performance.now()
  const before = writesSoFar().count
  return () => {
    const { count, limit } = writesSoFar()
    const hasTime = count === before || performance.now() - started < LONGEST_MS
    return hasTime && count < Math.min(MOST_WRITES[kind], limit / 4)
  }
}

/** One transaction's share of a cascade. What it cannot finish, it leaves in `Cascade`. */
class Sweep {
  readonly #context: HandlerContext
  readonly #client: Client | undefined
  readonly #isBatch: boolean
  readonly #hasRoom: () => boolean

  constructor(context: HandlerContext, client: Client | undefined, kind: keyof typeof MOST_WRITES) {
    this.#context = context
    this.#client = client
    this.#isBatch = kind === 'batch'
    this.#hasRoom = createBudget(kind)
  }

  /** Resolves to whether all children are gone. */
  async removeChildren(target: AccessObject, depth = 0): Promise<boolean> {
    const links = Graph.around(this.#context.service)
      .linksTo(target.objectType)
      .filter(({ relation }) => relation.kind.owned && !relation.config.customDeleteTrigger)
    const pauses: number[] = []
    for (const link of await linksInUse(links, target)) {
      const { async, delayMs = 0 } = link.relation.config.deleteCascade ?? {}
      const mayStart = depth < DEEPEST && (this.#isBatch || !async)
      if (!mayStart || !(await this.#removeThrough(link, target, depth))) pauses.push(delayMs)
    }
    if (pauses.length > 0) await this.#postpone(target, Math.min(...pauses))
    return pauses.length === 0
  }

  async #removeThrough(link: Link, target: AccessObject, depth: number): Promise<boolean> {
    const bucket = Math.max(1, link.relation.config.deleteCascade?.bucketSize ?? BUCKET)
    for (let rows; (rows = await childrenOf(link, target, bucket)).length > 0;) {
      for (const { id } of rows) {
        if (!this.#hasRoom()) return false
        // A sibling's cascade or listener may have changed it since the bucket was read.
        const row = await link.model.table.get(id)
        if (row && isSameObject(objectAt(link.parent, row), target)) await this.#remove(link, row, depth)
      }
    }
    return true
  }

  async #remove({ model, relation }: Link, row: AnyRow, depth: number): Promise<void> {
    const { service, trigger } = this.#context
    const change = changeOf(model, row, null, row)
    if (relation.config.deleteCascade?.fireChildChangeTriggers !== false) {
      await announce(({ type }, data) => trigger({ type, client: this.#client }, data), change)
    }
    await this.removeChildren({ objectType: change.objectType, object: row.id }, depth + 1)
    await service.transaction((_, emit) => emitRemoval(model, emit, row))
  }

  #postpone(target: AccessObject, pause: number): Promise<void> {
    const client = this.#client && { user: this.#client.user, session: this.#client.session, roles: this.#client.roles }
    const due = new Date(this.#context.service.clock.now() + pause)
    return Cascade.create({ id: cascadeId(target), ...target, client, due }, { replace: true })
  }
}

const properties = {
  objectType: { type: String, validation: ['nonEmpty'] },
  object: { type: String, validation: ['nonEmpty'] }
} as const

async function startCascade({ objectType, object }: AccessObject, context: HandlerContext): Promise<void> {
  await new Sweep(context, context.client, 'command').removeChildren({ objectType, object })
}

definition.trigger({ name: DELETE_CHILDREN, properties, execute: startCascade })

// A service that fires this trigger by hand expects the cascade too.
definition.trigger({
  name: 'deleteObject',
  properties: { ...properties, childrenFollow: { type: Boolean } },
  execute: (change, context) => (change.childrenFollow ? undefined : startCascade(change, context))
})

definition.worker({
  name: 'cascade',
  next: () => firstDue(Cascade, 'byDue'),
  async run({ service, afterCommit }) {
    const [cascade] = await rowsDue(Cascade, 'byDue', service.clock.now(), 1)
    if (!cascade) return
    const { id, objectType, object, batches, failures } = cascade
    try {
      await service.transaction(async (context) => {
        const sweep = new Sweep(context, (cascade.client ?? undefined) as Client | undefined, 'batch')
        if (await sweep.removeChildren({ objectType, object })) await Cascade.delete(id)
        // The count also shows the worker that it is getting on.
        else await Cascade.update(id, { batches: batches + 1 })
      })
    } catch (error) {
      // The deletion was acknowledged long ago, so a listener cannot cancel it. It must not hold up others either.
      const pause = Math.min(1000 * 2 ** failures, LONGEST_PAUSE_MS)
      await Cascade.update(id, { due: new Date(service.clock.now() + pause), failures: failures + 1 })
      const message = `Deleting the children of ${objectType} ${object} failed. The next try is in ${pause / 1000} s.`
      afterCommit(() => service.logger.error({ err: error }, message))
    }
  }
})
