import type { Client } from '@livewright/protocol'
import {
  Model,
  type AccessObject,
  type ProcessedModel,
  type Properties,
  type RoleList,
  type ServiceDefinition,
  type Values
} from '@livewright/framework/plugin'
import type { Kind } from './kinds.ts'
import type { RelationConfig } from './options.ts'

/** Where a row names another object: by `type` and the field `name`, or by the fields `<name>Type` and `name`. */
export interface Pointer {
  readonly name: string
  readonly type?: string | undefined
}

export interface Parent extends Pointer {
  readonly fields: readonly string[]
  /** The only types that it can have, where that is known. */
  readonly types: readonly string[] | undefined
}

export interface Relation {
  /** The key under which the model declares it. */
  readonly key: string
  readonly kind: Kind
  readonly config: RelationConfig
  readonly parents: readonly Parent[]
  readonly fields: readonly string[]
}

export interface RelatedModel {
  readonly graph: Graph
  readonly definition: ProcessedModel
  readonly table: Model
  readonly relations: readonly Relation[]
  /** The first relation. It decides the id, and whether rows are created or set. */
  readonly primary: Relation
  /** The fields of all parents. */
  readonly parentFields: readonly string[]
  /** The parameter that carries a row's id. */
  readonly idName: string
  /** The model's own fields. */
  readonly declared: Properties
  readonly writeable: Properties
}

/** One way in which rows of `model` hang on a parent. */
export interface Link {
  readonly model: RelatedModel
  readonly relation: Relation
  readonly parent: Parent
}

/** Undefined while the row names no object there. */
export function objectAt({ name, type }: Pointer, row: Values): AccessObject | undefined {
  const [objectType, object] = [type ?? row[`${name}Type`], row[name]]
  return typeof objectType === 'string' && typeof object === 'string' && object ? { objectType, object } : undefined
}

export function isSameObject(a: AccessObject | undefined, b: AccessObject | undefined): boolean {
  return a?.objectType === b?.objectType && a?.object === b?.object
}

type Services = ReadonlyMap<string, ServiceDefinition>

const graphs = new WeakMap<Services | ServiceDefinition, Graph>()

/** The relations of one app. It is complete once the plugin has processed every service. */
export class Graph {
  readonly services: Services
  /** By type name. */
  readonly models = new Map<string, RelatedModel>()
  readonly #stored = new Map<string, { definition: ProcessedModel; table: Model; pointers?: Pointer[] }>()
  readonly #links = new Map<string, Link[]>()

  private constructor(services: Services) {
    this.services = services
    for (const service of services.values()) {
      graphs.set(service, this)
      for (const definition of Object.values(service.models)) {
        const table = new Model(service.name, definition.name, definition.properties)
        this.#stored.set(definition.tableName, { definition, table })
      }
    }
  }

  /** For a processor, from its `services`. */
  static of(services: Services): Graph {
    if (!graphs.has(services)) graphs.set(services, new Graph(services))
    return graphs.get(services)!
  }

  /** For a handler, from its `service`. */
  static around(service: { readonly definition: ServiceDefinition }): Graph {
    return graphs.get(service.definition)!
  }

  get types(): string[] {
    return [...this.#stored.keys()]
  }

  /** Undefined for a type that is no model of this app. */
  tableOf(type: string): Model | undefined {
    return this.#stored.get(type)?.table
  }

  /** The fields through which a row of this type inherits roles. */
  ownersOf(type: string): readonly Pointer[] {
    const stored = this.#stored.get(type)
    if (!stored) return []
    const { accessControlParentsSource: further = [] } = stored.definition
    return (stored.pointers ??= [
      ...(this.models.get(type)?.relations ?? [])
        .flatMap((relation) => (relation.kind.owned ? relation.parents : []))
        .map(({ name, type }) => ({ name, type })),
      ...further.map(({ property, type }) => ({ name: property, type }))
    ])
  }

  /** The objects from which a stored row inherits roles. */
  async parentsOf({ objectType, object }: AccessObject): Promise<AccessObject[]> {
    const pointers = this.ownersOf(objectType)
    const row = pointers.length > 0 && (await this.tableOf(objectType)!.get(object))
    return row ? pointers.flatMap((pointer) => objectAt(pointer, row) ?? []) : []
  }

  /** The links that can lead to an object of this type. Properties of any type, such as grants, come first. */
  linksTo(type: string): readonly Link[] {
    const known = this.#links.get(type)
    if (known) return known
    const rank = ({ relation: { kind } }: Link): number => Number(kind.many || kind.parents === 'typed')
    const links = [...this.models.values()]
      .flatMap((model) =>
        model.relations.flatMap((relation) => relation.parents.map((parent) => ({ model, relation, parent })))
      )
      .filter(({ parent }) => parent.types?.includes(type) ?? true)
      .sort((a, b) => rank(a) - rank(b))
    if (this.#stored.has(type)) this.#links.set(type, links)
    return links
  }

  /** Asks the app's role checker. Without one, nobody has a role. */
  async hasRoles(client: Client, roles: RoleList, objects: readonly AccessObject[]): Promise<boolean> {
    if (client.internal || roles.length === 0) return true
    for (const { hooks } of this.services.values()) {
      if (hooks.roleCheckers[0]) return hooks.roleCheckers[0](client, roles, objects)
    }
    return false
  }
}
