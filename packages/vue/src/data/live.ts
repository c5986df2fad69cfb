import type { WireError } from '@livewright/protocol'
import {
  getCurrentScope,
  onScopeDispose,
  shallowRef,
  toValue,
  watch,
  type AppContext,
  type MaybeRefOrGetter,
  type Ref
} from 'vue'
import { findApi, runPathGetter } from '../client/composables.ts'
import { subscribe, toEntry, type PathLike } from './subscription.ts'

export type NoPath = null | undefined | false | '' | 0

/** The value is a snapshot: every change gives a new one, in which the rows that did not change are the same objects. */
export type LiveRef<Value> = Readonly<Ref<Value>> & {
  /** Set while the server refuses the view. The value is then empty: `[]` if it was a list, else null. */
  readonly error: Readonly<Ref<WireError | undefined>>
  /** Ends the subscription. Unmounting does that too. */
  stop(): void
}

export interface LiveOptions {
  /** For use outside a component. */
  readonly appContext?: AppContext
  /** With `false`, a view that is refused at first gives null and an `error`, and its data comes when it is allowed. */
  readonly rejectOnError?: boolean
}

/**
 * Subscribes to a view. Resolves when the view and all its `.with()` parts have a value. When a computed path
 * changes, the old value stays until the new one is there. No path gives null.
 * @example const [article] = await Promise.all([live(() => path.blog.article({ article: props.article }))])
 */
export function live<Result = unknown>(
  path: MaybeRefOrGetter<PathLike<Result>>,
  options?: AppContext | (LiveOptions & { readonly rejectOnError?: true })
): Promise<LiveRef<Result>>
export function live<Result = unknown>(
  path: MaybeRefOrGetter<PathLike<Result> | NoPath>,
  options?: AppContext | LiveOptions
): Promise<LiveRef<Result | null>>
export function live(
  path: MaybeRefOrGetter<PathLike | NoPath>,
  options: AppContext | LiveOptions = {}
): Promise<LiveRef<unknown>> {
  const { appContext, rejectOnError = true }: LiveOptions = 'provides' in options ? { appContext: options } : options
  const api = findApi('live', appContext)
  const pathText = (): string => {
    const current = runPathGetter(() => toValue(path))
    return current ? JSON.stringify(toEntry(current)) : ''
  }

  return new Promise((resolve, reject) => {
    // The component went away during an earlier `await`, so nothing would end this subscription.
    if (getCurrentScope()?.active === false) return
    const error = shallowRef<WireError>()
    const result = Object.assign(shallowRef<unknown>(null), { error, stop })
    let unsubscribe: (() => void) | undefined
    let isLoaded = false

    function show(value: unknown, failure?: WireError): void {
      if (failure && !isLoaded && rejectOnError) {
        stop()
        return reject(failure)
      }
      isLoaded = true
      error.value = failure
      result.value = failure && Array.isArray(result.value) ? [] : value
      resolve(result)
    }

    function follow(text: string): void {
      const previous = unsubscribe
      unsubscribe = text
        ? subscribe(api, JSON.parse(text), (assembly) => show(assembly.value, assembly.error as WireError))
        : void show(null)
      previous?.()
    }

    function stop(): void {
      stopWatching()
      unsubscribe?.()
    }

    follow(pathText())
    const stopWatching = watch(pathText, follow)
    onScopeDispose(stop, true)
  })
}
