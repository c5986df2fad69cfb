import { DefinitionError, itemOf, suggestNames, toArray, type ProcessedModel } from '@livewright/framework/plugin'
import type { Graph, Parent, Relation } from '../graph.ts'
import { KINDS, type KindName } from '../kinds.ts'
import { uncapitalize } from '../names.ts'
import type { ParentModel, RelationConfig } from '../options.ts'
import { checkConfig } from './check-config.ts'

/** A relation that another plugin puts in terms of one of ours. */
export interface Declaration {
  /** The key that the model's author wrote. */
  readonly key: string
  readonly as: KindName
  readonly config: unknown
  /** The options that the other plugin reads. */
  readonly furtherKeys?: readonly string[]
  /** What the config lacks: the parents. */
  readonly expand?: (config: RelationConfig) => RelationConfig
  /** For a parent of any type, by name: the only types that it may have. */
  readonly onlyTypes?: Readonly<Record<string, readonly string[]>>
}

const declarations = new WeakMap<ProcessedModel, Declaration[]>()

/** Call it from a processor of priority `PRIORITY.declare`. */
export function declareRelation(model: ProcessedModel, declaration: Declaration): void {
  declarations.set(model, [...(declarations.get(model) ?? []), declaration])
}

export function whereIs(model: ProcessedModel): string {
  return itemOf(model.serviceName, 'model', model.name)
}

function typeOf(graph: Graph, model: ProcessedModel, key: string, parent: ParentModel | undefined): string {
  const name = typeof parent === 'string' ? parent : parent?.tableName
  if (typeof name !== 'string') {
    throw new DefinitionError(
      whereIs(model),
      `"${key}" needs its parent: ${key}: { what: Parent }. ` +
        `If the model is undefined here, two files import each other: write its name, such as 'blog_Article'.`
    )
  }
  const type = [`${model.serviceName}_${name}`, name].find((type) => graph.tableOf(type))
  if (type) return type
  const own = Object.keys(graph.services.get(model.serviceName)!.models)
  throw new DefinitionError(
    whereIs(model),
    `the parent "${name}" of ${key} is no model of this app. ${suggestNames(name, name.includes('_') ? graph.types : own)} ` +
      `For another service's model, add that service to the app and write what: definition.foreignModel('service', 'Model').`
  )
}

function parentsOf(graph: Graph, model: ProcessedModel, declaration: Declaration, config: RelationConfig): Parent[] {
  const { key, as, onlyTypes } = declaration
  if (KINDS[as].parents === 'none') return []
  if (KINDS[as].parents === 'typed') {
    const listed = toArray(config.what)
    return (listed.length > 0 ? listed : [undefined]).map((parent, at) => {
      const type = typeOf(graph, model, key, parent)
      const name = config.propertyNames?.[at] ?? uncapitalize(graph.tableOf(type)!.name)
      return { name, type, fields: [name], types: [type] }
    })
  }
  const names = toArray(config.to ?? 'owner')
  if (names.length === 0 || config.what || names.some((name) => typeof name !== 'string' || !name)) {
    throw new DefinitionError(
      whereIs(model),
      `"${key}" takes the names of its fields. Write ${key}: { to: ['owner'] }.`
    )
  }
  return names.map((name) => ({ name, fields: [`${name}Type`, name], types: onlyTypes?.[name] }))
}

function checkTogether(model: ProcessedModel, relations: readonly Relation[]): void {
  const [primary, ...others] = relations
  const rival = others.find(({ kind }) => !primary!.kind.many && (!kind.many || kind.parents === 'none'))
  if (rival) {
    throw new DefinitionError(
      whereIs(model),
      `"${primary!.key}" and "${rival.key}" both decide the id. Keep one. For several parents, write propertyOf: { what: [A, B] }.`
    )
  }
  const taken = new Set(['id', ...(primary?.kind.many ? [uncapitalize(model.name)] : [])])
  for (const { key, kind, fields } of relations) {
    for (const field of fields) {
      const rename = kind.parents === 'typed' ? `propertyNames: ['parent']` : `to: ['parent']`
      if (taken.has(field)) {
        throw new DefinitionError(
          whereIs(model),
          `"${key}" adds "${field}", and that name is taken. Choose another: ${rename}.`
        )
      }
      taken.add(field)
    }
  }
}

/** The model's relations, checked, with the one that decides the id first. */
export function readRelations(graph: Graph, model: ProcessedModel, warn: (message: string) => void): Relation[] {
  const order = Object.keys(KINDS) as KindName[]
  const own = order.flatMap((key): Declaration[] => {
    const given: unknown = model[key]
    const takesList = KINDS[key].word === 'Related'
    return given == null || given === false
      ? []
      : (takesList ? toArray(given) : [given]).map((config) => ({ key, as: key, config }))
  })
  const relations = [...own, ...(declarations.get(model) ?? [])]
    .sort((a, b) => order.indexOf(a.as) - order.indexOf(b.as))
    .map((declaration): Relation => {
      const { key, as, furtherKeys, expand = (config) => config } = declaration
      checkConfig(whereIs(model), { key, kind: KINDS[as], furtherKeys }, declaration.config, warn)
      const config = expand(declaration.config as RelationConfig)
      const parents = parentsOf(graph, model, declaration, config)
      return { key, kind: KINDS[as], config, parents, fields: parents.flatMap((parent) => parent.fields) }
    })
  checkTogether(model, relations)
  return relations
}
