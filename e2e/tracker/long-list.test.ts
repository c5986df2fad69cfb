import assert from 'node:assert/strict'
import { test } from 'node:test'
import { e2eSuite } from '../e2eSuite.ts'
import { withBrowser } from '../withBrowser.ts'
import { createProject, createTask, join, taskLink } from './projects.ts'

const ROWS = 5000

/** Runs in the page. Scrolls down until task 0 shows, and checks the rows at every frame. */
async function scrollToEnd(): Promise<{ seen: number; mostRows: number; faults: string[] }> {
  const [seen, faults] = [new Set<number>(), new Set<string>()]
  let mostRows = 0
  while (!seen.has(0) && faults.size === 0) {
    const shown = Array.from(document.querySelectorAll('main li a'), (link) => Number(link.textContent))
    const gap = shown.find((number, at) => at > 0 && number !== shown[at - 1]! - 1)
    if (gap !== undefined) faults.add(`a row is lost or doubled before ${gap}`)
    for (const number of shown) seen.add(number)
    mostRows = Math.max(mostRows, shown.length)
    scrollBy(0, 2000)
    await new Promise(requestAnimationFrame)
  }
  return { seen: [...seen].filter((number) => number < 5000).length, mostRows, faults: [...faults] }
}

e2eSuite('a long list', () => {
  test('5,000 rows scroll during inserts, with none lost or doubled and a bounded DOM', () =>
    withBrowser(async (page) => {
      const project = await createProject()
      let count = 0
      while (count < ROWS) await Promise.all(Array.from({ length: 250 }, () => createTask(project, String(count++))))
      await join(page, project, 'reader')

      let isScrolling = true
      const scrolling = page.evaluate(scrollToEnd).finally(() => (isScrolling = false))
      while (isScrolling) {
        await createTask(project, String(count++))
        await page.evaluate(() => new Promise(requestAnimationFrame))
      }

      const { seen, mostRows, faults } = await scrolling
      assert.deepEqual({ seen, faults }, { seen: ROWS, faults: [] })
      assert.ok(mostRows <= 400, `${mostRows} rows were in the page at once`)
      assert.equal(await taskLink(page, String(ROWS - 1)).count(), 0)
    }))
})
