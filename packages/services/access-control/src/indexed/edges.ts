import type { AccessObject, AnyRow, IndexFunction, IndexRow } from '@livewright/framework/plugin'
import { encodeKeyParts } from '@livewright/protocol'
import { objectAt, SESSION, USER, type Graph, type Pointer, type RelatedModel } from '@livewright/relations-plugin/kit'
import { definition } from '../definition.ts'

export interface Edge {
  readonly id: string
  readonly parentType: string
  readonly parent: string
  readonly childType: string
  readonly child: string
  readonly property: string
}

export const parentOf = (edge: Edge): AccessObject => ({ objectType: edge.parentType, object: edge.parent })
export const childOf = (edge: Edge): AccessObject => ({ objectType: edge.childType, object: edge.child })

/** Whether roles decide anything about this model or one below it. */
function usesRoles(model: RelatedModel, met = new Set<RelatedModel>()): boolean {
  if (met.has(model)) return false
  met.add(model)
  if (model.relations.some(({ config }) => Object.keys(config).some((key) => key.endsWith('AccessControl'))))
    return true
  return model.graph
    .linksTo(model.table.tableName)
    .some((link) => link.parent.type && link.relation.kind.owned && usesRoles(link.model, met))
}

/** Grants, drafts, passwords and the like are no objects to list. */
function isListed(model: RelatedModel | undefined): boolean {
  if (!model) return true
  const parents = model.relations.flatMap(({ kind, parents }) => (kind.owned ? parents : []))
  const isPersonal = parents.some(({ types }) => types?.some((type) => type === USER || type === SESSION))
  return model.table.serviceName !== definition.name && (!isPersonal || usesRoles(model))
}

/** By type: the fields through which its rows inherit roles. */
export function listedPointers(graph: Graph): Record<string, readonly Pointer[]> {
  const types = graph.types.filter((type) => graph.ownersOf(type).length > 0 && isListed(graph.models.get(type)))
  return Object.fromEntries(types.sort().map((type) => [type, graph.ownersOf(type)]))
}

function edgesOf(childType: string, pointers: readonly Pointer[], row: AnyRow | null): Map<string, Edge> {
  const edges = new Map<string, Edge>()
  for (const pointer of pointers) {
    const parent = row && objectAt(pointer, row)
    if (!parent) continue
    const id = `${encodeKeyParts([childType, row.id, parent.objectType, parent.object])}_${pointer.name}`
    edges.set(id, {
      id,
      parentType: parent.objectType,
      parent: parent.object,
      childType,
      child: row.id,
      property: pointer.name
    })
  }
  return edges
}

export const parentByChild: IndexFunction = async (input, output, { pointers }) => {
  const types = Object.entries(pointers as Record<string, Pointer[]>)
  // An index must follow some table, also in an app that has no children yet.
  if (types.length === 0) await input.table(USER).onChange(() => undefined)
  for (const [type, ofType] of types) {
    await input.table(type).onChange(async (row, oldRow) => {
      const [edges, oldEdges] = [edgesOf(type, ofType, row), edgesOf(type, ofType, oldRow)]
      // New ones first, so that what both parents pass down is not removed and put back.
      for (const edge of edges.values()) if (!oldEdges.has(edge.id)) await output.put({ ...edge })
      for (const edge of oldEdges.values()) if (!edges.has(edge.id)) await output.delete(edge)
    })
  }
}

export function byParent(edge: Edge): IndexRow {
  return {
    ...edge,
    id: `${encodeKeyParts([edge.parentType, edge.parent, edge.childType, edge.child])}_${edge.property}`
  }
}
