import { computed, shallowRef, type AppContext, type ComputedRef, type Ref } from 'vue'
import type { ClientApi } from '../client/client-api.ts'
import { findApi } from '../client/composables.ts'
import { subscribe } from '../data/subscription.ts'
import { browserSettings, isUsable, neutralSettings, shiftToZone, type IntlSettings } from './intl.ts'

type Setting = keyof IntlSettings

/** A row of the `localeSettings` service: what the visitor chose, and what their browser reported. */
export type LocaleSettings = { readonly [Name in Setting]?: IntlSettings[Name] | null } & {
  readonly [Name in Setting as `captured${Capitalize<Name>}`]?: IntlSettings[Name] | null
}

type Moment = Date | string | number

/** A chosen setting beats a captured one, which beats the browser's own. */
export type Locale = { readonly [Name in Setting]: ComputedRef<IntlSettings[Name]> } & {
  readonly localeRef: Readonly<Ref<LocaleSettings | null>>
  getLocale(): Promise<LocaleSettings | null>
  getLocaleObservable(): Promise<Readonly<Ref<LocaleSettings | null>>>
  /** The language without its region, such as `pl`. */
  getLanguage(): string
  /** Stores the browser's `Intl` settings if they differ, so that the server can render with them. */
  captureLocale(): Promise<void>
  /** Stores a choice. Without the `localeSettings` service it lasts until the page is closed. */
  updateLocale(choice: { readonly [Name in Setting]?: IntlSettings[Name] | null }): Promise<void>
  /** Switches to a recipient's settings, for a page that becomes a mail. Needs the `admin` role. */
  getOtherUserOrSessionLocale(user?: string | null, session?: string | null): Promise<LocaleSettings | null>
  /** Shifts a date so that code which formats it in the local time zone shows the visitor's time. */
  localTime(date: Moment): Date
  /** Formats in the visitor's language and time zone, the same on the server and while hydrating. */
  formatDate(date: Moment, options?: Intl.DateTimeFormatOptions): string
}

const SERVICE = 'localeSettings'

const locales = new WeakMap<ClientApi, Locale>()

function capturedName<Name extends Setting>(name: Name): `captured${Capitalize<Name>}` {
  return `captured${name[0]!.toUpperCase()}${name.slice(1)}` as `captured${Capitalize<Name>}`
}

function createLocale(api: ClientApi, defaultLanguage: string): Locale {
  const stored = shallowRef<LocaleSettings | null>(null)
  const defaults = computed<Partial<IntlSettings>>(() =>
    api.hydrated.value ? browserSettings() : neutralSettings(defaultLanguage)
  )
  let loaded: Promise<void> | undefined
  let unsubscribe: (() => void) | undefined

  function setting<Name extends Setting>(
    name: Name,
    fits?: (value: IntlSettings[Name]) => boolean
  ): ComputedRef<IntlSettings[Name]> {
    return computed(() => {
      const candidates = [stored.value?.[name], stored.value?.[capturedName(name)]] as (IntlSettings[Name] | null)[]
      return (candidates.find((value) => value != null && (fits?.(value) ?? true)) ??
        defaults.value[name]) as IntlSettings[Name]
    })
  }

  async function follow(): Promise<void> {
    await api.ready
    if (!api.services[SERVICE]) return
    await new Promise<void>((resolve) => {
      unsubscribe = subscribe(api, { what: [SERVICE, 'myLocaleSettings', {}] }, ({ value }) => {
        stored.value = value as LocaleSettings | null
        resolve()
      })
    })
  }

  async function store(settings: LocaleSettings): Promise<void> {
    if (api.services[SERVICE]) await api.command([SERVICE, 'setOrUpdateMyLocaleSettings'], settings as object)
    else stored.value = { ...stored.value, ...settings }
  }

  const language = setting('language', (tag) => typeof tag === 'string' && isUsable(tag))
  const dateTime = setting('dateTime', ({ timeZone }) => isUsable('en', timeZone))
  const timeZone = computed(() => {
    const zones = [dateTime.value.timeZone, stored.value?.capturedDateTime?.timeZone, defaults.value.dateTime?.timeZone]
    return zones.find((zone) => zone && isUsable('en', zone))
  })

  const locale: Locale = {
    localeRef: stored,
    language,
    dateTime,
    currency: setting('currency'),
    number: setting('number'),
    list: setting('list'),
    plural: setting('plural'),
    relativeTime: setting('relativeTime'),
    getLocaleObservable: () => (loaded ??= follow()).then(() => stored),
    getLocale: async () => (await locale.getLocaleObservable()).value,
    getLanguage: () => language.value.split('-')[0]!.toLowerCase(),
    async captureLocale() {
      if (typeof document === 'undefined') return
      const known = await locale.getLocale()
      const differences = Object.entries(browserSettings())
        .map(([name, value]) => [capturedName(name as Setting), value] as const)
        .filter(([name, value]) => !covers(known?.[name], value))
      if (differences.length > 0) await store(Object.fromEntries(differences))
    },
    updateLocale: (choice) => locale.getLocale().then(() => store(choice)),
    async getOtherUserOrSessionLocale(user, session) {
      await locale.getLocale()
      unsubscribe?.()
      const owner = { sessionOrUserType: user ? 'user_User' : 'session_Session', sessionOrUser: user ?? session }
      return (stored.value = (await api.get([SERVICE, 'localeSettings', owner])) as LocaleSettings | null)
    },
    localTime: (date) => shiftToZone(new Date(date), timeZone.value),
    formatDate(date, options = { dateStyle: 'medium', timeStyle: 'short' }) {
      const text = new Date(date).toLocaleString(language.value, { timeZone: timeZone.value, ...options })
      // Engines disagree on the kind of space before "PM".
      return text.replace(/[\u202f\u00a0]/g, ' ')
    }
  }
  return locale
}

/** Updates are merged into the stored row, so it may have more keys than the browser reports, in any order. */
function covers(stored: unknown, reported: string | object): boolean {
  if (typeof reported === 'string') return stored === reported
  const known = (stored ?? {}) as Record<string, unknown>
  return Object.entries(reported).every(([key, value]) => JSON.stringify(known[key]) === JSON.stringify(value))
}

/** `defaultLanguage` counts on the first call, which the entry helpers make. */
export function localeOf(api: ClientApi, defaultLanguage = 'en'): Locale {
  if (!locales.has(api)) locales.set(api, createLocale(api, defaultLanguage))
  return locales.get(api)!
}

export function useLocale(appContext?: AppContext): Locale {
  return localeOf(findApi('useLocale', appContext))
}
