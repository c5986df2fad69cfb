import {
  builtInValidators,
  compileValidation,
  ruleSettings,
  type Validate,
  type ValidationRule,
  type Validator,
  type ValidatorFactory
} from '@livewright/protocol'
import type { Properties } from '../definition/properties.ts'
import type { ServiceDefinition } from '../definition/service.ts'
import { DefinitionError } from '../errors.ts'
import { suggestNames } from '../util/nearest.ts'

export type Validators = ReadonlyMap<string, ValidatorFactory>

/** Every service sees every validator. Where names collide, its own come first and the built-in ones last. */
export function validatorsFor(own: ServiceDefinition | undefined, all: readonly ServiceDefinition[]): Validators {
  const tables = [builtInValidators, ...all.map(({ validators }) => validators), own?.validators ?? {}]
  return new Map(tables.flatMap((table) => Object.entries(table)))
}

export function compileRules(where: string, properties: Properties | undefined, validators: Validators): Validate {
  const getValidator = (rule: ValidationRule, path: string): Validator => {
    const settings = ruleSettings(rule)
    const name = String(settings?.name)
    const factory = validators.get(name)
    if (!factory) {
      const suggestion = suggestNames(name, validators.keys())
      throw new DefinitionError(where, `property "${path}" names the unknown validator "${name}". ${suggestion}`)
    }
    try {
      return factory(settings, { getValidator: (inner) => getValidator(inner, path) })
    } catch (cause) {
      if (cause instanceof DefinitionError) throw cause
      const problem = cause instanceof Error ? cause.message : String(cause)
      throw new DefinitionError(where, `validator "${name}" of property "${path}": ${problem}`, { cause })
    }
  }
  return compileValidation(properties, {
    getValidator,
    isShown: (condition, props) => typeof condition !== 'function' || Boolean(condition({ props }))
  })
}
