import { app } from '@livewright/framework'
import {
  CodedError,
  computeValues,
  copyData,
  mergeDeep,
  type AnyRow,
  type Emit,
  type HandlerContext,
  type Values
} from '@livewright/framework/plugin'
import { isBeingDeleted } from '../definition.ts'
import type { RelatedModel } from '../graph.ts'
import { SESSION, USER } from '../kinds.ts'
import { announce, changeOf, fireChangeTriggers } from './change-triggers.ts'
import { emitRemoval, emitWrite, type Verb } from './emit.ts'
import { idFromParents, pick } from './identity.ts'
import { checkParents, isChecked, linksInUse } from './parents.ts'
import { checkChosenId, validateRow } from './validation.ts'

/** The handler in which a write happens. Its event is applied when that handler returns. */
export interface Call {
  readonly context: HandlerContext
  readonly emit: Emit
  /** The parameters come straight from a client. */
  readonly isAction: boolean
}

function given(model: RelatedModel, parameters: Values): Values {
  return JSON.parse(JSON.stringify(pick(parameters, Object.keys(model.writeable)))) as Values
}

function computed(model: RelatedModel, key: 'default' | 'updated', parameters: Values, { context }: Call): Values {
  return computeValues(model.declared, key, parameters, { client: context.client, service: context.service })
}

function stamp(model: RelatedModel, name: 'author' | 'updater', { context: { client } }: Call): Values {
  const id = client?.user ?? client?.session
  if (!id || !model.definition[name === 'author' ? 'saveAuthor' : 'saveUpdater']) return {}
  return { [`${name}Type`]: client?.user ? USER : SESSION, [name]: id }
}

function freshData(model: RelatedModel, parameters: Values, call: Call): Values {
  const [defaults, values] = [computed(model, 'default', parameters, call), given(model, parameters)]
  // An object that was left out arrives as null, which must not hide the defaults of its members.
  for (const name in defaults) if (values[name] === null && model.declared[name]?.type === Object) delete values[name]
  return mergeDeep(defaults, values, stamp(model, 'author', call))
}

function parentsIn(model: RelatedModel, parameters: Values, oldRow: AnyRow | null): Values {
  return Object.fromEntries(model.parentFields.map((field) => [field, parameters[field] ?? oldRow?.[field]]))
}

function taken(model: RelatedModel, id: string, why: string): CodedError {
  return new CodedError('exists', `the id ${id} of ${model.table.tableName} is taken: ${why}.`)
}

/** Whoever gave a new row the id of a deleted one would own what is left of that. */
async function checkNoRemains(model: RelatedModel, id: string, isChosenByClient: boolean): Promise<void> {
  const self = { objectType: model.table.tableName, object: id }
  if (await isBeingDeleted(self)) throw taken(model, id, 'the children of the deleted row are still being removed')
  const links = isChosenByClient ? model.graph.linksTo(self.objectType).filter(isChecked) : []
  if ((await linksInUse(links, self)).length > 0) throw taken(model, id, 'other rows still point to it')
}

interface Write {
  readonly verb: Verb
  readonly row: AnyRow
  readonly oldRow: AnyRow | null
  /** What the event carries. */
  readonly data: Values
}

async function write(model: RelatedModel, { verb, row, oldRow, data }: Write, call: Call): Promise<string> {
  const { context, emit, isAction } = call
  await validateRow(model, row, context)
  await checkParents(model, row, oldRow, isAction ? undefined : context.beforeCommit)
  await announce(context.trigger, changeOf(model, row, oldRow ? row : data, oldRow))
  emitWrite(model, emit, verb, row, data)
  return row.id
}

export async function createRow(
  model: RelatedModel,
  parameters: Values,
  call: Call,
  verb: 'Created' | 'Copied' = 'Created'
): Promise<string> {
  const chosen = parameters[model.idName] as string | null | undefined
  if (chosen) {
    checkChosenId(model, chosen)
    if (await model.table.get(chosen)) throw taken(model, chosen, 'there is such a row')
    await checkNoRemains(model, chosen, call.isAction)
  }
  const data = freshData(model, parameters, call)
  const row = { ...data, ...parentsIn(model, parameters, null), id: chosen || app.generateUid() }
  return write(model, { verb, row, oldRow: null, data }, call)
}

/** The event carries only what the call changes, so it cannot undo what a change trigger wrote meanwhile. */
export function updateRow(model: RelatedModel, oldRow: AnyRow, parameters: Values, call: Call): Promise<string> {
  const data = mergeDeep(
    computed(model, 'updated', parameters, call),
    given(model, parameters),
    stamp(model, 'updater', call)
  )
  const row = mergeDeep(copyData(oldRow), data, parentsIn(model, parameters, oldRow))
  return write(model, { verb: 'Updated', row, oldRow, data }, call)
}

/** Replaces the whole row of a property, or makes it. */
export async function setRow(
  model: RelatedModel,
  oldRow: AnyRow | null,
  parameters: Values,
  call: Call,
  verb: 'Set' | 'Updated' = 'Set'
): Promise<string> {
  const id = idFromParents(model, parameters)
  if (!oldRow) await checkNoRemains(model, id, false)
  const data = freshData(model, parameters, call)
  if (oldRow && model.definition.saveAuthor) Object.assign(data, pick(oldRow, ['authorType', 'author']))
  if (oldRow) Object.assign(data, stamp(model, 'updater', call))
  return write(model, { verb, row: { ...data, ...parentsIn(model, parameters, oldRow), id }, oldRow, data }, call)
}

export function setOrUpdateRow(
  model: RelatedModel,
  oldRow: AnyRow | null,
  parameters: Values,
  call: Call
): Promise<string> {
  if (oldRow) return updateRow(model, oldRow, parameters, call)
  const updated = computed(model, 'updated', parameters, call)
  return setRow(model, null, { ...updated, ...parameters }, call, 'Updated')
}

export async function removeRow(model: RelatedModel, row: AnyRow, { context, emit }: Call): Promise<string> {
  await fireChangeTriggers({ ...changeOf(model, row, null, row), trigger: context.trigger })
  emitRemoval(model, emit, row)
  return row.id
}
