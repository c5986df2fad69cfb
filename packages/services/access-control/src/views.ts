import { App } from '@livewright/framework'
import type { AccessObject, ViewContext } from '@livewright/framework/plugin'
import { Graph, pageByOwnId } from '@livewright/relations-plugin/kit'
import { ANY_ROLE, anyone, definition, objectParameters, text } from './definition.ts'
import { Access, AccessInvitation } from './models.ts'
import { objectKey, personOf, rolesOnAll } from './roles.ts'

for (const [name, model] of [
  ['myAccesses', Access],
  ['myAccessInvitations', AccessInvitation]
] as const) {
  const properties = { objectType: objectParameters.objectType, ...App.rangeProperties }
  const shared = { access: anyone, returns: { type: Array, of: { type: model } } }
  const ownerOf = ({ client }: ViewContext): string[] => Object.values(personOf(client)) as string[]
  definition.view({
    ...shared,
    name: `${name}ByObjectType`,
    properties,
    daoPath: (parameters, context) =>
      model.rangePath([...ownerOf(context), parameters.objectType], App.extractRange(parameters))
  })
  definition.view({
    ...shared,
    name: `${name}ByObjectTypeAndRole`,
    properties: { ...properties, role: text },
    daoPath: (parameters, context) =>
      pageByOwnId(
        model,
        'byOwnerAndTypeAndRole',
        [...ownerOf(context), parameters.objectType, parameters.role],
        parameters
      )
  })
}

const asked = {
  objectType: { type: 'type' },
  object: { type: String },
  objects: {
    type: Array,
    of: { type: Object, properties: objectParameters },
    validation: [{ name: 'maxLength', length: 256 }]
  }
} as const

const held = { type: Object, properties: { id: text, roles: { type: Array, of: text, default: [] } } } as const

function objectsIn({
  objectType,
  object,
  objects
}: {
  objectType?: string | null
  object?: string | null
  objects?: AccessObject[] | null
}): AccessObject[] {
  return [...(objectType && object ? [{ objectType, object }] : []), ...(objects ?? []).filter(Boolean)]
}

async function accessTo(
  objects: readonly AccessObject[],
  { client, service }: ViewContext
): Promise<{ id: string; roles: string[] }> {
  const roles = await rolesOnAll(Graph.around(service), client, objects)
  return { id: objects.map(objectKey).join(':'), roles: [...roles].filter((role) => role !== ANY_ROLE) }
}

definition.view({
  name: 'myAccessTo',
  description: 'The roles that the client holds on all of the objects.',
  properties: asked,
  returns: held,
  access: anyone,
  compute: (parameters, context) => accessTo(objectsIn(parameters), context)
})

definition.view({
  name: 'myAccessesTo',
  description: 'The roles that the client holds on each of the objects.',
  properties: asked,
  returns: { type: Array, of: held },
  access: anyone,
  compute: (parameters, context) => Promise.all(objectsIn(parameters).map((object) => accessTo([object], context)))
})
