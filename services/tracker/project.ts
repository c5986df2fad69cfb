import definition from './definition.ts'
import { admins, grant, members } from './roles.ts'

export const Project = definition.model({
  name: 'Project',
  properties: {
    name: { type: String, validation: ['nonEmpty', { name: 'maxLength', length: 80 }] },
    description: { type: String, input: 'textarea', validation: [{ name: 'maxLength', length: 300 }] }
  },
  entity: {
    readAccessControl: members,
    writeAccessControl: admins,
    // Any user may start a project: it takes no role.
    createAccessControl: [],
    createAccess: (_, { client }) => client.user !== undefined
  }
})

// A change trigger. It runs in the transaction of `createProject`, so no project is made without its admin.
definition.trigger({
  name: 'createTracker_Project',
  properties: { object: { type: Project, validation: ['nonEmpty'] } },
  async execute({ object: project }, context) {
    if (context.client?.user) await grant(context, project, context.client.user, 'admin')
  }
})
