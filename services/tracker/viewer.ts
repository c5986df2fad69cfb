import App from '@live-change/framework'
import definition from './definition.ts'
import { membersOfProject, usersOf } from './roles.ts'

const id = { type: String, validation: ['nonEmpty'] } as const
const properties = { project: id, user: id }

/** A user who has a project open. It is passing state, so it is written directly and stays out of the event log. */
const Viewer = definition.model({ name: 'Viewer', eventSourced: false, properties })

// The online service calls these while a page subscribes to `online.user({ group: 'project', project })`.
definition.trigger({
  name: 'userProjectOnline',
  properties,
  async execute({ project, user }) {
    // `user` comes from the server, but a client can name any project.
    if (!(await usersOf(project)).includes(user)) return
    await Viewer.create({ id: App.encodeIdentifier([project, user]), project, user }, { replace: true })
  }
})

definition.trigger({
  name: 'userProjectOffline',
  properties,
  execute: ({ project, user }) => Viewer.delete(App.encodeIdentifier([project, user]))
})

definition.trigger({ name: 'allOffline', execute: () => Viewer.rangeDelete({}) })

definition.view({
  name: 'projectViewers',
  properties: { project: id },
  returns: { type: Array, of: { type: Viewer } },
  accessControl: membersOfProject,
  daoPath: ({ project }) => Viewer.rangePath([project], { limit: 20 })
})
