import { App } from '@livewright/framework'
import type { PropertyDefinition, ViewDefinition } from '@livewright/framework/plugin'
import { indexOver } from '../declare/schema.ts'
import type { Parent, RelatedModel, Relation } from '../graph.ts'
import { capitalize, combinations, joinNames, plural, uncapitalize } from '../names.ts'
import type { PropertyView } from '../options.ts'
import { addressedId } from '../rows/identity.ts'
import { checksOf, guardOf, onParents, onRow, type Guard } from './guards.ts'
import { fieldParameters, idParameter, optional, type Output } from './output.ts'
import { rulesOf } from './rules.ts'

/** What a view gives, for the generated types. `indexed` rows have their index key as `id` and their own as `to`. */
export function rowsOf({ table }: RelatedModel, form: 'one' | 'list' | 'indexed'): PropertyDefinition {
  const row = { type: table.tableName }
  return form === 'one' ? row : { type: Array, of: row, ...(form === 'indexed' && { indexed: true }) }
}

export function viewName(base: string, { prefix = '', suffix = '' }: PropertyView): string {
  return uncapitalize(prefix + capitalize(base) + suffix)
}

function listedBy({ kind, parents }: Relation): (readonly Parent[])[] {
  if (kind.parents === 'none') return []
  if (!kind.many) return combinations(parents).filter((some) => some.length < parents.length)
  return kind.parents === 'any' ? combinations(parents) : [parents]
}

export function generateViews(model: RelatedModel, output: Output): void {
  const { table, primary, relations } = model
  const crud = (model.definition.crud ??= {})
  const global = relations.some(({ config }) => config.globalView)
  const add = (view: ViewDefinition, guard: Guard | undefined): string => {
    output.view({ ...view, ...(guard ?? { internal: true }), ...(global && { global }) })
    return view.name
  }

  const single = (options: PropertyView, guard: Guard | undefined): string =>
    add(
      {
        name: viewName(table.name, options),
        properties: primary.kind.many
          ? idParameter(model)
          : optional({ ...fieldParameters(model, primary.fields), ...idParameter(model) }),
        returns: rowsOf(model, 'one'),
        daoPath(parameters) {
          const id = addressedId(model, parameters)
          return options.fields ? table.limitedPath(id, options.fields) : table.path(id)
        }
      },
      guard
    )
  const readers = checksOf(model, 'single')
  const read = single(primary.config, guardOf(model, readers))
  crud.read ??= read
  for (const view of primary.config.views ?? []) {
    const own = onRow(model, primary, rulesOf({ ...primary, config: { ...view } }, 'single'))
    single(view, guardOf(model, own.length > 0 ? own : readers))
  }

  for (const relation of relations) {
    for (const parents of listedBy(relation)) {
      const fields = parents.flatMap((parent) => parent.fields)
      const names = joinNames(parents.map((parent) => parent.name))
      const list = add(
        {
          name: uncapitalize(names) + relation.kind.word + plural(table.name),
          properties: { ...fieldParameters(model, fields), ...App.rangeProperties },
          returns: rowsOf(model, 'indexed'),
          daoPath: (parameters) =>
            table.sortedIndexRangePath(
              indexOver(parents),
              fields.map((field) => parameters[field] as string),
              App.extractRange(parameters)
            )
        },
        guardOf(model, onParents(model, rulesOf(relation, 'list'), parents, true))
      )
      crud[`rangeBy${names}`] ??= list
    }
  }

  if (!relations.some(({ kind }) => kind.owned)) return
  const access = relations.map(({ config }) => config.readAllAccess).find(Boolean)
  const all = add(
    {
      name: plural(table.name) === table.name ? `all${table.name}` : uncapitalize(plural(table.name)),
      properties: App.rangeProperties,
      returns: rowsOf(model, 'list'),
      daoPath: (parameters) => table.rangePath(App.extractRange(parameters))
    },
    access && { access }
  )
  if (access) crud.range ??= all
}
