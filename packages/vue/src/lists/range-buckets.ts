import type { HasKnownServices, Range, WireError } from '@livewright/protocol'
import type { PathBuilder } from '@livewright/protocol/path'
import { getCurrentScope, onScopeDispose, shallowReactive, shallowRef, type AppContext, type Ref } from 'vue'
import type { ClientApi } from '../client/client-api.ts'
import { findApi, runPathGetter } from '../client/composables.ts'
import { subscribe, toEntry, type PathLike } from '../data/subscription.ts'
import { above, below, closed, firstBucket, hasTop, rangeOf, SPLIT_FACTOR, type BucketPlan } from './bucket-ranges.ts'

/** Spread `range` into the parameters of a view that returns rows in the order of their `id`. */
export type RangePathFunction<Row> = (
  range: Range,
  path: PathBuilder
) => PathLike<HasKnownServices extends true ? readonly Row[] | null : unknown>

export interface Bucket<Row> {
  readonly id: number
  readonly range: Range
  /** In the order of display. */
  readonly data: readonly Row[]
}

export interface RangeBucketsOptions {
  readonly bucketSize?: number | undefined
  /** The cursor of the first row to show. */
  readonly position?: string | undefined
  /** Accepted and ignored: a bucket that is closed only in the browser would lose rows. */
  readonly softClose?: boolean
  readonly appContext?: AppContext
}

export interface RangeBuckets<Row> {
  readonly buckets: readonly Bucket<Row>[]
  /** While frozen: the data is no longer what is shown. */
  readonly changed: Readonly<Ref<boolean>>
  /** Set while the server refuses the view. The rows are then gone, even if frozen. */
  readonly error: Readonly<Ref<WireError | undefined>>
  canLoadTop(): boolean
  canLoadBottom(): boolean
  loadTop(): Promise<void>
  loadBottom(): Promise<void>
  dropTop(): void
  dropBottom(): void
  freeze(): void
  unfreeze(): void
  dispose(): void
}

interface Slice {
  readonly id: number
  readonly plan: BucketPlan
  readonly range: Range
  readonly loaded: Promise<void>
  readonly stop: () => void
  latest: readonly { readonly id: string }[]
  shown: Slice['latest']
  error?: WireError | undefined
}

/** The buckets, and a promise of their first rows. */
export function openBuckets<Row>(
  api: ClientApi,
  pathFunction: RangePathFunction<Row>,
  { bucketSize: size = 3, position }: RangeBucketsOptions
): [RangeBuckets<Row>, Promise<void>] {
  if (!Number.isInteger(size) || size < 1)
    throw new RangeError(`bucketSize must be a whole number from 1, not ${size}.`)
  const buckets = shallowReactive<Bucket<Row>[]>([])
  const slices = shallowRef<readonly Slice[]>([])
  const changed = shallowRef(false)
  const error = shallowRef<WireError>()
  const open = new Set<Slice>()
  const pendingLoads = { upward: 0, downward: 0, closed: 0 }
  let queue: Promise<unknown> = Promise.resolve()
  let isFrozen = false
  let isDisposed = false
  let lastId = 0

  function openSlice(plan: BucketPlan): Slice {
    const range = rangeOf(plan, size)
    const entry = toEntry(runPathGetter(() => pathFunction(range, api.path)))
    let settle: () => void
    const loaded = new Promise<void>((resolve) => (settle = resolve))
    const unsubscribe = subscribe(api, entry, (assembly) => {
      const rows = Array.isArray(assembly.value) ? (assembly.value as Slice['latest']) : []
      const isListed = slices.value.includes(slice)
      const wasRefused = slice.error !== undefined
      slice.error = assembly.error as WireError | undefined
      slice.latest = plan.kind === 'upward' ? rows.toReversed() : rows
      if (!isHeld(slice) || !isListed || wasRefused || slice.error) slice.shown = slice.latest
      settle()
      if (isListed) publish()
    })
    const stop = (): void => {
      open.delete(slice)
      unsubscribe()
      settle()
    }
    const slice: Slice = { id: ++lastId, plan, range, loaded, stop, latest: [], shown: [] }
    open.add(slice)
    return slice
  }

  /** An insert pushes the outermost row out of a window. While the next page loads, that row may well be in view. */
  function isHeld({ plan, shown, latest }: Slice): boolean {
    if (isFrozen) return true
    if (pendingLoads[plan.kind] === 0) return false
    const outermost = shown.at(plan.kind === 'upward' ? 0 : -1)
    return outermost !== undefined && !latest.some(({ id }) => id === outermost.id)
  }

  function showLatest(): void {
    for (const slice of open) if (!isHeld(slice)) slice.shown = slice.latest
    publish()
  }

  function publish(): void {
    const all = slices.value
    error.value = all.find((slice) => slice.error)?.error
    changed.value =
      isFrozen && all.some(({ shown, latest }) => shown !== latest && JSON.stringify(shown) !== JSON.stringify(latest))
    buckets.splice(0, Infinity, ...all.map(({ id, range, shown }) => ({ id, range, data: shown as readonly Row[] })))
    if (findImbalance()) inTurn(rebalance).catch(console.error)
  }

  function inTurn(change: () => Promise<void> | void): Promise<void> {
    const done = queue.then(() => (isDisposed ? undefined : change()))
    queue = done.catch(() => undefined)
    return done
  }

  async function loadBeyond(windowKind: 'upward' | 'downward', load: () => Promise<void> | void): Promise<void> {
    pendingLoads[windowKind]++
    try {
      await inTurn(load)
    } finally {
      pendingLoads[windowKind]--
      if (!isDisposed && slices.value.some(({ shown, latest }) => shown !== latest)) showLatest()
    }
  }

  /**
   * Puts `plans` in the place of the adjoining slices `old`, in one step once all have loaded, so that no row blinks.
   * `heir` says, while frozen, which of the new slices goes on showing the old rows.
   */
  async function replace(old: readonly Slice[], plans: readonly BucketPlan[], heir?: number): Promise<void> {
    const fresh = plans.map((plan) => old.find((slice) => slice.plan === plan) ?? openSlice(plan))
    await Promise.all(fresh.map((slice) => slice.loaded))
    const failure = fresh.find((slice) => slice.error)?.error
    const wasDropped = isDisposed || old.some((slice) => !slices.value.includes(slice))
    // A first page that is refused stays subscribed, so that its rows come when access does.
    if ((!failure || old.length === 0) && !wasDropped) {
      if (isFrozen && heir !== undefined) fresh[heir]!.shown = old[0]!.shown
      slices.value = slices.value.toSpliced(Math.max(slices.value.indexOf(old[0]!), 0), old.length, ...fresh)
      publish()
    }
    for (const slice of [...old, ...fresh]) if (!slices.value.includes(slice)) slice.stop()
    if (failure) throw failure
  }

  /** A closed slice that has grown too large, or two neighbours that have shrunk to less than one. */
  function findImbalance(): Slice[] | undefined {
    if (isFrozen || error.value) return undefined
    for (const [at, slice] of slices.value.entries()) {
      if (slice.plan.kind !== 'closed') continue
      if (slice.latest.length >= size * SPLIT_FACTOR) return [slice]
      const next = slices.value[at + 1]
      if (next?.plan.kind === 'closed' && slice.latest.length + next.latest.length < size) return [slice, next]
    }
  }

  function rebalance(): Promise<void> | undefined {
    const [slice, next] = findImbalance() ?? []
    if (!slice) return undefined
    const { top, bottom } = slice.plan
    if (next) return replace([slice, next], [closed(top, next.plan.bottom)])
    const cut = slice.latest[Math.floor(slice.latest.length / 2) - 1]!.id
    return replace([slice], [closed(top, { lte: cut }), closed({ gt: cut }, bottom)])
  }

  function canLoad(edge: 0 | -1, openKind: BucketPlan['kind']): boolean {
    const [slice, bucket] = [slices.value.at(edge), buckets.at(edge)]
    if (!slice || !bucket || error.value) return false
    return slice.plan.kind === openKind ? bucket.data.length >= size : edge === -1 || hasTop(slice.plan)
  }

  function drop(edge: 0 | -1): void {
    if (slices.value.length < 2) return
    slices.value.at(edge)!.stop()
    slices.value = slices.value.toSpliced(edge, 1)
    publish()
  }

  const controls: RangeBuckets<Row> = {
    buckets,
    changed,
    error,
    canLoadTop: () => canLoad(0, 'upward'),
    canLoadBottom: () => canLoad(-1, 'downward'),
    loadTop: () =>
      loadBeyond('upward', () => {
        if (!controls.canLoadTop()) return
        const slice = slices.value[0]!
        const plan = slice.plan.kind === 'upward' ? closed({ gte: slice.shown[0]!.id }, slice.plan.bottom) : slice.plan
        return replace([slice], [above(plan), plan], 1)
      }),
    loadBottom: () =>
      loadBeyond('downward', () => {
        if (!controls.canLoadBottom()) return
        const slice = slices.value.at(-1)!
        const plan =
          slice.plan.kind === 'downward' ? closed(slice.plan.top, { lte: slice.shown.at(-1)!.id }) : slice.plan
        return replace([slice], [plan, below(plan)], 0)
      }),
    dropTop: () => drop(0),
    dropBottom: () => drop(-1),
    freeze: () => void (isFrozen = true),
    unfreeze() {
      isFrozen = false
      showLatest()
    },
    dispose() {
      isDisposed = true
      for (const slice of open) slice.stop()
    }
  }
  return [controls, replace([], [firstBucket(position)])]
}

/**
 * A long live list, loaded a page at a time. Resolves with its first page.
 * @example await rangeBuckets((range, path) => path.blog.articles(reverseRange(range)), { bucketSize: 20 })
 */
export function rangeBuckets<Row = unknown>(
  pathFunction: RangePathFunction<Row>,
  options: RangeBucketsOptions = {}
): Promise<RangeBuckets<Row>> {
  const [buckets, loaded] = openBuckets(findApi('rangeBuckets', options.appContext), pathFunction, options)
  disposeWithScope(() => buckets.dispose())
  return loaded.then(
    () => buckets,
    (error: unknown) => {
      buckets.dispose()
      throw error
    }
  )
}

/** The component may have gone away during an earlier `await`. */
function disposeWithScope(dispose: () => void): void {
  if (getCurrentScope()?.active === false) dispose()
  else onScopeDispose(dispose, true)
}
