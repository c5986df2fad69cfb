import { join } from 'node:path'
import { TestServer } from '@live-change/server'
import type { Browser } from 'playwright-core'
import appConfig from '../services/app.config.ts'
import { launchBrowser } from './browser.ts'
import { Mailbox } from './mailbox.ts'

export interface TestEnv {
  /** The production build, over an empty temporary database. `server.restart()` keeps the port and the data. */
  readonly server: TestServer
  readonly url: string
  readonly browser: Browser
  /** The mail that the app has sent. None leaves the test. */
  readonly mailbox: Mailbox
}

// Before the server loads Vue, which picks its build by this.
process.env.NODE_ENV ??= 'production'

let started: Promise<TestEnv> | undefined
let parts = new AsyncDisposableStack()

async function start(): Promise<TestEnv> {
  const mailbox = new Mailbox()
  const services = appConfig.services.map((entry) =>
    entry.name === 'email' ? { ...entry, deliver: mailbox.deliver } : entry
  )
  const config = { ...appConfig, services }
  const server = parts.use(await new TestServer({ config, front: join(import.meta.dirname, '../front') }).start())
  const browser = parts.use(await launchBrowser())
  return { server, url: server.url, browser, mailbox }
}

/** Starts the app and the browser on the first call. */
export function getTestEnv(): Promise<TestEnv> {
  return (started ??= start())
}

export async function disposeTestEnv(): Promise<void> {
  await started?.catch(() => undefined)
  const running = parts
  started = undefined
  parts = new AsyncDisposableStack()
  await running.disposeAsync()
}
