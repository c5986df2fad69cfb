import {
  CodedError,
  type AccessObject,
  type AnyRow,
  type HandlerContext,
  type Values
} from '@livewright/framework/plugin'
import { indexOver, typesIndexOf } from '../declare/schema.ts'
import { isSameObject, objectAt, type Link, type RelatedModel } from '../graph.ts'
import { SESSION } from '../kinds.ts'
import { invalid } from './identity.ts'

export function childrenOf(
  { model, parent }: Link,
  { objectType, object }: AccessObject,
  limit: number
): Promise<AnyRow[]> {
  return model.table.indexRangeGet(indexOver([parent]), parent.type ? [object] : [objectType, object], { limit })
}

async function hasChild(link: Link, target: AccessObject): Promise<boolean> {
  // Most types have no grants, drafts and so on, which one cached row tells without a scan for each object.
  if ((await typesIndexOf(link)?.get(target.objectType)) === null) return false
  return (await childrenOf(link, target, 1)).length > 0
}

/** Those of the links through which the object has a child. */
export async function linksInUse(links: readonly Link[], target: AccessObject): Promise<Link[]> {
  const found = await Promise.all(links.map((link) => hasChild(link, target)))
  return links.filter((_, at) => found[at])
}

export function isChecked({ relation, parent }: Omit<Link, 'model'>): boolean {
  return !relation.config.uncheckedParents?.includes(parent.name)
}

async function isBelow({ graph }: RelatedModel, start: AccessObject, ancestor: AccessObject): Promise<boolean> {
  const met = new Map([[JSON.stringify(start), start]])
  for (const node of met.values()) {
    if (isSameObject(node, ancestor)) return true
    for (const parent of await graph.parentsOf(node)) met.set(JSON.stringify(parent), parent)
  }
  return false
}

/**
 * Refuses a row whose new parent does not exist, or lies below the row itself. Reading the parent also makes this
 * command conflict with one that deletes it. `later` waits for the end of the command: change triggers and a
 * handler's own calls come before the event that stores the parent.
 */
export async function checkParents(
  model: RelatedModel,
  row: AnyRow,
  oldRow: Values | null,
  later: HandlerContext['beforeCommit'] | undefined
): Promise<void> {
  const self = { objectType: model.table.tableName, object: row.id }
  for (const relation of model.relations) {
    for (const parent of relation.parents) {
      const target = objectAt(parent, row)
      if (!target || (oldRow && isSameObject(target, objectAt(parent, oldRow)))) continue
      const isCycle = oldRow ? await isBelow(model, target, self) : isSameObject(target, self)
      if (isCycle && relation.kind.owned) throw invalid([parent.name], 'cycle')

      // A session may be derived from its key, with no row.
      const table = target.objectType === SESSION ? undefined : model.graph.tableOf(target.objectType)
      if (!table || !isChecked({ relation, parent }) || (await table.get(target.object))) continue
      const missing = new CodedError(
        'not_found',
        `the parent of ${self.objectType} ${row.id} does not exist: ${table.tableName} has no row ${target.object}.`
      )
      if (!later) throw missing
      later(async () => {
        const stored = await model.table.get(row.id)
        if (stored && isSameObject(objectAt(parent, stored), target) && !(await table.get(target.object))) throw missing
      })
    }
  }
}
