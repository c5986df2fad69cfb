import type { Store } from '@livewright/store'
import type { Answer } from '../calls/commands.ts'
import type { Registry } from '../calls/registry.ts'
import type { Catalog } from '../data/catalog.ts'
import type { AppConfig } from '../definition/config.ts'
import type { Service } from '../definition/context.ts'
import type { Authenticator } from '../definition/hooks.ts'
import type { ServiceDefinition } from '../definition/service.ts'
import type { QueryFeed } from '../live/feed.ts'
import type { Follower } from '../live/live-query.ts'
import { KeyedQueue } from '../util/keyed-queue.ts'
import { suggestNames } from '../util/nearest.ts'
import { Activity, Task } from './activity.ts'
import type { Call } from './call.ts'
import { systemClock } from './clock.ts'
import type { Clock, Connection, EngineLimits, EngineOptions, Logger } from './contract.ts'
import type { LoadedApp } from './load.ts'
import { inScope, type Scope } from './scope.ts'
import { createService } from './services.ts'

/** The state of one engine, which all its parts share. */
export class Runtime {
  readonly config: AppConfig
  readonly options: EngineOptions
  readonly limits: EngineLimits
  readonly definitions: readonly ServiceDefinition[]
  readonly catalog: Catalog
  readonly registry: Registry
  readonly store: Store
  readonly logger: Logger
  readonly clock: Clock
  readonly development: boolean
  readonly services: ReadonlyMap<string, Service>
  readonly authenticators: readonly Authenticator[]

  /** What `settled` waits for: commits, live queries and background work. */
  readonly activity = new Activity()
  /** What `stop` waits for: commands and background work. */
  readonly unfinished = new Activity()
  readonly calls = new Set<Call>()
  readonly queues = new KeyedQueue()
  /** The running commands that have an id. */
  readonly deliveries = new Map<string, Promise<Answer>>()
  readonly connections = new Set<Connection>()
  readonly feeds = new Map<string, QueryFeed>()
  /** What feeds the observables that server code is observing. */
  readonly observed = new Set<Follower>()
  /** Each ends a wait that would hold up the shutdown. */
  readonly waiters = new Set<() => void>()
  isStopping = false
  isClosed = false
  readonly #scope: Scope = { runtime: this }
  readonly #warned = new Set<string>()

  constructor(loaded: LoadedApp, store: Store, logger: Logger, options: EngineOptions) {
    this.config = loaded.config
    this.options = options
    this.limits = loaded.limits
    this.definitions = loaded.definitions
    this.catalog = loaded.catalog
    this.registry = loaded.registry
    this.store = store
    this.logger = logger
    this.clock = options.clock ?? systemClock
    this.development = options.development ?? false
    this.services = new Map(loaded.definitions.map((definition) => [definition.name, createService(this, definition)]))
    this.authenticators = loaded.definitions.flatMap(({ hooks }) => hooks.authenticators)
  }

  service(name: string): Service {
    const service = this.services.get(name)
    if (service) return service
    throw new Error(
      `There is no service "${name}" in the app config. ${suggestNames(String(name), this.services.keys())}`
    )
  }

  /** Runs `work` on this engine, outside any command. */
  within<T>(work: () => T): T {
    return inScope(this.#scope, work)
  }

  /** For work that nobody awaits. A failure goes to the log under `name`. */
  async inBackground(name: string, work: () => unknown): Promise<void> {
    const task = new Task(this.activity)
    this.unfinished.begin()
    try {
      await inScope({ runtime: this, task }, work)
    } catch (error) {
      this.logger.error({ err: error }, `${name} failed`)
    } finally {
      this.unfinished.end()
      task.park()
    }
  }

  async observablesCaughtUp(): Promise<void> {
    await Promise.all([...this.observed].filter(({ isStale }) => isStale).map((follower) => follower.caughtUp()))
  }

  warnOnce(message: string): void {
    if (this.#warned.has(message)) return
    this.#warned.add(message)
    this.logger.warn({}, message)
  }
}
