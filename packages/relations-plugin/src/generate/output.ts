import {
  itemOf,
  type ActionDefinition,
  type EventDefinition,
  type Properties,
  type ServiceDefinition,
  type ViewDefinition
} from '@livewright/framework/plugin'
import type { RelatedModel } from '../graph.ts'
import { pick } from '../rows/identity.ts'

const generated = new WeakSet<object>()

/** Adds generated items to a service. One that the service's author wrote under the same name stays. */
export class Output {
  readonly service: ServiceDefinition
  readonly #warn: (message: string) => void

  constructor(service: ServiceDefinition, warn: (message: string) => void) {
    this.service = service
    this.#warn = warn
  }

  action(action: ActionDefinition): void {
    this.#add(this.service.actions, action.name, () => this.service.action(action))
  }

  view(view: ViewDefinition): void {
    this.#add(this.service.views, view.name, () => this.service.view(view))
  }

  event(event: EventDefinition): void {
    if (this.#add(this.service.events, event.name, () => this.service.event(event))) return
    const payload = Object.keys(event.properties ?? {}).join(', ')
    const where = itemOf(this.service.name, 'event', event.name)
    this.#warn(`${where}: it replaces the handler of a relation, so it must also accept { ${payload} }. Or rename it.`)
  }

  #add(items: Record<string, object>, name: string, define: () => void): boolean {
    if (items[name] && !generated.has(items[name])) return false
    define()
    generated.add(items[name]!)
    return true
  }
}

/** The definitions of these fields, as parameters. */
export function fieldParameters({ definition }: RelatedModel, fields: readonly string[]): Properties {
  return pick(definition.properties, fields) as Properties
}

export function optional(properties: Properties): Properties {
  return Object.fromEntries(Object.entries(properties).map(([name, { validation, ...property }]) => [name, property]))
}

export function idParameter({ idName, table }: RelatedModel): Properties {
  return { [idName]: { type: table.tableName, validation: ['nonEmpty'] } }
}
