import { ClientError } from '@livewright/framework/runtime'
import type { PropertyErrors, WireError } from '@livewright/protocol'

/**
 * A refusal, as a client gets it.
 *
 * @example
 * await expect(call).rejects.toThrow('notAuthorized')
 * await expect(call).rejects.toMatchObject({ properties: { title: 'empty' } })
 */
export class CallError extends Error {
  override readonly name = 'CallError'
  /** Exactly what went over the wire. */
  readonly wire: WireError
  /** The error code, or `invalid` when there are `properties`. */
  readonly code: string
  readonly properties: PropertyErrors | undefined

  constructor(wire: WireError, options?: ErrorOptions) {
    super(typeof wire === 'string' ? wire : JSON.stringify(wire), options)
    this.wire = wire
    this.code = typeof wire === 'string' ? wire : 'invalid'
    this.properties = typeof wire === 'string' ? undefined : wire.properties
  }
}

/** Gives every spelling of a refusal one shape. A bug keeps its own error, and so its stack. */
export function rethrowAsCallError(thrown: unknown): never {
  if (thrown instanceof ClientError) {
    throw new CallError(thrown.wire, thrown.cause === undefined ? undefined : { cause: thrown.cause })
  }
  if (typeof thrown === 'string') throw new CallError(thrown)
  if (typeof thrown === 'object' && thrown !== null && 'properties' in thrown) {
    throw new CallError({ properties: thrown.properties as PropertyErrors })
  }
  if (thrown instanceof Error && /^[A-Za-z_]\w*$/.test(thrown.message)) {
    throw new CallError(thrown.message, { cause: thrown })
  }
  throw thrown
}
