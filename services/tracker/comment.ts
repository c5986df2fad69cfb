import definition from './definition.ts'
import { admins, members } from './roles.ts'
import { Task } from './task.ts'

export const Comment = definition.model({
  name: 'Comment',
  properties: {
    text: { type: String, input: 'textarea', validation: ['nonEmpty', { name: 'maxLength', length: 2000 }] },
    createdAt: { type: Date, default: () => new Date() }
  },
  saveAuthor: true,
  // There is no rule for updating, so there is no such action: nobody can put words in an author's mouth.
  itemOf: {
    what: Task,
    writeableProperties: ['text'],
    readAccessControl: members,
    createAccessControl: members,
    deleteAccessControl: admins
  }
})
