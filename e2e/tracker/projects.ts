import { app } from '@live-change/framework'
import type { Locator, Page } from 'playwright-core'
import { projectObject } from '../../services/tracker/roles.ts'
import { createAccount, signIn } from '../accounts.ts'
import { getTestEnv } from '../env.ts'
import { hydrated } from '../windows.ts'

/** Runs `work` as the server, to set a test up without going through the pages. */
async function onServer<Result>(work: () => Promise<Result>): Promise<Result> {
  return (await getTestEnv()).server.engine.within(work)
}

export function createProject(name = 'Launch'): Promise<string> {
  return onServer(() => app.triggerService({ service: 'tracker', type: 'tracker_createProject' }, { name }))
}

export function createTask(
  project: string,
  title: string,
  fields: { dueAt?: Date; notes?: string } = {}
): Promise<string> {
  return onServer(() =>
    app.triggerService({ service: 'tracker', type: 'tracker_createTask' }, { project, title, ...fields })
  )
}

/** Signs the window in as a new member of the project, and opens the project's page, or one below it. */
export async function join(page: Page, project: string, role: string, below = ''): Promise<void> {
  const account = await createAccount(`Test ${role}`)
  const access = {
    ...projectObject(project),
    sessionOrUserType: 'user_User' as const,
    sessionOrUser: account.user,
    roles: [role]
  }
  await onServer(() => app.triggerService({ service: 'accessControl', type: 'accessControl_setAccess' }, access))
  await signIn(page, account)
  await page.goto(`/projects/${project}${below}`)
  await hydrated(page)
}

export function taskLink(page: Page, title: string): Locator {
  return page.getByRole('list', { name: 'Tasks' }).getByRole('link', { name: title, exact: true })
}

export async function submitTask(page: Page, title: string): Promise<void> {
  await page.getByLabel('New task').fill(title)
  await page.getByRole('button', { name: 'Add' }).click()
}
