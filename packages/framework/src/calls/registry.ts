import type { ActionDefinition, TriggerDefinition, ViewDefinition } from '../definition/calls.ts'
import type { RoleChecker } from '../definition/hooks.ts'
import type { ServiceDefinition } from '../definition/service.ts'
import { CodedError, DefinitionError, itemOf } from '../errors.ts'
import { suggestNames } from '../util/nearest.ts'
import { Signature } from './signature.ts'
import { compileRules, validatorsFor } from './validation.ts'

export interface Callable<Definition> {
  readonly service: string
  /** `<service>.<name>`. */
  readonly fullName: string
  readonly definition: Definition
  readonly signature: Signature
  readonly atomic: boolean
}

export type Action = Callable<ActionDefinition>
export type Trigger = Callable<TriggerDefinition>
export type View = Callable<ViewDefinition>

export interface ServiceCalls {
  readonly actions: ReadonlyMap<string, Action>
  readonly views: ReadonlyMap<string, View>
  readonly triggers: ReadonlyMap<string, readonly Trigger[]>
}

function onlyRoleChecker(definitions: readonly ServiceDefinition[]): RoleChecker | undefined {
  const [first, second] = definitions.flatMap(({ name, hooks }) => hooks.roleCheckers.map((check) => ({ name, check })))
  if (!second) return first?.check
  throw new DefinitionError(`Service ${second.name}`, `service ${first?.name} has a roleChecker already. Keep one.`)
}

function find<T>(items: ReadonlyMap<string, T>, name: string, code: string, what: string): T {
  const item = items.get(name)
  if (item) return item
  const wanted = String(name).slice(0, 100)
  throw new CodedError(code, `there is no ${what} "${wanted}". ${suggestNames(wanted, items.keys())}`)
}

/** Everything that can be called, by name. Building it finds the mistakes in validators and guards. */
export class Registry {
  readonly #services = new Map<string, ServiceCalls>()
  readonly #globalViews = new Map<string, View>()
  readonly #triggers: ReadonlyMap<string, readonly Trigger[]>

  constructor(definitions: readonly ServiceDefinition[]) {
    const roleChecker = onlyRoleChecker(definitions)
    const triggers = definitions.flatMap((definition) => this.#add(definition, definitions, roleChecker))
    this.#triggers = Map.groupBy(triggers, ({ definition }) => definition.name)
  }

  service(name: string): ServiceCalls {
    return find(this.#services, name, 'serviceNotFound', 'service')
  }

  action(service: string, name: string): Action {
    return find(this.service(service).actions, name, 'methodNotFound', 'action')
  }

  view(service: string, name: string): View {
    return find(this.service(service).views, name, 'viewNotFound', 'view')
  }

  globalView(name: string): View {
    return find(this.#globalViews, name, 'viewNotFound', 'view with "global: true" named')
  }

  /** The handlers of that name in all services. */
  triggers(name: string): readonly Trigger[] {
    return this.#triggers.get(name) ?? []
  }

  #add(service: ServiceDefinition, all: readonly ServiceDefinition[], roleChecker: RoleChecker | undefined): Trigger[] {
    const validators = validatorsFor(service, all)
    const compile = <D extends ActionDefinition | TriggerDefinition | ViewDefinition>(
      kind: string,
      definition: D
    ): Callable<D> => {
      // No client can call a trigger, so a guard on one is never asked.
      const declared = kind === 'trigger' ? { ...definition, access: undefined, accessControl: undefined } : definition
      return {
        service: service.name,
        fullName: `${service.name}.${definition.name}`,
        definition,
        signature: new Signature(itemOf(service.name, kind, definition.name), declared, validators, roleChecker),
        atomic: (definition as ActionDefinition).atomic ?? service.config.atomic ?? true
      }
    }
    for (const { name, properties } of Object.values(service.models)) {
      compileRules(itemOf(service.name, 'model', name), properties, validators)
    }
    const actions = new Map(Object.values(service.actions).map((action) => [action.name, compile('action', action)]))
    const views = new Map(Object.values(service.views).map((view) => [view.name, compile('view', view)]))
    const triggers = Object.values(service.triggers).flatMap((named) => named.map((item) => compile('trigger', item)))
    this.#services.set(service.name, {
      actions,
      views,
      triggers: Map.groupBy(triggers, ({ definition }) => definition.name)
    })
    for (const [name, view] of views) if (view.definition.global) this.#addGlobalView(name, view)
    return triggers
  }

  #addGlobalView(name: string, view: View): void {
    const rival = this.#globalViews.get(name)
    if (rival) {
      throw new DefinitionError(
        itemOf(view.service, 'view', name),
        `${rival.fullName} is global too. Rename one of them.`
      )
    }
    this.#globalViews.set(name, view)
  }
}
