import {
  createUidGenerator,
  encodeKeyParts,
  extractRange,
  prefixRange,
  randomAlphanumerics,
  type Client,
  type Range,
  type Validate
} from '@livewright/protocol'
import { INTERNAL_CLIENT } from './calls/access.ts'
import { runCommand } from './calls/commands.ts'
import { triggerAll, triggerService } from './calls/triggers.ts'
import { compileRules, validatorsFor } from './calls/validation.ts'
import { readView } from './calls/views.ts'
import { DataPath, type RangeInput } from './data/path.ts'
import { configOf, type AppConfig } from './definition/config.ts'
import type {
  CallName,
  CallPart,
  EmittedEvent,
  Service,
  ServiceConfig,
  Triggers,
  TriggerTarget
} from './definition/context.ts'
import { computeValues, normalizeProperties, type Isomorphic, type Properties } from './definition/properties.ts'
import { checkName, ServiceDefinition } from './definition/service.ts'
import { toPendingEvents } from './engine/events.ts'
import { currentRuntime, currentScope, runningEngines } from './engine/scope.ts'
import { perform } from './engine/steps.ts'
import { DefinitionError } from './errors.ts'
import { observePath } from './live/feed-observable.ts'
import type { Observable, ObservableValue } from './live/observable.ts'
import { observeView } from './live/view-observable.ts'
import { waitFor } from './live/wait-for.ts'
import { parseDuration } from './util/duration.ts'
import { mergeDeep, type Values } from './util/objects.ts'

interface WithProperties {
  readonly name?: string
  readonly properties?: Properties | undefined
}

type ViewParameters<S, V> = NoInfer<CallPart<S, 'views', V, 'parameters'>>
type ViewResult<S, V> = CallPart<S, 'views', V, 'result'>

export interface CommandCall {
  readonly service: string
  readonly type: string
  readonly parameters?: object
  /** The server itself, by default. */
  readonly client?: Client
  /** A repeated id gives the first outcome. */
  readonly id?: string
}

/** Paths of the protocol start with these. */
const RESERVED_NAMES = ['metadata', 'version']

function usedServices(name: string, use: readonly unknown[]): ServiceDefinition[] {
  return use.map((used, at) => {
    if (used instanceof ServiceDefinition) return used
    throw new DefinitionError(
      `Service ${name}`,
      `entry ${at + 1} of "use" is no service definition. Import its default export, and let no two services import each other.`
    )
  })
}

/** What service code sees of the framework. There is one per process, and it acts on the engine that runs the code. */
export class App implements Triggers {
  static readonly rangeProperties = {
    gt: { type: String },
    lt: { type: String },
    gte: { type: String },
    lte: { type: String },
    limit: { type: Number },
    reverse: { type: Boolean }
  } as const

  static readonly utils = {
    /** Confines a range of cursors to the keys under `prefix`. */
    prefixRange: (range: RangeInput, prefix: string, from?: string): Range => prefixRange(range as Range, prefix, from),
    mergeDeep,
    parseDuration
  }

  static readonly validation = {
    /** Compiles the rules of a model or an action. Call it from a handler, where all services' validators are known. */
    getValidators(definition: WithProperties, service?: Service | ServiceDefinition): Validate {
      const own = service instanceof ServiceDefinition ? service : service?.definition
      const all = (currentScope()?.runtime ?? runningEngines.at(-1))?.definitions ?? own?.use ?? []
      const where = `Service ${own?.name ?? 'unknown'}, ${definition.name ?? 'properties'}`
      return compileRules(where, normalizeProperties(definition.properties), validatorsFor(own, all))
    },
    /** Throws `{ properties }` unless `data` passes. */
    async validate(data: object, validators: Validate, context?: object): Promise<void> {
      const properties = await validators(data as Values, context as Values | undefined)
      if (properties) throw { properties }
    }
  }

  static app(): App {
    return app
  }

  /** The six range keys of a view's parameters. */
  static extractRange(parameters: RangeInput): Range {
    return extractRange(parameters as Range)
  }

  /** A composite id: the parts as JSON, joined by colons. Anything but a list is returned as it is. */
  static encodeIdentifier(parts: readonly unknown[] | string): string {
    return Array.isArray(parts) ? encodeKeyParts(parts) : (parts as string)
  }

  static computeDefaults(model: WithProperties, props: object = {}, context: object = {}): Values {
    return computeValues(model.properties ?? {}, 'default', props as Values, context as Values)
  }

  static computeUpdates(model: WithProperties, props: object = {}, context: object = {}): Values {
    return computeValues(model.properties ?? {}, 'updated', props as Values, context as Values)
  }

  /** Marks a function whose source text may go to the browser. It must not use outer variables. */
  static isomorphic<F extends (context: { readonly props: Values }) => unknown>(shared: F): Isomorphic<F> {
    return Object.assign(shared, { isomorphic: true as const })
  }

  /** An id that sorts by the time of its creation. */
  readonly generateUid: () => string = createUidGenerator(randomAlphanumerics(8))

  readonly trigger: Triggers['trigger'] = (target, data) => triggerAll(currentRuntime(), target, data)

  readonly triggerService = ((target: TriggerTarget & { service: string }, data: object, returnArray?: boolean) =>
    triggerService(currentRuntime(), target, data, returnArray)) as Triggers['triggerService']

  #config: AppConfig | undefined

  get config(): AppConfig {
    return (
      currentScope()?.runtime.config ??
      this.#config ??
      runningEngines.at(-1)?.config ??
      (this.#config = { services: [] })
    )
  }

  set config(config: AppConfig) {
    this.#config = config
  }

  get startedServices(): Readonly<Record<string, Service>> {
    return Object.fromEntries(currentRuntime().services)
  }

  createServiceDefinition(options: {
    readonly name: string
    readonly use?: readonly ServiceDefinition[]
  }): ServiceDefinition {
    const { name, use = [] } = options
    checkName('App', 'service', name)
    if (RESERVED_NAMES.includes(name))
      throw new DefinitionError(`Service ${name}`, 'the protocol uses this name. Choose another.')
    return new ServiceDefinition(name, usedServices(name, use), () => this.#serviceConfig(name))
  }

  /** Gives `code` back, so that `throw app.logicError('taken')` reaches the client as `'taken'`. */
  logicError<const Code>(code: Code): Code {
    return code
  }

  /** Reads a view as the server, which passes `accessControl` and role lists. */
  serviceViewGet<const S extends string, const V extends CallName<S, 'views'>>(
    service: S,
    view: V,
    parameters?: ViewParameters<S, V>
  ): Promise<ViewResult<S, V>> {
    return this.serviceViewGetAsClient(service, view, parameters, INTERNAL_CLIENT)
  }

  async serviceViewGetAsClient<const S extends string, const V extends CallName<S, 'views'>>(
    service: S,
    view: V,
    parameters: ViewParameters<S, V> | undefined,
    client: Client
  ): Promise<ViewResult<S, V>> {
    return JSON.parse(await readView(currentRuntime(), { service, view, parameters }, client)) as ViewResult<S, V>
  }

  serviceViewObservable<const S extends string, const V extends CallName<S, 'views'>>(
    service: S,
    view: V,
    parameters?: ViewParameters<S, V>
  ): ObservableValue<ViewResult<S, V>> {
    return observeView(currentRuntime(), { service, view, parameters })
  }

  /** Reads a view that is declared `global: true`. */
  async viewGet<T = unknown>(view: string, parameters?: object): Promise<T> {
    return (await this.serviceViewGet(currentRuntime().registry.globalView(view).service, view, parameters)) as T
  }

  viewObservable<T = unknown>(view: string, parameters?: object): ObservableValue<T> {
    const runtime = currentRuntime()
    return observeView(runtime, { service: runtime.registry.globalView(view).service, view, parameters })
  }

  /** Runs an action, with all its checks. Inside a command it is a part of that one. */
  async command(
    { service, type, parameters, id, client = INTERNAL_CLIENT }: CommandCall,
    timeout?: number
  ): Promise<unknown> {
    const answer = await runCommand(currentRuntime(), { service, type, parameters, id, client, timeout })
    return answer === undefined ? undefined : JSON.parse(answer)
  }

  /** Applies events from outside a handler. Resolves once they are applied. */
  emitEvents(service: string, events: EmittedEvent | readonly EmittedEvent[]): Promise<void> {
    const runtime = currentRuntime()
    return perform(runtime, {
      cause: { type: 'transaction', name: `${service}.emitEvents` },
      run: (frame) => toPendingEvents(runtime, service, events).forEach((event) => frame.events.push(event))
    })
  }

  /** The same as `emitEvents`. */
  emitEventsAndWait(service: string, events: EmittedEvent | readonly EmittedEvent[]): Promise<void> {
    return this.emitEvents(service, events)
  }

  /**
   * Resolves to the first committed value that passes `test`, whichever server commits it. Fails with `timeout`.
   *
   * @example
   * emit({ type: 'orderPlaced', order })
   * await commit()
   * const { status } = await app.waitFor(Order.path(order), (row) => row?.status !== 'pending', 30_000)
   */
  async waitFor<T = unknown>(
    source: DataPath<T> | ObservableValue<T> | readonly [service: string, view: string, parameters?: object],
    test: (value: T) => unknown,
    timeout?: number
  ): Promise<T> {
    const runtime = currentRuntime()
    const observe = (): Observable => {
      if (source instanceof DataPath) return observePath(source)
      return 'observe' in source
        ? source
        : observeView(runtime, { service: source[0], view: source[1], parameters: source[2] })
    }
    return waitFor(runtime, observe(), test, timeout)
  }

  #serviceConfig(name: string): ServiceConfig {
    const running = currentScope()?.runtime.services.get(name)?.config
    const entry = running ? undefined : this.#config?.services?.find((service) => service.name === name)
    return running ?? (entry && configOf(entry)) ?? runningEngines.at(-1)?.services.get(name)?.config ?? { name }
  }
}

export const app: App = new App()
