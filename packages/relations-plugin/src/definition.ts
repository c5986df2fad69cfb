import { app } from '@livewright/framework'
import type { AccessObject } from '@livewright/framework/plugin'
import { encodeKeyParts } from '@livewright/protocol'

export const definition = app.createServiceDefinition({ name: 'relations' })

/** A deleted object that still has children. */
export const Cascade = definition.model({
  name: 'Cascade',
  eventSourced: false,
  properties: {
    objectType: { type: String, validation: ['nonEmpty'] },
    object: { type: String, validation: ['nonEmpty'] },
    client: { type: Object },
    due: { type: Date, validation: ['nonEmpty'] },
    batches: { type: Number, default: 0 },
    failures: { type: Number, default: 0 }
  },
  indexes: { byDue: { property: 'due', hash: true } }
})

export function cascadeId({ objectType, object }: AccessObject): string {
  return encodeKeyParts([objectType, object])
}

export async function isBeingDeleted(target: AccessObject): Promise<boolean> {
  return (await Cascade.get(cascadeId(target))) !== null
}
