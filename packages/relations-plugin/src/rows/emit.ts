import type { AnyRow, Emit, Values } from '@livewright/framework/plugin'
import type { RelatedModel } from '../graph.ts'
import { pick } from './identity.ts'

export type Verb = 'Created' | 'Copied' | 'Set' | 'Updated'

function addressOf({ primary, parentFields, idName }: RelatedModel, row: AnyRow): Values {
  return {
    ...(primary.kind.many && { [idName]: row.id }),
    ...(parentFields.length > 0 && { identifiers: pick(row, parentFields) })
  }
}

export function emitWrite(model: RelatedModel, emit: Emit, verb: Verb, row: AnyRow, data: Values): void {
  const { serviceName, name } = model.table
  emit(serviceName, { ...addressOf(model, row), data, type: name + verb })
}

export function emitRemoval(model: RelatedModel, emit: Emit, row: AnyRow): void {
  const { serviceName, name } = model.table
  emit(serviceName, { ...addressOf(model, row), type: name + (model.primary.kind.many ? 'Deleted' : 'Reset') })
}
