import { setImmediate as nextTurn } from 'node:timers/promises'
import { app, type ServiceDefinition } from '@livewright/framework'
import { createManualClock, startEngine, type AppConfig, type Engine } from '@livewright/framework/runtime'
import type { Client } from '@livewright/protocol'
import { newSessionKey } from '../http/session-key.ts'
import { rethrowAsCallError } from './call-error.ts'
import { captureLog, type LogEntry } from './captured-log.ts'
import { TestPerson, type Identity, type Person } from './person.ts'
import { temporaryDatabase } from './temporary-database.ts'
import type { TriggerService } from './types.ts'

type ServiceEntry = AppConfig['services'][number]

/** Service definitions, or entries as in `app.config.ts` where a service needs options. */
export type TestServices = readonly (ServiceEntry | NonNullable<ServiceEntry['module']>)[]

export type TestConfig = TestServices | (Omit<AppConfig, 'services'> & { readonly services: TestServices })

export interface TestAppOptions {
  /** A SQLite file or a `postgres://` URL. The default is a database in memory. */
  readonly db?: string
  /** Keeps the data in a temporary file, so that `restart()` finds it again. */
  readonly restartable?: boolean
  /** Where the clock starts. It moves only by `advance()`. */
  readonly now?: Date | number | string
  /** True by default. */
  readonly development?: boolean
}

export interface RestartOptions {
  /** The next version of the app. */
  readonly config?: TestConfig
  /** Milliseconds that pass while the app is down. */
  readonly downtime?: number
}

export interface TestApp extends AsyncDisposable {
  readonly engine: Engine
  readonly logs: readonly LogEntry[]
  /** Someone who is not signed in, with a new session unless `sessionKey` is given. */
  visitor(options?: { readonly sessionKey?: string | undefined; readonly ip?: string }): Promise<Person>
  /** A new user, signed in. Needs the user service. `user` chooses the id. */
  signUp(options?: { readonly roles?: readonly string[]; readonly user?: string }): Promise<Person>
  /** Acts as exactly this client. No session or user has to exist. */
  as(client: Partial<Client>): Person
  /** Calls a trigger in every service that has it, and waits until all is settled. */
  trigger(trigger: { readonly type: string }, parameters?: object): Promise<unknown>
  /** Calls one service's trigger, and waits until all is settled. */
  readonly triggerService: TriggerService
  /** Runs `work` so that `app` and the models act on this app. */
  within<T>(work: () => T): T
  /** Resolves when no background work is due and every watched view is current. */
  settled(): Promise<void>
  /** The time on the app's clock, in milliseconds. */
  now(): number
  /** Moves the clock. It stops at each due time on the way and lets the work there finish. */
  advance(milliseconds: number): Promise<void>
  /** Stops and starts on the same data. People reconnect, and their watched views go on. */
  restart(options?: RestartOptions): Promise<void>
  dispose(): Promise<void>
}

const BASE_URL = 'http://localhost:8001'

function toEntry(service: TestServices[number]): ServiceEntry {
  if ('whenConfigured' in service) return { name: service.name, module: service as ServiceDefinition }
  return 'name' in service ? service : toEntry(service.default)
}

function toAppConfig(config: TestConfig): AppConfig {
  const { services, ...rest } = 'services' in config ? config : { services: config }
  const entries = services.map(toEntry)
  return { ...rest, services: entries }
}

/**
 * Starts services for a test, with no socket and with a clock that stands still.
 *
 * @example
 * await using app = await startTestApp([blog])
 * const author = await app.signUp()
 * const posts = await author.watch.blog.posts({})
 * await author.actions.blog.createPost({ title: 'Hello' })
 * expect(posts.value).toMatchObject([{ title: 'Hello' }])
 */
export async function startTestApp(testConfig: TestConfig, options: TestAppOptions = {}): Promise<TestApp> {
  const temporary = options.restartable && options.db === undefined ? temporaryDatabase() : undefined
  const db = options.db ?? temporary?.file ?? ':memory:'
  const clock = createManualClock(new Date(options.now ?? Date.now()).getTime())
  const logs: LogEntry[] = []
  const people = new Set<TestPerson>()
  let config = toAppConfig(testConfig)

  const start = (): Promise<Engine> =>
    startEngine(config, {
      db,
      clock,
      logger: captureLog(logs),
      development: options.development ?? true,
      version: 'test',
      baseUrl: () => BASE_URL
    })
  let engine = await start().catch((error: unknown) => {
    temporary?.remove()
    throw error
  })
  let running = true

  async function stop(): Promise<void> {
    if (!running) return
    running = false
    for (const person of people) person.suspend()
    await engine.stop()
  }

  async function dispose(): Promise<void> {
    await stop().finally(() => temporary?.remove())
  }

  async function settled(): Promise<void> {
    // A call that the test has started without awaiting it gets as far as it can first.
    await nextTurn()
    await engine.settled()
  }

  async function call(work: () => Promise<unknown>): Promise<unknown> {
    const result = await engine.within(work).catch(rethrowAsCallError)
    await settled()
    return result
  }

  function addPerson(identity: Identity): TestPerson {
    const person: TestPerson = new TestPerson(identity, BASE_URL, () => people.delete(person))
    people.add(person)
    return person
  }

  const visitor: TestApp['visitor'] = async ({ sessionKey = newSessionKey(), ip = '127.0.0.1' } = {}) => {
    const person = addPerson({ sessionKey, ip })
    await person.connect(engine).catch((error: unknown) => {
      person.disconnect()
      throw error
    })
    return person
  }

  const triggerService = (trigger: { service: string; type: string }, parameters: object = {}): Promise<unknown> =>
    call(() => app.triggerService(trigger as never, parameters as never))

  return {
    get engine() {
      return engine
    },
    logs,
    visitor,
    async signUp({ roles, user } = {}) {
      const person = await visitor()
      await triggerService(
        { service: 'user', type: 'signUpAndSignIn' },
        { session: person.client.session, user, roles }
      )
      return person
    },
    as(client) {
      const person = addPerson({ client: { roles: [], ...client } })
      void person.connect(engine)
      return person
    },
    trigger: (trigger, parameters = {}) => call(() => app.trigger(trigger as never, parameters as never)),
    triggerService: triggerService as TriggerService,
    within: (work) => engine.within(work),
    settled,
    now: () => clock.now(),
    async advance(milliseconds) {
      const end = clock.now() + milliseconds
      await settled()
      for (let due = clock.nextAt(); due != null && due <= end; due = clock.nextAt()) {
        clock.advance(Math.max(0, due - clock.now()))
        await settled()
      }
      clock.advance(end - clock.now())
    },
    async restart({ config: next, downtime = 0 } = {}) {
      if (db === ':memory:') {
        throw new Error('A database in memory does not outlive restart(). Pass { restartable: true } to startTestApp.')
      }
      await stop()
      clock.advance(downtime)
      if (next) config = toAppConfig(next)
      engine = await start()
      running = true
      await Promise.all([...people].map((person) => person.connect(engine)))
      await settled()
    },
    dispose,
    [Symbol.asyncDispose]: dispose
  }
}
