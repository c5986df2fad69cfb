import assert from 'node:assert/strict'
import { AxeBuilder } from '@axe-core/playwright'
import type { Locator, Page } from 'playwright-core'

/** Checks the page as it is now: axe finds nothing, wide and light or narrow and dark, and nothing sticks out. */
export async function assertAccessible(page: Page): Promise<void> {
  const looks = [
    { colorScheme: 'dark', width: 360 },
    { colorScheme: 'light', width: 1280 }
  ] as const
  for (const { colorScheme, width } of looks) {
    await page.emulateMedia({ colorScheme })
    await page.setViewportSize({ width, height: 720 })
    // Colours that are still fading would be measured halfway.
    await page.waitForFunction(() => document.getAnimations().every(({ playState }) => playState !== 'running'))
    // The legacy mode opens no second window, and is several times faster. It does not look into foreign frames.
    const { violations } = await new AxeBuilder({ page })
      .setLegacyMode()
      .options({ resultTypes: ['violations'] })
      .analyze()
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
    if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth)) found.push('scrolls sideways')
    assert.deepEqual(found, [], `${page.url()}, ${colorScheme}, ${width} px:\n${found.join('\n')}`)
  }
}

/**
 * The box, text and computed style of each element in `part`. Two screenshots of one page can differ by a byte, and
 * would not say where.
 */
export function appearance(part: Locator): Promise<string[]> {
  return part.evaluate(async (root) => {
    await document.fonts.ready
    for (const animation of root.getAnimations({ subtree: true })) animation.finish()
    return [root, ...root.querySelectorAll('*')].flatMap((element) => {
      const name = `${element.localName}.${element.className}`
      const styles = [undefined, '::before', '::after'].flatMap((pseudo) => {
        const style = getComputedStyle(element, pseudo)
        // Variables show through the properties that use them, and transitions do not show on a still page.
        const properties = [...style].filter((property) => !/^(--|transition-)/.test(property))
        return properties.map((property) => `${name}${pseudo ?? ''} ${property}: ${style.getPropertyValue(property)}`)
      })
      return [`${name} ${JSON.stringify(element.getBoundingClientRect())} ${element.textContent}`, ...styles]
    })
  })
}

/** Presses Tab until `target` has the focus. Fails if the keyboard does not get there. */
export async function tabTo(target: Locator): Promise<void> {
  await target.waitFor()
  for (let presses = 0; presses < 60; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return
    await target.page().keyboard.press('Tab')
  }
  assert.fail(`Tab does not reach ${String(target)}.`)
}

export function heading(page: Page, name: string): Locator {
  return page.getByRole('heading', { name, exact: true })
}
