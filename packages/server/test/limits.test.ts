import { once } from 'node:events'
import { afterEach, expect, test, vi } from 'vitest'
import type { ServerLimits } from '../src/index.ts'
import { http } from './client.ts'
import { gate } from './fixtures/blog.ts'
import { author, authorIn, COMMENTS, serveBlog, WITH_AUTHORS } from './support.ts'

/** As a proxy on this machine would pass on a visitor. */
const from = (address: string) => ({ headers: { 'x-forwarded-for': address } })

async function limitedTo(limits: Partial<ServerLimits>) {
  const server = await serveBlog({ server: { limits, trustProxy: ['loopback'] } })
  const [client, bystander] = [await server.connect(), await server.connect()]
  const watched = ['blog', 'comment', { id: 'own' }]
  await bystander.observe(watched)
  async function expectOthersUnharmed() {
    await bystander.request(['blog', 'comment'], { id: 'own' })
    expect(await bystander.signal(watched)).toEqual(['set', { id: 'own' }])
    expect(server.logs.filter(({ level }) => level === 'error')).toEqual([])
  }
  return { server, client, expectOthersUnharmed }
}

afterEach(() => void vi.useRealTimers())

test('messageBytes closes the socket, and refuses a body', async () => {
  const { server, client, expectOthersUnharmed } = await limitedTo({ messageBytes: 1000 })
  expect(await client.request(['blog', 'echo'], { text: 'x'.repeat(800) })).toHaveProperty('text')
  client.send({ type: 'ping', text: 'x'.repeat(1000) })
  expect(await client.closed).toEqual({ code: 1009, reason: 'limitExceeded:messageBytes' })
  expect(await http(`${server.url}/api/blog/echo`, { method: 'POST', body: 'x'.repeat(1001) })).toMatchObject({
    status: 413,
    body: '{"error":"limitExceeded:messageBytes"}'
  })
  await expectOthersUnharmed()
})

test('messageDepth refuses the request, however deep it is', async () => {
  const { client, expectOthersUnharmed } = await limitedTo({ messageDepth: 5 })
  expect(await client.request(['blog', 'echo'], { a: [[1]] })).toEqual({ a: [[1]] })
  await expect(client.request(['blog', 'echo'], { a: [[[1]]] })).rejects.toBe('limitExceeded:messageDepth')
  const deep = '['.repeat(200_000) + ']'.repeat(200_000)
  client.socket.send(`{"type":"get","requestId":1,"what":["blog","comments",${deep}]}`)
  expect(await client.next()).toMatchObject({ error: 'limitExceeded:messageDepth' })
  await expectOthersUnharmed()
})

test.each(['send', 'ping', 'pong'] as const)('messagesPerSecond closes a socket that floods by %s', async (way) => {
  const { client, expectOthersUnharmed } = await limitedTo({ messagesPerSecond: 20 })
  for (let count = 0; count < 1000; count++) client.socket[way]('{"type":"ping"}')
  expect(await client.closed).toEqual({ code: 1013, reason: 'limitExceeded:messagesPerSecond' })
  await expectOthersUnharmed()
})

test('pendingRequests refuses one more until an answer has left', async () => {
  const { client, expectOthersUnharmed } = await limitedTo({ pendingRequests: 1 })
  const { name, open } = gate()
  const held = client.request(['blog', 'hold'], { gate: name })
  await expect(client.get(COMMENTS)).rejects.toBe('limitExceeded:pendingRequests')
  await expectOthersUnharmed()
  open()
  await held
  expect(await client.get(COMMENTS)).toHaveLength(2)
})

test('subscriptions counts the parts of composite paths too, and unobserve makes room', async () => {
  const { client, expectOthersUnharmed } = await limitedTo({ subscriptions: 3 })
  const composite = { paths: [{ what: author('u1') }, { what: author('u2') }] }
  await client.observe(composite)
  expect(await client.observe(COMMENTS)).toEqual(['error', 'limitExceeded:subscriptions'])
  client.send({ type: 'unobserve', what: composite })
  expect(await client.observe(COMMENTS)).toEqual(['set', []])
  expect(await client.observe(composite)).toEqual(['error', 'limitExceeded:subscriptions'])
  await expectOthersUnharmed()
})

test('pathBytes refuses the observation', async () => {
  const { client, expectOthersUnharmed } = await limitedTo({ pathBytes: 100 })
  expect(await client.observe(author('x'.repeat(100)))).toEqual(['error', 'limitExceeded:pathBytes'])
  await expectOthersUnharmed()
})

const twoLevels = [{ schema: [authorIn('author')], more: [{ schema: [authorIn('mentor')] }] }]

test.each([
  ['pathDepth', 1],
  ['pathSize', 10]
])('%s refuses a composite path', async (name, value) => {
  const { client, expectOthersUnharmed } = await limitedTo({ [name]: value })
  const what = { paths: [{ what: COMMENTS, more: twoLevels }] }
  expect(await client.get(WITH_AUTHORS)).toHaveLength(1)
  await expect(client.get(what)).rejects.toBe(`limitExceeded:${name}`)
  expect(await client.observe(what)).toEqual(['error', `limitExceeded:${name}`])
  await expectOthersUnharmed()
})

test('pathFanOut fails a composite path while it is too wide', async () => {
  const { client, expectOthersUnharmed } = await limitedTo({ pathFanOut: 2 })
  await client.observe(WITH_AUTHORS)
  await client.request(['blog', 'comment'], { id: 'c1', author: 'u1' })
  client.take()
  await client.request(['blog', 'comment'], { id: 'c2', author: 'u2' })
  expect(await client.signal(WITH_AUTHORS)).toEqual(['error', 'limitExceeded:pathFanOut'])
  await expect(client.get(WITH_AUTHORS)).rejects.toBe('limitExceeded:pathFanOut')
  await client.request(['blog', 'remove'], { id: 'c2' })
  expect(await client.signal(WITH_AUTHORS)).toEqual(['set', [COMMENTS, author('u1')]])
  await expectOthersUnharmed()
})

test('queuedBytes drops a client that does not read, but lets one large answer through', async () => {
  const { server, client, expectOthersUnharmed } = await limitedTo({ queuedBytes: 100_000 })
  const what = ['blog', 'comment', { id: 'long' }]
  expect(await client.get(['blog', 'filler', { bytes: 500_000 }])).toHaveLength(500_000)
  await client.observe(what)
  client.socket.pause()
  const writer = await server.connect()
  const isDropped = () => server.logs.some(({ fields }) => fields.reason === 'limitExceeded:queuedBytes')
  for (let round = 0; round < 200 && !isDropped(); round++) {
    await writer.request(['blog', 'comment'], { id: 'long', text: String(round).padEnd(500_000) })
  }
  expect(isDropped()).toBe(true)
  client.socket.resume()
  await client.closed
  await expectOthersUnharmed()
})

test('connections refuses one more until a socket has closed', async () => {
  const { server, client, expectOthersUnharmed } = await limitedTo({ connections: 2 })
  await expect(server.connect()).rejects.toEqual({ status: 503, body: 'limitExceeded:connections' })
  await expectOthersUnharmed()
  client.socket.close()
  await vi.waitFor(() => server.connect(), 30_000)
})

test('connectionsPerAddress leaves other addresses alone', async () => {
  const { server, expectOthersUnharmed } = await limitedTo({ connectionsPerAddress: 1 })
  const first = await server.connect(from('192.0.2.1'))
  await expect(server.connect(from('192.0.2.1'))).rejects.toEqual({
    status: 429,
    body: 'limitExceeded:connectionsPerAddress'
  })
  await server.connect(from('192.0.2.2'))
  await expectOthersUnharmed()
  first.socket.close()
  await vi.waitFor(() => server.connect(from('192.0.2.1')), 30_000)
})

test('httpRequestsPerSecond leaves other addresses, the health check and the next second alone', async () => {
  vi.useFakeTimers({ toFake: ['performance'] })
  const { server } = await limitedTo({ httpRequestsPerSecond: 1 })
  const post = (address: string) => http(`${server.url}/api/blog/echo`, { method: 'POST', ...from(address) })
  expect(await post('192.0.2.1')).toMatchObject({ status: 200 })
  expect(await post('192.0.2.1')).toMatchObject({
    status: 429,
    headers: { 'retry-after': '1' },
    body: '{"error":"limitExceeded:httpRequestsPerSecond"}'
  })
  expect(await post('192.0.2.2')).toMatchObject({ status: 200 })
  expect(await http(`${server.url}/api/health`, from('192.0.2.1'))).toMatchObject({ status: 200 })
  vi.advanceTimersByTime(1000)
  expect(await post('192.0.2.1')).toMatchObject({ status: 200 })
})

test("the engine's limits reach the client by name", async () => {
  const server = await serveBlog({ limits: { rowBytes: 200, rangeRows: 2 } })
  const client = await server.connect()
  const long = { id: 'c0', text: 'x'.repeat(200) }
  await expect(client.request(['blog', 'comment'], long)).rejects.toBe('limitExceeded:rowBytes')
  for (const id of ['c1', 'c2', 'c3']) await client.request(['blog', 'comment'], { id })
  await expect(client.get(COMMENTS)).rejects.toBe('limitExceeded:rangeRows')
  expect(await client.observe(COMMENTS)).toEqual(['error', 'limitExceeded:rangeRows'])
  expect(await client.get(['blog', 'comments', { limit: 2 }])).toHaveLength(2)
})

test('heartbeats drop a socket that does not answer, and keep one that does', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  const server = await serveBlog({ server: { limits: { heartbeatMs: 1000 } } })
  const [alive, dead] = [await server.connect(), await server.connect({ autoPong: false })]
  await Promise.all([alive.drain(), dead.drain()])
  vi.advanceTimersByTime(2000)
  await once(alive.socket, 'ping')
  // The answer to this shows that the server has read the pong before it.
  alive.socket.ping()
  await once(alive.socket, 'pong')
  vi.advanceTimersByTime(1000)
  expect(await dead.closed).toMatchObject({ code: 1006 })
  expect(await alive.get(COMMENTS)).toEqual([])
})

test.each([
  [{ messageSize: 1 }, /no limit named "messageSize".*messageBytes/],
  [{ connections: 0 }, /connections must be a whole number/],
  [{ heartbeatMs: Infinity }, /heartbeatMs must be a whole number/]
])('the limits %o stop the start', async (limits, message) => {
  await expect(limitedTo(limits as never)).rejects.toThrow(message)
})
