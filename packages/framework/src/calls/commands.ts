import type { Client } from '@livewright/protocol'
import { startJob, type Job } from '../engine/attempts.ts'
import type { Runtime } from '../engine/runtime.ts'
import { currentFrame } from '../engine/scope.ts'
import { perform } from '../engine/steps.ts'
import { CodedError } from '../errors.ts'
import { createContext, createEmit, queueOf } from './context.ts'
import { runOnce } from './once.ts'
import { checkedResult } from './returns.ts'

const ACTION_TIMEOUT = 10_000

export interface CommandRequest {
  readonly service: string
  readonly type: string
  readonly parameters: unknown
  readonly client: Client
  /** In place of the parameter `_commandId`. */
  readonly id?: string | undefined
  readonly timeout?: number | undefined
  /** Set for a client's command: whom the id belongs to if the client has no session. */
  readonly connection?: string | undefined
}

/** JSON text, or undefined for no result. */
export type Answer = string | undefined

function commandIdOf(id: unknown): string | undefined {
  if (id == null || id === '') return undefined
  if (typeof id === 'string' || typeof id === 'number') return String(id)
  throw { properties: { _commandId: 'wrongType' } }
}

/** Runs an action. It throws, or rejects with, whatever refused it. */
export function runCommand(runtime: Runtime, request: CommandRequest): Promise<Answer> {
  const { service, type, client, connection } = request
  if (runtime.isStopping && connection !== undefined) throw new CodedError('shuttingDown', 'the server is stopping.')
  const { fullName, definition, signature, atomic } = runtime.registry.action(service, type)
  const { _commandId, _validationOnly, ...accepted } = signature.accept(request.parameters, !client.internal)
  const command = { id: commandIdOf(request.id ?? _commandId), service, type, parameters: accepted, client }
  const job: Job<Answer> = {
    cause: { type: 'action', name: fullName },
    timeout: request.timeout ?? definition.requestTimeout ?? definition.timeout ?? ACTION_TIMEOUT,
    atomic,
    queue: _validationOnly ? undefined : queueOf(definition.queuedBy, command, accepted),
    async run(frame) {
      const context = Object.assign(createContext(frame, runtime.service(service), client), {
        client,
        command,
        action: definition
      })
      if (_validationOnly) return void (await signature.validateOnly(accepted, context))
      const parameters = await signature.admit(accepted, context)
      const result: unknown = await definition.execute(parameters, context, createEmit(frame, service))
      // Before the commit, so that a result which cannot be sent fails the command as a whole.
      return JSON.stringify(checkedResult(fullName, result, definition.returns))
    }
  }
  const isFromServer = connection === undefined
  if (command.id === undefined || _validationOnly || (isFromServer && currentFrame()?.work)) {
    return isFromServer ? perform(runtime, job) : startJob(runtime, job)
  }
  return runOnce(
    runtime,
    [client.session ?? client.user ?? (client.internal ? '' : connection), service, type, command.id],
    job
  )
}
