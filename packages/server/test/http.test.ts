import { describe, expect, test, vi } from 'vitest'
import { http } from './client.ts'
import { gate } from './fixtures/blog.ts'
import { CLIENT, COMMENTS, serveBlog } from './support.ts'

const SITE = 'https://app.example'

describe('origins and hosts', () => {
  test('only its own and the listed origins may open a socket or post', async () => {
    const server = await serveBlog({ server: { baseUrl: SITE, allowedOrigins: ['https://admin.example'] } })
    const post = (headers: Record<string, string>) => http(`${server.url}/api/blog/echo`, { method: 'POST', headers })
    for (const origin of [server.url, SITE, 'https://admin.example']) {
      expect(await (await server.connect({ origin })).get(COMMENTS)).toEqual([])
      expect(await post({ origin })).toMatchObject({ status: 200 })
    }
    for (const origin of [
      'https://other.example',
      'http://app.example',
      `${SITE}.test`,
      'http://127.0.0.1:1',
      'null'
    ]) {
      await expect(server.connect({ origin })).rejects.toEqual({ status: 403, body: 'originNotAllowed' })
      expect(await post({ origin })).toMatchObject({ status: 403 })
    }
    expect(await post({ 'sec-fetch-site': 'cross-site' })).toMatchObject({ status: 403 })
  })

  test("a name that is not the app's gets nothing but the health check", async () => {
    const server = await serveBlog({ server: { baseUrl: SITE } })
    const headers = { host: 'other.example', origin: 'http://other.example' }
    const refusal = { status: 403, body: expect.stringContaining('BASE_URL') }
    await expect(server.connect({ headers })).rejects.toEqual(refusal)
    expect(await http(`${server.url}/api/blog/echo`, { method: 'POST', headers })).toMatchObject(refusal)
    expect(await http(`${server.url}/api/health`, { headers })).toMatchObject({ status: 200 })
    for (const host of ['app.example', 'APP.example', 'localhost:8001', '[::1]:8001', '192.0.2.1']) {
      expect(await http(`${server.url}/api/blog/echo`, { method: 'POST', headers: { host } })).toMatchObject({
        status: 200
      })
    }
  })

  test('the socket is at one path, with or without a query', async () => {
    const server = await serveBlog()
    expect(await (await server.connect({ path: '/api/ws?v=1' })).get(COMMENTS)).toEqual([])
    await expect(server.connect({ path: '/api/sockjs' })).rejects.toMatchObject({ status: 404 })
  })

  test.each([
    [{ baseUrl: 'example.com' }, /must be an origin/],
    [{ allowedOrigins: ['https://example.com/app'] }, /must be an origin/],
    [{ trustProxy: ['true'] }, /trustProxy must list addresses/],
    [{ trustProxies: ['loopback'] }, /no setting named "trustProxies".*trustProxy/]
  ])('the settings %o stop the start', async (server, message) => {
    await expect(serveBlog({ server: server as never })).rejects.toThrow(message)
  })

  test('a port that is in use is named, and the database is left free', async () => {
    const port = Number(new URL((await serveBlog()).url).port)
    await expect(serveBlog({}, { port })).rejects.toThrow(`Port ${port} is in use`)
  })
})

describe('forwarding headers', () => {
  const headers = {
    'x-forwarded-for': '198.51.100.9, 192.0.2.1',
    'x-real-ip': '198.51.100.9',
    'x-forwarded-proto': 'https'
  }

  test.each([[undefined], [['10.0.0.0/8']]])('count for nothing when the proxies are %j', async (trustProxy) => {
    const server = await serveBlog({ server: { trustProxy } })
    expect(await (await server.connect({ headers })).get(CLIENT)).toMatchObject({ ip: '127.0.0.1' })
    const { headers: answered } = await http(`${server.url}/api/health`, { headers })
    expect(answered).not.toHaveProperty('strict-transport-security')
  })

  test('behind a listed proxy give the address that it saw, not one that the client put before it', async () => {
    const server = await serveBlog({ server: { trustProxy: ['loopback'] } })
    expect(await (await server.connect({ headers })).get(CLIENT)).toMatchObject({ ip: '192.0.2.1' })
    const odd = await server.connect({ headers: { 'x-forwarded-for': '<script>' } })
    expect(await odd.get(CLIENT)).toMatchObject({ ip: '127.0.0.1' })
    const { headers: answered } = await http(`${server.url}/api/health`, { headers })
    expect(answered).toHaveProperty('strict-transport-security')
  })
})

describe('endpoints', () => {
  test("an endpoint gets the body as it was sent, and the cookie's client", async () => {
    const server = await serveBlog()
    const headers = { cookie: 'sessionKey=some-long-random-text', 'content-type': 'application/json' }
    const { body } = await http(`${server.url}/api/blog/echo?a=1`, { method: 'POST', headers, body: '{ not json' })
    const client = await (await server.connect({ headers })).get(CLIENT)
    expect(JSON.parse(body)).toEqual({ body: '{ not json', url: `${server.url}/api/blog/echo?a=1`, client })
  })

  test('over HTTPS only the __Host- cookie is set and read', async () => {
    const server = await serveBlog({ server: { baseUrl: SITE } })
    const host = 'app.example'
    const { headers } = await http(`${server.url}/api/blog/renew`, { method: 'POST', headers: { host } })
    expect(headers['set-cookie']).toEqual([
      '__Host-sessionKey=a-new-key-of-enough-length; Max-Age=31536000; Path=/; HttpOnly; Secure; SameSite=Lax'
    ])
    const clientWith = async (name: string) =>
      (await server.connect({ credentials: null, headers: { host, cookie: `${name}=some-long-random-text` } })).get(
        CLIENT
      )
    expect(await clientWith('__Host-sessionKey')).toHaveProperty('session')
    expect(await clientWith('sessionKey')).not.toHaveProperty('session')
  })

  test("the status tells the caller's mistake from the server's trouble, which is worth another try", async () => {
    const { url } = await serveBlog()
    const statuses = { notFound: 400, notAuthorized: 403, storageUnavailable: 503, storageFull: 503, readOnly: 503 }
    for (const [error, status] of Object.entries(statuses)) {
      expect(await http(`${url}/api/blog/refuse?code=${error}`)).toMatchObject({
        status,
        body: JSON.stringify({ error })
      })
    }
  })

  test('a bug gives an id and no stack, and HEAD runs nothing', async () => {
    const { url } = await serveBlog()
    expect(await http(`${url}/api/blog/crash`)).toMatchObject({
      status: 500,
      body: expect.stringMatching(/^\{"error":"internalError:\w+"\}$/)
    })
    expect(await http(`${url}/api/blog/crash`, { method: 'HEAD' })).toMatchObject({ status: 404 })
    expect(await http(`${url}/api/%E0%A4`)).toMatchObject({ status: 400 })
  })
})

describe('operating', () => {
  test('the health check follows the database', async () => {
    const server = await serveBlog()
    expect(await http(`${server.url}/api/health`)).toMatchObject({ status: 200, body: '{"status":"ok"}' })
    await server.engine.stop()
    expect(await http(`${server.url}/api/health`)).toMatchObject({ status: 503, body: '{"status":"unavailable"}' })
  })

  test('a stop answers what is running, refuses what is new, and asks clients to come back', async () => {
    const server = await serveBlog({}, { db: undefined })
    const client = await server.connect()
    const [first, second] = [gate(), gate()]
    const command = client.request(['blog', 'hold'], { gate: first.name })
    const download = http(`${server.url}/api/blog/hold?gate=${second.name}`)
    await Promise.all([first.reached, second.reached])

    const stopped = server.stop()
    await vi.waitFor(() => expect(client.get(COMMENTS)).rejects.toBe('shuttingDown'), 30_000)
    first.open()
    expect(await command).toBe('done')
    expect(await client.closed).toEqual({ code: 1012, reason: 'shuttingDown' })
    second.open()
    expect(await download).toMatchObject({ status: 200, body: 'done' })
    await stopped
    await server.start()
    expect(await (await server.connect()).get(COMMENTS)).toEqual([{ id: 'held' }])
  })

  test('after shutdownMs a stop no longer waits for a request', async () => {
    const server = await serveBlog({ server: { limits: { shutdownMs: 1 } } })
    const { name, reached } = gate()
    const download = http(`${server.url}/api/blog/hold?gate=${name}`).catch((error) => error.code)
    await reached
    await server.stop()
    expect(await download).toBe('ECONNRESET')
  })
})
