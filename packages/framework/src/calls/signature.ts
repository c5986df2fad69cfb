import type { Validate } from '@livewright/protocol'
import type { ActionDefinition } from '../definition/calls.ts'
import type { AccessContext, HandlerContext } from '../definition/context.ts'
import type { RoleChecker } from '../definition/hooks.ts'
import { CodedError } from '../errors.ts'
import { isPlainObject, valueAt, type Values } from '../util/objects.ts'
import { compileAccess, compileAccessControl, notAuthorized, type Guard, type Guarded } from './access.ts'
import { compilePreparation } from './prepare.ts'
import { compileTypes } from './types.ts'
import { compileRules, type Validators } from './validation.ts'

/** A trigger may have no client, and has no guard that would need one. */
type Context = Pick<HandlerContext, 'client' | 'service'>

interface Declared extends Guarded, Pick<ActionDefinition, 'properties' | 'partial' | 'skipValidation'> {
  validation?(parameters: Values, context: never): unknown
}

/** All that stands between a caller's parameters and a handler, compiled once. */
export class Signature {
  readonly access: Guard | undefined
  readonly #declared: Declared
  readonly #accessControl: Guard | undefined
  readonly #wrongTypes: ReturnType<typeof compileTypes>
  readonly #prepare: ReturnType<typeof compilePreparation>
  readonly #validate: Validate

  constructor(where: string, declared: Declared, validators: Validators, roleChecker: RoleChecker | undefined) {
    const { properties = {}, partial = false } = declared
    const validate = compileRules(where, properties, validators)
    this.access = compileAccess(where, declared)
    this.#declared = declared
    this.#accessControl = compileAccessControl(where, declared, roleChecker)
    this.#wrongTypes = compileTypes(properties)
    this.#prepare = compilePreparation(properties, partial)
    this.#validate = validate
  }

  /** The checks that read nothing, so one run serves every attempt. */
  accept(given: unknown, isFromOutside: boolean): Values {
    if (isFromOutside && this.#declared.internal) throw notAuthorized('it is internal, so only the server can use it.')
    const parameters = given ?? {}
    if (!isPlainObject(parameters)) throw new CodedError('wrongParameters', 'the parameters must be one plain object.')
    const properties = this.#wrongTypes(parameters)
    if (properties) throw { properties }
    return parameters
  }

  /** Gives what the handler gets, or throws the refusal. */
  async admit(accepted: Values, context: Context): Promise<Values> {
    const parameters = this.#prepare(accepted, context)
    if (this.#accessControl && !(await this.#accessControl(parameters, context as AccessContext))) {
      throw notAuthorized('the client lacks the roles of "accessControl".')
    }
    // Most rules answer at once, and every command would pay for a needless await.
    const found = this.#declared.skipValidation ? undefined : this.#errorsOf(parameters, context)
    const properties = found instanceof Promise ? await found : found
    if (properties) throw { properties }
    if (this.#declared.validation) {
      const refusal = await this.#declared.validation(parameters, context as never)
      if (refusal) throw refusal
    }
    if (this.access) {
      const verdict = this.access(parameters, context as AccessContext)
      if (verdict !== true && !(await verdict)) throw notAuthorized('"access" refused the client.')
    }
    return parameters
  }

  /** For `_validationOnly`, which also wants the rules that `skipValidation` leaves to the handler. */
  async validateOnly(accepted: Values, context: Context): Promise<void> {
    const parameters = await this.admit(accepted, context)
    const { skipValidation, partial } = this.#declared
    const found = Object.entries((skipValidation && (await this.#errorsOf(parameters, context))) || {})
    const errors = found.filter(([path]) => !partial || valueAt(accepted, path.split('.')) !== undefined)
    if (errors.length > 0) throw { properties: Object.fromEntries(errors) }
  }

  #errorsOf(parameters: Values, { client, service }: Context): ReturnType<Validate> {
    return this.#validate(parameters, { client, service })
  }
}
