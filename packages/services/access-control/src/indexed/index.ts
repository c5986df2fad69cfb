import type { ServiceDefinition } from '@livewright/framework/plugin'
import type { Graph } from '@livewright/relations-plugin/kit'
import { text } from '../definition.ts'
import { defineIndexes } from './indexes.ts'
import { workOffBacklog } from './inheritance.ts'
import { defineListings } from './views.ts'

/** The lists of accessible objects. Role checks never read them, so a backlog cannot leave anything open. */
export function defineIndexedAccess(service: ServiceDefinition, graph: Graph): void {
  const backlog = service.model({
    name: 'IndexBacklog',
    eventSourced: false,
    properties: { index: text, walk: { type: Object, validation: ['nonEmpty'] } }
  })
  service.worker({
    name: 'indexBacklog',
    next: async ({ service }) => ((await backlog.countGet({ limit: 1 })) > 0 ? service.clock.now() : null),
    run: () => workOffBacklog(backlog)
  })
  defineIndexes(service, graph, backlog)
  defineListings(service)
}
