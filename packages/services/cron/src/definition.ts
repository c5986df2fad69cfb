import { app } from '@livewright/framework'
import relationsPlugin from '@livewright/relations-plugin'
import timerService from '@livewright/timer-service'

export const definition = app.createServiceDefinition({ name: 'cron', use: [relationsPlugin, timerService] })

/** A job can call any trigger with any data, so only admins may set one. */
export const ADMINS = ['admin']

export const ownedByTopic = {
  to: ['owner', 'topic'],
  uncheckedParents: ['topic'],
  hashId: true,
  readAccess: ADMINS,
  readAllAccess: ADMINS,
  writeAccess: ADMINS
} as const

export const jobProperties = {
  description: { type: String },
  trigger: {
    type: Object,
    validation: ['nonEmpty'],
    properties: {
      name: { type: String, validation: ['nonEmpty'] },
      /** Without it, every service that has the trigger gets it. */
      service: { type: String },
      properties: { type: Object },
      /** Has no effect. */
      returnTask: { type: Boolean }
    }
  },
  maxRetries: { type: Number }
} as const

export function invalid(property: string, code: string): object {
  return { properties: { [property]: code } }
}
