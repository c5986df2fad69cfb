import { hash } from 'node:crypto'
import { encodeKeyParts } from '@livewright/protocol'
import { CodedError, type AnyRow, type Values } from '@livewright/framework/plugin'
import type { RelatedModel } from '../graph.ts'

export function pick(values: Values, names: readonly string[]): Values {
  const picked: Values = {}
  for (const name of names) if (values[name] !== undefined) picked[name] = values[name]
  return picked
}

/** A failed validation, in the shape that clients know. */
export function invalid(names: readonly string[], code: string): { properties: Record<string, string> } {
  return { properties: Object.fromEntries(names.map((name) => [name, code])) }
}

export function notOwn(model: RelatedModel, id: string): CodedError {
  return new CodedError(
    'not_authorized',
    `${model.table.tableName} ${id} belongs to another parent than the one given.`
  )
}

/** The id of the one row that these parents can have. */
export function idFromParents({ primary: { fields, config } }: RelatedModel, values: Values): string {
  const missing = fields.filter((field) => !values[field])
  if (missing.length > 0) throw invalid(missing, 'empty')
  if (fields.length === 1) return String(values[fields[0]!])
  const id = encodeKeyParts(fields.map((field) => values[field]))
  return config.hashId ? hash('sha256', id, 'base64url') : id
}

export function namesParents({ primary }: RelatedModel, parameters: Values): boolean {
  return !primary.kind.many && primary.fields.every((field) => parameters[field])
}

/** The row that a call is about. Where its id and its parents are both given, they must agree. */
export function addressedId(model: RelatedModel, parameters: Values): string {
  const given = parameters[model.idName] as string | null | undefined
  if (model.primary.kind.many && !given) throw invalid([model.idName], 'empty')
  if (given && !namesParents(model, parameters)) return given
  const id = idFromParents(model, parameters)
  if (given && given !== id) throw notOwn(model, given)
  return id
}

export async function loadRow({ table }: RelatedModel, id: string): Promise<AnyRow> {
  const row = await table.get(id)
  if (!row) throw new CodedError('not_found', `${table.tableName} has no row ${id}.`)
  return row
}

/** Those of `fields` for which the call gives another value than the row has. */
export function changedFields(fields: readonly string[], parameters: Values, row: Values): string[] {
  return fields.filter((field) => parameters[field] != null && parameters[field] !== row[field])
}
