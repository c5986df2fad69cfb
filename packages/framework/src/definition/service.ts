import type { KnownServices, ValidatorFactory } from '@livewright/protocol'
import { IndexHandle } from '../data/index-handle.ts'
import { ForeignModel, Model } from '../data/model.ts'
import { DefinitionError, itemOf } from '../errors.ts'
import type { MigrationDefinition } from '../schema/migration-definition.ts'
import { copyData, type Values } from '../util/objects.ts'
import type { ActionDefinition, EventDefinition, TriggerDefinition, ViewDefinition, WorkerDefinition } from './calls.ts'
import type { ServiceConfig } from './context.ts'
import type { Authenticator, EndpointDefinition, Process, Processor, RoleChecker, ServiceHook } from './hooks.ts'
import type { AnyRow, ModelDefinition, ProcessedModel, RowOf, ServiceIndexDefinition } from './model.ts'
import { normalizeProperties, type Properties } from './properties.ts'

type ForeignRow<S, Name> = S extends keyof KnownServices
  ? KnownServices[S] extends { readonly models: infer Models }
    ? Name extends keyof Models
      ? Models[Name] & { id: string }
      : AnyRow
    : AnyRow
  : AnyRow

/** Names come from clients too, so the tables have no inherited members. */
function table<T>(): Record<string, T> {
  return Object.create(null) as Record<string, T>
}

const NAME = /^[\p{L}_][\p{L}\p{N}_$.:-]*$/u

export function checkName(where: string, kind: string, name: unknown): void {
  if (typeof name === 'string' && NAME.test(name)) return
  throw new DefinitionError(where, `a ${kind} needs a "name" of letters and digits, and got ${JSON.stringify(name)}.`)
}

/** What a service consists of. An engine processes a copy, so one definition can serve several engines. */
export class ServiceDefinition {
  readonly name: string
  readonly use: readonly ServiceDefinition[]
  /** Sent to every client. */
  clientConfig: Values | undefined
  readonly models = table<ProcessedModel>()
  readonly indexes = table<ServiceIndexDefinition>()
  readonly actions = table<ActionDefinition>()
  readonly views = table<ViewDefinition>()
  readonly triggers = table<TriggerDefinition[]>()
  readonly events = table<EventDefinition>()
  readonly validators = table<ValidatorFactory>()
  readonly migrations = table<MigrationDefinition>()
  readonly workers = table<WorkerDefinition>()
  readonly endpoints = table<EndpointDefinition>()
  /** @internal */
  readonly hooks = {
    foreignModels: [] as ForeignModel[],
    foreignIndexes: [] as IndexHandle[],
    authenticators: [] as Authenticator[],
    roleCheckers: [] as RoleChecker[],
    processors: [] as Processor[],
    whenConfigured: [] as ((definition: ServiceDefinition) => void)[],
    beforeStart: [] as ServiceHook[],
    afterStart: [] as ServiceHook[],
    beforeStop: [] as ServiceHook[]
  }
  readonly #config: () => ServiceConfig

  constructor(name: string, use: readonly ServiceDefinition[], config: () => ServiceConfig) {
    this.name = name
    this.use = use
    this.#config = config
  }

  /** This service's entry in the app's config. */
  get config(): ServiceConfig {
    return this.#config()
  }

  model<const Definition extends ModelDefinition>(
    definition: Definition
  ): Model<RowOf<Definition>, Definition['name']> {
    const properties = normalizeProperties(definition.properties)
    this.#add('model', this.models, definition.name, {
      ...definition,
      serviceName: this.name,
      tableName: `${this.name}_${definition.name}`,
      properties: copyData(properties),
      indexes: { ...definition.indexes }
    })
    return new Model(this.name, definition.name, properties)
  }

  /** Reads a model of another service. Only that service can write it. */
  foreignModel<const S extends string, const Name extends string>(
    service: S,
    model: Name
  ): ForeignModel<ForeignRow<S, Name>, Name> {
    this.hooks.foreignModels.push(new ForeignModel(service, model))
    return new ForeignModel(service, model)
  }

  /** An index over any tables, stored as `<service>_<name>`. */
  index<Row extends { id: string } = AnyRow>(definition: ServiceIndexDefinition): IndexHandle<Row> {
    this.#add('index', this.indexes, definition.name, { ...definition })
    return new IndexHandle(this.name, definition.name)
  }

  /** Reads an index of another service. A model's index is named `<Model>_<index>`. */
  foreignIndex<Row extends { id: string } = AnyRow>(service: string, index: string): IndexHandle<Row> {
    this.hooks.foreignIndexes.push(new IndexHandle(service, index))
    return new IndexHandle(service, index)
  }

  action<const Ps extends Properties = Properties>(definition: ActionDefinition<Ps>): void {
    this.#add('action', this.actions, definition.name, { ...definition } as unknown as ActionDefinition)
  }

  view<const Ps extends Properties = Properties>(definition: ViewDefinition<Ps>): void {
    this.#add('view', this.views, definition.name, { ...definition } as unknown as ViewDefinition)
  }

  /** Any number of triggers may share a name. All of them run. */
  trigger<const Ps extends Properties = Properties>(definition: TriggerDefinition<Ps>): void {
    checkName(`Service ${this.name}`, 'trigger', definition.name)
    ;(this.triggers[definition.name] ??= []).push({ ...definition } as unknown as TriggerDefinition)
  }

  event<const Ps extends Properties = Properties>(definition: EventDefinition<Ps>): void {
    this.#add('event', this.events, definition.name, { ...definition } as unknown as EventDefinition)
  }

  /** A validator that every service can name. */
  validator(name: string, factory: ValidatorFactory): void {
    this.#add('validator', this.validators, name, factory)
  }

  /** Runs once per database, after the schema has changed. */
  migration<Row extends { id: string } = AnyRow>(definition: MigrationDefinition<Row>): void {
    this.#add('migration', this.migrations, definition.name, definition as MigrationDefinition)
  }

  worker(definition: WorkerDefinition): void {
    this.#add('worker', this.workers, definition.name, definition)
  }

  endpoint(definition: EndpointDefinition): void {
    this.#add('endpoint', this.endpoints, definition.name, definition)
  }

  authenticator(authenticator: Authenticator): void {
    this.hooks.authenticators.push(authenticator)
  }

  /** Makes this the service that answers every `accessControl` rule of the app. */
  roleChecker(checker: RoleChecker): void {
    this.hooks.roleCheckers.push(checker)
  }

  /** Rewrites this service and every service that has it in `use`. */
  processor(processor: Process | Processor): void {
    this.hooks.processors.push(typeof processor === 'function' ? { process: processor } : processor)
  }

  /** For items that depend on `config`: `define` adds them to the definition that it is given, before any processor. */
  whenConfigured(define: (definition: ServiceDefinition) => void): void {
    this.hooks.whenConfigured.push(define)
  }

  beforeStart(hook: ServiceHook): void {
    this.hooks.beforeStart.push(hook)
  }

  /** Runs on each server, once every service is up. */
  afterStart(hook: ServiceHook): void {
    this.hooks.afterStart.push(hook)
  }

  /** Runs after the last command and before the database closes. */
  beforeStop(hook: ServiceHook): void {
    this.hooks.beforeStop.push(hook)
  }

  #add<T>(kind: string, items: Record<string, T>, name: string, item: T): void {
    checkName(`Service ${this.name}`, kind, name)
    if (name in items) {
      throw new DefinitionError(
        itemOf(this.name, kind, name),
        `${kind} ${name} already exists. Rename one of the two, or remove it if a relation generates it.`
      )
    }
    items[name] = item
  }
}

const ITEM_TABLES = [
  'models',
  'indexes',
  'actions',
  'views',
  'triggers',
  'events',
  'validators',
  'migrations',
  'workers',
  'endpoints'
] as const

export function copyDefinition(original: ServiceDefinition, config: ServiceConfig): ServiceDefinition {
  const copy = new ServiceDefinition(original.name, original.use, () => config)
  copy.clientConfig = original.clientConfig
  for (const items of ITEM_TABLES) Object.assign(copy[items], copyData(original[items]))
  for (const [name, hooks] of Object.entries(original.hooks)) Object.assign(copy.hooks, { [name]: [...hooks] })
  return copy
}
