import assert from 'node:assert/strict'
import { test } from 'node:test'
import type { Page } from 'playwright-core'
import { newAddress, signIn } from '../accounts.ts'
import { assertAccessible, heading } from '../checks.ts'
import { e2eSuite } from '../e2eSuite.ts'
import { hydrated } from '../windows.ts'
import { withBrowser } from '../withBrowser.ts'
import { createProject, createTask, join, taskLink } from './projects.ts'

async function invite(page: Page, email: string): Promise<void> {
  await page.getByLabel('Email').fill(email)
  await page.getByRole('button', { name: 'Invite' }).click()
  await page.getByRole('listitem').getByText(email).waitFor()
}

e2eSuite('sharing', () => {
  test('a newcomer is invited by mail, signs up and joins', () =>
    withBrowser(async (page, { open, mailbox }) => {
      const email = newAddress()
      await join(page, await createProject(), 'admin', '/settings')
      await invite(page, email)

      const guest = await open(await mailbox.nextLink(email))
      await guest.getByLabel('Name').fill('New Guest')
      await guest.getByLabel('Password').fill('a password for tests')
      await guest.getByRole('button', { name: 'Finish signing up' }).click()
      await guest.getByText('Test admin invites you. Join the project “Launch”.').waitFor()
      await guest.getByRole('button', { name: 'Accept' }).click()

      await guest.getByRole('link', { name: 'Launch Editor' }).waitFor()
      await page.getByRole('row', { name: 'New Guest' }).waitFor()
      await assertAccessible(page)
      await assertAccessible(guest)
      await guest.getByRole('link', { name: 'New project' }).click()
      await heading(guest, 'New project').waitFor()
      await assertAccessible(guest)
    }))

  test('an invitation can be declined or withdrawn', () =>
    withBrowser(async (page, { open }) => {
      const guest = await open()
      const [{ email }] = await Promise.all([signIn(guest), join(page, await createProject(), 'admin', '/settings')])
      await invite(page, email)
      await guest.getByRole('button', { name: 'Decline' }).click()
      await page.getByRole('listitem').waitFor({ state: 'detached' })

      await invite(page, email)
      await guest.getByText('invites you').waitFor()
      await page.getByRole('button', { name: 'Withdraw' }).click()
      await guest.getByText('invites you').waitFor({ state: 'detached' })
    }))

  test('a changed role changes the open page, and a revoked one empties it', () =>
    withBrowser(async (page, { open }) => {
      const [project, other] = [await createProject(), await open()]
      await createTask(project, 'Secret plan')
      await Promise.all([join(page, project, 'admin', '/settings'), join(other, project, 'editor')])
      await other.getByLabel('New task').waitFor()

      await page.getByRole('combobox', { name: 'Role of Test editor' }).click()
      await page.getByRole('option', { name: 'Reader' }).click()
      await other.getByLabel('New task').waitFor({ state: 'detached' })
      assert.equal(await taskLink(other, 'Secret plan').count(), 1)

      await page.getByRole('button', { name: 'Remove Test editor' }).click()
      await heading(other, 'You have no access to this page').waitFor()
      assert.doesNotMatch(await other.locator('body').innerText(), /Secret plan|Launch/)
    }))

  test('a stranger gets a 403 page with nothing of the project in it', () =>
    withBrowser(async (page, { allowErrors }) => {
      allowErrors(/status of 403/)
      const project = await createProject('Secret project')
      const task = await createTask(project, 'Secret plan')
      await signIn(page)
      for (const below of ['', '/settings', `/tasks/${task}`]) {
        const response = await page.goto(`/projects/${project}${below}`)
        assert.equal(response?.status(), 403)
        assert.doesNotMatch(await response.text(), /Secret p/)
        await hydrated(page)
      }
    }))

  test('the page shows who is looking at the project, until they leave', () =>
    withBrowser(async (page, { open }) => {
      const [project, other] = [await createProject(), await open()]
      await Promise.all([join(page, project, 'admin'), join(other, project, 'reader')])
      const reader = page.getByRole('group', { name: 'Here now' }).getByRole('img', { name: 'Test reader' })
      await reader.waitFor()
      await other.close()
      await reader.waitFor({ state: 'detached' })
    }))

  test('a deleted project leaves the list', () =>
    withBrowser(async (page) => {
      await join(page, await createProject(), 'admin', '/settings')
      await page.getByRole('button', { name: 'Delete project' }).click()
      await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click()
      await page.getByText('No projects yet').waitFor()
    }))

  test('in production the pages offer no demo sign-in', () =>
    withBrowser(async (page, { open }) => {
      for (const window of [page, await open('/sign-in')])
        assert.doesNotMatch(await window.locator('main').innerText(), /demo/i)
    }))
})
