import type { Access, AccessContext, Values } from '@livewright/framework/plugin'
import {
  allHold,
  checksOf,
  onParents,
  passes,
  rulesOf,
  type Check,
  type Operation
} from '@livewright/relations-plugin/kit'
import type { Ownership } from './owners.ts'

export type OwnOperation = Exclude<Operation, 'copy'>

/** Per operation: every inner list must have a key that is set, and the first of them counts. */
const KEYS: Record<OwnOperation, readonly (readonly string[])[]> = {
  single: [['Read']],
  list: [['Read']],
  create: [['Create', 'Write']],
  update: [['Update', 'Write']],
  delete: [['Delete', 'Write']],
  set: [['Set', 'Write']],
  setOrUpdate: [
    ['Set', 'Write'],
    ['Update', 'Write']
  ],
  reset: [['Reset', 'Write']]
}

/** A `userItem` with role rules only: its owner may do through the `myUser` calls what the general ones allow. */
function roleChecks({ model, relation, owner }: Ownership, operation: OwnOperation): Check[] | undefined {
  const rules = rulesOf(relation, operation)
  if (owner.name !== 'user' || !rules.some((rule) => rule.roles)) return undefined
  return operation === 'list' ? onParents(model, rules, relation.parents.slice(0, 1), true) : checksOf(model, operation)
}

/** Who may use a `my` call. Undefined where no key covers it, and then the call does not exist. */
export function ownAccess(ownership: Ownership, operation: OwnOperation, instead?: Access): Access | undefined {
  const { model, relation, owner } = ownership
  const config = relation.config as unknown as Record<string, Access | undefined>
  const keyed = instead
    ? [instead]
    : KEYS[operation].map((keys) => keys.map((key) => config[`${owner.keyPrefix}${key}Access`]).find(Boolean))
  const tests = keyed.every(Boolean) ? new Set(keyed as Access[]) : undefined
  const others = model.relations.filter((other) => other !== relation)
  const placesRow = ['create', 'set', 'setOrUpdate'].includes(operation)
  const checks = tests ? (placesRow ? checksOf(model, operation, others) : []) : roleChecks(ownership, operation)
  if (!checks) return undefined

  return async (parameters: Values, context: AccessContext) => {
    const own = owner.fieldsOf(context.client)
    if (!own) return false
    const trusted = { ...parameters, ...own }
    for (const test of tests ?? []) if (!(await passes(test, trusted, context))) return false
    return allHold(model, checks, trusted, context)
  }
}
