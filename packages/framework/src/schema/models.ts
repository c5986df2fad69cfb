import type { ModelInfo } from '../data/catalog.ts'
import { replaceRow, rowText } from '../data/rows.ts'
import { DefinitionError, itemOf } from '../errors.ts'
import { getOwn, setOwn, type Values } from '../util/objects.ts'
import { SCHEMA_TABLE, tableKey, type ModelRecord, type StoredSchema } from './records.ts'
import { clearing, type Pass, type SchemaChange, type Step } from './step.ts'

type Rename = readonly [name: string, oldName: string]

const REUSED = 'Start the app once with the rename alone, and use the old name again after that.'

/** A pass that lets `change` alter each row. The indexes that are built follow. */
export function rewriting(table: string, change: (row: Values) => void): Pass {
  return {
    table,
    visit(frame, { key, value }) {
      const row = JSON.parse(value) as Values
      change(row)
      return replaceRow(frame, table, key, rowText(key, row), value)
    }
  }
}

function modelRecord(stored: StoredSchema, table: string): ModelRecord | undefined {
  const record = stored.tables.get(table)
  return record?.kind === 'model' ? record : undefined
}

/** The table that still has rows of this model under its old name. */
export function formerTable(
  model: ModelInfo,
  models: ReadonlyMap<string, ModelInfo>,
  stored: StoredSchema
): string | undefined {
  const { serviceName, name, tableName, oldName } = model.definition
  const former = `${serviceName}_${oldName}`
  const record = modelRecord(stored, tableName)
  if (oldName === undefined || record?.oldName === oldName || !modelRecord(stored, former)) return undefined
  if (!models.has(former)) return former
  throw new DefinitionError(
    itemOf(serviceName, 'model', name),
    `its "oldName" is ${oldName}, which is still a model. ${REUSED}`
  )
}

function propertyRenames({ definition }: ModelInfo, before: readonly ModelRecord[]): Rename[] {
  const renames: Rename[] = []
  for (const [name, { oldName }] of Object.entries(definition.properties)) {
    const isDue = (record: ModelRecord): boolean =>
      record.properties.includes(oldName!) && getOwn(record.oldNames, name) !== oldName
    if (oldName === undefined || !before.some(isDue)) continue
    if (Object.hasOwn(definition.properties, oldName)) {
      throw new DefinitionError(
        itemOf(definition.serviceName, 'model', definition.name),
        `the "oldName" of ${name} is ${oldName}, which is still a property. ${REUSED}`
      )
    }
    renames.push([name, oldName])
  }
  return renames
}

/** A value that was entered under the new name stays, and so does the old one beside it. */
function rename(row: Values, [name, oldName]: Rename, byDefault: unknown): void {
  const present = getOwn(row, name)
  if (!Object.hasOwn(row, oldName) || (present != null && JSON.stringify(present) !== JSON.stringify(byDefault))) return
  setOwn(row, name, row[oldName])
  delete row[oldName]
}

function moving(former: string, table: string, where: string): Pass[] {
  const checking: Pass = {
    table,
    async visit(frame, { key }) {
      if ((await frame.transaction().get(former, key)) === undefined) return
      const problem = `${former} and ${table} both have a row ${JSON.stringify(key)}, so the rename would lose one.`
      throw new DefinitionError(where, `${problem} Take "oldName" out, delete one of the rows, and put it back.`)
    }
  }
  const move: Pass = {
    table: former,
    visit(frame, { key, value }) {
      frame.transaction().delete(former, key)
      return replaceRow(frame, table, key, value, undefined)
    }
  }
  return [checking, move]
}

function recordAfter(
  { definition, defaults }: ModelInfo,
  before: readonly ModelRecord[],
  renames: readonly Rename[]
): ModelRecord {
  const known = before.flatMap(({ properties }) => properties)
  const emptied = renames.filter(([name]) => !known.includes(name)).map(([, oldName]) => oldName)
  const declared = Object.entries(definition.properties)
  const oldNames = declared.flatMap(([name, { oldName }]): Rename[] => (oldName === undefined ? [] : [[name, oldName]]))
  return {
    kind: 'model',
    service: definition.serviceName,
    name: definition.name,
    properties: [
      ...new Set([...known.filter((name) => !emptied.includes(name)), ...declared.map(([name]) => name)])
    ].sort(),
    filled: defaults.map(([name]) => name).sort(),
    oldName: definition.oldName,
    oldNames: Object.fromEntries(oldNames.sort())
  }
}

function propertyChanges(
  { definition }: ModelInfo,
  before: readonly ModelRecord[],
  renames: readonly Rename[],
  unfilled: readonly string[]
): SchemaChange[] {
  const { serviceName: service, name: model, properties } = definition
  return Object.keys(properties).flatMap((name): SchemaChange[] => {
    const from = renames.find(([renamed]) => renamed === name)?.[1]
    if (from !== undefined) return [{ service, operation: 'renameProperty', model, name, from }]
    if (!before.some((record) => record.properties.includes(name)))
      return [{ service, operation: 'createProperty', model, name }]
    return unfilled.includes(name) ? [{ service, operation: 'fillProperty', model, name }] : []
  })
}

export interface ModelPlan {
  /** What the database will say of the model afterwards. */
  readonly record: ModelRecord
  readonly step: Step | undefined
}

export function planModel(model: ModelInfo, former: string | undefined, stored: StoredSchema): ModelPlan {
  const { serviceName: service, name, tableName: table, oldName } = model.definition
  const own = modelRecord(stored, table)
  const before = [own, former && modelRecord(stored, former)].filter((record) => typeof record === 'object')
  const renames = propertyRenames(model, before)
  const record = recordAfter(model, before, renames)
  if (former === undefined && JSON.stringify(own) === JSON.stringify(record)) return { record, step: undefined }

  const where = itemOf(service, 'model', name)
  const defaults = new Map(model.defaults)
  const isFilled = (property: string): boolean =>
    before.length > 0 && before.every(({ filled }) => filled.includes(property))
  const unfilled = record.filled.filter((property) => !isFilled(property))
  const rewrite = rewriting(table, (row) => {
    for (const renamed of renames) rename(row, renamed, defaults.get(renamed[0]))
    for (const property of unfilled) if (!Object.hasOwn(row, property)) setOwn(row, property, defaults.get(property))
  })
  const passes = [
    // An index of the same name has left rows, which are no rows of this model.
    ...(stored.tables.get(table)?.kind === 'index' ? [clearing(table)] : []),
    ...(former === undefined ? [] : moving(former, table, where)),
    ...(renames.length + unfilled.length > 0 ? [rewrite] : [])
  ]
  const changes: SchemaChange[] =
    before.length === 0
      ? [{ service, operation: 'createModel', name }]
      : propertyChanges(model, before, renames, unfilled)
  if (former !== undefined) changes.unshift({ service, operation: 'renameModel', name, from: oldName! })

  const step: Step = {
    title: `Updating model ${table}`,
    where,
    advice: 'Correct the model or its indexes, and start again. No row is lost.',
    changes,
    passes,
    finish(frame) {
      frame.transaction().put(SCHEMA_TABLE, tableKey(table), JSON.stringify(record))
      if (former !== undefined) frame.transaction().delete(SCHEMA_TABLE, tableKey(former))
    }
  }
  return { record, step }
}
