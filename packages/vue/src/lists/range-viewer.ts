import type { WireError } from '@livewright/protocol'
import {
  defineComponent,
  Fragment,
  h,
  onScopeDispose,
  shallowRef,
  watch,
  type ExtractPropTypes,
  type ExtractPublicPropTypes,
  type HTMLAttributes,
  type PropType,
  type PublicProps,
  type SetupContext,
  type VNode
} from 'vue'
import { findApi, runPathGetter } from '../client/composables.ts'
import { usePaging, type PagingEvent } from './paging.ts'
import { openBuckets, type Bucket, type RangeBuckets, type RangePathFunction } from './range-buckets.ts'

const sharedProps = {
  pathFunction: Function as PropType<RangePathFunction<unknown>>,
  bucketSize: { type: Number, default: 20 },
  initialPosition: String,
  tag: { type: String, default: 'div' },
  frozen: Boolean,
  softClose: Boolean,
  canLoadTop: { type: Boolean, default: true },
  canLoadBottom: { type: Boolean, default: true },
  canDropTop: Boolean,
  canDropBottom: Boolean,
  loadTopSensorSize: { type: String, default: '500px' },
  loadBottomSensorSize: { type: String, default: '500px' },
  dropTopSensorSize: { type: String, default: '5000px' },
  dropBottomSensorSize: { type: String, default: '5000px' },
  loadTopDelay: { type: Number, default: 200 },
  loadBottomDelay: { type: Number, default: 200 },
  dropTopDelay: { type: Number, default: 200 },
  dropBottomDelay: { type: Number, default: 200 }
} as const

const reloadProps = { sourceKey: null, preserveHeightOnReload: Boolean, reloadOnPathFunctionChange: Boolean } as const

type ViewerProps = ExtractPropTypes<typeof sharedProps> & {
  readonly buckets?: RangeBuckets<unknown>
  readonly sourceKey?: unknown
  readonly preserveHeightOnReload?: boolean
  readonly reloadOnPathFunctionChange?: boolean
}

interface ViewerSlots<Row> {
  default(row: { item: Row; bucket: Bucket<Row>; itemIndex: number; bucketIndex: number }): VNode[]
  empty(): VNode[]
  /** In place of the rows, while the server refuses the view. */
  error(state: { error: WireError }): VNode[]
  loadingTop(): VNode[]
  loadingBottom(): VNode[]
  /** While frozen, if the data has changed. */
  changedTop(): VNode[]
  changedBottom(): VNode[]
}

type Listeners = { readonly [Event in PagingEvent | 'changed' as `on${Capitalize<Event>}`]?: () => void }

type PublicViewerProps<Row> = Omit<ExtractPublicPropTypes<typeof sharedProps>, 'pathFunction'> &
  Listeners &
  PublicProps &
  HTMLAttributes & { readonly pathFunction?: RangePathFunction<Row> }

const emits = [
  'loadTop',
  'loadedTop',
  'dropTop',
  'droppedTop',
  'loadBottom',
  'loadedBottom',
  'dropBottom',
  'droppedBottom',
  'changed'
]

async function setup(props: ViewerProps, { slots, emit }: SetupContext): Promise<() => VNode> {
  if (!props.buckets && !props.pathFunction) {
    throw new TypeError('A range viewer needs :path-function="(range) => path.blog.articles(range)", or :buckets.')
  }
  const api = findApi('RangeViewer')
  const element = shallowRef<HTMLElement>()
  const own = shallowRef<RangeBuckets<unknown>>()
  const next = shallowRef<RangeBuckets<unknown>>()
  const heldHeight = shallowRef<number>()
  const shown = (): RangeBuckets<unknown> | undefined => props.buckets ?? own.value
  let rows: VNode[] = []

  /** Starts the list afresh. Of several rebuilds under way, the latest wins. */
  async function rebuild(): Promise<void> {
    if (props.buckets || !props.pathFunction) return
    const { pathFunction, bucketSize, initialPosition: position } = props
    const [list, loaded] = openBuckets(api, (range, path) => pathFunction(range, path), { bucketSize, position })
    next.value?.dispose()
    next.value = list
    // The old path function may already give the new rows, which must not mix with the old ones.
    own.value?.freeze()
    if (props.preserveHeightOnReload) heldHeight.value ??= element.value?.offsetHeight
    // A refusal is in `list.error`.
    await loaded.catch(() => undefined)
    if (next.value !== list) return
    own.value?.dispose()
    own.value = list
    next.value = heldHeight.value = undefined
    if (props.frozen) list.freeze()
  }

  const firstPage = (): unknown => runPathGetter(() => props.pathFunction?.({ limit: props.bucketSize }, api.path))
  watch(
    [
      () => JSON.stringify([props.sourceKey, props.initialPosition, firstPage()]),
      () => props.reloadOnPathFunctionChange && props.pathFunction
    ],
    rebuild
  )
  watch(
    () => props.frozen,
    (frozen) => (frozen ? shown()?.freeze() : next.value || shown()?.unfreeze())
  )
  watch(
    () => shown()?.changed.value && props.frozen,
    (isChanged) => isChanged && emit('changed')
  )
  onScopeDispose(() => {
    own.value?.dispose()
    next.value?.dispose()
  })
  const isLoading = usePaging({
    element,
    settings: props,
    buckets: () => (next.value ? undefined : shown()),
    // A fragment's own node is an empty marker in front of its content.
    rowElement: (index) => (rows[index]?.el as Text | undefined)?.nextElementSibling,
    emit
  })

  if (props.frozen) props.buckets?.freeze()
  await rebuild()
  if (own.value?.error.value && !slots.error) throw own.value.error.value

  return () => {
    const list = heldHeight.value === undefined ? shown() : undefined
    const error = list?.error.value
    const slot = (name: string, isShown: unknown, state?: object): VNode[] =>
      isShown && slots[name] ? [h(Fragment, { key: Symbol.for(name) }, slots[name](state))] : []
    const hasChanged = props.frozen && list?.changed.value
    // One flat list, so that a row keeps its element when it passes from one bucket to another.
    rows = (error ? [] : (list?.buckets ?? [])).flatMap((bucket, bucketIndex) =>
      bucket.data.map((item, itemIndex) =>
        h(
          Fragment,
          { key: (item as { id: string }).id },
          slots.default?.({ item, bucket, itemIndex, bucketIndex }) ?? []
        )
      )
    )
    const isEmpty = list && !error && rows.length === 0
    return h(props.tag, { ref: element, ...(!list && { style: { height: `${heldHeight.value}px` } }) }, [
      ...slot('changedTop', hasChanged),
      ...slot('loadingTop', isLoading.Top),
      ...rows,
      ...slot('error', error, { error }),
      ...slot('empty', isEmpty),
      ...slot('loadingBottom', isLoading.Bottom),
      ...slot('changedBottom', hasChanged)
    ])
  }
}

function defineViewer(name: string, props: object): unknown {
  return defineComponent({ name, props: { ...sharedProps, ...props }, emits, setup: setup as never })
}

/** An endless live list. Its first page is rendered on the server, and it starts afresh when its path changes. */
export const RangeViewer = /* @__PURE__ */ defineViewer('RangeViewer', { buckets: Object }) as new <Row>(
  props: PublicViewerProps<Row> & { readonly buckets?: RangeBuckets<Row> }
) => { $props: typeof props; $slots: ViewerSlots<Row> }

/** A `RangeViewer` that also starts afresh when `sourceKey` changes. */
export const ReactiveRangeViewer = /* @__PURE__ */ defineViewer('ReactiveRangeViewer', reloadProps) as new <Row>(
  props: PublicViewerProps<Row> & Pick<ViewerProps, keyof typeof reloadProps>
) => { $props: typeof props; $slots: ViewerSlots<Row> }
