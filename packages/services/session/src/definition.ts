import { app } from '@livewright/framework'

export const definition = app.createServiceDefinition({ name: 'session' })

/** A session needs no row. It has one from a sign-in until its key is renewed. */
export const Session = definition.model({
  name: 'Session',
  eventSourced: false,
  properties: { renewalDue: { type: Boolean } }
})

/**
 * A key that took part in a renewal, under its digest. Any other key has its digest as its session.
 * A replaced key keeps its row for good: without one it would lead to its first session again.
 */
export const Key = definition.model({
  name: 'Key',
  eventSourced: false,
  properties: {
    session: { type: String, validation: ['nonEmpty'] },
    /** On a new key, until it is first used. */
    replaces: { type: String },
    /** On a replaced key, for the last seconds in which it still leads to `session`. */
    handover: {
      type: Object,
      properties: {
        endsAt: { type: Date, validation: ['nonEmpty'] },
        nextSession: { type: String, validation: ['nonEmpty'] },
        admitsConnections: { type: Boolean },
        ip: { type: String }
      }
    }
  },
  indexes: { byHandoverEnd: { property: 'handover.endsAt' } }
})
