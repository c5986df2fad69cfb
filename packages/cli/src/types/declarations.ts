import {
  typeNameOf,
  type ActionDefinition,
  type ProcessedModel,
  type PropertyDefinition,
  type ServiceDefinition
} from '@livewright/framework'
import { indent, listText, membersOf, objectText, typeText, type Member } from './type-text.ts'

type Call = Pick<
  ActionDefinition,
  'name' | 'description' | 'properties' | 'returns' | 'partial' | 'skipValidation' | 'openParameters'
>

/** The name of each model's row type, by the model's table. */
type RowNames = ReadonlyMap<string, string>

const HEADER = `// Written by \`livewright types\` from the services' definitions. \`livewright dev\` keeps it fresh: do not edit it.

/** Unlike an empty type, this makes a parameter that nothing declares an error. */
export type NoParameters = { _?: never }`

function identifier(text: string): string {
  return text.replace(/[^\p{L}\d_]/gu, (character) => `$${character.codePointAt(0)}$`)
}

function rowDeclaration(model: ProcessedModel): string {
  const fields = membersOf(model.properties, 'output').filter(({ name }) => name !== 'id')
  return `export type ${identifier(model.tableName)} = ${objectText([{ name: 'id', type: 'string' }, ...fields])}`
}

function parametersText({ properties = {}, partial, skipValidation, openParameters }: Call, whenNone: string): string {
  // Validators that do run demand their parameters, also of a call that is partial.
  const members = membersOf(properties, partial && skipValidation ? 'patch' : 'input')
  if (openParameters) return `${objectText(members)} & Record<string, unknown>`
  return members.length > 0 ? objectText(members) : whenNone
}

function resultText(returns: PropertyDefinition | undefined): string {
  const type = returns ? typeText(returns, 'output') : 'unknown'
  return returns?.optional && type !== 'unknown' ? `${type} | null | undefined` : type
}

/** In what a view returns, a model stands for a whole row. */
function viewResultText(returns: PropertyDefinition | undefined, rows: RowNames): string {
  if (!returns) return 'unknown'
  const name = typeNameOf(returns.type)
  const rowOf = (property: PropertyDefinition | undefined): string | undefined => rows.get(typeNameOf(property?.type))
  const element = name === 'Array' ? rowOf(returns.of) : undefined
  // A row that is listed through an index has the index's key as `id`, and its own id as `to`.
  if (element) return listText(`${element} & { to${returns.indexed ? '' : '?'}: string }`, 'output')
  const type = rowOf(returns) ?? typeText(returns, 'output')
  const isAlwaysThere = !returns.optional && ['Array', 'Number', 'Boolean'].includes(name)
  return isAlwaysThere || type === 'unknown' ? type : `${type} | null`
}

function callMember({ name, description }: Call, parameters: string, result: string): Member {
  const members = Object.entries({ parameters, result }).map(([part, type]) => ({ name: part, type }))
  return { name, description, type: objectText(members) }
}

/** Every handler gets the same parameters, and a trigger that declares none takes any. */
function triggerMember(handlers: readonly Call[]): Member {
  const parameters = new Set(handlers.map((handler) => parametersText(handler, 'Record<string, unknown>')))
  const [first] = handlers as readonly [Call]
  const isOpen = parameters.size === 1 && parameters.has('Record<string, unknown>')
  const result = handlers.length === 1 ? resultText(first.returns) : 'unknown[]'
  return callMember(first, isOpen ? 'object' : [...parameters].join(' & '), result)
}

function serviceMember({ name, models, actions, views, triggers }: ServiceDefinition, rows: RowNames): Member {
  const kinds: Record<string, Member[]> = {
    models: Object.values(models).map((model) => ({ name: model.name, type: identifier(model.tableName) })),
    actions: Object.values(actions).map((action) =>
      callMember(action, parametersText(action, 'NoParameters'), resultText(action.returns))
    ),
    views: Object.values(views).map((view) =>
      callMember(view, parametersText(view, 'NoParameters'), viewResultText(view.returns, rows))
    ),
    triggers: Object.values(triggers).map(triggerMember)
  }
  const members = Object.entries(kinds).map(([kind, items]) => ({ name: kind, type: objectText(items) }))
  return { name, type: objectText(members) }
}

/** A declaration file that fills `Livewright.Services`. It imports nothing, so a front end sees no server code. */
export function declarations(services: readonly ServiceDefinition[]): string {
  const models = services.flatMap((service) => Object.values(service.models))
  const rows = new Map(models.map(({ tableName }) => [tableName, identifier(tableName)]))
  const members = services.length > 0 ? objectText(services.map((service) => serviceMember(service, rows))) : '{}'
  const registry = `declare global {\n  namespace Livewright {\n    interface Services ${indent(indent(members))}\n  }\n}`
  return `${[HEADER, ...models.map(rowDeclaration), registry].join('\n\n')}\n`
}
