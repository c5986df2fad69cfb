import email from '@livewright/email-service'
import { startTestApp } from '@livewright/server/testing'
import passwordAuthentication from '../src/index.ts'

export const ADDRESS = 'member@example.com'
export const PASSWORD = 'a long enough password'
export const OTHER_PASSWORD = 'another long password'
export const WRONG = { properties: { passwordHash: 'wrongPassword' } }

export const auth = (person) => person.actions.passwordAuthentication
export const keyIn = (mail) => /#([\w-]{43})$/m.exec(mail.text)?.[1]
export const signIn = (person, passwordHash = PASSWORD, email = ADDRESS) =>
  auth(person).signInEmail({ email, passwordHash })
export const call = (app, type, data) => app.triggerService({ service: 'passwordAuthentication', type }, data)

export function servicesWith(mailSettings, settings) {
  return [
    { name: 'email', module: email, ...mailSettings },
    { name: 'passwordAuthentication', module: passwordAuthentication, ...settings }
  ]
}

export async function start(settings = {}, options = {}, further = []) {
  const mails = []
  const app = await startTestApp(
    [...servicesWith({ deliver: (mail) => mails.push(mail) }, settings), ...further],
    options
  )
  return Object.assign(app, {
    mails,
    async lastKey() {
      await app.settled()
      return keyIn(mails.at(-1))
    },
    addMember: () => call(app, 'createAccount', { email: ADDRESS, passwordHash: PASSWORD })
  })
}
