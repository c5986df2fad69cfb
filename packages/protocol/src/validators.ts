import type { ValidationRule } from './published.ts'

export interface ValidationContext {
  /** All the values that are being validated. */
  readonly props: Readonly<Record<string, unknown>>
  /** The dotted path of this value within `props`. */
  readonly propName: string
  readonly [extra: string]: unknown
}

export type Verdict = string | undefined | void | Promise<string | undefined | void>
export type Validator = (value: unknown, context: ValidationContext) => Verdict
export type ValidatorSettings = Readonly<Record<string, unknown>>
export type ValidatorFactory = (
  settings: ValidatorSettings,
  tools: { readonly getValidator: (rule: ValidationRule) => Validator }
) => Validator

/** Zero and false are values; only what a person left blank is empty. */
export function isEmpty(value: unknown): boolean {
  if (value == null) return true
  if (typeof value === 'string') return value.trim() === ''
  if (typeof value === 'number') return Number.isNaN(value)
  if (typeof value !== 'object' || value instanceof Date) return false
  return Object.keys(value).length === 0
}

function numberSetting(settings: ValidatorSettings, name: string): number {
  const value = settings[name]
  if (typeof value === 'number') return value
  throw new TypeError(`it needs a number as "${name}": { name: '${String(settings.name)}', ${name}: 10 }`)
}

function lengthOf(value: unknown): number {
  return typeof value === 'string' || Array.isArray(value) ? value.length : 0
}

function withoutTags(value: unknown): string {
  return typeof value === 'string' ? value.replace(/<[^<>]*>/g, '').trim() : ''
}

function toNumber(value: unknown): number {
  return typeof value === 'number' || (typeof value === 'string' && value.trim() !== '') ? Number(value) : NaN
}

function isHttpUrl(text: string): boolean {
  return /^https?:\/\/\S+$/i.test(text) && URL.canParse(text)
}

/** A rule that compares something measured on the value with the number in one of its settings. */
function bounded(setting: string, code: string, fails: (value: unknown, bound: number) => boolean): ValidatorFactory {
  return (settings) => {
    const bound = numberSetting(settings, setting)
    return (value) => (fails(value, bound) ? code : undefined)
  }
}

function plain(code: string, fails: (value: unknown) => boolean): ValidatorFactory {
  return () => (value) => (fails(value) ? code : undefined)
}

/** `prop` names a sibling of the value; with a leading slash it starts at the root. */
function otherValue(prop: unknown, { props, propName }: ValidationContext): unknown {
  const name = String(prop)
  const path = name.startsWith('/')
    ? name.slice(1).split(/[./]/)
    : [...propName.split('.').slice(0, -1), ...name.split('.')]
  return path.reduce<unknown>((parent, key) => (parent as Record<string, unknown> | undefined)?.[key], props)
}

/** The first code that the validators give. It is a promise only if one of them answered with one. */
export function firstVerdict(validators: readonly Validator[], value: unknown, context: ValidationContext): Verdict {
  for (const [at, validator] of validators.entries()) {
    const verdict = validator(value, context)
    if (verdict instanceof Promise) {
      return verdict.then((code) => code || firstVerdict(validators.slice(at + 1), value, context))
    }
    if (verdict) return verdict
  }
}

function rulesOf(rules: unknown): ValidationRule[] {
  return (Array.isArray(rules) ? rules : rules == null ? [] : [rules]) as ValidationRule[]
}

function conditional(applies: (other: unknown, settings: ValidatorSettings) => boolean): ValidatorFactory {
  return (settings, { getValidator }) => {
    const validators = rulesOf(settings.then).map(getValidator)
    return (value, context) =>
      applies(otherValue(settings.prop, context), settings) ? firstVerdict(validators, value, context) : undefined
  }
}

const switchBy: ValidatorFactory = (settings, { getValidator }) => {
  const cases = new Map(
    Object.entries(settings.cases ?? {}).map(([key, rules]) => [key, rulesOf(rules).map(getValidator)])
  )
  return (value, context) => firstVerdict(cases.get(String(otherValue(settings.prop, context))) ?? [], value, context)
}

const EMAIL = /^[^\s@<>(),;:"\\[\]\p{Cc}]+@[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)+$/u

export const builtInValidators: Readonly<Record<string, ValidatorFactory>> = {
  nonEmpty: plain('empty', isEmpty),
  minLength: bounded('length', 'tooShort', (value, length) => lengthOf(value) > 0 && lengthOf(value) < length),
  maxLength: bounded('length', 'tooLong', (value, length) => lengthOf(value) > length),
  minTextLength: bounded(
    'length',
    'tooShort',
    (value, length) => !isEmpty(value) && withoutTags(value).length < length
  ),
  maxTextLength: bounded('length', 'tooLong', (value, length) => withoutTags(value).length > length),
  nonEmptyText: plain('empty', (value) => withoutTags(value) === ''),
  number: plain('notANumber', (value) => !Number.isFinite(toNumber(value))),
  integer: plain('notAnInteger', (value) => !Number.isInteger(toNumber(value))),
  min: bounded('value', 'tooSmall', (value, least) => toNumber(value) < least),
  max: bounded('value', 'tooLarge', (value, most) => toNumber(value) > most),
  elementsNonEmpty: plain('someEmpty', (value) => Array.isArray(value) && value.some(isEmpty)),
  httpUrl: plain('wrongUrl', (value) => !isEmpty(value) && !isHttpUrl(String(value))),
  httpUrlSoft: plain('wrongUrl', (value) => {
    const text = String(value)
    return !isEmpty(value) && !isHttpUrl(/^[a-z][a-z+-]*:(?!\d+(\/|$))/i.test(text) ? text : `https://${text}`)
  }),
  email: plain(
    'wrongEmail',
    (value) => !isEmpty(value) && (lengthOf(value) > 254 || !EMAIL.test(String(value).trim()))
  ),
  ifEq: conditional((other, { to }) => other === to),
  ifNotOneOf: conditional((other, { what }) => !(Array.isArray(what) && what.includes(other))),
  ifIncludes: conditional((other, { that }) => Array.isArray(other) && other.includes(that)),
  ifEmpty: conditional(isEmpty),
  switchBy
}
