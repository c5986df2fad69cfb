import assert from 'node:assert/strict'
import { test } from 'node:test'
import type { Locator } from 'playwright-core'
import { signIn } from '../accounts.ts'
import { appearance, assertAccessible, heading, tabTo } from '../checks.ts'
import { e2eSuite } from '../e2eSuite.ts'
import { hydrated } from '../windows.ts'
import { withBrowser } from '../withBrowser.ts'
import { createProject, createTask, join, submitTask, taskLink } from './projects.ts'

async function waitForValue(field: Locator, value: string): Promise<void> {
  const input = await field.elementHandle()
  await field.page().waitForFunction(([it, text]) => (it as HTMLInputElement).value === text, [input, value] as const)
}

e2eSuite('tasks', () => {
  test('a task added in one window shows in another and survives a server restart', () =>
    withBrowser(async (page, { open, server }) => {
      const [project, other] = [await createProject(), await open()]
      await Promise.all([join(page, project, 'admin'), join(other, project, 'editor')])
      await submitTask(page, 'Water the plants')
      await taskLink(other, 'Water the plants').waitFor()

      await server.restart()

      await other.getByRole('checkbox', { name: 'Water the plants' }).click()
      await page.getByRole('checkbox', { name: 'Water the plants', checked: true }).waitFor()
      assert.match(await (await page.reload())!.text(), /Water the plants/)
    }))

  test('a command whose answer is lost in a server restart happens once', () =>
    withBrowser(async (page, { server }) => {
      let [sends, isDeaf] = [0, false]
      await page.routeWebSocket(/api/, (browser) => {
        const upstream = browser.connectToServer()
        browser.onMessage((message) => {
          if (String(message).includes('["tracker","createTask"]')) isDeaf = ++sends === 1
          upstream.send(message)
        })
        upstream.onMessage((message) => (isDeaf ? undefined : browser.send(message)))
        upstream.onClose(() => {
          isDeaf = false
          void browser.close()
        })
      })
      await join(page, await createProject(), 'editor')
      const tab = await page.context().newPage()
      await tab.goto(page.url())
      await submitTask(page, 'Call the plumber')
      await taskLink(tab, 'Call the plumber').waitFor()

      await server.restart()

      await waitForValue(page.getByLabel('New task'), '')
      assert.ok(sends > 1)
      assert.equal(await taskLink(page, 'Call the plumber').count(), 1)
    }))

  test("two people see each other's edits and comments, and neither overwrites the other", () =>
    withBrowser(async (page, { open }) => {
      const [project, other] = [await createProject(), await open()]
      const below = `/tasks/${await createTask(project, 'Draft')}`
      await Promise.all([join(page, project, 'admin', below), join(other, project, 'editor', below)])

      await page.getByLabel('Title').fill('Final')
      await other.getByRole('textbox', { name: 'Notes' }).fill('Ask the printer')
      await waitForValue(page.getByRole('textbox', { name: 'Notes' }), 'Ask the printer')
      await page.getByRole('button', { name: 'Save' }).click()
      await waitForValue(other.getByLabel('Title'), 'Final')
      assert.equal(await other.getByRole('textbox', { name: 'Notes' }).inputValue(), 'Ask the printer')

      await other.getByLabel('Your comment').fill('Looks good')
      await other.getByRole('button', { name: 'Comment' }).click()
      await page.getByRole('listitem').filter({ hasText: 'Looks good' }).getByText('Test editor').waitFor()
      await assertAccessible(other)

      await page.getByRole('button', { name: 'Delete task' }).click()
      await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click()
      await page.getByText('No tasks here.').waitFor()
      await heading(other, 'This page does not exist').waitFor()
    }))

  test('a draft survives a reload, and is not saved until asked', () =>
    withBrowser(async (page) => {
      const project = await createProject()
      await join(page, project, 'editor', `/tasks/${await createTask(project, 'Old title')}`)
      await page.getByLabel('Title').fill('Half a thought')
      await page.getByText('Draft saved').waitFor()

      await page.reload()
      await hydrated(page)

      assert.equal(await page.getByLabel('Title').inputValue(), 'Half a thought')
      assert.equal(await heading(page, 'Old title').count(), 1)
      await page.getByRole('button', { name: 'Reset' }).click()
      await waitForValue(page.getByLabel('Title'), 'Old title')
    }))

  test('the status filter is live, and a reload keeps it', () =>
    withBrowser(async (page) => {
      const project = await createProject()
      await Promise.all(['Open', 'Finished'].map((title) => createTask(project, title)))
      await join(page, project, 'editor')
      await page.getByRole('button', { name: 'To do' }).click()
      await page.getByRole('checkbox', { name: 'Finished' }).click()
      await taskLink(page, 'Finished').waitFor({ state: 'detached' })
      await page.getByRole('button', { name: 'Done' }).click()
      await taskLink(page, 'Finished').waitFor()

      await page.reload()
      await hydrated(page)
      assert.deepEqual(await page.getByRole('list').getByRole('link').allInnerTexts(), ['Finished'])
    }))

  test('an empty title is refused beside its field, and markup in a title stays text', () =>
    withBrowser(async (page) => {
      const title = '</script></title><img src=x onerror=alert(1)><!--app-data--> {{ 1 + 1 }} $& %s'
      await join(page, await createProject(title), 'editor')
      await submitTask(page, '')
      await page.getByRole('alert').getByText('This field is required.').waitFor()
      await page.getByLabel('New task').and(page.locator('[aria-invalid=true]')).waitFor()

      await submitTask(page, title)
      await taskLink(page, title).click()
      await page.getByLabel('Title', { exact: true }).waitFor()
      await page.reload()
      await hydrated(page)
      assert.equal(await heading(page, title).count(), 1)
      assert.ok((await page.title()).replace('\u2060', '').startsWith(`${title} · `))
      assert.equal(await page.locator('main img').count(), 0)
    }))

  test('a reminder appears when a task is due, until it is dismissed', () =>
    withBrowser(async (page) => {
      const project = await createProject()
      await join(page, project, 'editor', `/tasks/${await createTask(project, 'Pay the rent')}`)
      await page.getByLabel('Due date').fill('2020-01-02 03:04')
      await page.keyboard.press('Escape')
      await page.getByRole('button', { name: 'Save' }).click()
      await page.getByRole('alert').getByText('Saved').waitFor()
      await page.getByRole('link', { name: 'Launch' }).click()

      await page.getByRole('alert').getByRole('link', { name: 'Pay the rent' }).waitFor()
      await page.getByText('Due Jan 2, 2020, 3:04 AM').waitFor()
      await page.getByRole('alert').getByText('Saved').waitFor({ state: 'detached' })
      await assertAccessible(page)
      await page.getByRole('button', { name: 'Dismiss the reminder' }).click()
      await page.getByText('Due now').waitFor({ state: 'detached' })
    }))

  test('the main flow works by keyboard', () =>
    withBrowser(async (page) => {
      const use = async (target: Locator, keys: string, text = ''): Promise<void> => {
        await tabTo(target)
        await page.keyboard.type(text)
        await page.keyboard.press(keys)
      }
      await signIn(page)
      await page.getByText('No projects yet').waitFor()
      await use(page.getByRole('link', { name: 'New project' }), 'Enter')
      await use(page.getByLabel('Name'), 'Enter', 'Garden')
      await use(page.getByLabel('New task'), 'Enter', 'Plant roses')
      await use(page.getByRole('checkbox', { name: 'Plant roses' }), 'Space')
      await page.getByRole('checkbox', { checked: true }).waitFor()
      await use(taskLink(page, 'Plant roses'), 'Enter')
      await use(page.getByLabel('Your comment'), 'Tab', 'Red ones')
      await page.keyboard.press('Enter')
      await page.getByRole('listitem').getByText('Red ones').waitFor()
    }))

  test('without JavaScript the pages show their data, styled', () =>
    withBrowser(async (page, { open }) => {
      const project = await createProject()
      const task = await createTask(project, 'Read the manual', { notes: 'From the start' })
      await join(page, project, 'reader')
      const plain = await open('/', { javaScriptEnabled: false, storageState: await page.context().storageState() })
      const pages = [
        ['/', 'Launch', 'main ul'],
        [`/projects/${project}`, 'Read the manual', 'main ul'],
        [`/projects/${project}/tasks/${task}`, 'From the start', 'main .grid'],
        [`/projects/${project}/settings`, 'Test reader', 'main table']
      ] as const
      for (const [path, text, part] of pages) {
        await Promise.all([page.goto(path), plain.goto(path)])
        await hydrated(page)
        assert.equal(await plain.locator(part).getByText(text).count(), 1, path)
        assert.deepEqual(await appearance(plain.locator(part)), await appearance(page.locator(part)))
      }
    }))
})
