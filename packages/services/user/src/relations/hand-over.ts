import { firstDue, rowsDue } from '@livewright/framework/due'
import type { AnyRow, HandlerContext, ServiceDefinition } from '@livewright/framework/plugin'
import { encodeKeyParts } from '@livewright/protocol'
import {
  createBudget,
  Graph,
  idFromParents,
  indexOver,
  loadRow,
  pick,
  removeRow,
  SESSION,
  setOrUpdateRow,
  transferRow,
  updateRow,
  USER,
  type Call
} from '@livewright/relations-plugin/kit'
import type { ItemMerge, PropertyMerge } from './options.ts'
import { ownershipsOf, type Owner, type Ownership } from './owners.ts'

const BUCKET = 128
const RETRY_MS = 60_000
const text = { type: String, validation: ['nonEmpty'] } as const

interface Parties {
  readonly fromType: string
  readonly from: string
  readonly user: string
}

/** Moves the rows of one model from a session or an address to a user. */
class HandOver {
  readonly #ownership: Ownership
  readonly #parties: Parties
  readonly #context: HandlerContext
  readonly #index: string
  readonly #newOwner: Record<string, string>

  constructor(ownership: Ownership, parties: Parties, context: HandlerContext) {
    this.#ownership = ownership
    this.#parties = parties
    this.#context = context
    this.#index = indexOver(ownership.relation.parents.slice(0, 1))
    this.#newOwner = { [`${ownership.owner.name}Type`]: USER, [ownership.owner.name]: parties.user }
  }

  /** Resolves to the cursor at which to go on, or to undefined when all is moved. */
  async run(start: string, hasRoom: () => boolean): Promise<string | undefined> {
    const { model, relation } = this.#ownership
    const { fromType, from } = this.#parties
    if (relation.kind.many && (relation.config as ItemMerge).merge) return void (await this.#mergeItems())
    for (let cursor = start; ;) {
      const entries = await model.table.sortedIndexRangeGet(this.#index, [fromType, from], {
        gt: cursor,
        limit: BUCKET
      })
      if (entries.length === 0) return undefined
      for (const entry of entries) {
        if (!hasRoom()) return cursor
        const row = await model.table.get(entry.to)
        if (row) await (relation.kind.many ? this.#transfer(row) : this.#moveProperty(row))
        cursor = entry.id
      }
    }
  }

  #transfer(row: AnyRow): Promise<void> {
    return transferRow(this.#ownership.model, row, this.#newOwner, this.#context)
  }

  /** `merge` is the service's own code, so it may write every field. */
  #write(write: (model: Ownership['model'], call: Call) => Promise<unknown>): Promise<unknown> {
    const { model } = this.#ownership
    return this.#context.service.transaction((context, emit) =>
      write({ ...model, writeable: model.declared }, { context, emit, isAction: false })
    )
  }

  async #moveProperty(row: AnyRow): Promise<void> {
    const { model, relation } = this.#ownership
    const config = relation.config as PropertyMerge
    const parents = { ...pick(row, model.parentFields), ...this.#newOwner }
    const userRow = await model.table.get(idFromParents(model, parents))
    if (!config.merge) return userRow ? undefined : this.#transfer(row)
    const data = await config.merge(row, userRow)
    if (data) await this.#write((model, call) => setOrUpdateRow(model, userRow, { ...data, ...parents }, call))
    if (!config.mergeWithoutDelete) await this.#write((model, call) => removeRow(model, row, call))
  }

  async #mergeItems(): Promise<void> {
    const { model, relation } = this.#ownership
    const { fromType, from, user } = this.#parties
    const rows = await model.table.indexRangeGet(this.#index, [fromType, from])
    if (rows.length === 0) return
    const plan = await (relation.config as ItemMerge).merge!(
      rows,
      await model.table.indexRangeGet(this.#index, [USER, user])
    )
    for (const { id } of plan?.transferred ?? []) await this.#transfer(await loadRow(model, id))
    for (const row of plan?.updated ?? []) {
      await this.#write(async (model, call) =>
        updateRow(model, await loadRow(model, row.id), pick(row, Object.keys(model.declared)), call)
      )
    }
    for (const { id } of plan?.deleted ?? [])
      await this.#write(async (model, call) => removeRow(model, await loadRow(model, id), call))
  }
}

/** What does not fit the command that signs in follows in batches, so a large session can still sign in. */
export function defineHandOver(definition: ServiceDefinition): void {
  const Pending = definition.model({
    name: 'PendingHandOver',
    eventSourced: false,
    properties: {
      model: text,
      owner: text,
      fromType: text,
      from: text,
      user: text,
      cursor: { type: String, default: '' },
      due: text
    },
    indexes: { byDue: { property: 'due', hash: true } }
  })

  const proceed = async (
    ownership: Ownership,
    parties: Parties,
    start: string,
    hasRoom: () => boolean,
    context: HandlerContext
  ): Promise<void> => {
    const cursor = await new HandOver(ownership, parties, context).run(start, hasRoom)
    if (cursor === undefined) return
    const [model, owner, due] = [
      ownership.model.table.tableName,
      ownership.owner.name,
      new Date(context.service.clock.now())
    ]
    const id = encodeKeyParts([model, parties.fromType, parties.from, parties.user])
    await Pending.create({ id, model, owner, ...parties, cursor, due }, { replace: true })
  }

  const handOver = async (name: Owner['name'], parties: Parties, context: HandlerContext): Promise<void> => {
    const hasRoom = createBudget('command')
    const ownerships = [...Graph.around(context.service).models.values()].flatMap(ownershipsOf)
    for (const ownership of ownerships)
      if (ownership.owner.name === name) await proceed(ownership, parties, '', hasRoom, context)
  }

  definition.trigger({
    name: 'signedIn',
    properties: { user: text, session: text },
    execute: ({ user, session }, context) =>
      handOver('sessionOrUser', { fromType: SESSION, from: session, user }, context)
  })

  definition.trigger({
    name: 'contactConnected',
    properties: { contactType: text, contact: text, user: text },
    execute: ({ contactType, contact, user }, context) =>
      handOver('contactOrUser', { fromType: contactType, from: contact, user }, context)
  })

  definition.worker({
    name: 'handOver',
    next: () => firstDue(Pending, 'byDue'),
    async run({ service, afterCommit }) {
      const [pending] = await rowsDue(Pending, 'byDue', service.clock.now(), 1)
      if (!pending) return
      const { id, fromType, from, user, cursor } = pending
      const graph = Graph.around(service)
      const model = graph.models.get(pending.model)
      const ownership = model && ownershipsOf(model).find(({ owner }) => owner.name === pending.owner)
      try {
        await service.transaction(async (context) => {
          await Pending.delete(id)
          if (!ownership || !(await graph.tableOf(USER)!.get(user))) return
          await proceed(ownership, { fromType, from, user }, cursor, createBudget('batch'), context)
        })
      } catch (error) {
        await Pending.update(id, { due: new Date(service.clock.now() + RETRY_MS) })
        afterCommit(() =>
          service.logger.error(
            { err: error },
            `Moving rows of ${pending.model} to user ${user} failed. It is tried again in a minute.`
          )
        )
      }
    }
  })
}
