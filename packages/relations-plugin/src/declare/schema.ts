import { encodeKeyParts, KEY_END } from '@livewright/protocol'
import {
  DefinitionError,
  IndexHandle,
  suggestNames,
  toArray,
  type IndexFunction,
  type ProcessedModel,
  type Properties,
  type PropertyDefinition
} from '@livewright/framework/plugin'
import type { Graph, Link, Parent, RelatedModel, Relation } from '../graph.ts'
import { combinations, joinNames, uncapitalize } from '../names.ts'
import { whereIs } from './relations.ts'

type Warn = (message: string) => void

export function indexOver(parents: readonly Parent[]): string {
  return `by${joinNames(parents.map((parent) => parent.name))}`
}

export function sortIndexOver({ kind, parents }: Relation, fields: readonly string[]): string {
  return indexOver(parents) + (kind.parents === 'any' ? 'And' : '') + joinNames(fields)
}

function addField(model: ProcessedModel, key: string, name: string, property: PropertyDefinition, warn: Warn): void {
  if (name in model.properties)
    warn(`${whereIs(model)}: "${key}" adds the field "${name}". Remove it from "properties".`)
  model.properties[name] = property
}

export function addStamps(model: ProcessedModel, warn: Warn): void {
  for (const [key, name] of [
    ['saveAuthor', 'author'],
    ['saveUpdater', 'updater']
  ] as const) {
    if (!model[key]) continue
    addField(model, key, `${name}Type`, { type: 'type' }, warn)
    addField(model, key, name, { type: String }, warn)
  }
}

function addParentFields(model: ProcessedModel, { key, config, parents }: Relation, warn: Warn): void {
  const validation = ['nonEmpty']
  for (const { name, type, types } of parents) {
    const options = config[`${name}Types`]
    const hints = { ...(types && { enum: types }), ...(options && { options }) }
    if (!type) addField(model, key, `${name}Type`, { type: 'type', validation, ...hints }, warn)
    addField(model, key, name, { type: type ?? String, validation }, warn)
  }
}

/** One row per parent type in use. It is written only when a type comes or goes, so it is no hot spot. */
const typesInUse: IndexFunction = async (input, output, { source }) => {
  const byParent = input.index(String(source))
  await byParent.onChange(async (row, oldRow) => {
    const quoted = /^"(?:[^"\\]|\\.)*"/.exec((row ?? oldRow)!.id)?.[0]
    if (!quoted) return
    const id = JSON.parse(quoted) as string
    const prefix = `${encodeKeyParts([id])}:`
    if (row) {
      if (!(await output.objectGet(id))) await output.put({ id })
    } else if ((await byParent.count({ gte: prefix, lte: prefix + KEY_END, limit: 1 })) === 0)
      await output.delete({ id })
  })
}

/** The index of the types that this parent has in any row, if there is one. */
export function typesIndexOf({ model: { definition }, parent }: Link): IndexHandle | undefined {
  const index = definition.indexes[`${parent.name}Types`]
  const isOurs = index && 'function' in index && index.function === typesInUse
  return isOurs ? new IndexHandle(definition.serviceName, `${definition.name}_${parent.name}Types`) : undefined
}

function addIndexes(model: ProcessedModel, relation: Relation, warn: Warn): void {
  const { key, kind, config, parents } = relation
  const add = (name: string, property: readonly string[]): void => {
    const declared = model.indexes[name]
    const isSame =
      declared && 'property' in declared && String(declared.property) === String(property) && !declared.multi
    if (isSame) return
    if (declared)
      warn(`${whereIs(model)}: "${key}" adds the index "${name}", which replaces the declared one. Rename it.`)
    model.indexes[name] = { property, ...(kind.parents === 'any' && { hash: true }) }
  }
  for (const some of combinations(parents))
    add(
      indexOver(some),
      some.flatMap((parent) => parent.fields)
    )
  for (const fields of (config.sortBy ?? []).map(toArray<string>)) {
    const unknown = fields.find((field) => !(field.split('.')[0]! in model.properties))
    if (unknown) {
      const suggestion = suggestNames(unknown, Object.keys(model.properties))
      throw new DefinitionError(whereIs(model), `"sortBy" names "${unknown}", which is no property. ${suggestion}`)
    }
    add(sortIndexOver(relation, fields), [...relation.fields, ...fields])
  }
  for (const parent of parents.filter(({ name, types }) => !types && !config[`${name}Types`])) {
    const source = `${model.tableName}_${indexOver([parent])}`
    model.indexes[`${parent.name}Types`] ??= { function: typesInUse, parameters: { source } }
  }
}

/** A field is writeable if every relation that has a list names it. */
function writeableOf(
  model: ProcessedModel,
  relations: readonly Relation[],
  declared: Properties,
  warn: Warn
): Properties {
  const lists = relations
    .map(({ config }) => config.writeableProperties ?? config.writableProperties)
    .filter((list) => !!list)
  for (const name of lists.flat().filter((name) => !(name in model.properties))) {
    const suggestion = suggestNames(name, Object.keys(declared))
    warn(`${whereIs(model)}: "writeableProperties" names "${name}", which is no property. ${suggestion}`)
  }
  return Object.fromEntries(Object.entries(declared).filter(([name]) => lists.every((list) => list.includes(name))))
}

/** Adds the fields and indexes of the relations to the model. */
export function relateModel(
  graph: Graph,
  model: ProcessedModel,
  relations: readonly Relation[],
  warn: Warn
): RelatedModel {
  const primary = relations[0]!
  const written = { ...model.properties }
  for (const relation of relations) addParentFields(model, relation, warn)
  addStamps(model, warn)
  for (const relation of relations) addIndexes(model, relation, warn)

  const declared = Object.fromEntries(
    Object.entries(written).filter(([name]) => model.properties[name] === written[name])
  )
  const writeable = writeableOf(model, relations, declared, warn)
  const parentFields = relations.flatMap((relation) => relation.fields)
  const name = uncapitalize(model.name)
  const idName = name in model.properties ? 'id' : name
  if (idName !== name && primary.kind.many) {
    warn(
      `${whereIs(model)}: the field "${name}" has the name of the id parameter, so generated calls take the id as "id".`
    )
  }
  model.editableProperties ??= Object.keys(writeable)
  if (primary.kind.owned) {
    const own = primary.kind.many ? [{ name: idName, field: 'id' }] : []
    model.identifiers ??= [...parentFields.map((field) => ({ name: field, field })), ...own]
  }
  const table = graph.tableOf(model.tableName)!
  return { graph, definition: model, table, relations, primary, parentFields, idName, declared, writeable }
}
