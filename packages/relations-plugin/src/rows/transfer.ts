import { CodedError, type AnyRow, type HandlerContext, type Values } from '@livewright/framework/plugin'
import type { RelatedModel } from '../graph.ts'
import { announce, changeOf } from './change-triggers.ts'
import { idFromParents, pick } from './identity.ts'
import { childrenOf } from './parents.ts'

const BUCKET = 128

/**
 * Gives a row other parents, at once. Where that changes its id, change triggers report a delete and a create, and
 * its children go along.
 */
export async function transferRow(
  model: RelatedModel,
  row: AnyRow,
  parents: Values,
  context: HandlerContext
): Promise<void> {
  const { table, primary, parentFields, idName } = model
  const moved = { ...row, ...parents }
  const id = primary.kind.many ? row.id : idFromParents(model, moved)
  const [from, to] = [pick(row, parentFields), pick(moved, parentFields)]
  const store = (): Promise<void> =>
    context.service.transaction((_, emit) => {
      emit(table.serviceName, {
        ...(primary.kind.many ? { [idName]: id } : { from }),
        to,
        type: `${table.name}Transferred`
      })
    })

  if (id === row.id) {
    await announce(context.trigger, changeOf(model, moved, moved, row))
    return store()
  }
  if (await table.get(id))
    throw new CodedError('exists', `${table.tableName} ${row.id} cannot move onto the row ${id}.`)
  await announce(context.trigger, changeOf(model, row, null, row))
  await store()
  const left = { objectType: table.tableName, object: row.id }
  for (const link of model.graph.linksTo(table.tableName)) {
    for (let children; (children = await childrenOf(link, left, BUCKET)).length > 0;) {
      for (const child of children) await transferRow(link.model, child, { [link.parent.name]: id }, context)
    }
  }
  // Last, so that a listener which sets up a new row's children finds the ones that came along.
  await announce(context.trigger, changeOf(model, { ...moved, id }, pick(row, Object.keys(model.declared)), null))
  await context.trigger({ type: `${table.name}Moved` }, { from: { ...from, id: row.id }, to: { ...to, id } })
}
