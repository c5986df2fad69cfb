import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { AppConfig } from '@livewright/framework/runtime'
import { onTestFinished } from 'vitest'
import { TestServer, type TestServerOptions } from '../src/index.ts'
import { connect, type SocketOptions } from './client.ts'
import blog from './fixtures/blog.ts'

export const COMMENTS = ['blog', 'comments', {}]
export const CLIENT = ['blog', 'client']

export const author = (id: string) => ['blog', 'author', { author: id }]

/** The template for the author whose id is in a row's `field`. */
export const authorIn = (field: string) => ['blog', 'author', { object: { author: { property: field } } }]

export const WITH_AUTHORS = { paths: [{ what: COMMENTS, more: [{ schema: [authorIn('author')], to: 'who' }] }] }

/** The blog on a real port, until the test ends. */
export async function serveBlog(config: Partial<AppConfig> = {}, options: Partial<TestServerOptions> = {}) {
  const services = [{ name: 'blog', module: blog, password: 'not-for-clients' }]
  const server = await new TestServer({ config: { services, ...config }, db: ':memory:', ...options }).start()
  onTestFinished(() => server.dispose())
  return Object.assign(server, { connect: (socket?: SocketOptions) => connect(server.url, socket) })
}

/** A copy of the small front end, which a test may build and change. */
export function copyFront() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'livewright-front-')))
  cpSync(join(import.meta.dirname, 'fixtures/front'), folder, { recursive: true })
  return { folder, remove: () => rmSync(folder, { recursive: true, force: true }) }
}

export function pageData(html: string) {
  return JSON.parse(/id="livewright-data">(.*?)<\/script>/s.exec(html)![1]!)
}
