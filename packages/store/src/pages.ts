import type { Eventually } from './driver.ts'

/** In characters. */
const PAGE_SIZE = 256 * 1024
const LONGEST_PAGE = 500

/** Fetches fewer items at a time where they are large, and cuts what it got into pages of a bounded size. */
export async function* pages<T>(
  fetch: (last: T | undefined, limit: number) => Eventually<T[]>,
  sizeOf: (item: T) => number
): AsyncGenerator<T[]> {
  for (
    let limit = 1, items = await fetch(undefined, limit);
    items.length > 0;
    items = await fetch(items.at(-1), limit)
  ) {
    let page: T[] = []
    let pageSize = 0
    let total = 1
    for (const item of items) {
      page.push(item)
      pageSize += sizeOf(item)
      total += sizeOf(item)
      if (pageSize < PAGE_SIZE) continue
      yield page
      page = []
      pageSize = 0
    }
    if (page.length > 0) yield page
    limit = Math.min(limit * 8, LONGEST_PAGE, Math.ceil((items.length * PAGE_SIZE) / total))
  }
}
