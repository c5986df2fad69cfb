import type { AnyRow, Properties, PropertyDefinition, Values, ViewContext } from '@livewright/framework/plugin'
import type { RelatedModel } from '../graph.ts'
import { joinNames } from '../names.ts'
import { addressedId, changedFields, idFromParents, loadRow, notOwn, pick } from '../rows/identity.ts'
import { createRow, removeRow, setOrUpdateRow, setRow, updateRow, type Call } from '../rows/writes.ts'
import { checksOf, demand, guardOf, onParents } from './guards.ts'
import { fieldParameters, idParameter, optional, type Output } from './output.ts'
import { rulesOf, type Operation } from './rules.ts'

/** A write, which becomes a trigger and, where an access key covers it, an action. */
interface Command {
  readonly operation: Operation
  /** Its key in the model's `crud`. */
  readonly crud: string
  readonly properties: Properties
  readonly partial?: boolean
  readonly returns?: PropertyDefinition
  readonly triggerName?: string
  run(parameters: Values, call: Call): Promise<unknown>
}

/** A client moves a row only with `allowMove`, and only to where it could have created one. */
async function checkMove(model: RelatedModel, row: AnyRow, parameters: Values, call: Call): Promise<void> {
  for (const relation of model.relations) {
    const isMoved = changedFields(relation.fields, parameters, row).length > 0
    if (isMoved && !relation.kind.many) throw notOwn(model, row.id)
    if (!call.isAction) continue
    const isUnnamed =
      relation === model.primary && relation.kind.many && relation.fields.some((field) => parameters[field] == null)
    if ((isMoved || isUnnamed) && !relation.config.allowMove) throw notOwn(model, row.id)
    if (!isMoved) continue
    const forNew = rulesOf(relation, 'create')
    const checks = onParents(model, forNew.length > 0 ? forNew : rulesOf(relation, 'update'), relation.parents)
    const target = {
      ...parameters,
      ...pick(row, model.parentFields),
      ...pick(parameters, changedFields(model.parentFields, parameters, row))
    }
    await demand(model, checks, target, call.context as ViewContext)
  }
}

function commandsOf(model: RelatedModel): Command[] {
  const { table, primary, writeable, idName, parentFields } = model
  const parents = fieldParameters(model, parentFields)
  const address = { ...optional(parents), ...(primary.kind.many ? idParameter(model) : optional(idParameter(model))) }
  const id = { type: table.tableName }
  const isEntity = parentFields.length === 0
  const answer = isEntity ? {} : { returns: id }

  const update: Command = {
    operation: 'update',
    crud: 'update',
    properties: { ...writeable, ...address },
    partial: true,
    ...answer,
    async run(parameters, call) {
      const row = await loadRow(model, addressedId(model, parameters))
      await checkMove(model, row, parameters, call)
      await updateRow(model, row, parameters, call)
      return isEntity ? undefined : row.id
    }
  }
  const remove = (operation: 'delete' | 'reset'): Command => ({
    operation,
    crud: operation,
    properties: address,
    ...answer,
    async run(parameters, call) {
      const row = await loadRow(model, addressedId(model, parameters))
      if (changedFields(parentFields, parameters, row).length > 0) throw notOwn(model, row.id)
      await removeRow(model, row, call)
      return isEntity ? undefined : row.id
    }
  })

  if (!primary.kind.many) {
    const put = (write: typeof setOrUpdateRow): Pick<Command, 'properties' | 'returns' | 'run'> => ({
      properties: { ...writeable, ...parents },
      returns: id,
      async run(parameters, call) {
        const row = await table.get(idFromParents(model, parameters))
        if (row) await checkMove(model, row, parameters, call)
        return write(model, row, parameters, call)
      }
    })
    return [
      { operation: 'set', crud: 'create', ...put(setRow) },
      { operation: 'setOrUpdate', crud: 'createOrUpdate', partial: true, ...put(setOrUpdateRow) },
      update,
      remove('reset'),
      remove('delete')
    ]
  }

  const create: Command = {
    operation: 'create',
    crud: 'create',
    returns: id,
    properties: { ...writeable, ...parents, ...optional(idParameter(model)) },
    run: (parameters, call) => createRow(model, parameters, call)
  }
  const owner = model.relations.find(({ kind }) => kind.owned && kind.parents === 'typed')
  if (!owner) return [create, update, remove('delete')]

  const copy: Command = {
    operation: 'copy',
    crud: 'copy',
    partial: true,
    returns: { type: Object, properties: { newId: id } },
    triggerName: `copy${joinNames(owner.parents.map((parent) => parent.name))}Owned${table.name}`,
    properties: { ...address, updates: { type: Object, properties: writeable } },
    async run(parameters, call) {
      const source = await loadRow(model, addressedId(model, parameters))
      const target = {
        ...pick(source, parentFields),
        ...pick(parameters, changedFields(parentFields, parameters, source))
      }
      const checks = model.relations.flatMap((relation) => {
        const forCopy = rulesOf(relation, 'copy')
        return onParents(model, forCopy.length > 0 ? forCopy : rulesOf(relation, 'create'), relation.parents)
      })
      if (call.isAction) await demand(model, checks, { ...parameters, ...target }, call.context as ViewContext)
      const values = {
        ...pick(source, Object.keys(writeable)),
        ...(parameters.updates as Values),
        ...target,
        [idName]: undefined
      }
      return { newId: await createRow(model, values, call, 'Copied') }
    }
  }
  return [create, update, remove('delete'), copy]
}

export function generateCommands(model: RelatedModel, output: Output): void {
  const { serviceName, name: modelName } = model.table
  for (const { operation, crud, triggerName, run, ...options } of commandsOf(model)) {
    const name = operation + modelName
    // The row is validated as a whole, once it is merged.
    const shared = { ...options, skipValidation: true }
    output.service.trigger({
      ...shared,
      name: `${serviceName}_${triggerName ?? name}`,
      execute: (parameters, context, emit) => run(parameters, { context, emit, isAction: false })
    })
    const guard = guardOf(model, checksOf(model, operation))
    // A property that is guarded only through another relation would be open to anyone who passes that one.
    if (!guard || (!model.primary.kind.many && rulesOf(model.primary, operation).length === 0)) continue
    output.action({
      ...shared,
      ...guard,
      name,
      execute: (parameters, context, emit) => run(parameters, { context, emit, isAction: true })
    })
    ;(model.definition.crud ??= {})[crud] ??= name
  }
}
