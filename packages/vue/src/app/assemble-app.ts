import PrimeVue, { type PrimeVueConfiguration } from 'primevue/config'
import ConfirmationService from 'primevue/confirmationservice'
import ToastService from 'primevue/toastservice'
import { useHead, type VueHeadClient } from '@unhead/vue'
import { h, Suspense, watch, type App, type Component, type CreateAppFunction, type Ref } from 'vue'
import { createI18n, type I18nOptions } from 'vue-i18n'
import type { Router, RouterHistory } from 'vue-router'
import type { ClientApi } from '../client/client-api.ts'
import type { Api } from '../client/types.ts'
import { matchLanguage } from '../locale/intl.ts'
import { localeOf } from '../locale/locale.ts'
import { redirectFor, type GuardPages } from './guards.ts'
import { PAGE_KEY, type Page } from './page.ts'

/** Called once in the browser, and once for each server render. Give the router the `history` that it is handed. */
export type CreateRouter = (app: App, config: FrontConfig & { readonly history: RouterHistory }) => Router

export interface LocaleRequest {
  readonly api: Api
  readonly host: string
  readonly url: string
  readonly headers: Readonly<Record<string, string | undefined>>
}

export interface FrontConfig extends GuardPages {
  readonly primeVue?: PrimeVueConfiguration
  /** PrimeVue's own texts, such as the names of months, by the locale of the messages. */
  readonly primeVueLocales?: Readonly<Record<string, object>>
  readonly i18n?: I18nOptions
  readonly defaultLocale?: string
  readonly fallbackLocale?: string
  /** Picks the locale of the messages. By default: the visitor's setting, else the best of Accept-Language. */
  readonly localeSelector?: (request: LocaleRequest) => string | undefined | Promise<string | undefined>
  /** Installs further plugins. On the server it runs for each render, so it must keep no state outside `app`. */
  readonly configure?: (context: { readonly app: App; readonly api: Api; readonly router: Router }) => unknown
  /** Runs in the browser only, just before the app is mounted. */
  readonly beforeStart?: FrontConfig['configure']
}

export interface AppDefinition {
  readonly root: Component
  readonly createRouter: CreateRouter
  readonly config: FrontConfig
}

/** What differs between the browser and the server. */
export interface Platform {
  readonly createApp: CreateAppFunction<Element>
  readonly api: ClientApi
  readonly page: Page
  readonly head: VueHeadClient
  readonly history: RouterHistory
  readonly locale: string
  /** Called when everything that the first page awaits has been rendered. */
  readonly onResolve?: () => void
}

export function availableLocale(config: FrontConfig, wanted: readonly (string | undefined)[]): string | undefined {
  return matchLanguage(wanted, Object.keys(config.i18n?.messages ?? {}))
}

/** Loads the visitor's settings, and gives the locale of the messages. `languages` are the browser's, best first. */
export async function chooseLocale(
  config: FrontConfig,
  request: LocaleRequest & { readonly api: ClientApi },
  languages: readonly string[]
): Promise<string> {
  const settings = await localeOf(request.api, languages[0] ?? config.defaultLocale).getLocale()
  const selected = await config.localeSelector?.(request)
  return (
    selected ?? availableLocale(config, [settings?.language ?? undefined, ...languages]) ?? config.defaultLocale ?? 'en'
  )
}

/** The same tree and the same plugins on both sides, which is what makes hydration match. */
export async function assembleApp(
  { root, createRouter, config }: AppDefinition,
  { createApp, api, page, head, history, locale, onResolve }: Platform
): Promise<{ app: App; router: Router; locale: Ref<string> }> {
  const fallbackLocale = config.fallbackLocale ?? config.defaultLocale ?? 'en'
  // vue-i18n writes merged messages into the object that it is given, and renders must share nothing.
  const messages = JSON.parse(JSON.stringify(config.i18n?.messages ?? {})) as I18nOptions['messages']
  const i18n = createI18n({ fallbackLocale, ...config.i18n, messages, legacy: false, locale })
  const current = i18n.global.locale as Ref<string>
  const app = createApp({
    setup() {
      useHead({ htmlAttrs: { lang: current } })
      return () => h(Suspense, { onResolve }, { default: () => h(root) })
    }
  })
  app.provide(PAGE_KEY, page).use(api).use(head).use(i18n)
  app.use(PrimeVue, config.primeVue).use(ToastService).use(ConfirmationService)
  const prime = app.config.globalProperties.$primevue.config
  const builtInTexts = prime.locale!
  watch(current, (name) => (prime.locale = { ...builtInTexts, ...config.primeVueLocales?.[name] }), { immediate: true })
  const router = createRouter(app, { ...config, history })
  router.beforeEach((to) => redirectFor(to, api.client.value, config))
  await config.configure?.({ app, api, router })
  return { app: app.use(router), router, locale: current }
}
