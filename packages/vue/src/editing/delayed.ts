import { onScopeDispose } from 'vue'

export interface Delayed {
  /** Starts the wait, or starts it again. */
  schedule(): void
  cancel(): void
}

/**
 * Runs `work` once the calls of `schedule` have paused for `debounce` ms, or with no debounce at most once in
 * `throttle` ms. Work that is waiting runs at once when its scope ends or the tab is hidden, so that no edit is lost.
 */
export function delayed(work: () => void, debounce: number, throttle = 0): Delayed {
  let timer: ReturnType<typeof setTimeout> | undefined

  function cancel(): void {
    clearTimeout(timer)
    timer = undefined
    globalThis.document?.removeEventListener('visibilitychange', flush)
  }

  function flush(): void {
    if (timer === undefined) return
    cancel()
    work()
  }

  onScopeDispose(flush, true)
  return {
    cancel,
    schedule() {
      if (debounce > 0) cancel()
      timer ??= setTimeout(flush, debounce || throttle)
      globalThis.document?.addEventListener('visibilitychange', flush)
    }
  }
}
