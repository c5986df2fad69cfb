import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { applySignal } from '@livewright/protocol'
import { describe, onTestFinished } from 'vitest'
import { createDatabase } from '../../store/test/postgres/index.ts'
import { app, type ServiceDefinition } from '../src/index.ts'
import { createManualClock, startEngine, type Connection } from '../src/runtime.ts'

export const text = { type: String } as const
export const number = { type: Number } as const
export const required = { type: String, validation: ['nonEmpty'] } as const

export function defineService(name = 'shop', use: ServiceDefinition[] = []) {
  return app.createServiceDefinition({ name, use })
}

export function temporaryFile() {
  const folder = mkdtempSync(join(tmpdir(), 'livewright-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return join(folder, 'app.db')
}

/** A connection whose results are parsed, and whose refusals are thrown as they would go over the wire. */
export function person(connection: Connection) {
  const parsed = (answer) =>
    answer.then(
      (json) => (json === undefined ? undefined : JSON.parse(json)),
      (error) => Promise.reject(error.wire ?? error)
    )
  const named = (name) => (name.includes('.') ? name.split('.') : ['shop', name])
  return {
    connection,
    act: (name, parameters = {}) => parsed(connection.command(...named(name), parameters)),
    get: (name, parameters = {}) => parsed(connection.get(...named(name), parameters)),
    async watch(name, parameters = {}) {
      const loaded = Promise.withResolvers<void>()
      const view = { value: undefined, error: undefined, signals: [], raw: [], subscription: undefined }
      view.subscription = connection.observe(...named(name), parameters, (signal) => {
        view.raw.push(signal)
        view.signals.push([signal.name, ...JSON.parse(signal.args)])
        const args = JSON.parse(signal.args)
        view.error = signal.name === 'error' ? args[0] : undefined
        view.value = view.error ? undefined : applySignal(view.value, signal.name, args)
        loaded.resolve()
      })
      await loaded.promise
      return view
    }
  }
}

/** Starts services for one test. `act`, `get` and `watch` are those of a visitor, and default to the service `shop`. */
export async function start(
  services,
  { config = {}, clock = createManualClock(Date.UTC(2030, 0, 1)), ...options } = {}
) {
  const logs = []
  const at = (level) => (fields, message) => logs.push({ level, message, ...fields })
  const logger = { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') }
  const entries = [services]
    .flat()
    .map((service) => ('module' in service ? service : { name: service.name, module: service }))
  const engine = await startEngine({ services: entries, ...config }, { db: ':memory:', clock, logger, ...options })
  onTestFinished(() => engine.stop())
  const as = (client) => person(engine.connectAs({ roles: [], ...client }))
  return {
    ...as({ session: 'visitor' }),
    engine,
    clock,
    as,
    within: engine.within,
    settled: engine.settled,
    logged: (level) => logs.filter((entry) => entry.level === level),
    connect: async (credentials) => person(await engine.connect(credentials)),
    async advance(milliseconds) {
      await engine.settled()
      clock.advance(milliseconds)
      await engine.settled()
    }
  }
}

/** Declares the same tests for each database. `newDatabase` gives one that outlives a restart. */
export function onEachDriver(declare: (driver: { start: typeof start; newDatabase: () => Promise<string> }) => void) {
  describe('on SQLite', () => declare({ start, newDatabase: async () => temporaryFile() }))
  describe('on PostgreSQL', () =>
    declare({
      start: async (services, options = {}) =>
        start(services, { ...options, db: options.db ?? (await createDatabase()) }),
      newDatabase: createDatabase
    }))
}

/** Holds a handler at a chosen point: it awaits `pass()`, and the test awaits `reached` and later calls `open()`. */
export function gate() {
  const [reached, opened] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()]
  return {
    reached: reached.promise,
    open: () => opened.resolve(),
    pass() {
      reached.resolve()
      return opened.promise
    }
  }
}

/** What a call was refused with. It is listening from now on, so the test may look at it much later. */
export function refusal(call: Promise<unknown>) {
  return call.then(
    (result) => ({ unexpectedResult: result }),
    (error) => error
  )
}

/** Mulberry32. */
export function seeded(seed: number) {
  const next = () => {
    seed = (seed + 0x6d2b79f5) | 0
    let mixed = Math.imul(seed ^ (seed >>> 15), seed | 1)
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61)
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32
  }
  const below = (limit: number) => Math.floor(next() * limit)
  return {
    below,
    chance: (share: number) => next() < share,
    pick: <T>(items: readonly T[]) => items[below(items.length)]
  }
}
