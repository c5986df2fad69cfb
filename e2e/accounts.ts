import { randomUUID } from 'node:crypto'
import { app } from '@live-change/framework'
import type { Page } from 'playwright-core'
import { getTestEnv } from './env.ts'

export interface Account {
  readonly user: string
  readonly name: string
  readonly email: string
  readonly password: string
}

export function newAddress(): string {
  return `${randomUUID().slice(0, 8)}@example.com`
}

/** Makes an account on the server, with no mail to confirm. `roles` are global roles. */
export async function createAccount(name = 'Test User', roles: string[] = []): Promise<Account> {
  const { server } = await getTestEnv()
  const [email, password] = [newAddress(), 'a password for tests']
  const user = await server.engine.within(() =>
    app.triggerService(
      { service: 'passwordAuthentication', type: 'createAccount' },
      { email, passwordHash: password, name, roles }
    )
  )
  return { user: user as string, name, email, password }
}

/** Fills in and sends the sign-in form, which must be open. */
export async function submitSignIn(
  page: Page,
  { email, password }: Pick<Account, 'email' | 'password'>
): Promise<void> {
  await page.getByLabel('Email').fill(email)
  await page.getByLabel('Password').fill(password)
  await page.getByRole('button', { name: 'Sign in' }).click()
}

/** Signs the window in, as a new user unless an account is given, and leaves it on the start page. */
export async function signIn(page: Page, account?: Account): Promise<Account> {
  account ??= await createAccount()
  await page.getByRole('banner').getByRole('link', { name: 'Sign in' }).click()
  const renewal = page.waitForResponse('**/api/session/renew')
  await submitSignIn(page, account)
  // A page that is loaded before the new cookie has come would not be signed in.
  await renewal
  await page.waitForURL('/')
  return account
}
