import { Graph, PRIORITY } from '@livewright/relations-plugin/kit'
import { definition } from './definition.ts'
import { defineIndexedAccess } from './indexed/index.ts'
import './invitations.ts'
import './requests.ts'
import { hasRoles } from './roles.ts'
import './views.ts'

definition.processor({
  priority: PRIORITY.finish,
  process(service, _app, { services }) {
    if (service.name !== definition.name) return
    const graph = Graph.of(services)
    service.roleChecker((client, roles, objects) => hasRoles(graph, client, roles, objects))
    // The longer names are those of earlier LiveChange versions.
    for (const verb of ['update', 'reset']) {
      service.action({ ...service.actions[`${verb}Access`]!, name: `${verb}SessionOrUserAndObjectOwnedAccess` })
    }
    if (service.config.indexed) defineIndexedAccess(service, graph)
  }
})

export default definition
