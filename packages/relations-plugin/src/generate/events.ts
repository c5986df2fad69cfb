import type { Properties, Values } from '@livewright/framework/plugin'
import type { RelatedModel } from '../graph.ts'
import { idFromParents } from '../rows/identity.ts'
import { childrenOf } from '../rows/parents.ts'
import { idParameter, type Output } from './output.ts'

const BUCKET = 128
const OBJECT = { type: Object }

export function generateEvents(model: RelatedModel, output: Output): void {
  const { table, primary, idName, parentFields } = model
  const { many } = primary.kind
  const on = (verb: string, properties: Properties, execute: (event: Values) => Promise<unknown>): void =>
    output.event({ name: table.name + verb, properties, execute })

  const address = { ...(many && idParameter(model)), ...(parentFields.length > 0 && { identifiers: OBJECT }) }
  const written = { ...address, data: OBJECT }
  const idOf = (event: Values): string =>
    many ? (event[idName] as string) : idFromParents(model, event.identifiers as Values)
  const rowOf = (event: Values): Values & { id: string } => ({
    ...(event.data as Values),
    ...(event.identifiers as Values),
    id: idOf(event)
  })

  on(many ? 'Created' : 'Set', written, (event) => table.create(rowOf(event), many ? {} : { replace: true }))
  on('Updated', written, (event) => table.update(idOf(event), rowOf(event), many ? {} : { upsert: true }))
  on(many ? 'Deleted' : 'Reset', many ? idParameter(model) : address, (event) => table.delete(idOf(event)))
  if (parentFields.length === 0) return

  if (many) {
    on('Copied', written, (event) => table.create(rowOf(event)))
    on('Transferred', { ...idParameter(model), to: OBJECT }, (event) => table.update(idOf(event), event.to as Values))
  } else {
    on('Transferred', { from: OBJECT, to: OBJECT }, async ({ from, to }) => {
      const row = await table.get(idFromParents(model, from as Values))
      if (!row) return
      const moved = { ...row, ...(to as Values) }
      await table.delete(row)
      await table.create({ ...moved, id: idFromParents(model, moved) })
    })
  }
  on('DeleteByOwner', { ownerType: { type: 'type' }, owner: { type: String } }, async ({ ownerType, owner }) => {
    const target = { objectType: String(ownerType), object: String(owner) }
    for (const link of model.graph.linksTo(target.objectType).filter((link) => link.model === model)) {
      for (let rows; (rows = await childrenOf(link, target, BUCKET)).length > 0;) {
        for (const row of rows) await table.delete(row)
      }
    }
  })
}
