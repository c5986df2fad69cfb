import type { ModelInfo } from '../data/catalog.ts'
import { itemOf } from '../errors.ts'
import { rewriting } from './models.ts'
import { SCHEMA_TABLE, tableKey, type ModelRecord, type TableRecord } from './records.ts'
import { clearing, type Step } from './step.ts'

const advice = 'Remove the cause, and run the update again.'

export function dropTableStep(table: string, { kind, service, name }: TableRecord): Step {
  return {
    title: `Deleting ${kind} ${table}`,
    where: itemOf(service, kind, name),
    advice,
    changes: [{ service, operation: kind === 'model' ? 'deleteModel' : 'deleteIndex', name, needsForce: true }],
    passes: [clearing(table)],
    finish: (frame) => frame.transaction().delete(SCHEMA_TABLE, tableKey(table))
  }
}

export function dropPropertiesStep({ definition }: ModelInfo, record: ModelRecord): Step | undefined {
  const { serviceName: service, name: model, tableName: table } = definition
  const gone = record.properties.filter((name) => !Object.hasOwn(definition.properties, name))
  if (gone.length === 0) return undefined
  const properties = record.properties.filter((name) => !gone.includes(name))
  return {
    title: `Deleting ${gone.join(', ')} from ${table}`,
    where: itemOf(service, 'model', model),
    advice,
    changes: gone.map((name) => ({ service, operation: 'deleteProperty', model, name, needsForce: true })),
    passes: [rewriting(table, (row) => gone.forEach((name) => delete row[name]))],
    finish: (frame) => frame.transaction().put(SCHEMA_TABLE, tableKey(table), JSON.stringify({ ...record, properties }))
  }
}
