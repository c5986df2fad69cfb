import {
  builtInValidators,
  compileValidation,
  ruleSettings,
  type PropertyErrors,
  type PublishedProperties,
  type PublishedProperty,
  type ValidationRule,
  type Validator,
  type ValidatorFactory
} from '@livewright/protocol'
import { snapshot, type Values } from './values.ts'

export interface ValidateDataOptions {
  readonly rules?: 'validation' | 'softValidation'
  /** Usually `api.validators`. A rule that is not among them is left to the server. */
  readonly validators?: Readonly<Record<string, ValidatorFactory>>
  /** Evaluates a property's `if`. Without it, such a property is left to the server. */
  readonly isShown?: (condition: unknown, props: Readonly<Values>) => boolean
}

/** Runs the server's validators in the browser. It gives a promise only if a validator did. */
export function validateData(
  { properties }: { readonly properties?: PublishedProperties | undefined },
  data: Readonly<Values>,
  { rules = 'validation', validators = builtInValidators, isShown = () => false }: ValidateDataOptions = {}
): PropertyErrors | undefined | Promise<PropertyErrors | undefined> {
  function getValidator(rule: ValidationRule): Validator {
    const settings = ruleSettings(rule)
    const factory = Object.hasOwn(validators, settings.name) ? validators[settings.name] : undefined
    return factory?.(settings, { getValidator }) ?? (() => undefined)
  }
  return compileValidation(properties, { getValidator, isShown, rules })(data)
}

/** The literal defaults of a model, an action or a property. Defaults that are functions run on the server. */
export function defaultData({
  default: given,
  properties
}: Pick<PublishedProperty, 'default' | 'properties'>): unknown {
  if (given !== undefined || !properties) return given === undefined ? undefined : snapshot(given)
  const members = Object.entries(properties).flatMap(([name, property]) => {
    const value = defaultData(property)
    const isBlankObject = property.default === undefined && Object.keys(value ?? {}).length === 0
    return isBlankObject ? [] : [[name, value] as const]
  })
  return Object.fromEntries(members)
}

/** The codes per property, if `error` is a failed validation. */
export function propertyErrorsOf(error: unknown): PropertyErrors | undefined {
  return typeof error === 'object' ? (error as { properties?: PropertyErrors } | null)?.properties : undefined
}
