import { defineComponent, h, provide, Suspense, watch, type SlotsType, type SuspenseProps, type VNode } from 'vue'
import { ambientApi } from '../client/composables.ts'
import { createZone, type Zone, type ZoneError, type ZoneTask } from './zone.ts'

interface ErrorSlot {
  readonly errors: readonly ZoneError[]
  readonly dismiss: () => void
}

/** The props of a `<Suspense>` whose waiting counts as a task of `zone`, once the page is hydrated. */
export function suspenseInZone(zone: Zone): SuspenseProps {
  const api = ambientApi()
  let task: ZoneTask | undefined
  return {
    suspensible: true,
    onPending() {
      if (api?.hydrated.value !== false) task ??= zone.started({ name: 'suspense' })
    },
    onResolve() {
      if (task) zone.finished(task)
      task = undefined
    }
  }
}

/** Provides `workingZone`, for work that the user started. */
export const WorkingZone = /* @__PURE__ */ defineComponent({
  name: 'WorkingZone',
  emits: { isWorking: (_isWorking: boolean) => true, error: (_errors: readonly ZoneError[]) => true },
  slots: Object as SlotsType<{
    default?: (state: { isWorking: boolean; working: readonly ZoneTask[]; errors: readonly ZoneError[] }) => VNode[]
    working?: () => VNode[]
    error?: (state: ErrorSlot) => VNode[]
  }>,
  setup(_, { slots, emit }) {
    const { zone, tasks, isBusy, errors, dismiss } = createZone('working', (all) => emit('error', all))
    provide('workingZone', zone)
    watch(isBusy, (busy) => emit('isWorking', busy))
    return () => [
      slots.default?.({ isWorking: isBusy.value, working: tasks.value, errors: errors.value }),
      isBusy.value && slots.working?.(),
      errors.value.length > 0 && slots.error?.({ errors: errors.value, dismiss })
    ]
  }
})

/** Provides `loadingZone`, for data on its way. With `suspense` it also waits for async components inside it. */
export const LoadingZone = /* @__PURE__ */ defineComponent({
  name: 'LoadingZone',
  props: { suspense: Boolean },
  emits: { isLoading: (_isLoading: boolean) => true, error: (_errors: readonly ZoneError[]) => true },
  slots: Object as SlotsType<{
    default?: (state: { isLoading: boolean; loading: readonly ZoneTask[]; errors: readonly ZoneError[] }) => VNode[]
    loading?: () => VNode[]
    error?: (state: ErrorSlot) => VNode[]
  }>,
  setup(props, { slots, emit }) {
    const { zone, tasks, isBusy, errors, dismiss } = createZone('loading', (all) => emit('error', all))
    const suspense = suspenseInZone(zone)
    provide('loadingZone', zone)
    watch(isBusy, (busy) => emit('isLoading', busy))
    const content = (): VNode[] | undefined =>
      slots.default?.({ isLoading: isBusy.value, loading: tasks.value, errors: errors.value })
    return () => [
      props.suspense ? h(Suspense, suspense, { default: content }) : content(),
      isBusy.value && slots.loading?.(),
      errors.value.length > 0 && slots.error?.({ errors: errors.value, dismiss })
    ]
  }
})
