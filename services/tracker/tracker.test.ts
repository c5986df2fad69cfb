import { startTestApp } from '@live-change/server/testing'
import { User } from '@live-change/user-service'
import { describe, expect, test } from 'vitest'
import config from '../app.config.ts'
import { Project } from './project.ts'
import { projectObject } from './roles.ts'

const HOUR = 60 * 60 * 1000

/** A project with one task, a member in each role, and a user who is none. */
async function startProject() {
  const app = await startTestApp(config, { restartable: true })
  const [admin, editor, reader, stranger] = await Promise.all([app.signUp(), app.signUp(), app.signUp(), app.signUp()])
  const project = await admin.actions.tracker.createProject({ name: 'Launch' })
  const task = await admin.actions.tracker.createTask({ project, title: 'First' })
  for (const [role, { id }] of Object.entries({ editor, reader })) {
    await app.triggerService(
      { service: 'accessControl', type: 'accessControl_setAccess' },
      { ...projectObject(project), sessionOrUserType: 'user_User', sessionOrUser: id, roles: [role] }
    )
  }
  return { app, admin, editor, reader, stranger, project, task, [Symbol.asyncDispose]: () => app.dispose() }
}

describe('roles', () => {
  test('only a user can start a project, and becomes its admin', async () => {
    await using world = await startProject()
    const { app, admin, project } = world

    expect(await admin.get.accessControl.myAccessTo(projectObject(project))).toMatchObject({ roles: ['admin'] })
    await expect((await app.visitor()).actions.tracker.createProject({ name: 'Mine' })).rejects.toThrow('notAuthorized')
  })

  test.each([
    ['admin', ['read', 'filter', 'viewers', 'comment', 'edit', 'rename']],
    ['editor', ['read', 'filter', 'viewers', 'comment', 'edit']],
    ['reader', ['read', 'filter', 'viewers', 'comment']],
    ['stranger', []]
  ] as const)('%s may: %j', async (role, expected) => {
    await using world = await startProject()
    const { project, task } = world
    const { get, actions } = world[role]
    const attempts = {
      read: () => get.tracker.task({ task }),
      filter: () => get.tracker.projectTasksByStatus({ project, status: 'todo' }),
      viewers: () => get.tracker.projectViewers({ project }),
      comment: () => actions.tracker.createComment({ task, text: 'Hello' }),
      edit: () => actions.tracker.updateTask({ project, task, title: 'Edited' }),
      rename: () => actions.tracker.updateProject({ project, name: 'Renamed' })
    }

    for (const [name, attempt] of Object.entries(attempts)) {
      const outcome = await attempt().then(
        () => 'allowed',
        (error: Error) => error.message
      )
      expect(outcome, name).toBe(expected.some((allowed) => allowed === name) ? 'allowed' : 'notAuthorized')
    }
  })
})

test('a task moves between the lists of the statuses, and an edit keeps its status', async () => {
  await using world = await startProject()
  const { editor, project, task } = world
  const todo = await editor.watch.tracker.projectTasksByStatus({ project, status: 'todo' })
  const done = await editor.watch.tracker.projectTasksByStatus({ project, status: 'done' })
  expect(todo.value).toMatchObject([{ to: task }])

  await editor.actions.tracker.updateTask({ project, task, status: 'done' })
  await editor.actions.tracker.updateTask({ project, task, notes: 'Easy' })

  expect([todo.value, done.value]).toMatchObject([[], [{ to: task, notes: 'Easy' }]])
})

test("a comment's author and time are the server's, whatever a client sends", async () => {
  await using world = await startProject()
  const { admin, reader, task } = world
  const forged = { task, text: 'Hello', author: admin.id, createdAt: '2000-01-01T00:00:00.000Z' }

  const comment = await reader.get.tracker.comment({ comment: await reader.actions.tracker.createComment(forged) })

  expect(comment?.author).toBe(reader.id)
  expect(Date.parse(comment!.createdAt)).toBeGreaterThan(Date.parse(forged.createdAt))
})

describe('reminders', () => {
  test('each member gets one when a task is due, even if the server was down, and can dismiss it', async () => {
    await using world = await startProject()
    const { app, editor, reader, stranger, project, task } = world
    const reminders = await reader.watch.tracker.myUserReminders()
    await editor.actions.tracker.updateTask({ project, task, dueAt: new Date(app.now() + 2 * HOUR) })
    await app.advance(HOUR)
    expect(reminders.value).toEqual([])

    await app.restart({ downtime: 2 * HOUR })
    await app.settled()
    expect(reminders.value).toMatchObject([{ task }])
    expect(await stranger.get.tracker.myUserReminders()).toEqual([])

    await reader.actions.tracker.deleteMyUserReminder({ reminder: reminders.value![0]!.id })
    await editor.actions.tracker.updateTask({ project, task, notes: 'This does not remind again' })
    await app.advance(HOUR)
    expect(reminders.value).toEqual([])
    expect(await editor.get.tracker.myUserReminders()).toHaveLength(1)

    await editor.actions.tracker.updateTask({ project, task, status: 'done' })
    expect(await editor.get.tracker.myUserReminders()).toEqual([])
  })

  test.each([{ status: 'done' }, { dueAt: null }, { dueAt: '2999-01-01T00:00:00.000Z' }] as const)(
    'none comes after %j',
    async (change) => {
      await using world = await startProject()
      const { app, editor, project, task } = world
      await editor.actions.tracker.updateTask({ project, task, dueAt: new Date(app.now() + HOUR) })

      await editor.actions.tracker.updateTask({ project, task, ...change })
      await app.advance(2 * HOUR)

      expect(await editor.get.tracker.myUserReminders()).toEqual([])
    }
  )

  test('a deleted project takes its reminders and timers with it', async () => {
    await using world = await startProject()
    const { app, admin, project } = world
    for (const hours of [1, 3]) {
      await admin.actions.tracker.createTask({ project, title: 'Due', dueAt: new Date(app.now() + hours * HOUR) })
    }
    await app.advance(2 * HOUR)
    expect(await admin.get.tracker.myUserReminders()).toHaveLength(1)

    await admin.actions.tracker.deleteProject({ project })

    expect(await admin.get.tracker.myUserReminders()).toEqual([])
    expect(await app.as({ roles: ['admin'] }).get.timer.timers()).toEqual([])
  })
})

test('members show as viewers while they look, and strangers never do', async () => {
  await using world = await startProject()
  const { app, admin, reader, stranger, project } = world
  const viewers = await admin.watch.tracker.projectViewers({ project })
  const looking = await reader.watch.online.user({ group: 'project', project })
  await stranger.watch.online.user({ group: 'project', project })
  await app.advance(3000)
  expect(viewers.value).toMatchObject([{ user: reader.id }])

  looking.close()
  await app.advance(3000)
  expect(viewers.value).toEqual([])
})

describe('demo', () => {
  test('in development two demo users share one project', async () => {
    await using app = await startTestApp(config)
    const projects = []
    for (const role of ['editor', 'admin'] as const) {
      const visitor = await app.visitor()
      await visitor.actions.tracker.signInAsDemo({ role })
      const accesses = await visitor.get.accessControl.myAccessesByObjectType({ objectType: 'tracker_Project' })
      expect(accesses).toMatchObject([{ roles: [role] }])
      projects.push(accesses[0]!.object)
    }
    expect(projects[0]).toBe(projects[1])
  })

  test('in production there is no demo sign-in and no demo data', async () => {
    await using app = await startTestApp(config, { development: false })
    const visitor = await app.visitor()

    await expect(visitor.actions.tracker.signInAsDemo({ role: 'admin' })).rejects.toThrow('notAuthorized')

    expect(await app.within(() => Promise.all([Project.rangeGet({}), User.rangeGet({})]))).toEqual([[], []])
  })
})
