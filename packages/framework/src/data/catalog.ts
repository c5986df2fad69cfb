import type { AnyRow, IndexDefinition, ProcessedModel } from '../definition/model.ts'
import { literalDefaults } from '../definition/properties.ts'
import type { ServiceDefinition } from '../definition/service.ts'
import type { Frame } from '../engine/frame.ts'
import { DefinitionError, itemOf } from '../errors.ts'
import { suggestNames } from '../util/nearest.ts'
import { toArray } from '../util/objects.ts'
import { functionIndexListeners } from './function-index.ts'
import { propertyIndexListener } from './property-index.ts'
import type { IndexShape } from './selection.ts'

export interface ChangeListener {
  /** The table whose changes it follows. */
  readonly source: string
  onChange(frame: Frame, row: AnyRow | null, oldRow: AnyRow | null): Promise<unknown>
}

export interface IndexInfo extends IndexShape {
  readonly service: string
  /** Absent for a service-level index. */
  readonly model: string | undefined
  readonly table: string
  readonly definition: IndexDefinition
  readonly listeners: readonly ChangeListener[]
}

export interface ModelInfo {
  readonly definition: ProcessedModel
  readonly defaults: readonly (readonly [name: string, value: unknown])[]
  readonly indexes: Map<string, IndexInfo>
  /** In a service with `atomic: false`, `create` overwrites and `update` creates, as in LiveChange. */
  readonly lenient: boolean
}

const NO_LISTENERS: readonly ChangeListener[] = []

function whereIs({ service, model, name }: Pick<IndexInfo, 'service' | 'model' | 'name'>): string {
  return itemOf(service, 'index', model ? `${model}.${name}` : name)
}

/** The tables of an app: its models, its indexes, and which of them follows which. */
export class Catalog {
  readonly models = new Map<string, ModelInfo>()
  /** By table name, each after the indexes that feed it. */
  readonly indexes = new Map<string, IndexInfo>()
  readonly #listeners = new Map<string, ChangeListener[]>()

  static async of(definitions: readonly ServiceDefinition[]): Promise<Catalog> {
    const catalog = new Catalog()
    for (const service of definitions) await catalog.#addService(service)
    catalog.#connectIndexes()
    for (const service of definitions) catalog.#checkForeignHandles(service)
    return catalog
  }

  model(table: string): ModelInfo {
    return this.models.get(table) ?? this.#unknownTable(table)
  }

  checkTable(table: string): void {
    if (!this.models.has(table) && !this.indexes.has(table)) this.#unknownTable(table)
  }

  modelIndex(table: string, name: string): IndexInfo {
    const { indexes, definition } = this.model(table)
    const index = indexes.get(name)
    if (index) return index
    const where = itemOf(definition.serviceName, 'model', definition.name)
    throw new DefinitionError(where, `it has no index "${name}". ${suggestNames(String(name), indexes.keys())}`)
  }

  listenersOf(table: string): readonly ChangeListener[] {
    return this.#listeners.get(table) ?? NO_LISTENERS
  }

  #unknownTable(table: string): never {
    throw new DefinitionError(`Model ${table}`, 'its service is not running. Add the service to the app config.')
  }

  #claim(table: string, where: string): void {
    if (!this.models.has(table) && !this.indexes.has(table)) return
    throw new DefinitionError(where, `another model or index is also stored as "${table}". Rename one of them.`)
  }

  async #addService(service: ServiceDefinition): Promise<void> {
    for (const definition of Object.values(service.models)) {
      this.#claim(definition.tableName, itemOf(service.name, 'model', definition.name))
      const defaults = literalDefaults(definition.properties)
      const model: ModelInfo = { definition, defaults, indexes: new Map(), lenient: service.config.atomic === false }
      this.models.set(definition.tableName, model)
      for (const [name, index] of Object.entries(definition.indexes)) {
        model.indexes.set(name, await this.#addIndex(service.name, definition.name, name, index))
      }
    }
    for (const index of Object.values(service.indexes)) await this.#addIndex(service.name, undefined, index.name, index)
  }

  async #addIndex(
    service: string,
    model: string | undefined,
    name: string,
    definition: IndexDefinition
  ): Promise<IndexInfo> {
    const owner = model ? `${service}_${model}` : service
    const table = `${owner}_${name}`
    const where = whereIs({ service, model, name })
    this.#claim(table, where)
    const isFunction = 'function' in definition || !model
    const listeners = isFunction
      ? await functionIndexListeners(table, where, definition as Extract<IndexDefinition, { function: unknown }>)
      : [propertyIndexListener(owner, table, definition)]
    const properties = isFunction ? [] : toArray(definition.property)
    const index = { service, model, name, table, definition, properties, listeners }
    this.indexes.set(table, index)
    return index
  }

  #connectIndexes(): void {
    const declared = new Map(this.indexes)
    this.indexes.clear()
    const connect = (index: IndexInfo, fed: readonly IndexInfo[]): void => {
      if (this.indexes.has(index.table)) return
      if (fed.includes(index))
        throw new DefinitionError(whereIs(index), 'it feeds itself. Remove it from its own sources.')
      for (const listener of index.listeners) {
        const { source } = listener
        const feeder = declared.get(source)
        if (feeder) connect(feeder, [...fed, index])
        else if (!this.models.has(source)) {
          const suggestion = suggestNames(String(source), [...this.models.keys(), ...declared.keys()])
          throw new DefinitionError(whereIs(index), `it reads "${source}", which is no model or index. ${suggestion}`)
        }
        this.#listeners.set(source, [...this.listenersOf(source), listener])
      }
      this.indexes.set(index.table, index)
    }
    for (const index of declared.values()) connect(index, [])
  }

  #checkForeignHandles({ name, hooks }: ServiceDefinition): void {
    const kinds = [
      ['foreign model', hooks.foreignModels, this.models],
      ['foreign index', hooks.foreignIndexes, this.indexes]
    ] as const
    for (const [kind, handles, tables] of kinds) {
      for (const { serviceName, tableName } of handles.filter((handle) => !tables.has(handle.tableName))) {
        throw new DefinitionError(
          itemOf(name, kind, tableName),
          `no running service has it. Is "${serviceName}" in the app config? ${suggestNames(tableName, tables.keys())}`
        )
      }
    }
  }
}
