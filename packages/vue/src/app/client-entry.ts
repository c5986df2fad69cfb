import { PAGE_DATA_ID } from '@livewright/protocol/wire'
import { createHead } from '@unhead/vue/client'
import { createApp, createSSRApp, nextTick, watch, type App, type Component } from 'vue'
import { createWebHistory, type Router } from 'vue-router'
import { installRouterAnalytics } from '../analytics.ts'
import { ClientApi } from '../client/client-api.ts'
import { SocketLink } from '../client/socket-link.ts'
import { localeOf } from '../locale/locale.ts'
import { assembleApp, availableLocale, chooseLocale, type CreateRouter, type FrontConfig } from './assemble-app.ts'
import { redirectFor } from './guards.ts'
import { createPage, type PageData } from './page.ts'
import { renewSessionOnUserChange } from './renew-session.ts'

function readPageData(): PageData | undefined {
  const text = document.getElementById(PAGE_DATA_ID)?.textContent
  return text ? (JSON.parse(text) as PageData) : undefined
}

/** Signing in or out, here or in another tab, can make the open page the wrong one. */
function guardOpenPage(router: Router, api: ClientApi, config: FrontConfig): void {
  watch(
    () => api.client.value.user,
    async () => {
      const target = redirectFor(router.currentRoute.value, api.client.value, config)
      if (target) await router.replace(target)
    }
  )
}

/** After a deploy the old build's files may be gone, so the next step to another page loads the new build. */
function reloadOnNewVersion(router: Router, api: ClientApi): void {
  router.beforeEach((to, from) => {
    if (!api.metadata.versionMismatch.value || to.path === from.path) return true
    location.assign(router.resolve(to).href)
    return false
  })
}

/** Starts the app in `#app`: it hydrates what the server rendered, or mounts afresh if the server rendered nothing. */
export async function clientEntry(root: Component, createRouter: CreateRouter, config: FrontConfig = {}): Promise<App> {
  const data = readPageData()
  const api = new ClientApi((listener) => new SocketLink(listener, {}), data)
  await api.ready
  const visitor = localeOf(api, data?.language ?? navigator.language)
  await visitor.getLocale()
  const request = { api, host: location.host, url: location.pathname + location.search, headers: {} }

  const { app, router, locale } = await assembleApp(
    { root, createRouter, config },
    {
      createApp: data ? createSSRApp : createApp,
      api,
      page: createPage(location.host, data?.error),
      head: createHead(),
      history: createWebHistory(),
      locale: data?.locale ?? (await chooseLocale(config, request, navigator.languages)),
      onResolve: () =>
        void nextTick(() => {
          if (data) api.finishHydration()
          document.documentElement.dataset.hydrated = 'true'
        })
    }
  )
  installRouterAnalytics(router)
  guardOpenPage(router, api, config)
  reloadOnNewVersion(router, api)
  renewSessionOnUserChange(api)
  watch(
    () => visitor.localeRef.value?.language,
    (chosen) => (locale.value = availableLocale(config, [chosen ?? undefined, ...navigator.languages]) ?? locale.value)
  )

  await router.isReady()
  await config.beforeStart?.({ app, api, router })
  app.mount('#app')
  return app
}
