import {
  CodedError,
  type Access,
  type AccessContext,
  type AccessControlRule,
  type AccessObject,
  type Values,
  type ViewContext
} from '@livewright/framework/plugin'
import { objectAt, type Parent, type RelatedModel, type Relation } from '../graph.ts'
import { addressedId, namesParents } from '../rows/identity.ts'
import { passes, rulesOf, type Operation, type Rule } from './rules.ts'

/** The options of an action or view that say who may call it. */
export interface Guard {
  readonly access?: Access
  readonly accessControl?: AccessControlRule
}

type Objects = ReturnType<NonNullable<AccessControlRule['objects']>>

/** A rule, and what it is applied to. */
export interface Check extends Rule {
  /** The parameters as the rule's functions may trust them. */
  trusted(parameters: Values): Values | Promise<Values>
  /** The objects for a rule that names none. */
  objects(parameters: Values): Objects
}

const objectsOf = (parents: readonly Parent[], values: Values): Partial<AccessObject>[] =>
  parents.map((parent) => objectAt(parent, values) ?? {})

function withParents(model: RelatedModel, parameters: Values, kept: (field: string) => unknown): Values {
  return { ...parameters, ...Object.fromEntries(model.parentFields.map((field) => [field, kept(field)])) }
}

/** For a call that names parents. The rule of a list never sees a parent that the list does not go by. */
export function onParents(
  model: RelatedModel,
  rules: readonly Rule[],
  parents: readonly Parent[],
  isList = false
): Check[] {
  const fields = parents.flatMap((parent) => parent.fields)
  const trusted = (parameters: Values): Values =>
    isList
      ? withParents(model, parameters, (field) => (fields.includes(field) ? parameters[field] : undefined))
      : parameters
  return rules.map((rule) => ({ ...rule, trusted, objects: (parameters) => objectsOf(parents, parameters) }))
}

/** A property that is not set yet still has parents, whose readers may learn that it is not. */
function parentsOfAbsent(model: RelatedModel, id: string, parameters: Values): Values {
  const { kind, fields } = model.primary
  if (namesParents(model, parameters)) return parameters
  return !kind.many && fields.length === 1 ? { [fields[0]!]: id } : {}
}

/** For a call about one row. A rule sees the parents that the row has, whichever ones the caller claims. */
export function onRow(model: RelatedModel, relation: Relation, rules: readonly Rule[]): Check[] {
  const { primary, table, idName } = model
  const trusted = async (parameters: Values): Promise<Values> => {
    if (model.relations.length === 1 && namesParents(model, parameters)) return parameters
    if (!parameters[idName] && !namesParents(model, parameters)) return withParents(model, parameters, () => undefined)
    const id = addressedId(model, parameters)
    const row: Values = (await table.get(id)) ?? parentsOfAbsent(model, id, parameters)
    return { ...withParents(model, parameters, (field) => row[field]), [idName]: id }
  }
  const objects = async (parameters: Values): Promise<Awaited<Objects>> => {
    if (!relation.kind.many) return objectsOf(relation.parents, await trusted(parameters))
    const object = primary.kind.many ? parameters[idName] : (await trusted(parameters))[idName]
    return [{ objectType: table.tableName, object: object as string | undefined }]
  }
  return rules.map((rule) => ({ ...rule, trusted, objects }))
}

async function objectsFor(check: Check, parameters: Values): Promise<Awaited<Objects>> {
  return check.roles?.objects ? check.roles.objects(await check.trusted(parameters)) : check.objects(parameters)
}

async function holds(model: RelatedModel, check: Check, parameters: Values, context: AccessContext): Promise<boolean> {
  const { access, roles } = check
  if (context.visibilityTest) return !access || Boolean(await passes(access, parameters, context))
  if (roles) {
    const objects = (await objectsFor(check, parameters)).map(({ objectType, object }) => ({
      objectType: objectType ?? '',
      object: object ?? ''
    }))
    if (!(await model.graph.hasRoles(context.client, roles.roles ?? [], objects))) return false
  }
  return (
    !access ||
    Boolean(await passes(access, typeof access === 'function' ? await check.trusted(parameters) : parameters, context))
  )
}

export async function allHold(
  model: RelatedModel,
  checks: readonly Check[],
  parameters: Values,
  context: AccessContext
): Promise<boolean> {
  for (const check of checks) if (!(await holds(model, check, parameters, context))) return false
  return true
}

/** For a check that depends on what a handler has found. */
export async function demand(
  model: RelatedModel,
  checks: readonly Check[],
  parameters: Values,
  context: ViewContext
): Promise<void> {
  if (await allHold(model, checks, parameters, context)) return
  throw new CodedError('notAuthorized', `the client may not put a row of ${model.table.tableName} under that parent.`)
}

/** All checks must pass. The first rule of roles is declared, so that `describe` and forms can see it. */
export function guardOf(model: RelatedModel, checks: readonly Check[]): Guard | undefined {
  if (checks.length === 0) return undefined
  const declared = checks.find((check) => check.roles)
  const rest = checks
    .map((check) => (check === declared ? { ...check, roles: undefined } : check))
    .filter((check) => check.access || check.roles)
  const [only] = rest
  const isPlain = rest.length === 1 && !only!.roles && typeof only!.access !== 'function'
  return {
    ...(declared && {
      accessControl: { roles: declared.roles!.roles ?? [], objects: (parameters) => objectsFor(declared, parameters) }
    }),
    ...(only && {
      access: isPlain
        ? only.access!
        : (parameters: Values, context: AccessContext) => allHold(model, rest, parameters, context)
    })
  }
}

/** What the model's relations ask of a call. Those that cover the operation must all agree. */
export function checksOf(model: RelatedModel, operation: Operation, relations = model.relations): Check[] {
  const goesByParents = ['create', 'set', 'setOrUpdate'].includes(operation)
  return relations.flatMap((relation) => {
    const rules = rulesOf(relation, operation)
    return goesByParents ? onParents(model, rules, relation.parents) : onRow(model, relation, rules)
  })
}
