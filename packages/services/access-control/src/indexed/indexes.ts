import { hash } from 'node:crypto'
import type { AccessObject, AnyRow, IndexFunction, Model, ServiceDefinition } from '@livewright/framework/plugin'
import { encodeKeyParts, KEY_END } from '@livewright/protocol'
import { SESSION, USER, type Graph } from '@livewright/relations-plugin/kit'
import { union } from '../definition.ts'
import { Access, PublicAccess } from '../models.ts'
import { grantId, objectKey } from '../roles.ts'
import { byParent, listedPointers, parentByChild, type Edge } from './edges.ts'
import { Inheritance, type Backlog, type Fact, type Heritage, type Ledger } from './inheritance.ts'

const OWNER = ['sessionOrUserType', 'sessionOrUser']
const OBJECT = ['objectType', 'object']

/** The fields of public access, by the pseudo-owner under which their roles are filed. */
const PUBLIC: Record<string, 'sessionRoles' | 'userRoles' | undefined> = {
  publicSession: 'sessionRoles',
  publicUser: 'userRoles'
}

const shortHash = (text: string): string => hash('sha1', text, 'base64url').slice(0, 16)
const keyOf = (row: Record<string, unknown>, fields: readonly string[]): string =>
  encodeKeyParts(fields.map((field) => row[field]))
const objectOf = (row: AnyRow): AccessObject => ({ objectType: String(row.objectType), object: String(row.object) })

function roleFact(sessionOrUserType: string, sessionOrUser: string, role: string, grantedOn: AccessObject): Fact {
  const source = shortHash(objectKey(grantedOn))
  return {
    key: `${encodeKeyParts([sessionOrUserType, sessionOrUser, role])}_${source}`,
    sessionOrUserType,
    sessionOrUser,
    role
  }
}

const roleHeritage: Heritage = {
  name: 'expandedRoles',
  fromParent: (parent) =>
    [USER, SESSION].includes(parent.objectType)
      ? roleFact(parent.objectType, parent.object, 'owner', parent)
      : undefined,
  async isOwn(node, fact) {
    if (!fact.key.endsWith(shortHash(objectKey(node)))) return false
    const ownerType = String(fact.sessionOrUserType)
    const field = PUBLIC[ownerType]
    const roles = field
      ? (await PublicAccess.get(objectKey(node)))?.[field]
      : (await Access.get(grantId(ownerType, String(fact.sessionOrUser), node)))?.roles
    return roles?.includes(String(fact.role)) ?? false
  }
}

const ancestorHeritage: Heritage = {
  name: 'ancestorsByDescendant',
  fromParent: (parent) => ({ key: objectKey(parent), ancestorType: parent.objectType, ancestor: parent.object }),
  isOwn: () => false
}

async function followGrants(ledger: Ledger): Promise<void> {
  const { input } = ledger
  await input.table(Access.tableName).onChange(async (row, oldRow) => {
    const grant = (row ?? oldRow)!
    for (const role of union(row?.roles, oldRow?.roles)) {
      await new Inheritance(ledger).settle(
        objectOf(grant),
        roleFact(String(grant.sessionOrUserType), String(grant.sessionOrUser), role, objectOf(grant))
      )
    }
  })
  await input.table(PublicAccess.tableName).onChange(async (row, oldRow) => {
    const node = objectOf((row ?? oldRow)!)
    for (const [owner, field] of Object.entries(PUBLIC)) {
      for (const role of union(row?.[field!], oldRow?.[field!]))
        await new Inheritance(ledger).settle(node, roleFact(owner, '', role, node))
    }
  })
}

/** One row per role, from however many grants it comes. */
const roleByOwnerAndObject: IndexFunction = async (input, output) => {
  const expanded = input.index('accessControl_expandedRoles')
  await expanded.onChange(async (row, oldRow) => {
    const held = (row ?? oldRow)!
    const id = keyOf(held, [...OWNER, ...OBJECT, 'role'])
    if (row) return output.put({ ...row, id })
    const sources = `${keyOf(held, [...OBJECT, ...OWNER, 'role'])}_`
    if ((await expanded.count({ gte: sources, lte: sources + KEY_END, limit: 1 })) === 0) await output.delete({ id })
  })
}

function reordered(fields: readonly string[]): IndexFunction {
  return (input, output) =>
    input
      .index('accessControl_roleByOwnerAndObject')
      .map((row) => ({ ...row, id: keyOf(row, fields) }))
      .to(output)
}

function pathOf({ ancestorType, ancestor, objectType, object }: AnyRow): AnyRow {
  const key = encodeKeyParts([ancestorType, ancestor, objectType, object])
  return { id: `${key}_${shortHash(key)}`, ancestorType, ancestor, descendantType: objectType, descendant: object }
}

export function defineIndexes(service: ServiceDefinition, graph: Graph, backlog: Model<Backlog>): void {
  const functions: Record<string, IndexFunction> = {
    parentByChild,
    childByParent: (input, output) => input.index<Edge>('accessControl_parentByChild').map(byParent).to(output),
    ancestorsByDescendant: (input, output) =>
      Inheritance.follow({ heritage: ancestorHeritage, input, output, backlog }),
    pathsByAncestorDescendantRelation: (input, output) =>
      input.index('accessControl_ancestorsByDescendant').map(pathOf).to(output),
    async expandedRoles(input, output) {
      const ledger = { heritage: roleHeritage, input, output, backlog }
      await Inheritance.follow(ledger)
      await followGrants(ledger)
    },
    roleByOwnerAndObject,
    objectByOwnerAndRole: reordered([...OWNER, 'role', ...OBJECT]),
    ownerByObjectAndRole: reordered([...OBJECT, 'role', ...OWNER])
  }
  // As a parameter of each, so that all are built again when the app's relations change.
  const parameters = { pointers: listedPointers(graph) }
  for (const [name, define] of Object.entries(functions))
    service.index({ name, function: define, parameters, version: 1 })
}
