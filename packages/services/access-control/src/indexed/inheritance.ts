import { app } from '@livewright/framework'
import {
  writesSoFar,
  type AccessObject,
  type IndexInput,
  type IndexOutput,
  type Model
} from '@livewright/framework/plugin'
import { KEY_END, type Range } from '@livewright/protocol'
import { objectKey } from '../roles.ts'
import { childOf, parentOf, type Edge } from './edges.ts'

const BUCKET = 128
const MOST_WRITES = 8000

/** Something that holds for an object and so for all below it. Its row's id is the object's key, a colon and `key`. */
export interface Fact {
  readonly key: string
  readonly [field: string]: unknown
}

export interface Heritage {
  readonly name: string
  /** What a child has just by being under this parent. */
  fromParent(parent: AccessObject): Fact | undefined
  /** Whether the object has the fact in its own right. */
  isOwn(node: AccessObject, fact: Fact): Promise<boolean> | boolean
}

/** A walk that can be put aside. Each step reads the present state, so a late or repeated one does no harm. */
type Walk = { readonly node: AccessObject; readonly cursor?: string } & (
  { readonly over: 'children'; readonly fact: Fact } | { readonly over: 'facts'; readonly of: AccessObject }
)

export interface Backlog {
  id: string
  index: string
  walk: Record<string, unknown>
}

function hasRoom(): boolean {
  const { count, limit } = writesSoFar()
  return count < Math.min(MOST_WRITES, limit / 2)
}

function below(node: AccessObject, cursor?: string): Range {
  const prefix = `${objectKey(node)}:`
  return { gt: cursor ?? prefix, lte: prefix + KEY_END }
}

/** An index of facts, and what it is made from. */
export interface Ledger {
  readonly heritage: Heritage
  readonly input: IndexInput
  readonly output: IndexOutput
  readonly backlog: Model<Backlog>
}

/**
 * One update of an index in which an object has a fact exactly if it is its own, or a parent has it or gives it. A
 * change to a tree too large for one command leaves its walk in the backlog, and removing that row takes it up again.
 */
export class Inheritance {
  readonly #ledger: Ledger
  // Edges do not change during one update, and most updates ask for those of one object again and again.
  readonly #parents = new Map<string, Edge[]>()
  readonly #leaves = new Set<string>()

  constructor(ledger: Ledger) {
    this.#ledger = ledger
  }

  static async follow(ledger: Ledger): Promise<void> {
    const { heritage, input, backlog } = ledger
    await input.index<Edge>('accessControl_childByParent').onChange(async (edge, oldEdge) => {
      const update = new Inheritance(ledger)
      const [parent, node] = [parentOf((edge ?? oldEdge)!), childOf((edge ?? oldEdge)!)]
      const given = edge && heritage.fromParent(parent)
      if (given) await update.settle(node, given, true)
      await update.#walk({ over: 'facts', of: edge ? parent : node, node }, edge !== null)
    })
    await input.table(backlog).onChange(async (row, oldRow) => {
      if (!row && oldRow?.index === heritage.name) await new Inheritance(ledger).#walk(oldRow.walk as Walk, false)
    })
  }

  /** Makes the fact right for this object, and then for all below it. `isPassedDown` if a parent is known to have it. */
  async settle(node: AccessObject, fact: Fact, isPassedDown = false): Promise<void> {
    const { output } = this.#ledger
    const nodeKey = objectKey(node)
    const id = `${nodeKey}:${fact.key}`
    const holds = isPassedDown || (await this.#holds(node, fact))
    if (holds === Boolean(await output.objectGet(id))) return
    const { key, ...fields } = fact
    await (holds ? output.put({ ...fields, ...node, id }) : output.delete({ id }))
    if (!this.#leaves.has(nodeKey)) await this.#walk({ over: 'children', node, fact }, holds)
  }

  async #holds(node: AccessObject, fact: Fact): Promise<boolean> {
    const { heritage, input, output } = this.#ledger
    if (await heritage.isOwn(node, fact)) return true
    const edges =
      this.#parents.get(objectKey(node)) ??
      (await input.index<Edge>('accessControl_parentByChild').rangeGet(below(node)))
    this.#parents.set(objectKey(node), edges)
    for (const parent of edges.map(parentOf)) {
      if (heritage.fromParent(parent)?.key === fact.key) return true
      if (await output.objectGet(`${objectKey(parent)}:${fact.key}`)) return true
    }
    return false
  }

  async #stepsOf(walk: Walk, cursor: string | undefined): Promise<[cursor: string, node: AccessObject, fact: Fact][]> {
    const { input, output } = this.#ledger
    if (walk.over === 'children') {
      const edges = await input
        .index<Edge>('accessControl_childByParent')
        .rangeGet({ ...below(walk.node, cursor), limit: BUCKET })
      if (edges.length === 0 && cursor === undefined) this.#leaves.add(objectKey(walk.node))
      return edges.map((edge) => [edge.id, childOf(edge), walk.fact])
    }
    const rows = await output.rangeGet({ ...below(walk.of, cursor), limit: BUCKET })
    const start = objectKey(walk.of).length + 1
    return rows.map(({ id, objectType, object, ...fields }) => [id, walk.node, { ...fields, key: id.slice(start) }])
  }

  async #walk(walk: Walk, isPassedDown: boolean): Promise<void> {
    const { heritage, backlog } = this.#ledger
    let { cursor } = walk
    // Steps that change nothing write nothing, so they are counted too.
    for (let taken = 0; ;) {
      const steps = await this.#stepsOf(walk, cursor)
      for (const [position, node, fact] of steps) {
        if (!hasRoom() || ++taken > MOST_WRITES)
          return backlog.create({ id: app.generateUid(), index: heritage.name, walk: { ...walk, cursor } })
        await this.settle(node, fact, isPassedDown)
        cursor = position
      }
      if (steps.length < BUCKET) return
    }
  }
}

/** Takes up as many walks as fit one transaction. */
export async function workOffBacklog(backlog: Model<Backlog>): Promise<void> {
  for (const row of await backlog.rangeGet({ limit: BUCKET })) if (hasRoom()) await backlog.delete(row)
}
