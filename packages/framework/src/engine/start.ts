import { setImmediate as nextTurn } from 'node:timers/promises'
import { openStore } from '@livewright/store'
import { receiptSweeper } from '../calls/once.ts'
import type { AppConfig } from '../definition/config.ts'
import { applySchema } from '../schema/apply.ts'
import { finishesWithin } from '../util/patience.ts'
import { startJob } from './attempts.ts'
import { ClientConnection } from './connection.ts'
import { ClientError, type Engine, type EngineOptions, type Logger } from './contract.ts'
import { Identity } from './identity.ts'
import { loadApp } from './load.ts'
import { Runtime } from './runtime.ts'
import { runningEngines } from './scope.ts'
import { endpointsOf, workersOf } from './services.ts'
import { toClientError } from './wire-errors.ts'
import { WorkerLoop } from './workers.ts'

const ENGINE_TABLE = '$engine'
const SHUTDOWN_PATIENCE = 10_000
const HEALTH_PATIENCE = 3000

const consoleLogger: Logger = {
  debug() {},
  info: (fields, message) => console.info(message, fields),
  warn: (fields, message) => console.warn(message, fields),
  error: (fields, message) => console.error(message, fields)
}

async function initOnce(runtime: Runtime): Promise<void> {
  const { config, store, services } = runtime
  if (!config.init) return
  await store.exclusive('init', async () => {
    await store.catchUp()
    await startJob(runtime, {
      cause: { type: 'transaction', name: 'app.init' },
      async run(frame) {
        if (await frame.transaction().get(ENGINE_TABLE, 'init')) return
        frame.transaction().put(ENGINE_TABLE, 'init', 'true')
        await config.init?.(Object.fromEntries(services))
      }
    })
  })
}

async function start(runtime: Runtime, workers: WorkerLoop[]): Promise<void> {
  const services = [...runtime.services.values()]
  await applySchema(runtime)
  for (const service of services) for (const hook of service.definition.hooks.beforeStart) await hook(service)
  await initOnce(runtime)
  if (runtime.options.stopped) return
  for (const service of services) for (const hook of service.definition.hooks.afterStart) await hook(service)
  for (const worker of [...services.flatMap(workersOf), receiptSweeper(runtime)])
    workers.push(new WorkerLoop(runtime, worker))
}

async function finishWork(runtime: Runtime): Promise<void> {
  for (const giveUp of runtime.waiters) giveUp()
  if (await finishesWithin(SHUTDOWN_PATIENCE, runtime.unfinished.idle())) return
  runtime.logger.warn({ calls: [...runtime.calls].map(({ cause }) => cause.name) }, 'Stopping with work unfinished')
  for (const call of runtime.calls) call.interrupt(call.shutdownError())
}

async function stop(runtime: Runtime, workers: readonly WorkerLoop[], hasStarted: boolean): Promise<void> {
  runtime.isStopping = true
  for (const worker of workers) worker.stop()
  await finishWork(runtime)
  for (const connection of runtime.connections) connection.close()
  for (const service of hasStarted ? [...runtime.services.values()].reverse() : []) {
    for (const hook of service.definition.hooks.beforeStop) {
      await runtime.inBackground(`beforeStop of ${service.name}`, () => hook(service))
    }
  }
  if (runtime.calls.size > 0) await finishWork(runtime)
  runtime.isClosed = true
  runningEngines.splice(runningEngines.indexOf(runtime), 1)
  await runtime.store.close()
}

async function settle({ store, activity, isClosed }: Runtime): Promise<void> {
  do {
    if (store.shared && !isClosed) await store.catchUp()
    await activity.idle()
    // What has just ended may have woken something that has not been counted yet.
    await nextTurn()
  } while (!activity.isIdle)
}

/** A command waits out a short outage, but whoever asks for health wants to know now. */
async function checkHealth({ store }: Runtime): Promise<void> {
  if (await finishesWithin(HEALTH_PATIENCE, store.log({ limit: 1, reverse: true }))) return
  throw new Error(`The database did not answer within ${HEALTH_PATIENCE} ms.`)
}

/** Checks the services, opens the database, brings its schema up to date, and starts them. */
export async function startEngine(config: AppConfig, options: EngineOptions): Promise<Engine> {
  const { db, logger = consoleLogger, readOnly = false } = options
  const loaded = await loadApp(config, (message) => logger.warn({}, message))
  const store = await openStore(db, { readOnly, onTrouble: (err) => logger.error({ err }, 'The database has trouble') })
  const runtime = new Runtime(loaded, store, logger, options)
  const workers: WorkerLoop[] = []
  runningEngines.push(runtime)
  try {
    if (!readOnly) await runtime.within(() => start(runtime, workers))
  } catch (error) {
    await stop(runtime, workers, false)
    throw error
  }

  let stopping: Promise<void> | undefined
  return {
    endpoints: [...runtime.services.values()].flatMap((service) => endpointsOf(runtime, service)),
    async connect(credentials) {
      if (runtime.isStopping) throw new ClientError('shuttingDown')
      try {
        return new ClientConnection(runtime, await Identity.authenticate(runtime, credentials))
      } catch (error) {
        throw toClientError(runtime, error, 'Authentication')
      }
    },
    connectAs: (client) => new ClientConnection(runtime, new Identity(runtime, client)),
    within: (work) => runtime.within(work),
    settled: () => settle(runtime),
    checkHealth: () => checkHealth(runtime),
    stop: () => (stopping ??= stop(runtime, workers, !readOnly))
  }
}
