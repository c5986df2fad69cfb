import accessControlService from '@live-change/access-control-service'
import { app, type AppConfig } from '@live-change/framework'

const fleet = app.createServiceDefinition({ name: 'fleet', use: [accessControlService] })
const anyone = (): boolean => true
const label = { type: String, validation: ['nonEmpty'] } as const
const owners = { readAccessControl: ['owner'], writeAccessControl: ['owner'] }

const Site = fleet.model({ name: 'Site', entity: { ...owners, createAccess: anyone } })
const Room = fleet.model({ name: 'Room', itemOf: { what: Site, ...owners } })
export const Device = fleet.model({ name: 'Device', properties: { label }, itemOf: { what: Room, ...owners } })

fleet.trigger({
  name: 'createFleet_Site',
  properties: { objectType: label, object: label },
  execute: ({ objectType, object }, { client, triggerService }) =>
    triggerService(
      { service: 'accessControl', type: 'accessControl_setAccess' },
      { objectType, object, sessionOrUserType: 'user_User', sessionOrUser: client?.user, roles: ['owner'] }
    )
})

fleet.trigger({
  name: 'changeFleet_Device',
  properties: { data: { type: Object } },
  execute({ data }) {
    if (data?.label === 'reserved') throw new Error('reservedLabel')
  }
})

fleet.action({
  name: 'join',
  access: anyone,
  execute: (_, { client, triggerService }) =>
    triggerService({ service: 'user', type: 'signUpAndSignIn' }, { session: client.session })
})

// The plain command stores the same row and index, with no check and no trigger.
const Plain = fleet.model({
  name: 'Plain',
  properties: { room: label, label },
  indexes: { byRoom: { property: 'room' } }
})
fleet.event({
  name: 'plainCreated',
  properties: { id: label, room: label, label },
  execute: ({ id, room, label }) => Plain.create({ id, room, label })
})
fleet.action({
  name: 'createPlain',
  properties: { room: label, label },
  access: anyone,
  execute({ room, label }, _, emit) {
    const id = app.generateUid()
    emit({ type: 'plainCreated', id, room, label })
    return id
  }
})

export default {
  services: [
    { name: 'accessControl', module: accessControlService, indexed: process.env.INDEXED === '1' },
    { name: 'fleet', module: fleet }
  ]
} satisfies AppConfig
