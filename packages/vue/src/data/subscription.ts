import { assemble, type Assembly, type PathEntry, type PathTo, type ViewPath } from '@livewright/protocol/path'
import type { What } from '@livewright/protocol/wire'
import type { ClientApi } from '../client/client-api.ts'

/** A path with its result type, or a plain `[service, view, parameters]`. */
export type PathLike<Result = unknown> = PathTo<Result> | ViewPath

export function toEntry(path: PathLike): PathEntry {
  // Going through JSON takes a copy, so that a reactive parameter cannot change under an open subscription.
  const copy = JSON.parse(JSON.stringify(path) ?? 'null') as ViewPath | PathEntry | null
  if (Array.isArray(copy)) return { what: copy as ViewPath }
  if (copy && Array.isArray((copy as PathEntry).what)) return copy as PathEntry
  throw new TypeError('Expected a path, such as path.blog.article({ article }), where path is from usePath().')
}

/** Keeps the views of one path observed, and reports their nested value whenever it changes. Returns `stop`. */
export function subscribe(api: ClientApi, entry: PathEntry, report: (assembly: Assembly) => void): () => void {
  const { observations } = api
  let held = new Set<string>()
  let latest: Assembly | undefined
  let isQueued = false
  let isStopped = false

  function changed(): void {
    if (isQueued) return
    isQueued = true
    queueMicrotask(refresh)
  }

  function refresh(): void {
    isQueued = false
    if (isStopped) return
    const needed = new Set<string>()
    const read = (key: string, what: What): ReturnType<typeof observations.read> => {
      if (!held.has(key)) observations.retain(key, what, changed)
      needed.add(key)
      return observations.read(key)
    }
    if (entry.more?.length) {
      // With the composite path the server sends the parts along with their rows, which saves a round trip a level.
      const composite = { paths: [{ what: entry.what, more: entry.more }] }
      read(JSON.stringify(composite), composite)
    }
    const before = latest
    latest =
      assemble(entry, { read, command: (action, parameters) => api.command(action, parameters) }, before) ?? before
    for (const key of held) if (!needed.has(key)) observations.release(key, changed)
    held = needed
    if (latest && (!before || latest.value !== before.value || latest.error !== before.error)) report(latest)
  }

  changed()
  return () => {
    isStopped = true
    for (const key of held) observations.release(key, changed)
  }
}
