import { definition, settings } from './definition.ts'

const LONG_ENOUGH_ALONE = 15
const notTooLong = { name: 'maxLength', length: 1024 } as const

definition.validator('password', () => (value) => {
  if (typeof value !== 'string' || value === '') return undefined
  const { length } = [...value]
  const isMixed = [/\p{Nd}/u, /\p{Ll}/u, /\p{Lu}/u].every((kind) => kind.test(value))
  return length >= settings().minPasswordLength && (isMixed || length >= LONG_ENOUGH_ALONE)
    ? undefined
    : 'unsafePassword'
})

function normalizeEmail(address: string): string {
  return address.trim().normalize('NFC').toLowerCase()
}

/** Tells browsers and password managers what belongs in a form's field. */
function autofill(autocomplete: string): { attributes: { autocomplete: string } } {
  return { attributes: { autocomplete } }
}

export const email = { type: String, preFilter: normalizeEmail, validation: ['nonEmpty', 'email'] } as const

export const name = {
  type: String,
  inputConfig: autofill('name'),
  validation: [{ name: 'maxLength', length: 80 }]
} as const

// Parameters named `passwordHash` hold the plain password. Clients written for LiveChange send it under that name.
const password = { type: String, secret: true, input: 'password', inputConfig: autofill('new-password') } as const

export const knownPassword = {
  ...password,
  inputConfig: autofill('current-password'),
  validation: ['nonEmpty', notTooLong]
} as const
export const newPassword = { ...password, validation: ['nonEmpty', notTooLong, 'password'] } as const
export const optionalNewPassword = { ...password, validation: [notTooLong, 'password'] } as const

export const key = { type: String, secret: true, validation: ['nonEmpty'] } as const

export function invalid(property: string, code: string): { properties: Record<string, string> } {
  return { properties: { [property]: code } }
}
