import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { buildFront } from '../src/index.ts'
import { http } from './client.ts'
import { CLIENT, COMMENTS, copyFront, pageData, serveBlog, WITH_AUTHORS } from './support.ts'

const showing = (what: unknown) => `/?what=${encodeURIComponent(JSON.stringify(what))}`

describe('a built front end', () => {
  const { folder: front, remove } = copyFront()
  beforeAll(() => buildFront(front, { quiet: true }))
  afterAll(remove)

  test('a first visit gets a protected cookie, which the page and the socket share', async () => {
    const server = await serveBlog({}, { front })
    const first = await http(server.url + showing(CLIENT))
    const [setCookie] = first.headers['set-cookie']!
    expect(setCookie).toMatch(/^sessionKey=[\w-]{43}; Max-Age=\d+; Path=\/; HttpOnly; SameSite=Lax$/)
    const cookie = setCookie!.split(';')[0]!
    expect(await (await server.connect({ headers: { cookie } })).get(CLIENT)).toEqual(pageData(first.body).value)

    const second = await http(server.url + showing(CLIENT), { headers: { cookie } })
    expect(pageData(second.body).value).toEqual(pageData(first.body).value)
    expect(second.headers).not.toHaveProperty('set-cookie')
    expect(second.body).not.toContain(cookie.split('=')[1])
    expect((await http(server.url, { headers: { cookie: 'sessionKey=short' } })).headers).toHaveProperty('set-cookie')
  })

  test('a page has the security headers, and a new nonce on its scripts', async () => {
    const contentSecurityPolicy = { 'script-src': ['https://js.example'] }
    const { url } = await serveBlog({ server: { contentSecurityPolicy } }, { front })
    const { headers, body } = await http(url)
    expect(headers).toMatchObject({
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'same-origin',
      'cross-origin-opener-policy': 'same-origin'
    })
    const nonce = /<script type="module"[^>]* nonce="([^"]+)"/.exec(body)![1]
    expect(String(headers['content-security-policy']).split('; ')).toEqual(
      expect.arrayContaining([
        `script-src 'self' 'nonce-${nonce}' https://js.example`,
        "frame-ancestors 'none'",
        "object-src 'none'"
      ])
    )
    expect((await http(url)).body).not.toContain(nonce)
  })

  test("people's text stays text in a page", async () => {
    const server = await serveBlog({}, { front })
    const text = `</script><script>alert(1)</script><!--head--> $& $' __LIVEWRIGHT_NONCE__`
    await (await server.connect()).request(['blog', 'comment'], { id: 'c1', text })
    const { body } = await http(server.url + showing(COMMENTS))
    expect(pageData(body).value).toEqual([{ id: 'c1', text }])
    expect(body).not.toContain('<script>alert')
    expect(body).toContain('<html lang="en">')
  })

  test('a page reads what a socket would, refusals included', async () => {
    const server = await serveBlog({}, { front })
    const valueOf = async (what: unknown) => pageData((await http(server.url + showing(what))).body).value
    const client = await server.connect()
    for (const what of [WITH_AUTHORS, ['version', 'version']])
      expect(await valueOf(what)).toEqual(await client.get(what))
    expect(await valueOf(['blog', 'secrets'])).toEqual({ refused: 'notAuthorized' })
  })

  test('hashed files are cached for good, and nothing else of the build is served', async () => {
    const { url } = await serveBlog({}, { front })
    const script = /src="(\/assets\/[^"]+)"/.exec((await http(url)).body)![1]
    expect((await http(url + script)).headers['cache-control']).toContain('immutable')
    expect(await http(`${url}/robots.txt`)).toMatchObject({ status: 200, headers: { 'cache-control': 'no-cache' } })
    for (const path of ['/assets/old.js', '/api/missing']) expect(await http(url + path)).toMatchObject({ status: 404 })
    for (const path of ['/index.html', '/.vite/ssr-manifest.json', '/..%2Fserver%2Fentry-server.mjs']) {
      expect((await http(url + path)).body).toContain('First edition')
    }
  })

  test('a page may redirect, and one that fails shows no cause', async () => {
    const server = await serveBlog({}, { front })
    expect(await http(`${server.url}/old`)).toMatchObject({ status: 302, headers: { location: '/' } })
    expect(await http(`${server.url}/broken?token=t0ken`)).toMatchObject({
      status: 500,
      body: expect.not.stringContaining('bug')
    })
    expect(server.logs.filter(({ level }) => level === 'error')).toMatchObject([{ fields: { path: '/broken' } }])
  })
})

describe('a front end from its sources', () => {
  test('an edit shows, a failure names its cause, and secrets are not served', async () => {
    const { folder: front, remove } = copyFront()
    onTestFinished(remove)
    for (const secret of ['.env', 'app.db', 'app.db-wal']) writeFileSync(join(front, secret), 'SECRET=hidden')
    const { url } = await serveBlog({}, { front, dev: true })
    expect((await http(url)).body).toContain('First edition')
    expect((await http(`${url}/broken`)).body).toContain('A &#60;b&#62;bug')
    for (const path of ['/.env', '/app.db', '/app.db-wal'])
      expect((await http(url + path)).body).not.toContain('hidden')

    const entry = join(front, 'src/entry-server.js')
    writeFileSync(entry, readFileSync(entry, 'utf8').replace('First', 'Second'))
    await vi.waitFor(async () => expect((await http(url)).body).toContain('Second edition'), 30_000)
  })

  test('a missing build or folder says what to do', async () => {
    await expect(serveBlog({}, { front: 'nowhere' })).rejects.toThrow('Run "livewright build" first')
    await expect(serveBlog({}, { front: 'nowhere', dev: true })).rejects.toThrow('it needs index.html')
  })
})
