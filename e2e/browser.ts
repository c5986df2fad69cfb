import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium, type Browser, type LaunchOptions } from 'playwright-core'

/** Debian's package of that name. It opens windows faster than the whole browser. */
const HEADLESS_ONLY = 'chromium-headless-shell'
const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge']

function onPath(names: readonly string[]): string[] {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).filter((file) => existsSync(file))
}

/** In order of preference. The package is a third party's build, so it is unpacked only if nothing else starts. */
async function* candidates(headless: boolean): AsyncGenerator<LaunchOptions> {
  for (const executablePath of onPath(headless ? [HEADLESS_ONLY, ...NAMES] : NAMES)) yield { executablePath }
  yield* [{ channel: 'chrome' }, { channel: 'msedge' }, {}]
  if (headless && process.platform === 'linux' && process.arch === 'x64') {
    const { default: packaged } = await import('@sparticuz/chromium')
    yield { executablePath: await packaged.executablePath() }
  }
}

/** Starts `BROWSER_PATH` if it is set. Otherwise an installed browser, or failing that the packaged Chromium. */
export async function launchBrowser(): Promise<Browser> {
  const { BROWSER_PATH, HEADED } = process.env
  const headless = !HEADED
  if (BROWSER_PATH) return chromium.launch({ headless, executablePath: BROWSER_PATH })

  const failures: unknown[] = []
  for await (const candidate of candidates(headless)) {
    try {
      return await chromium.launch({ headless, ...candidate })
    } catch (error) {
      failures.push(error)
    }
  }
  throw new Error(
    'No browser could be started. Install Chrome or Chromium, or run "npx playwright-core install --with-deps ' +
      'chromium", or set BROWSER_PATH to a browser based on Chromium.',
    { cause: new AggregateError(failures) }
  )
}
