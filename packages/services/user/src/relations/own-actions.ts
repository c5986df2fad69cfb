import { CodedError, type AnyRow, type Properties, type Values } from '@livewright/framework/plugin'
import {
  changedFields,
  createRow,
  fieldParameters,
  idFromParents,
  idParameter,
  invalid,
  loadRow,
  notOwn,
  optional,
  removeRow,
  setOrUpdateRow,
  setRow,
  updateRow,
  type Call,
  type Output
} from '@livewright/relations-plugin/kit'
import { localIdError } from './local-id.ts'
import { ownAccess, type OwnOperation } from './own-access.ts'
import type { Ownership } from './owners.ts'

const CRUD_KEYS: Partial<Record<OwnOperation, readonly string[]>> = {
  set: ['create'],
  setOrUpdate: ['createOrUpdate'],
  reset: ['reset', 'delete']
}

export function generateOwnActions(ownership: Ownership, output: Output): void {
  const { model, relation, owner } = ownership
  const { table, idName, writeable, parentFields } = model
  const isOthers = (field: string): boolean => !relation.parents[0]!.fields.includes(field)
  const parents = fieldParameters(model, parentFields.filter(isOthers))
  const address = relation.kind.many ? idParameter(model) : fieldParameters(model, relation.fields.filter(isOthers))

  const add = (
    operation: OwnOperation,
    properties: Properties,
    run: (values: Values, call: Call) => Promise<string>
  ): void => {
    const access = ownAccess(ownership, operation)
    if (!access) return
    const name = `${operation}My${owner.word}${table.name}`
    output.action({
      name,
      properties,
      access,
      returns: { type: table.tableName },
      partial: operation === 'update' || operation === 'setOrUpdate',
      skipValidation: true,
      execute: (parameters, context, emit) =>
        run({ ...parameters, ...owner.fieldsOf(context.client) }, { context, emit, isAction: true })
    })
    for (const key of CRUD_KEYS[operation] ?? [operation]) (model.definition.ownerCrud ??= {})[key] ??= name
  }
  const own = <Row extends AnyRow | null>(row: Row, values: Values): Row => {
    if (row && changedFields(parentFields, values, row).length > 0) throw notOwn(model, row.id)
    return row
  }
  const load = async (values: Values): Promise<AnyRow> => {
    if (relation.kind.many && !values[idName]) throw invalid([idName], 'empty')
    return own(await loadRow(model, relation.kind.many ? String(values[idName]) : idFromParents(model, values)), values)
  }
  const find = async (values: Values): Promise<AnyRow | null> =>
    own(await table.get(idFromParents(model, values)), values)

  add('update', { ...writeable, ...address }, async (values, call) =>
    updateRow(model, await load(values), values, call)
  )
  add(relation.kind.many ? 'delete' : 'reset', address, async (values, call) =>
    removeRow(model, await load(values), call)
  )
  if (relation.kind.many) {
    return add('create', { ...writeable, ...parents, ...optional(idParameter(model)) }, (values, call) => {
      const error = localIdError(values[idName], call.context.client)
      if (error) throw invalid([idName], error)
      return createRow(model, values, call)
    })
  }
  add('set', { ...writeable, ...parents }, async (values, call) => {
    const row = await find(values)
    // Ported front ends match this spelling.
    if (row && !owner.type)
      throw new CodedError('alerady_exists', `use setOrUpdateMy${table.name} to change ${row.id}.`)
    return setRow(model, row, values, call)
  })
  add('setOrUpdate', { ...writeable, ...parents }, async (values, call) =>
    setOrUpdateRow(model, await find(values), values, call)
  )
}
