import { app } from '@livewright/framework'
import relationsPlugin from '@livewright/relations-plugin'
import userService from '@livewright/user-service'

export const definition = app.createServiceDefinition({ name: 'accessControl', use: [relationsPlugin, userService] })

export const anyone = (): boolean => true
export const text = { type: String, validation: ['nonEmpty'] } as const
export const objectParameters = { objectType: { type: 'type', validation: ['nonEmpty'] }, object: text } as const
export const ownerParameters = {
  sessionOrUserType: { type: 'type', validation: ['nonEmpty'] },
  sessionOrUser: text
} as const

const role = { type: String, validation: ['nonEmpty', { name: 'maxLength', length: 64 }] } as const
const atMost = { name: 'maxLength', length: 32 } as const
export const roles = { type: Array, of: role, default: [], validation: [atMost] } as const
export const someRoles = { type: Array, of: role, validation: ['nonEmpty', atMost] } as const
export const message = { type: String, validation: [{ name: 'maxLength', length: 2000 }] } as const

/** In a list of roles: any role on the object. A global role does not count for it. */
export const ANY_ROLE = '*'

export function union(...lists: readonly unknown[]): string[] {
  return [...new Set(lists.flatMap((list) => (Array.isArray(list) ? (list as string[]) : [])))]
}
