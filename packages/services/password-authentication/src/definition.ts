import emailService from '@livewright/email-service'
import { app, DefinitionError } from '@livewright/framework'
import userService from '@livewright/user-service'
import type { MailWriters } from './mails.ts'

export const definition = app.createServiceDefinition({
  name: 'passwordAuthentication',
  use: [userService, emailService]
})

const DEFAULT_PATHS = { signIn: '/sign-in', finishSignUp: '/finish-sign-up', finishReset: '/reset-password' }

interface Settings {
  /** False signs people up with no mail, which tells a visitor whether an address is taken. */
  readonly confirmEmail: boolean
  readonly minPasswordLength: number
  /** The pages that mails link to. */
  readonly paths: typeof DEFAULT_PATHS
  readonly mails: Partial<MailWriters>
}

export function settings({ config } = definition): Settings {
  const { confirmEmail = true, minPasswordLength = 8, paths, mails = {} } = config as Partial<Settings>
  return { confirmEmail, minPasswordLength, paths: { ...DEFAULT_PATHS, ...paths }, mails }
}

definition.whenConfigured((configured) => {
  const { confirmEmail, minPasswordLength, paths } = settings(configured)
  const refuse = (problem: string): never => {
    throw new DefinitionError('Service passwordAuthentication', problem)
  }
  if (typeof confirmEmail !== 'boolean') refuse('"confirmEmail" must be true or false.')
  if (!(minPasswordLength >= 8 && minPasswordLength <= 64)) refuse('"minPasswordLength" must be from 8 to 64.')
  for (const [name, path] of Object.entries(paths)) {
    if (!(name in DEFAULT_PATHS))
      refuse(`"paths" has no page "${name}". It has ${Object.keys(DEFAULT_PATHS).join(', ')}.`)
    if (!/^\/[^#\s]*$/.test(path)) refuse(`"paths.${name}" must be a path such as "/sign-in".`)
  }
  configured.clientConfig = { confirmEmail, minPasswordLength }
})
