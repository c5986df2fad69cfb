import definition from './definition.ts'
import { usersOf } from './roles.ts'
import { Task } from './task.ts'

/** Tells one user that one task is due. It goes when they dismiss it, or when the task is done, put off or deleted. */
export const Reminder = definition.model({
  name: 'Reminder',
  properties: {},
  itemOf: { what: Task },
  userItem: { userReadAccess: () => true, userDeleteAccess: () => true }
})

const task = { type: Task, validation: ['nonEmpty'] } as const
const fields = { type: Object, properties: { status: { type: String }, dueAt: { type: Date } } } as const

function remindAt(task?: { status?: string | null; dueAt?: Date | null } | null): number | undefined {
  return task?.status === 'done' ? undefined : task?.dueAt?.getTime()
}

// Every create, update and delete of a task comes by here, so its timer cannot fall out of step.
definition.trigger({
  name: 'changeTracker_Task',
  properties: { object: task, data: fields, oldData: fields },
  async execute({ object: task, data, oldData }, { triggerService }) {
    const [id, timestamp] = [`remind_${task}`, remindAt(data)]
    if (timestamp === remindAt(oldData)) return
    for (const { id: reminder, user } of await Reminder.indexRangeGet('byTask', [task])) {
      await triggerService({ service: 'tracker', type: 'tracker_deleteReminder' }, { reminder, task, user })
    }
    if (timestamp === undefined) {
      await triggerService({ service: 'timer', type: 'cancelTimerIfExists' }, { timer: id })
    } else {
      const timer = { id, timestamp, service: 'tracker', trigger: { type: 'taskDue', data: { task } }, maxRetries: 5 }
      await triggerService({ service: 'timer', type: 'createTimer' }, { timer })
    }
  }
})

definition.trigger({
  name: 'taskDue',
  properties: { task },
  async execute({ task }, { triggerService }) {
    const due = await Task.get(task)
    if (!due) return
    for (const user of await usersOf(due.project)) {
      await triggerService({ service: 'tracker', type: 'tracker_createReminder' }, { task, user })
    }
  }
})
