import type { Client } from '@livewright/protocol'
import type { PathBuilder } from '@livewright/protocol/path'
import { hasInjectionContext, inject, type AppContext, type Ref } from 'vue'
import { API_KEY, apiOfBrowser, type ClientApi } from './client-api.ts'
import type { Actions, Api, Views } from './types.ts'

let isInPathGetter = false

/** A getter first runs during setup, where a composable would work by luck. This makes it fail the first time. */
export function runPathGetter<Result>(getter: () => Result): Result {
  const outer = isInPathGetter
  isInPathGetter = true
  try {
    return getter()
  } finally {
    isInPathGetter = outer
  }
}

/** The API of the component that is being set up or rendered, else that of the browser's one app. */
export function ambientApi(): ClientApi | undefined {
  return (hasInjectionContext() ? inject(API_KEY, undefined) : undefined) ?? apiOfBrowser()
}

export function findApi(caller: string, appContext?: AppContext): ClientApi {
  if (!appContext && (isInPathGetter || !hasInjectionContext())) {
    throw new Error(
      `${caller}() works only while a component is set up, not in a computed getter, a watcher or an event handler. ` +
        'Call it at the top of <script setup> and use its result elsewhere:\n' +
        '  const path = usePath()\n' +
        '  const article = await live(computed(() => path.blog.article({ article: props.article })))'
    )
  }
  const api = appContext ? (appContext.provides[API_KEY] as ClientApi | undefined) : inject(API_KEY, undefined)
  if (api) return api
  throw new Error(`${caller}() found no API. Start the app with clientEntry(), or call app.use(createApi()).`)
}

export function useApi(appContext?: AppContext): Api {
  return findApi('useApi', appContext)
}

/** `path.<service>.<view>(parameters)` describes a view, for `live` and `useFetch`. */
export function usePath(appContext?: AppContext): PathBuilder {
  return findApi('usePath', appContext).path
}

/** Like `usePath`, but builds the arrays that `api.get` takes. */
export function useViews(appContext?: AppContext): Views {
  return findApi('useViews', appContext).views
}

/** `await actions.<service>.<action>(parameters)` runs a command. */
export function useActions(appContext?: AppContext): Actions {
  return findApi('useActions', appContext).actions
}

export function useClient(appContext?: AppContext): Readonly<Ref<Client>> {
  return findApi('useClient', appContext).client
}

/** A function that makes ids which the server accepts as this client's. */
export function useUid(appContext?: AppContext): () => string {
  return findApi('useUid', appContext).uid
}
