import { assemble, type PathEntry, type PathPart } from '@livewright/protocol/path'
import { toValue, type AppContext, type MaybeRefOrGetter } from 'vue'
import type { ClientApi } from '../client/client-api.ts'
import { ambientApi, findApi } from '../client/composables.ts'
import type { NoPath } from './live.ts'
import { toEntry, type PathLike } from './subscription.ts'
import { withFields, type RefWithFields } from './with-fields.ts'

type Read = (key: string) => Omit<PathPart, 'what'> | undefined

function nest(api: ClientApi, entry: PathEntry, find: Read): { readonly value: unknown } | undefined {
  const read: Read = (key) => {
    const part = find(key)
    if (part?.error) throw part.error
    return part
  }
  return assemble(entry, { read, command: (action, parameters) => api.command(action, parameters) })
}

async function readOnce(api: ClientApi, entry: PathEntry): Promise<unknown> {
  const rendered = nest(api, entry, (key) => api.observations.rendered(key))
  if (rendered) return rendered.value
  const what = { paths: [{ what: entry.what, more: entry.more }] }
  const parts = (await api.link.ask({ type: 'get', what }, true)) as PathPart[]
  const byKey = new Map(parts.map((part) => [JSON.stringify(part.what), part]))
  return nest(api, entry, (key) => byKey.get(key) ?? {})?.value
}

/**
 * Reads a view once, with its `.with()` parts, and rejects if any of them fails. It also works in an event handler.
 * @example const article = await useFetch(path.blog.article({ article: id }))
 */
export function useFetch<Result = unknown>(
  path: MaybeRefOrGetter<PathLike<Result>>,
  appContext?: AppContext
): Promise<RefWithFields<Result>>
export function useFetch<Result = unknown>(
  path: MaybeRefOrGetter<PathLike<Result> | NoPath>,
  appContext?: AppContext
): Promise<RefWithFields<Result | null>>
export async function useFetch(
  path: MaybeRefOrGetter<PathLike | NoPath>,
  appContext?: AppContext
): Promise<RefWithFields<unknown>> {
  const api = (appContext ? undefined : ambientApi()) ?? findApi('useFetch', appContext)
  const current = toValue(path)
  const data = current ? await readOnce(api, toEntry(current)) : null
  return withFields(() => data)
}
