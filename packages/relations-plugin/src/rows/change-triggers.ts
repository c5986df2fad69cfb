import type { HandlerContext, Values } from '@livewright/framework/plugin'
import type { RelatedModel } from '../graph.ts'
import { capitalize } from '../names.ts'
import { pick } from './identity.ts'

type Trigger = HandlerContext['trigger']

/** What a change trigger receives. */
export interface Change {
  readonly objectType: string
  readonly object: string
  /** The parent fields. Null for an entity. */
  readonly identifiers: Values | null
  /** Null on delete. */
  readonly data: Values | null
  /** Null on create. */
  readonly oldData: Values | null
  readonly changeType: 'create' | 'update' | 'delete'
}

export const DELETE_CHILDREN = 'relations_deleteChildren'

/** Fires the four triggers of a change. Whoever announces a deletion also sees to the children. */
export async function announce(trigger: Trigger, given: Omit<Change, 'changeType'>): Promise<void> {
  const changeType = !given.data ? 'delete' : given.oldData ? 'update' : 'create'
  const change: Change = { ...given, changeType }
  const typeName = capitalize(change.objectType)
  await trigger({ type: changeType + typeName }, change)
  await trigger({ type: `${changeType}Object` }, change.data ? change : { ...change, childrenFollow: true })
  await trigger({ type: `change${typeName}` }, change)
  await trigger({ type: 'changeObject' }, change)
}

export function changeOf(
  model: RelatedModel,
  row: Values,
  data: Values | null,
  oldRow: Values | null
): Omit<Change, 'changeType'> {
  return {
    objectType: model.table.tableName,
    object: String(row.id),
    identifiers: model.parentFields.length > 0 ? pick(row, model.parentFields) : null,
    data,
    oldData: oldRow && pick(oldRow, Object.keys(model.writeable))
  }
}

export interface HandMadeChange {
  readonly trigger: Trigger
  /** With `modelName`, it stands in for `objectType`. */
  readonly service?: { readonly name: string }
  readonly modelName?: string
  readonly objectType?: string
  readonly object: string
  readonly identifiers?: Values | null
  readonly data?: object | null
  readonly oldData?: object | null
}

/** For a write that is no generated one: fires the change triggers, and without `data` deletes the children too. */
export async function fireChangeTriggers(change: HandMadeChange): Promise<void> {
  const { trigger, service, modelName, object, identifiers = null, data = null, oldData = null } = change
  const objectType = change.objectType ?? (service && modelName && `${service.name}_${modelName}`)
  if (!objectType || !object || typeof trigger !== 'function') {
    throw new TypeError(
      'fireChangeTriggers needs { objectType, object, data, oldData, trigger }, with the "trigger" of the handler.'
    )
  }
  await announce(trigger, {
    objectType,
    object,
    identifiers,
    data: data as Values | null,
    oldData: oldData as Values | null
  })
  if (!data) await trigger({ type: DELETE_CHILDREN }, { objectType, object })
}
