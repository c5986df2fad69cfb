import type { HandlerContext } from '@live-change/framework'
import definition from './definition.ts'
import { grant } from './roles.ts'

const DAY = 24 * 60 * 60 * 1000

const people = {
  admin: { email: 'demo-admin@example.com', name: 'Demo Admin' },
  editor: { email: 'demo-editor@example.com', name: 'Demo Editor' }
}

const tasks = [
  { title: 'Choose a name', status: 'done' },
  { title: 'Sketch the start page', status: 'done' },
  { title: 'Translate the texts', status: 'todo', dueInDays: 9 },
  { title: 'Write the announcement', status: 'todo', dueInDays: 5 },
  { title: 'Test on a phone', status: 'doing', dueInDays: 2 },
  { title: 'Open this project in a private window, as the other demo user', status: 'todo' }
] as const

function findUser({ triggerService }: HandlerContext, email: string) {
  return triggerService({ service: 'passwordAuthentication', type: 'findUserByEmail' }, { email })
}

async function createDemo(context: HandlerContext): Promise<void> {
  const { triggerService, service } = context
  const project = await triggerService(
    { service: 'tracker', type: 'tracker_createProject' },
    { name: 'Website launch', description: 'Demo data. Change whatever you like.' }
  )
  for (const [role, person] of Object.entries(people)) {
    const user =
      (await findUser(context, person.email)) ??
      (await triggerService({ service: 'passwordAuthentication', type: 'createAccount' }, person))
    await grant(context, project, user, role)
  }
  for (const task of tasks) {
    const dueAt = 'dueInDays' in task ? new Date(service.clock.now() + task.dueInDays * DAY) : undefined
    const { title, status } = task
    await triggerService({ service: 'tracker', type: 'tracker_createTask' }, { project, title, status, dueAt })
  }
}

/** The first call makes the demo data. In production the action is hidden and refused, so there is none. */
definition.action({
  name: 'signInAsDemo',
  properties: { role: { type: String, enum: ['admin', 'editor'], validation: ['nonEmpty'] } },
  access: (_, { client, service }) => service.development && client.user === undefined,
  async execute({ role }, context) {
    const { client, triggerService } = context
    const { email } = people[role]
    if (!(await findUser(context, email))) await createDemo(context)
    const user = await findUser(context, email)
    await triggerService({ service: 'user', type: 'signIn' }, { user: user!, session: client.session! })
  }
})
