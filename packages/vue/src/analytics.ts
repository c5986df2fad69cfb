import type { Router } from 'vue-router'

type Listener = (...args: never[]) => unknown

export interface Analytics {
  emit(name: string, payload?: unknown): void
  /** Returns a function that removes the listener. */
  on(name: '*', listener: (name: string, payload: unknown) => unknown): () => void
  on<Payload = unknown>(name: string, listener: (payload: Payload) => unknown): () => void
  off(name: string, listener: Listener): void
}

const listeners = new Map<string, Set<Listener>>()

function notify(name: string, args: unknown[]): void {
  for (const listener of [...(listeners.get(name) ?? [])]) {
    try {
      listener(...(args as never[]))
    } catch (error) {
      // A broken tracker must not break what it tracks.
      console.error(error)
    }
  }
}

/** Events for trackers to listen to. It is silent on the server, where one listener would hear every visitor. */
export const analytics: Analytics = {
  emit(name, payload) {
    notify(name, [payload])
    notify('*', [name, payload])
  },
  on(name: string, listener: Listener) {
    if (typeof document !== 'undefined') listeners.set(name, (listeners.get(name) ?? new Set()).add(listener))
    return () => analytics.off(name, listener)
  },
  off(name, listener) {
    listeners.get(name)?.delete(listener)
  }
}

/** Emits `pageView` with the route after each navigation. */
export function installRouterAnalytics(router: Router): void {
  router.afterEach((to, _from, failure) => {
    if (!failure) analytics.emit('pageView', to)
  })
}
