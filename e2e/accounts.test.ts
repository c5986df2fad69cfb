import assert from 'node:assert/strict'
import { test } from 'node:test'
import type { Locator, Page } from 'playwright-core'
import { createAccount, newAddress, signIn, submitSignIn } from './accounts.ts'
import { assertAccessible, heading, tabTo } from './checks.ts'
import { e2eSuite } from './e2eSuite.ts'
import { withBrowser } from './withBrowser.ts'

const password = 'another password for tests'

function avatar(page: Page, name: string): Locator {
  return page.getByRole('banner').getByRole('img', { name })
}

async function submitSignUp(page: Page, name: string, email: string): Promise<void> {
  for (const [label, text] of Object.entries({ Name: name, Email: email, Password: password })) {
    await tabTo(page.getByLabel(label))
    await page.keyboard.type(text)
  }
  await page.keyboard.press('Enter')
  await page.getByText('Check your inbox').waitFor()
}

e2eSuite('accounts', () => {
  test('signing up works by keyboard, and the link in the mail works once', () =>
    withBrowser(async (_page, { open, mailbox }) => {
      const [page, email] = [await open('/sign-up'), newAddress()]
      await submitSignUp(page, 'New User', email)
      const link = await mailbox.nextLink(email)
      await page.goto(link)
      await avatar(page, 'New User').waitFor()
      await (await open(link)).getByText('This link has expired').waitFor()
    }))

  test('in another browser the link asks for a password', () =>
    withBrowser(async (_page, { open, mailbox }) => {
      const email = newAddress()
      await submitSignUp(await open('/sign-up'), 'New User', email)
      const other = await open(await mailbox.nextLink(email))
      await other.getByLabel('Password').fill(password)
      await other.getByRole('button', { name: 'Finish signing up' }).click()
      await avatar(other, 'New User').waitFor()
    }))

  test('a wrong password is refused beside its field, and the right one leads to the page that was asked for', () =>
    withBrowser(async (_page, { open }) => {
      const account = await createAccount()
      const page = await open('/account')
      await submitSignIn(page, { ...account, password: 'wrong' })
      await page.getByRole('alert').getByText('The password does not match').waitFor()
      await page.locator('[autocomplete=current-password][aria-invalid=true]:focus').waitFor()
      await submitSignIn(page, account)
      await page.getByText(`Signed in as ${account.email}`).waitFor()
      await assertAccessible(page)
    }))

  test('signing in replaces the cookie, and signing out reaches every tab', () =>
    withBrowser(async (page) => {
      const cookie = async (): Promise<string | undefined> => (await page.context().cookies())[0]?.value
      const before = await cookie()
      await signIn(page)
      assert.notEqual(await cookie(), before)

      const tab = await page.context().newPage()
      await tab.goto('/account')
      await heading(tab, 'Account').waitFor()
      await page.getByRole('button', { name: 'Sign out' }).click()
      await heading(tab, 'Sign in').waitFor()
    }))

  test('a forgotten password is replaced through a mail', () =>
    withBrowser(async (page, { open, mailbox }) => {
      const account = await createAccount()
      const other = await open('/forgot-password')
      await other.getByLabel('Email').fill(account.email)
      await other.getByRole('button', { name: 'Send a link' }).click()
      await other.goto(await mailbox.nextLink(account.email))
      await other.getByRole('button', { name: 'Set password', disabled: false }).waitFor()
      await other.getByLabel('New password').fill(password)
      await other.getByRole('button', { name: 'Set password' }).click()
      await avatar(other, account.name).waitFor()
      await signIn(page, { ...account, password })
    }))

  test('the name and the password can be changed', () =>
    withBrowser(async (page, { open }) => {
      const account = await signIn(page)
      await page.getByRole('link', { name: 'Account' }).click()
      await page.getByLabel('Name').fill('Renamed User')
      await page.getByRole('button', { name: 'Save' }).click()
      await avatar(page, 'Renamed User').waitFor()

      const form = page.getByRole('region', { name: 'Change password' })
      await form.getByLabel('Current password').fill(account.password)
      await form.getByLabel('New password').fill(password)
      await form.getByRole('button', { name: 'Change password' }).click()
      await form.getByText('Done').waitFor()
      await signIn(await open(), { ...account, password })
    }))

  test('a deleted account cannot sign in', () =>
    withBrowser(async (page) => {
      const account = await signIn(page)
      await page.getByRole('link', { name: 'Account' }).click()
      await page.getByRole('button', { name: 'Delete account' }).click()
      await page.getByRole('dialog').waitFor()
      await assertAccessible(page)
      await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click()
      await heading(page, 'Sign in').waitFor()
      await submitSignIn(page, account)
      await page.getByText('The password does not match').waitFor()
    }))
})
