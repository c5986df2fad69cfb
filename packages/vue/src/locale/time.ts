import { computed, customRef, toValue, type AppContext, type ComputedRef, type MaybeRefOrGetter, type Ref } from 'vue'
import { ambientApi, findApi } from '../client/composables.ts'

/** The server's time in milliseconds, as `currentTime` holds it. */
export function now(): number {
  return ambientApi()?.clock.time ?? Date.now()
}

/**
 * Holds the time of the render until the page is hydrated, then ticks twice a second. It stores nothing itself and
 * asks the app that reads it, so concurrent server renders each see their own time.
 */
export const currentTime: Readonly<Ref<number>> = /* @__PURE__ */ customRef(() => ({ get: now, set: () => undefined }))

export interface TimeSynchronization {
  /** The server's time minus the browser's, in milliseconds. 0 until it is measured. */
  readonly diff: ComputedRef<number>
  readonly synchronized: ComputedRef<boolean>
  serverToLocal(time: number): number
  localToServer(time: number): number
  serverToLocalComputed(time: MaybeRefOrGetter<number>): ComputedRef<number>
  localToServerComputed(time: MaybeRefOrGetter<number>): ComputedRef<number>
}

export function useTimeSynchronization(appContext?: AppContext): TimeSynchronization {
  const { offset } = findApi('useTimeSynchronization', appContext).clock
  const diff = computed(() => offset.value ?? 0)
  return {
    diff,
    synchronized: computed(() => offset.value !== undefined),
    serverToLocal: (time) => time - diff.value,
    localToServer: (time) => time + diff.value,
    serverToLocalComputed: (time) => computed(() => toValue(time) - diff.value),
    localToServerComputed: (time) => computed(() => toValue(time) + diff.value)
  }
}
