import { applySignal } from '@livewright/protocol'
import { INTERNAL_CLIENT } from '../calls/access.ts'
import type { ViewRequest } from '../calls/views.ts'
import type { Runtime } from '../engine/runtime.ts'
import { StoreObservable } from './feed-observable.ts'
import type { ObservableValue } from './observable.ts'
import { ViewSubscription } from './subscription.ts'

const SERVER = { client: INTERNAL_CLIENT, isStale: false }

/** A view as the server itself sees it. */
export function observeView<T>(runtime: Runtime, request: ViewRequest): ObservableValue<T> {
  return new StoreObservable<T>(
    runtime,
    (target) =>
      new ViewSubscription(runtime, SERVER, request, ({ name, args }) => {
        const values = JSON.parse(args) as unknown[]
        const present = target.getValue()
        if (name === 'error') target.error(values[0])
        else target.set(applySignal(Array.isArray(present) ? [...(present as unknown[])] : present, name, values) as T)
      })
  )
}
