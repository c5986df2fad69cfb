import { app } from '@livewright/framework'

export const definition = app.createServiceDefinition({ name: 'online' })

/** Has a row while it has observers. They stop counting when the lease runs out. */
export const Server = definition.model({
  name: 'Server',
  eventSourced: false,
  properties: { leaseEndsAt: { type: Date, validation: ['nonEmpty'] } },
  indexes: { byLeaseEnd: { property: 'leaseEndsAt' } }
})

/** One server's part of one presence. Its id is made of those two, the server first. */
export const Share = definition.model({
  name: 'Share',
  eventSourced: false,
  properties: { presence: { type: String, validation: ['nonEmpty'] }, count: { type: Number, default: 0 } }
})

export const Presence = definition.model({
  name: 'Presence',
  eventSourced: false,
  properties: {
    /** The name of its triggers, without `Online` or `Offline`. */
    trigger: { type: String, validation: ['nonEmpty'] },
    parameters: { type: Object },
    count: { type: Number, default: 0 },
    /** The epoch in which it was announced as online. */
    announcedIn: { type: Number },
    /** Set while the count and the last announcement disagree. */
    dueAt: { type: Date }
  },
  indexes: { byDue: { property: 'dueAt', multi: true } }
})

/** Its one row counts the `allOffline` triggers. Each takes back all announcements, with no write per presence. */
const Epoch = definition.model({
  name: 'Epoch',
  eventSourced: false,
  properties: { number: { type: Number, default: 0 } }
})

export async function currentEpoch(): Promise<number> {
  return (await Epoch.get('current'))?.number ?? 0
}

export function beginEpoch(): Promise<void> {
  return Epoch.update('current', [{ op: 'add', property: 'number', value: 1 }], { upsert: true })
}
