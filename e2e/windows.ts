import assert from 'node:assert/strict'
import type { Browser, BrowserContext, BrowserContextOptions, Page } from 'playwright-core'

/** The browser logs each attempt to reach a server that is restarting. */
const RECONNECTING = /^WebSocket connection to .* failed/

export async function hydrated(page: Page): Promise<void> {
  await page.locator('html[data-hydrated]').waitFor({ state: 'attached' })
  // Otherwise a test that stops the server could cut off a font that is still on its way.
  await page.evaluate(() => document.fonts.ready.then(() => undefined))
}

/** The browser windows of one test, and all that they complained about. */
export class Windows implements AsyncDisposable {
  readonly #browser: Browser
  readonly #baseURL: string
  readonly #contexts: BrowserContext[] = []
  readonly #problems: string[] = []
  readonly #expected = [RECONNECTING]

  constructor(browser: Browser, baseURL: string) {
    this.#browser = browser
    this.#baseURL = baseURL
  }

  /** Opens `path` as a new visitor with cookies of their own, and waits until the page is interactive. */
  readonly open = async (path = '/', options: BrowserContextOptions = {}): Promise<Page> => {
    const context = await this.#browser.newContext({ baseURL: this.#baseURL, locale: 'en-US', ...options })
    this.#contexts.push(context)
    context.on('weberror', (error) => this.#problems.push(String(error.error().stack ?? error.error())))
    context.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) this.#problems.push(message.text())
    })
    const page = await context.newPage()
    await page.goto(path)
    if (options.javaScriptEnabled !== false) await hydrated(page)
    return page
  }

  /** Lets console errors that match pass, such as the browser's own note of a 404 page. */
  readonly allowErrors = (pattern: RegExp): void => void this.#expected.push(pattern)

  /** Fails if a page threw, or logged an error or a warning. A hydration mismatch is such an error. */
  async [Symbol.asyncDispose](): Promise<void> {
    const problems = this.#problems.filter((text) => !this.#expected.some((pattern) => pattern.test(text)))
    await Promise.all(this.#contexts.map((context) => context.close()))
    if (problems.length > 0) assert.fail(`The browser reported:\n${problems.join('\n')}`)
  }
}
