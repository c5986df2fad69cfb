import type { App } from '../app.ts'
import { listServices, type AppConfig } from './config.ts'
import type { Processor } from './hooks.ts'
import { normalizeProperties, normalizeProperty, type Properties, type PropertyDefinition } from './properties.ts'
import { copyDefinition, type ServiceDefinition } from './service.ts'

function processorsOf(definition: ServiceDefinition): Processor[] {
  return [...new Set([...definition.hooks.processors, ...definition.use.flatMap(processorsOf)])]
}

function normalize(definition: ServiceDefinition): void {
  const items: { properties?: Properties; returns?: PropertyDefinition }[] = [
    ...Object.values(definition.models),
    ...Object.values(definition.actions),
    ...Object.values(definition.views),
    ...Object.values(definition.events),
    ...Object.values(definition.triggers).flat()
  ]
  for (const item of items) {
    item.properties = normalizeProperties(item.properties)
    if (item.returns) item.returns = normalizeProperty(item.returns)
  }
  for (const model of Object.values(definition.models)) {
    for (const [name, property] of Object.entries(model.properties)) {
      if (property?.index) model.indexes[name] ??= { property: name, ...(property.index !== true && property.index) }
    }
  }
}

/** Copies of the app's services, after all processors, in the order in which they start. */
export function processServices(config: AppConfig, app: App, warn: (message: string) => void): ServiceDefinition[] {
  const definitions = listServices(config).map((service) => copyDefinition(service.definition, service.config))
  for (const definition of definitions) for (const define of definition.hooks.whenConfigured) define(definition)

  const context = { services: new Map(definitions.map((definition) => [definition.name, definition])), warn }
  // One order for the whole app, so that the order of `use` cannot matter between processors of different priority.
  const steps = definitions
    .flatMap((definition) => processorsOf(definition).map((processor) => ({ definition, processor })))
    .sort((a, b) => (b.processor.priority ?? 0) - (a.processor.priority ?? 0))
  for (const { definition, processor } of steps) processor.process(definition, app, context)

  definitions.forEach(normalize)
  return definitions
}
