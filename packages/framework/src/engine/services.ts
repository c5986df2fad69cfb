import { createContext, createEmit } from '../calls/context.ts'
import { triggerAll, triggerService } from '../calls/triggers.ts'
import { Model } from '../data/model.ts'
import type { Service, TriggerTarget } from '../definition/context.ts'
import type { ServiceDefinition } from '../definition/service.ts'
import type { Endpoint, Logger } from './contract.ts'
import type { Runtime } from './runtime.ts'
import { currentFrame } from './scope.ts'
import { perform } from './steps.ts'
import { toClientError } from './wire-errors.ts'
import type { BackgroundWorker } from './workers.ts'

function loggerOf(logger: Logger, service: string): Logger {
  const at = (level: keyof Logger) => (fields: object, message: string) =>
    logger[level]({ service, ...fields }, message)
  return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') }
}

export function createService(runtime: Runtime, definition: ServiceDefinition): Service {
  const { name, config } = definition
  const models = Object.values(definition.models).map((model) => new Model(name, model.name, model.properties))
  const toService = (target: TriggerTarget & { service: string }, data: object, returnArray?: boolean): unknown =>
    triggerService(runtime, target, data, returnArray)
  const service: Service = {
    name,
    config,
    definition,
    models: Object.fromEntries(models.map((model) => [model.name, model])),
    logger: loggerOf(runtime.logger, name),
    clock: runtime.clock,
    development: runtime.development,
    sharedDatabase: runtime.store.shared,
    baseUrl: () => runtime.options.baseUrl?.(),
    trigger: (target, data) => triggerAll(runtime, target, data),
    triggerService: toService as Service['triggerService'],
    transaction(work, options) {
      const client = currentFrame()?.client
      return perform(runtime, {
        cause: { type: 'transaction', name: `${name}.transaction` },
        timeout: options?.timeout,
        run: (frame) => work(createContext(frame, service, client), createEmit(frame, name))
      })
    }
  }
  return service
}

export function workersOf(service: Service): BackgroundWorker[] {
  return Object.values(service.definition.workers).map((worker) => ({
    next: async () => worker.next({ service }),
    job: {
      cause: { type: 'worker', name: `${service.name}.${worker.name}` },
      atomic: worker.atomic,
      timeout: worker.timeout,
      run: (frame) => worker.run(createContext(frame, service, undefined), createEmit(frame, service.name))
    }
  }))
}

export function endpointsOf(runtime: Runtime, service: Service): Endpoint[] {
  return Object.values(service.definition.endpoints).map((endpoint) => ({
    service: service.name,
    name: endpoint.name,
    method: endpoint.method,
    async handle(request) {
      try {
        return await runtime.within(() => endpoint.handle(request, { service }))
      } catch (error) {
        throw toClientError(runtime, error, `${service.name}.${endpoint.name}`)
      }
    }
  }))
}
