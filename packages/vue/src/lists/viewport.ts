export interface Extent {
  readonly top: number
  readonly bottom: number
}

/** The nearest box around `element`, or itself, that scrolls. Undefined if only the page does. */
function scrollerOf(element: Element): Element | undefined {
  for (let box: Element | null = element; box && box !== document.body; box = box.parentElement) {
    if (box.scrollHeight > box.clientHeight && /auto|scroll/.test(getComputedStyle(box).overflowY)) return box
  }
}

/** Where the list's rows begin and end, and where they can be seen, both in window coordinates. */
export function measure(list: Element): { readonly content: Extent; readonly view: Extent } {
  const scroller = scrollerOf(list)
  const box = list.getBoundingClientRect()
  const top = box.top - list.scrollTop
  return {
    content: scroller === list ? { top, bottom: top + list.scrollHeight } : box,
    view: scroller?.getBoundingClientRect() ?? { top: 0, bottom: window.innerHeight }
  }
}

/**
 * Notes where the first visible rows are. The returned function scrolls them back there, after rows above them came
 * or went. Browsers do part of this themselves, but not all of them, and none at the very top.
 */
export function holdScrollPosition(list: Element): () => void {
  const { view } = measure(list)
  const anchors: [row: Element, top: number][] = []
  for (const row of list.children) {
    const { top, bottom } = row.getBoundingClientRect()
    if (top > view.bottom || anchors.length === 3) break
    if (bottom > view.top) anchors.push([row, top])
  }
  return () => {
    const anchor = anchors.find(([row]) => row.isConnected)
    const shift = anchor ? anchor[0].getBoundingClientRect().top - anchor[1] : 0
    if (Math.abs(shift) >= 1) (scrollerOf(list) ?? window).scrollBy({ top: shift, behavior: 'instant' })
  }
}

/** Calls `moved` when the list may have moved against the view. Returns `stop`. */
export function watchPlacement(list: Element, moved: () => void): () => void {
  const listening = new AbortController()
  // Scroll events do not bubble, but they can be captured, whichever box scrolls.
  const options = { capture: true, passive: true, signal: listening.signal }
  window.addEventListener('scroll', moved, options)
  window.addEventListener('resize', moved, options)
  const observer = new ResizeObserver(moved)
  observer.observe(list)
  return () => {
    listening.abort()
    observer.disconnect()
  }
}
