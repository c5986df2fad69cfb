import { DefinitionError, itemOf, type ServiceDefinition } from '@livewright/framework/plugin'
import type { Client } from '@livewright/protocol'
import { Graph, Output, PRIORITY } from '@livewright/relations-plugin/kit'
import { defineHandOver } from './hand-over.ts'
import { localIdError } from './local-id.ts'
import { generateOwnActions } from './own-actions.ts'
import { generateOwnViews } from './own-views.ts'
import { declareOwners, ownershipsOf } from './owners.ts'

export type { ItemMerge, PropertyMerge } from './options.ts'

/** Gives every service that uses `definition` the user and session relations. */
export function defineUserRelations(definition: ServiceDefinition): void {
  definition.processor({
    priority: PRIORITY.declare,
    process: (service) => Object.values(service.models).forEach(declareOwners)
  })

  definition.processor({
    priority: PRIORITY.extend,
    process(service, _app, { services, warn }) {
      const output = new Output(service, warn)
      const models = [...Graph.of(services).models.values()].filter(({ table }) => table.serviceName === service.name)
      for (const ownership of models.flatMap(ownershipsOf)) {
        const { model, relation } = ownership
        if (relation.kind.many !== model.primary.kind.many) {
          const problem = `"${relation.key}" means many rows, and "${model.primary.key}" one per parent. Keep one of them.`
          throw new DefinitionError(itemOf(service.name, 'model', model.table.name), problem)
        }
        generateOwnViews(ownership, output)
        generateOwnActions(ownership, output)
      }
    }
  })

  definition.validator(
    'localId',
    () =>
      (id, { client }) =>
        localIdError(id, client as Client | undefined)
  )
  defineHandOver(definition)
}
