import App from '@live-change/framework'
import definition from './definition.ts'
import { Project } from './project.ts'
import { editors, members, membersOfProject } from './roles.ts'

const status = { type: String, enum: ['todo', 'doing', 'done'] } as const

export const Task = definition.model({
  name: 'Task',
  properties: {
    title: { type: String, validation: ['nonEmpty', { name: 'maxLength', length: 200 }] },
    status: { ...status, default: 'todo' },
    dueAt: { type: Date },
    notes: { type: String, input: 'textarea', validation: [{ name: 'maxLength', length: 10_000 }] }
  },
  // Generates the views `task` and `projectOwnedTasks`, and `createTask`, `updateTask` and `deleteTask`.
  itemOf: { what: Project, readAccessControl: members, writeAccessControl: editors },
  indexes: { byProjectAndStatus: { property: ['project', 'status'] } }
})

definition.view({
  name: 'projectTasksByStatus',
  properties: {
    project: { type: Project, validation: ['nonEmpty'] },
    status: { ...status, validation: ['nonEmpty'] },
    ...App.rangeProperties
  },
  returns: { type: Array, of: { type: Task } },
  accessControl: membersOfProject,
  daoPath: ({ project, status, ...range }) =>
    Task.sortedIndexRangePath('byProjectAndStatus', [project, status], App.extractRange(range))
})
