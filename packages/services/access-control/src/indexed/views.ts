import { App } from '@livewright/framework'
import type { Properties, ServiceDefinition, Values, ViewDefinition } from '@livewright/framework/plugin'
import type { Client } from '@livewright/protocol'
import { anyone, objectParameters, ownerParameters, text } from '../definition.ts'
import { personOf } from '../roles.ts'

const MOST_ROWS = 1000

interface Listing extends Pick<ViewDefinition, 'name' | 'access' | 'accessControl'> {
  readonly index: string
  readonly properties: Properties
  /** The first parts of the index key. The last may be absent. */
  parts(parameters: Values, client: Client): unknown[]
}

function listingsOf(
  name: string,
  guard: Pick<Listing, 'access'>,
  given: Properties,
  ownerOf: Listing['parts']
): Listing[] {
  const properties = { ...given, objectType: { type: 'type' } }
  return [
    {
      name,
      ...guard,
      index: 'roleByOwnerAndObject',
      properties,
      parts: (values, client) => [...ownerOf(values, client), values.objectType]
    },
    {
      name: `${name}ByRole`,
      ...guard,
      index: 'objectByOwnerAndRole',
      properties: { ...properties, role: text },
      parts: (values, client) => [...ownerOf(values, client), values.role, values.objectType]
    }
  ]
}

const LISTINGS: readonly Listing[] = [
  ...listingsOf('myAccessibleObjects', { access: anyone }, {}, (_, client) => Object.values(personOf(client))),
  ...listingsOf('accessibleObjects', { access: ['admin'] }, ownerParameters, (values) => [
    values.sessionOrUserType,
    values.sessionOrUser
  ]),
  {
    name: 'objectAccesses',
    accessControl: { roles: ['admin', 'owner'] },
    index: 'ownerByObjectAndRole',
    properties: { ...objectParameters, role: { type: String } },
    parts: ({ objectType, object, role }) => [objectType, object, role]
  }
]

export function defineListings(service: ServiceDefinition): void {
  const row = { type: Object, properties: { id: text, ...ownerParameters, ...objectParameters, role: text } }
  for (const { name, index, parts, properties: given, ...guard } of LISTINGS) {
    const rows = service.foreignIndex(service.name, index)
    const properties = { ...given, ...App.rangeProperties }
    const prefixOf = (values: Values, client: Client): string[] => {
      const all = parts(values, client) as string[]
      return all.at(-1) ? all : all.slice(0, -1)
    }
    service.view({
      ...guard,
      name,
      properties,
      returns: { type: Array, of: row },
      daoPath(values, { client }) {
        const range = App.extractRange(values)
        return rows.rangePath(prefixOf(values, client), {
          ...range,
          limit: Math.min(range.limit ?? MOST_ROWS, MOST_ROWS)
        })
      }
    })
    service.view({
      ...guard,
      name: `${name}Count`,
      properties,
      returns: { type: Number },
      daoPath: (values, { client }) => rows.countPath(prefixOf(values, client), App.extractRange(values))
    })
  }
}
