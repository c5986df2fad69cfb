import {
  builtInValidators,
  compileValidation,
  ruleSettings,
  type Validate,
  type ValidationRule,
  type Validator
} from '@livewright/protocol'
import { DefinitionError, type Properties, type Values, type HandlerContext } from '@livewright/framework/plugin'
import { whereIs } from '../declare/relations.ts'
import type { RelatedModel } from '../graph.ts'
import { invalid, pick } from './identity.ts'

/** Ids become parts of index keys, whose length the store limits. */
const LONGEST_ID = 400

const compiled = new WeakMap<RelatedModel, Validate>()

function compile(model: RelatedModel): Validate {
  const services = [...model.graph.services.values()]
  const getValidator = (rule: ValidationRule): Validator => {
    const settings = ruleSettings(rule)
    const factory =
      services.map(({ validators }) => validators[settings.name]).find(Boolean) ?? builtInValidators[settings.name]
    if (!factory)
      throw new DefinitionError(whereIs(model.definition), `no service has the validator "${settings.name}".`)
    return factory(settings, { getValidator })
  }
  const properties = { ...model.writeable, ...(pick(model.definition.properties, model.parentFields) as Properties) }
  const isShown = (condition: unknown, props: Values): boolean =>
    Boolean((condition as (context: Values) => unknown)({ props }))
  return compileValidation(properties, { getValidator, isShown })
}

/** Checks the whole row as it would be stored, so a rule that compares two fields sees both. */
export async function validateRow(
  model: RelatedModel,
  row: Values,
  { client, service }: Pick<HandlerContext, 'client' | 'service'>
): Promise<void> {
  if (!compiled.has(model)) compiled.set(model, compile(model))
  const properties = await compiled.get(model)!(row, { client, service })
  if (properties) throw { properties }
  const tooLong = model.parentFields.filter((field) => String(row[field]).length > LONGEST_ID)
  if (tooLong.length > 0) throw invalid(tooLong, 'tooLong')
}

export function checkChosenId(model: RelatedModel, id: string): void {
  if (id.length > LONGEST_ID) throw invalid([model.idName], 'tooLong')
}
