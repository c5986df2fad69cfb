import './cascade.ts'
import { readRelations } from './declare/relations.ts'
import { addStamps, relateModel } from './declare/schema.ts'
import { definition } from './definition.ts'
import { generateCommands } from './generate/commands.ts'
import { generateEvents } from './generate/events.ts'
import { Output } from './generate/output.ts'
import { generateViews } from './generate/views.ts'
import { Graph } from './graph.ts'
import { PRIORITY } from './kinds.ts'

definition.processor({
  priority: PRIORITY.generate,
  process(service, _app, { services, warn }) {
    const graph = Graph.of(services)
    const output = new Output(service, warn)
    for (const declared of Object.values(service.models)) {
      const relations = readRelations(graph, declared, warn)
      if (relations.length === 0) {
        addStamps(declared, warn)
        continue
      }
      const model = relateModel(graph, declared, relations, warn)
      graph.models.set(declared.tableName, model)
      generateEvents(model, output)
      generateViews(model, output)
      generateCommands(model, output)
    }
  }
})

export default definition
export type { ItemOptions, PropertyOptions } from './options.ts'
export { fireChangeTriggers, type Change } from './rows/change-triggers.ts'
