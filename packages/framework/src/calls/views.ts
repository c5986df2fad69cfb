import type { Client } from '@livewright/protocol'
import type { ConsistentReads, Reads } from '@livewright/store'
import { DataPath } from '../data/path.ts'
import { resolvePath, runQuery, type Query } from '../data/query.ts'
import { resultOf, resultText, type Result } from '../data/result.ts'
import type { Runtime } from '../engine/runtime.ts'
import { currentReads, currentScope, inScope } from '../engine/scope.ts'
import type { Observable } from '../live/observable.ts'
import { toJson } from '../util/objects.ts'
import { builtInView } from './metadata.ts'

export interface ViewRequest {
  readonly service: string
  readonly view: string
  readonly parameters: unknown
}

/** Data from outside the store. Unlike the rest of a view, these functions are not run again for a commit. */
export interface OutsideSource {
  readonly kind: 'outside'
  get(): unknown
  readonly observable: (() => Observable | Promise<Observable>) | undefined
}

/** Where the data comes from that a client may see. */
export type Source =
  | { readonly kind: 'query'; readonly query: Query }
  | { readonly kind: 'result'; readonly result: Result }
  | OutsideSource

/** Makes every check of a view. It runs in a scope whose reads are tracked, which is what makes access live. */
export async function resolveView(runtime: Runtime, request: ViewRequest, client: Client): Promise<Source> {
  const builtIn = builtInView(runtime, request, client)
  if (builtIn) return { kind: 'result', result: await builtIn }
  const { service, fullName, definition: view, signature } = runtime.registry.view(request.service, request.view)
  const context = { client, service: runtime.service(service) }
  const parameters = await signature.admit(signature.accept(request.parameters, !client.internal), context)

  if (view.compute) return { kind: 'result', result: resultOf(await view.compute(parameters, context)) }
  if (!view.daoPath) {
    const get = (): unknown => (view.fetch ? view.fetch(parameters, context) : view.get!(parameters, context))
    return { kind: 'outside', get, observable: view.observable && (() => view.observable!(parameters, context)) }
  }
  const path = await view.daoPath(parameters, context)
  if (path == null) return { kind: 'result', result: 'null' }
  if (path instanceof DataPath) return { kind: 'query', query: resolvePath(runtime, path) }
  throw new TypeError(
    `The daoPath of ${fullName} must return a path, such as Model.path(id). For a value, use "compute".`
  )
}

/** The view's checks have been made for this client, so the text may come from another's read of the same query. */
function queryText(runtime: Runtime, reads: Reads | ConsistentReads, query: Query): Promise<string> {
  const read = async (source: Reads): Promise<string> => resultText(await runQuery(runtime, source, query))
  return query.form !== 'row' && 'cached' in reads ? reads.cached(JSON.stringify(query), read) : read(reads)
}

/** JSON text of a view. Inside a command or another view it is a part of that one's reads. */
export async function readView(runtime: Runtime, request: ViewRequest, client: Client): Promise<string> {
  const read = (reads: Reads | ConsistentReads): Promise<Result | OutsideSource> =>
    inScope({ runtime, reads }, async () => {
      const source = await resolveView(runtime, request, client)
      if (source.kind === 'query') return queryText(runtime, reads, source.query)
      return source.kind === 'result' ? source.result : source
    })
  const isInside = currentScope()?.runtime === runtime
  const outer = isInside ? currentReads() : undefined
  const found = await (outer ? read(outer) : runtime.store.consistent(read))
  if (typeof found === 'string' || !('kind' in found)) return resultText(found)
  return toJson(await (isInside ? found.get() : runtime.within(found.get)))
}
