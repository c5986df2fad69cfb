import type { PropertyErrors, ValidationRule } from './published.ts'
import { firstVerdict, type Validator } from './validators.ts'

/** The part of a property that validation reads. Both a definition and its published form fit. */
export interface ValidatedProperty {
  readonly of?: ValidatedProperty | undefined
  readonly properties?: Readonly<Record<string, ValidatedProperty>> | undefined
  readonly validation?: readonly ValidationRule[] | undefined
  readonly softValidation?: readonly ValidationRule[] | undefined
  readonly if?: unknown
}

type Values = Readonly<Record<string, unknown>>

export interface ValidationOptions {
  /** The validator of a rule; throws for an unknown one. Called once per rule, while compiling. */
  readonly getValidator: (rule: ValidationRule, path: string) => Validator
  /** Evaluates a property's `if`. */
  readonly isShown: (condition: unknown, props: Values) => boolean
  /** Which list of rules to run. */
  readonly rules?: 'validation' | 'softValidation'
}

/** Gives the first error of each field, or undefined. It answers with a promise only if a validator did. */
export type Validate = (
  props: Values,
  context?: Values
) => PropertyErrors | undefined | Promise<PropertyErrors | undefined>

interface Run {
  readonly props: Values
  readonly context: Values | undefined
  readonly found: [path: string, verdict: string | Promise<string | undefined | void>][]
}

type Check = (value: unknown, path: string, run: Run) => void

function compileMembers(properties: ValidatedProperty['properties'], at: string, options: ValidationOptions): Check {
  const members = Object.entries(properties ?? {}).map(
    ([name, property]) => [name, compileProperty(property, at + name, options)] as const
  )
  return (value, prefix, run) => {
    for (const [name, check] of members) check((value as Values)[name], prefix + name, run)
  }
}

function compileProperty(property: ValidatedProperty, at: string, options: ValidationOptions): Check {
  const validators = (property[options.rules ?? 'validation'] ?? []).map((rule) => options.getValidator(rule, at))
  const checkElement = property.of && compileProperty(property.of, at, options)
  const checkMembers = property.properties && compileMembers(property.properties, `${at}.`, options)
  return (value, path, run) => {
    if (property.if && !options.isShown(property.if, run.props)) return
    if (validators.length > 0) {
      const verdict = firstVerdict(validators, value, { ...run.context, props: run.props, propName: path })
      if (verdict) run.found.push([path, verdict])
    }
    if (Array.isArray(value)) value.forEach((element, index) => checkElement?.(element, `${path}.${index}`, run))
    else if (typeof value === 'object' && value !== null) checkMembers?.(value, `${path}.`, run)
  }
}

function collect(found: readonly (readonly [string, unknown])[]): PropertyErrors | undefined {
  const errors = found.filter((entry): entry is [string, string] => Boolean(entry[1]))
  return errors.length > 0 ? Object.fromEntries(errors) : undefined
}

/** The same walk runs in the browser and on the server, so both give the same codes. */
export function compileValidation(properties: ValidatedProperty['properties'], options: ValidationOptions): Validate {
  const check = compileMembers(properties, '', options)
  return (props, context) => {
    const found: Run['found'] = []
    check(props, '', { props, context, found })
    if (found.every(([, verdict]) => typeof verdict === 'string')) return collect(found)
    return Promise.all(found.map(async ([path, verdict]) => [path, await verdict] as const)).then(collect)
  }
}

export function ruleSettings(rule: ValidationRule): { readonly name: string; readonly [setting: string]: unknown } {
  return typeof rule === 'string' ? { name: rule } : rule
}
