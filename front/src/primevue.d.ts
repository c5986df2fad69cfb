import type { RouteLocationRaw } from 'vue-router'

declare module 'primevue/button' {
  interface ButtonProps {
    /** Passed on to the link in `<Button :as="RouterLink" to="/about" />`. */
    to?: RouteLocationRaw
  }
}
