import type { AnyRow, Values } from '@livewright/framework/plugin'
import { ANY_ROLE, anyone, definition, message, roles, union } from './definition.ts'

const now = (): Date => new Date()
const lastUpdate = { type: Date, default: now, updated: now } as const

/** These rows are about their object. A role on the person that they name counts for nothing. */
const objects = ({ objectType, object }: Values): { objectType: string; object: string }[] => [
  { objectType: objectType as string, object: object as string }
]
const admins = { roles: ['admin'], objects }

const aboutObject = {
  extendedWith: ['object'],
  ownerReadAccess: anyone,
  readAccessControl: { roles: [ANY_ROLE, 'admin'], objects },
  updateAccessControl: admins,
  resetAccessControl: admins
} as const

const mergeRoles = (row: AnyRow, userRow: AnyRow | null): Values => ({
  ...row,
  ...userRow,
  roles: union(userRow?.roles, row.roles)
})

export const Access = definition.model({
  name: 'Access',
  properties: { roles, lastUpdate },
  sessionOrUserProperty: { ...aboutObject, merge: mergeRoles },
  indexes: {
    byOwnerAndTypeAndRole: { property: ['sessionOrUserType', 'sessionOrUser', 'objectType', 'roles'], multi: true }
  }
})

export const PublicAccess = definition.model({
  name: 'PublicAccess',
  properties: {
    userRoles: roles,
    sessionRoles: roles,
    availableRoles: roles,
    autoGrantRequests: { type: Number, default: 0 },
    lastUpdate
  },
  propertyOfAny: { to: 'object', readAccess: anyone, writeAccessControl: admins, singleAccessControl: [] }
})

export const AccessRequest = definition.model({
  name: 'AccessRequest',
  properties: { roles, message, lastUpdate },
  sessionOrUserProperty: { ...aboutObject, ownerResetAccess: anyone, merge: mergeRoles }
})

export const AccessInvitation = definition.model({
  name: 'AccessInvitation',
  properties: {
    roles,
    message,
    fromType: { type: 'type' },
    from: { type: String },
    copyOf: { type: String },
    lastUpdate
  },
  contactOrUserProperty: {
    ...aboutObject,
    ownerResetAccess: anyone,
    merge: mergeRoles,
    writeableProperties: ['roles', 'message', 'fromType', 'from', 'lastUpdate']
  },
  indexes: {
    byOwnerAndTypeAndRole: { property: ['contactOrUserType', 'contactOrUser', 'objectType', 'roles'], multi: true },
    byOriginal: { property: 'copyOf', multi: true, hash: true },
    originalsByObject: {
      function: (input, output) =>
        input
          .table('accessControl_AccessInvitation')
          .indexBy((row) => !row.copyOf && [row.objectType, row.object])
          .to(output)
    }
  }
})
