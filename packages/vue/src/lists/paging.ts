import { onBeforeUnmount, onBeforeUpdate, onMounted, onUpdated, shallowReactive, type Ref } from 'vue'
import type { RangeBuckets } from './range-buckets.ts'
import { holdScrollPosition, measure, watchPlacement } from './viewport.ts'

export type Edge = 'Top' | 'Bottom'

export type PagingEvent = `${'load' | 'loaded' | 'drop' | 'dropped'}${Edge}`

export type PagingSettings = Readonly<
  Record<`can${'Load' | 'Drop'}${Edge}`, boolean> &
    Record<`${'load' | 'drop'}${Edge}SensorSize`, string> &
    Record<`${'load' | 'drop'}${Edge}Delay`, number>
>

export interface PagedList {
  readonly element: Readonly<Ref<Element | undefined>>
  readonly settings: PagingSettings
  /** Undefined while nothing should be loaded or dropped. */
  readonly buckets: () => RangeBuckets<unknown> | undefined
  /** The first element of a row, counted over all buckets. */
  readonly rowElement: (index: number) => Element | null | undefined
  readonly emit: (event: PagingEvent) => void
}

const RETRY_MS = 5000

/** Loads buckets as an end of the list nears the view, and drops those that are far from it. */
export function usePaging({
  element,
  settings,
  buckets,
  rowElement,
  emit
}: PagedList): Readonly<Record<Edge, boolean>> {
  const isLoading = shallowReactive({ Top: false, Bottom: false })
  const pauses = new Map<string, ReturnType<typeof setTimeout>>()
  let frame: number | undefined
  let stopWatching: (() => void) | undefined
  let restoreScroll: (() => void) | undefined
  let hadMoreAbove = false

  function schedule(): void {
    if (stopWatching) frame ??= requestAnimationFrame(check)
  }

  function pause(step: string, delay: number): void {
    const resume = (): void => {
      pauses.delete(step)
      schedule()
    }
    if (stopWatching) pauses.set(step, setTimeout(resume, delay))
  }

  async function load(list: RangeBuckets<unknown>, edge: Edge): Promise<void> {
    isLoading[edge] = true
    emit(`load${edge}`)
    try {
      await list[`load${edge}`]()
      emit(`loaded${edge}`)
      pause(`load${edge}`, settings[`load${edge}Delay`])
    } catch (error) {
      if (!list.error.value) console.error('A page of the list failed to load:', error)
      pause(`load${edge}`, RETRY_MS)
    } finally {
      isLoading[edge] = false
    }
  }

  function check(): void {
    frame = undefined
    const list = buckets()
    // A hidden list has no box, and would seem to have both its ends in view.
    if (!list || !element.value?.getClientRects().length) return
    const { content, view } = measure(element.value)
    const topOfRow = (index: number): number => rowElement(index)?.getBoundingClientRect().top ?? content.bottom
    const sizes = list.buckets.map(({ data }) => data.length)
    const rowsBeforeLast = sizes.slice(0, -1).reduce((sum, size) => sum + size, 0)
    // How far beyond the view each end of the list is, and how far it would be without its outer bucket.
    const margins = {
      Top: [view.top - content.top, view.top - topOfRow(sizes[0] ?? 0)],
      Bottom: [content.bottom - view.bottom, topOfRow(rowsBeforeLast) - view.bottom]
    } as const

    for (const edge of ['Top', 'Bottom'] as const) {
      const [margin, marginAfterDrop] = margins[edge]
      const loadAt = parseFloat(settings[`load${edge}SensorSize`])
      const dropAt = Math.max(parseFloat(settings[`drop${edge}SensorSize`]), loadAt)
      if (isLoading[edge]) continue
      if (margin < loadAt) {
        if (settings[`canLoad${edge}`] && list[`canLoad${edge}`]() && !pauses.has(`load${edge}`)) void load(list, edge)
      } else if (marginAfterDrop > dropAt && settings[`canDrop${edge}`] && list.buckets.length > 2) {
        if (pauses.has(`drop${edge}`)) continue
        emit(`drop${edge}`)
        list[`drop${edge}`]()
        emit(`dropped${edge}`)
        pause(`drop${edge}`, settings[`drop${edge}Delay`])
      }
    }
  }

  onMounted(() => {
    stopWatching = element.value && watchPlacement(element.value, schedule)
    hadMoreAbove = buckets()?.canLoadTop() ?? false
    schedule()
  })
  onBeforeUpdate(() => {
    if (!stopWatching || !element.value) return
    const { content, view } = measure(element.value)
    // Someone who looks at the very start of the list wants to see new rows arrive there.
    const showsStart = content.top >= view.top && !hadMoreAbove
    restoreScroll = showsStart ? undefined : holdScrollPosition(element.value)
  })
  onUpdated(() => {
    restoreScroll?.()
    hadMoreAbove = buckets()?.canLoadTop() ?? false
    schedule()
  })
  onBeforeUnmount(() => {
    stopWatching?.()
    stopWatching = undefined
    if (frame !== undefined) cancelAnimationFrame(frame)
    for (const timer of pauses.values()) clearTimeout(timer)
  })
  return isLoading
}
