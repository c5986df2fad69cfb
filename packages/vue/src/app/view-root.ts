import type { WireError } from '@livewright/protocol'
import Toast from 'primevue/toast'
import { useToast } from 'primevue/usetoast'
import {
  computed,
  defineComponent,
  h,
  onErrorCaptured,
  onScopeDispose,
  provide,
  Suspense,
  watch,
  type Component,
  type SlotsType,
  type VNode
} from 'vue'
import { useI18n } from 'vue-i18n'
import { RouterView, useRoute } from 'vue-router'
import { findApi } from '../client/composables.ts'
import { errorCode, isWireError } from '../client/link.ts'
import { suspenseInZone } from '../zones/components.ts'
import { createZone } from '../zones/zone.ts'
import { hasRequiredRoles } from './guards.ts'
import { statusOf, usePage } from './page.ts'

const PLAIN_TEXTS: Readonly<Record<string, string>> = {
  notAuthorized: 'You are not allowed to do that.',
  notFound: 'This page does not exist.'
}

/** The frame of every page: it routes, waits for the page's data, provides both zones, and hosts the toasts. */
export const ViewRoot = /* @__PURE__ */ defineComponent({
  name: 'ViewRoot',
  slots: Object as SlotsType<{
    navbar?: () => VNode[]
    footer?: () => VNode[]
    /** While a page loads or a zone has work. */
    busy?: () => VNode[]
    /** In place of a page that does not exist, is not allowed, or failed to set up. */
    error?: (failure: { error: WireError; status: number; retry: () => void }) => VNode[]
  }>,
  setup(_, { slots }) {
    const api = findApi('ViewRoot')
    const page = usePage()
    const route = useRoute()
    const toast = useToast()
    const { t, te } = useI18n({ useScope: 'global' })

    function describe(error: unknown): string {
      const code = errorCode(error)
      const key = [`errors.${code}`, 'errors.internalError'].find((candidate) => te(candidate))
      return key ? t(key) : (PLAIN_TEXTS[code] ?? 'Something went wrong.')
    }

    function announce(error: unknown): void {
      // The id of an internal error is how it is found in the server's log.
      const detail = typeof error === 'string' && error.includes(':') ? error : undefined
      toast.add({ severity: 'error', summary: describe(error), detail, life: 6000 })
    }

    function announceRefusal(error: WireError): void {
      if (error === 'notAuthorized') announce(error)
    }
    api.commandErrorListeners.add(announceRefusal)
    onScopeDispose(() => api.commandErrorListeners.delete(announceRefusal))

    const [working, loading] = (['working', 'loading'] as const).map((kind) => {
      const state = createZone(kind, (errors) => {
        const { reason } = errors.at(-1)!
        // A refusal has had its toast, and errors of fields belong beside the fields.
        if (reason !== 'notAuthorized' && errorCode(reason) !== 'invalidProperties') announce(reason)
      })
      provide(`${kind}Zone`, state.zone)
      return state
    })
    const suspense = suspenseInZone(loading!.zone)

    const pageKey = computed(() => (route.meta.followsQuery ? route.path : route.fullPath.split('#')[0]))
    const failure = computed(() => {
      if (route.matched.length === 0) return 'notFound'
      if (!hasRequiredRoles(route, api.client.value)) return 'notAuthorized'
      const error = page.error.value
      return error === undefined || isWireError(error) ? error : 'internalError'
    })
    const retry = (): void => void (page.error.value = undefined)
    watch([pageKey, () => JSON.stringify(api.client.value)], retry)
    watch(failure, () => suspense.onResolve?.())

    const Boundary = defineComponent(() => {
      onErrorCaptured((error, instance) => {
        // A page that is already showing stays: what failed there is one handler or one update.
        if (instance?.$.isMounted) return !reportRefusal(error)
        if (page.error.value === undefined && !isWireError(error) && typeof document !== 'undefined')
          console.error(error)
        page.error.value ??= error
        return false
      })
      return () =>
        h(
          RouterView as Component,
          {},
          {
            default: ({ Component: Page }: { Component: VNode }) =>
              h(Suspense, suspense, { default: () => h(Page, { key: pageKey.value }) })
          }
        )
    })

    /** A command that an event handler left unhandled gets one toast. Anything else is a bug, for the console. */
    function reportRefusal(error: unknown): boolean {
      if (!isWireError(error)) return false
      const isKnown = error === 'notAuthorized' || working!.errors.value.some(({ reason }) => reason === error)
      if (!isKnown) announce(error)
      return true
    }

    function content(): VNode | VNode[] {
      const error = failure.value
      if (error === undefined) return h(Boundary)
      const status = (page.response.status = statusOf(error))
      return slots.error?.({ error, status, retry }) ?? h('p', { role: 'alert' }, describe(error))
    }

    return () => {
      const isBusy = api.hydrated.value && (working!.isBusy.value || loading!.isBusy.value)
      return [
        !route.meta.raw && slots.navbar?.(),
        h('main', { id: 'main', 'aria-busy': isBusy, 'data-page-type': route.meta.pageType }, [content()]),
        !route.meta.raw && slots.footer?.(),
        isBusy && slots.busy?.(),
        h(Toast)
      ]
    }
  }
})
