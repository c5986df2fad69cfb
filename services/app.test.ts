import { startTestApp } from '@live-change/server/testing'
import { expect, test } from 'vitest'
import config from './app.config.ts'

test('the app starts with no warning, and an account can sign in', async () => {
  await using app = await startTestApp(config)
  const account = { email: 'someone@example.com', passwordHash: 'a password for tests' }
  await app.triggerService({ service: 'passwordAuthentication', type: 'createAccount' }, account)
  const visitor = await app.visitor()

  await visitor.actions.passwordAuthentication.signInEmail(account)

  expect(await visitor.get.passwordAuthentication.myAccount()).toMatchObject({ email: account.email })
  expect(app.logs.filter(({ level }) => level === 'warn' || level === 'error')).toEqual([])
})
