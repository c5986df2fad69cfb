import { DefinitionError, itemOf } from '../errors.ts'
import { nearestNames, suggestNames } from '../util/nearest.ts'
import { isPlainObject, toArray } from '../util/objects.ts'
import type { ActionDefinition, ViewDefinition } from './calls.ts'
import type { ProcessedModel } from './model.ts'
import type { Properties, PropertyDefinition } from './properties.ts'
import type { ServiceDefinition } from './service.ts'

type Warn = (message: string) => void

const TYPES: readonly unknown[] = [String, Number, Boolean, Date, Object, Array]
const PLUGIN_KEY = /^(entity|(itemOf|propertyOf|boundTo|relatedTo)(Any)?)$/
const USER_KEY = /^(user|session|sessionOrUser|contactOrUser)(Item|Property)$/
const INDEX_READ = /\.(?:sortedIndexRange|indexRange|indexObject|indexCount)(?:Path|Get|Observable)\(\s*(['"`])(\w+)\1/g

function checkProperty(where: string, path: string, property: PropertyDefinition): void {
  if (!isPlainObject(property)) {
    throw new DefinitionError(where, `property "${path}" must be an object, such as { type: String }.`)
  }
  const type: unknown = property.type
  const isModel = typeof type === 'object' && type !== null && 'tableName' in type
  if ('type' in property && typeof type !== 'string' && !isModel && !TYPES.includes(type)) {
    throw new DefinitionError(
      where,
      `property "${path}" has no usable type. Write String, Number, Boolean, Date, Object, Array, a model or its name. ` +
        `If a model is undefined here, two files import each other: write its name, such as 'blog_Article'.`
    )
  }
  for (const key of ['validation', 'softValidation', 'enum'] as const) {
    if (property[key] !== undefined && !Array.isArray(property[key])) {
      throw new DefinitionError(where, `"${key}" of property "${path}" must be a list: ${key}: ['...'].`)
    }
  }
  if (property.of) checkProperty(where, `${path}[]`, property.of)
  checkProperties(where, property.properties, `${path}.`)
}

function checkProperties(where: string, properties: Properties | undefined, prefix = ''): void {
  for (const [name, property] of Object.entries(properties ?? {})) checkProperty(where, prefix + name, property)
}

function checkModel(model: ProcessedModel, warn: Warn): void {
  const where = itemOf(model.serviceName, 'model', model.name)
  checkProperties(where, model.properties)
  for (const [key, value] of Object.entries(model)) {
    const isUnhandled = !model.ownerCrud && (USER_KEY.test(key) || (PLUGIN_KEY.test(key) && !model.crud))
    if (!value || !isUnhandled) continue
    const missing = PLUGIN_KEY.test(key) ? 'relationsPlugin' : 'userService'
    throw new DefinitionError(where, `nothing handles "${key}". Add ${missing} to the service's "use".`)
  }
  const fields = ['id', ...Object.keys(model.properties)]
  for (const [name, index] of Object.entries(model.indexes)) {
    if ('function' in index && typeof index.function === 'function') continue
    const paths = 'property' in index ? toArray(index.property) : []
    if (paths.length === 0 || paths.some((path) => typeof path !== 'string')) {
      throw new DefinitionError(where, `index "${name}" needs { property: ['a', 'b'] } or { function }.`)
    }
    for (const field of paths.map((path) => path.split('.')[0]!).filter((field) => !fields.includes(field))) {
      const problem = `index "${name}" is over "${field}", which is no property of the model.`
      if (nearestNames(field, fields.slice(1)).length === 0) warn(`${where}: ${problem} Declare it.`)
      else throw new DefinitionError(where, `${problem} ${suggestNames(field, fields)}`)
    }
  }
}

function checkExecute(where: string, item: { properties?: Properties | undefined; execute?: unknown }): void {
  checkProperties(where, item.properties)
  if (typeof item.execute !== 'function') throw new DefinitionError(where, 'it needs an "execute" function.')
}

function checkViewKind(where: string, view: ViewDefinition): void {
  if (Boolean(view.get) !== Boolean(view.observable)) {
    const [present, missing] = view.get ? ['get', 'observable'] : ['observable', 'get']
    throw new DefinitionError(
      where,
      `it has "${present}" without "${missing}". Add it, or use "fetch" (read once) or "compute" (live) for both.`
    )
  }
  const kinds = (['daoPath', 'compute', 'fetch', 'get'] as const).filter((kind) => typeof view[kind] === 'function')
  if (kinds.length !== 1) {
    throw new DefinitionError(
      where,
      'it needs exactly one of "daoPath", "compute", "fetch", or "get" with "observable".'
    )
  }
}

/** A misspelt guard would leave the item open to everyone. */
function checkGuardSpelling(where: string, item: ActionDefinition | ViewDefinition): void {
  const guards = ['access', 'accessControl']
  for (const key of Object.keys(item).filter((key) => !guards.includes(key) && key.length > 4)) {
    const [meant] = nearestNames(key, guards)
    if (meant) throw new DefinitionError(where, `"${key}" is no option. Did you mean "${meant}"?`)
  }
}

/** Finds a misspelt index where a handler names it literally. Any other use is checked when it runs. */
function checkIndexReads(where: string, item: object, indexNames: ReadonlySet<string>): void {
  for (const handler of Object.values(item).filter((value) => typeof value === 'function')) {
    const source = String(handler).replace(/\/\*[^]*?\*\/|\/\/.*/g, '')
    for (const [, , name] of source.matchAll(INDEX_READ)) {
      if (indexNames.has(name!)) continue
      throw new DefinitionError(
        where,
        `it reads the index "${name}", which no model has. ${suggestNames(name!, indexNames)}`
      )
    }
  }
}

/** Throws for the first mistake that the shape of the definitions shows. */
export function checkDefinitions(definitions: readonly ServiceDefinition[], warn: Warn): void {
  const models = definitions.flatMap((definition) => Object.values(definition.models))
  for (const model of models) checkModel(model, warn)
  const indexNames = new Set(models.flatMap((model) => Object.keys(model.indexes)))

  for (const { name, actions, triggers, events, views } of definitions) {
    const executed = {
      action: Object.values(actions),
      trigger: Object.values(triggers).flat(),
      event: Object.values(events)
    }
    for (const [kind, items] of Object.entries(executed)) {
      for (const item of items) {
        checkExecute(itemOf(name, kind, item.name), item)
        checkIndexReads(itemOf(name, kind, item.name), item, indexNames)
      }
    }
    for (const action of executed.action) checkGuardSpelling(itemOf(name, 'action', action.name), action)
    for (const view of Object.values(views)) {
      const where = itemOf(name, 'view', view.name)
      checkProperties(where, view.properties)
      checkViewKind(where, view)
      checkGuardSpelling(where, view)
      checkIndexReads(where, view, indexNames)
    }
  }
}
