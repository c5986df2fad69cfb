import assert from 'node:assert/strict'
import { test } from 'node:test'
import { signIn } from './accounts.ts'
import { appearance, assertAccessible, heading, tabTo } from './checks.ts'
import { e2eSuite } from './e2eSuite.ts'
import { hydrated } from './windows.ts'
import { withBrowser } from './withBrowser.ts'

e2eSuite('shell', () => {
  test("the language is the browser's until another is chosen, and the choice lasts", () =>
    withBrowser(async (_page, { open }) => {
      const page = await open('/sign-in', { locale: 'pl-PL' })
      assert.match(await page.title(), /^Zaloguj się · /)
      assert.equal(await page.locator('html').getAttribute('lang'), 'pl')

      await page.getByRole('button', { name: 'English' }).click()
      await heading(page, 'Sign in').waitFor()
      assert.match(await (await page.reload())!.text(), /<title>Sign in · /)
    }))

  test("PrimeVue's own texts follow the language", () =>
    withBrowser(async (page) => {
      await signIn(page)
      await page.getByRole('link', { name: 'Account' }).click()
      await page.getByRole('button', { name: 'polski' }).click()
      await page.getByRole('button', { name: 'Usuń konto' }).click()
      await page.getByRole('dialog').getByRole('button', { name: 'Zamknij' }).waitFor()
    }))

  test('an unknown address is a 404 page that leads back', () =>
    withBrowser(async (page, { allowErrors }) => {
      allowErrors(/status of 404/)
      assert.equal((await page.goto('/nowhere'))?.status(), 404)
      await hydrated(page)
      await assertAccessible(page)
      await page.getByRole('link', { name: 'Go to the start page' }).click()
      await page.waitForURL('/')
    }))

  test('the page says when it is offline, and stops when the server is back', () =>
    withBrowser(async (page, { server }) => {
      await server.stop()
      await page.getByText('You are offline').waitFor()
      await server.start()
      await page.getByText('You are offline').waitFor({ state: 'detached' })
    }))

  test("a page's code is loaded when it is first opened", () =>
    withBrowser(async (page) => {
      const code = page.waitForRequest(/\/sign-up-[\w-]+\.js$/)
      await page.getByRole('banner').getByRole('link', { name: 'Sign up' }).click()
      await code
      await heading(page, 'Sign up').waitFor()
    }))

  test('the keyboard can skip the navigation', () =>
    withBrowser(async (_page, { open }) => {
      const page = await open('/sign-in')
      await tabTo(page.getByRole('link', { name: 'Skip to the content' }))
      await page.keyboard.press('Enter')
      await page.keyboard.press('Tab')
      await page.getByLabel('Email').and(page.locator(':focus')).waitFor()
    }))

  test('without JavaScript the start page looks the same', () =>
    withBrowser(async (page, { open }) => {
      const plain = await open('/', { javaScriptEnabled: false })
      for (const part of ['header', 'main', 'footer'])
        assert.deepEqual(await appearance(plain.locator(part)), await appearance(page.locator(part)))
    }))

  test('axe finds nothing on the pages of a visitor', () =>
    withBrowser(async (page) => {
      for (const path of ['/', '/sign-in', '/sign-up', '/forgot-password', '/reset-password', '/finish-sign-up']) {
        await page.goto(path)
        await hydrated(page)
        await assertAccessible(page)
      }
    }))
})
