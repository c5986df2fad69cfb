import { App } from '@livewright/framework'
import { toArray, type Access, type DataPath, type Values, type ViewDefinition } from '@livewright/framework/plugin'
import type { Client } from '@livewright/protocol'
import {
  changedFields,
  fieldParameters,
  idFromParents,
  idParameter,
  indexOver,
  joinNames,
  pageByOwnId,
  plural,
  rowsOf,
  sortIndexOver,
  viewName,
  type Output,
  type PropertyView
} from '@livewright/relations-plugin/kit'
import { ownAccess } from './own-access.ts'
import type { Ownership } from './owners.ts'

/** Lists the rows of one owner by their ids. */
function listing({ model, relation }: Ownership): (parts: string[], range: Values) => DataPath {
  const { table, definition } = model
  const [parent] = relation.parents
  if (!relation.kind.many && !relation.config.hashId)
    return (parts, range) => table.rangePath(parts, App.extractRange(range))
  // The index over a parent of any type is hashed, and so in no useful order.
  const index = indexOver([parent!]) + (parent!.type ? '' : 'InOrder')
  definition.indexes[index] ??= { property: parent!.fields }
  return (parts, range) => pageByOwnId(table, index, parts, range)
}

export function generateOwnViews(ownership: Ownership, output: Output): void {
  const { model, relation, owner } = ownership
  const { table, idName } = model
  const crud = (model.definition.ownerCrud ??= {})
  const ownFields = relation.parents[0]!.fields
  const further = fieldParameters(model, relation.fields.slice(ownFields.length))
  const partsOf = (fields: readonly string[], parameters: Values, client: Client): string[] => {
    const values = { ...parameters, ...owner.fieldsOf(client) }
    return fields.map((field) => values[field] as string)
  }
  const add = (crudKey: string | undefined, access: Access | undefined, view: ViewDefinition): void => {
    if (!access) return
    output.view({ ...view, access })
    if (crudKey) crud[crudKey] ??= view.name
  }

  const listAccess = ownAccess(ownership, 'list')
  if (listAccess && (relation.kind.many || relation.parents.length > 1)) {
    const list = listing(ownership)
    // A model whose name is a plural already needs another name for its list.
    const name =
      plural(table.name) === table.name ? `myAll${owner.word}${table.name}` : `my${owner.word}${plural(table.name)}`
    add('range', listAccess, {
      name,
      properties: App.rangeProperties,
      returns: rowsOf(model, 'list'),
      daoPath: (parameters, { client }) => list(partsOf(ownFields, parameters, client), parameters)
    })
  }
  for (const fields of (relation.config.sortBy ?? []).map(toArray<string>)) {
    add(`rangeBy${joinNames(fields)}`, listAccess, {
      name: `my${joinNames([owner.name])}${plural(table.name)}By${joinNames(fields)}`,
      properties: { ...further, ...App.rangeProperties },
      returns: rowsOf(model, 'indexed'),
      daoPath: (parameters, { client }) =>
        table.sortedIndexRangePath(
          sortIndexOver(relation, fields),
          partsOf(relation.fields, parameters, client),
          App.extractRange(parameters)
        )
    })
  }

  if (relation.kind.many) {
    return add('read', ownAccess(ownership, 'single'), {
      name: `my${owner.word}${table.name}`,
      properties: idParameter(model),
      returns: rowsOf(model, 'one'),
      async compute(parameters, { client }) {
        const row = await table.get(parameters[idName] as string)
        return row && changedFields(ownFields, owner.fieldsOf(client)!, row).length === 0 ? row : null
      }
    })
  }
  const views = (relation.config as unknown as Values)[`${owner.keyPrefix}Views`] as
    (PropertyView & { access?: Access })[] | undefined
  const main = { fields: relation.config.fields } as PropertyView & { access?: Access }
  for (const view of [main, ...(views ?? [])]) {
    add(view === main ? 'read' : undefined, ownAccess(ownership, 'single', view.access), {
      name: `my${owner.word}${joinNames([viewName(table.name, view)])}`,
      properties: further,
      returns: rowsOf(model, 'one'),
      daoPath(parameters, { client }) {
        const id = idFromParents(model, { ...parameters, ...owner.fieldsOf(client) })
        return view.fields ? table.limitedPath(id, view.fields) : table.path(id)
      }
    })
  }
}
