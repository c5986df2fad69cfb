import type { Properties, ServiceDefinition, ViewDefinition } from '@livewright/framework'

function signature({ name, properties = {} }: { readonly name: string; readonly properties?: Properties }): string {
  return [name, '(', Object.keys(properties).join(', '), ')'].filter(Boolean).join(' ')
}

function viewLine(view: ViewDefinition): string {
  const marks = (['global', 'internal', 'remote'] as const).filter((mark) => view[mark])
  return [signature(view), ...marks].join(' ')
}

/** One line for each item of a service. */
export function outline({ name, models, indexes, actions, views, triggers, events }: ServiceDefinition): string {
  const sections = {
    models: Object.values(models).flatMap((model) => [
      signature(model),
      ...Object.keys(model.indexes).map((index) => `  ${index}`)
    ]),
    indexes: Object.keys(indexes),
    actions: Object.values(actions).map(signature),
    views: Object.values(views).map(viewLine),
    triggers: Object.values(triggers).flat().map(signature),
    events: Object.values(events).map(signature)
  }
  const lines = Object.entries(sections)
    .filter(([, items]) => items.length > 0)
    .flatMap(([title, items]) => [`  ${title}:`, ...items.map((item) => `    ${item}`)])
  return [`Service ${name}`, ...lines].join('\n')
}
