import { valueAt, type Values } from '@livewright/vue/form-parts'
import { getCurrentInstance } from 'vue'
import { useI18n } from 'vue-i18n'
import { en } from './en.ts'
import { pl } from './pl.ts'

export const locales = { en, pl }

/** The text of the first key that has one. */
export type Texts = (keys: string | readonly string[], named?: Values) => string | undefined

/** The app's own messages come first. Then the built-in ones in the app's language, or in English. */
export function useTexts(): Texts {
  const i18n = getCurrentInstance()?.appContext.config.globalProperties.$i18n && useI18n({ useScope: 'global' })

  function find(key: string, named: Values): string | undefined {
    if (i18n?.te(key, i18n.locale.value)) return i18n.t(key, named)
    const builtIn = valueAt((locales as Values)[i18n?.locale.value.split('-')[0] ?? 'en'], key)
    const fallback = [i18n?.fallbackLocale.value].flat().find((it) => typeof it === 'string' && i18n?.te(key, it))
    if (builtIn === undefined && fallback) return i18n?.t(key, named, { locale: fallback as string })
    const template = builtIn ?? valueAt(en, key)
    return typeof template === 'string'
      ? template.replace(/\{(\w+)\}/g, (_, name: string) => String(named[name]))
      : undefined
  }

  return (keys, named = {}) =>
    [keys].flat().reduce<string | undefined>((text, key) => text ?? find(key, named), undefined)
}

/** `dueDate` gives `Due date`. */
export function humanize(name: string): string {
  const words = name
    .replace(/([a-z\d])([A-Z])/g, (_, last: string, first: string) => `${last} ${first.toLowerCase()}`)
    .replaceAll('_', ' ')
  return words.charAt(0).toUpperCase() + words.slice(1)
}
