import type { Page } from 'playwright-core'
import { getTestEnv, type TestEnv } from './env.ts'
import { Windows } from './windows.ts'

export type BrowserEnv = TestEnv & Pick<Windows, 'open' | 'allowErrors'>

/**
 * Runs `test` with the start page open. `open()` gives further visitors. Any console error or warning, in any of
 * their windows, fails the test.
 */
export async function withBrowser(test: (page: Page, env: BrowserEnv) => Promise<void>): Promise<void> {
  const env = await getTestEnv()
  const windows = new Windows(env.browser, env.url)
  const failures: unknown[] = []
  const note = (error: unknown): void => void failures.push(error)
  await windows
    .open()
    .then((page) => test(page, { ...env, open: windows.open, allowErrors: windows.allowErrors }))
    .catch(note)
  // What the browser reported is often the reason why a step failed, so both are shown.
  await windows[Symbol.asyncDispose]().catch(note)
  if (failures.length > 0) throw failures.length === 1 ? failures[0] : new AggregateError(failures, failures.join('\n'))
}
