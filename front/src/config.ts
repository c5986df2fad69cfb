import type { FrontConfig } from '@live-change/frontend-base'
import { pl } from 'primelocale/js/pl.js'
import { messages } from './messages.ts'
import { preset } from './theme.ts'

const polishPlurals = new Intl.PluralRules('pl')

export const config: FrontConfig = {
  defaultLocale: 'en',
  i18n: {
    messages,
    // A Polish message has three forms: "1 zadanie | 2 zadania | 5 zadań".
    pluralRules: {
      pl: (count, forms) => Math.min(forms - 1, ['one', 'few', 'many', 'other'].indexOf(polishPlurals.select(count)))
    }
  },
  primeVueLocales: { pl },
  primeVue: { theme: { preset, options: { cssLayer: { name: 'primevue', order: 'theme, base, primevue' } } } }
}
