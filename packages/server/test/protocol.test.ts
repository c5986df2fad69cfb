import { describe, expect, test } from 'vitest'
import { gate } from './fixtures/blog.ts'
import { CLIENT, COMMENTS, serveBlog } from './support.ts'

const INTERNAL_ERROR = /^internalError:\w+$/

describe('requests and reads', () => {
  test('a request and a get are answered under their own ids', async () => {
    const client = await (await serveBlog()).connect()
    expect(client.socket.protocol).toBe('reactive-observer')
    client.send({ type: 'request', requestId: 1, method: ['blog', 'comment'], args: [{ id: 'c1', text: 'Hi' }] })
    expect(await client.next()).toEqual({ type: 'response', responseId: 1, response: 'c1' })
    client.send({ type: 'get', requestId: 2, what: ['blog', 'comment', { id: 'c1' }] })
    expect(await client.next()).toEqual({ type: 'response', responseId: 2, response: { id: 'c1', text: 'Hi' } })
    client.send({ type: 'request', requestId: 3, method: ['blog', 'remove'], args: [{ id: 'c1' }] })
    expect(await client.next()).toStrictEqual({ type: 'response', responseId: 3 })
    expect(await client.get(['blog', 'comment', { id: 'c1' }])).toBeNull()
  })

  test("parameters may follow the method, and a view's may be null or left out", async () => {
    const client = await (await serveBlog()).connect()
    expect(await client.ask({ type: 'request', method: ['blog', 'echo', { a: 1 }], args: [] })).toEqual({ a: 1 })
    expect(await client.get(['blog', 'comments', null])).toEqual([])
    expect(await client.get(['blog', 'comments'])).toEqual([])
  })

  test('an event runs its action and gets no reply, also when it fails', async () => {
    const client = await (await serveBlog()).connect()
    await client.observe(COMMENTS)
    client.send({ type: 'event', method: ['blog', 'crash'], args: [{}] })
    client.send({ type: 'event', method: ['blog', 'comment'], args: [{ id: 'c1' }] })
    expect(await client.signal(COMMENTS)).toContain('putByField')
    expect(await client.drain()).toEqual([])
  })

  test('a slow request does not hold up the next', async () => {
    const client = await (await serveBlog()).connect()
    const { name, open } = gate()
    const slow = client.request(['blog', 'hold'], { gate: name })
    expect(await client.request(['blog', 'comment'], { id: 'c1' })).toBe('c1')
    open()
    expect(await slow).toBe('done')
  })

  test('text of any size and script comes back whole', async () => {
    const client = await (await serveBlog()).connect()
    for (const length of [60, 65_470]) {
      // Across the sizes at which a frame's header grows.
      for (let more = 0; more < 40; more++) {
        const text = 'x'.repeat(length + more)
        expect(await client.get(['blog', 'filler', { bytes: text.length }])).toBe(text)
      }
    }
    const odd = { text: 'żółw 🐢 \0 \ud800 \u2028 "\\' }
    expect(await client.request(['blog', 'echo'], odd)).toEqual(odd)
  })

  test('a failed action gives a code or properties, and never a stack', async () => {
    const server = await serveBlog()
    const client = await server.connect()
    await expect(client.request(['blog', 'comment'], { id: '' })).rejects.toEqual({ properties: { id: 'empty' } })
    await expect(client.request(['blog', 'moderate'])).rejects.toBe('notAuthorized')
    await expect(client.request(['blog', 'echo'], 'text')).rejects.toBe('wrongParameters')
    await expect(client.request(['shop', 'buy'])).rejects.toBe('serviceNotFound')
    for (const name of ['missing', 'purge', 'constructor', '__proto__']) {
      await expect(client.request(['blog', name])).rejects.toBe('methodNotFound')
    }
    const error = await client.request(['blog', 'crash']).catch((error) => error)
    expect(error).toMatch(INTERNAL_ERROR)
    expect(server.logs.find(({ message }) => message.includes(error))?.fields.err).toBeInstanceOf(SyntaxError)
  })

  test.each([
    ['an unknown service', ['shop', 'items'], 'serviceNotFound'],
    ['an unknown view', ['blog', 'missing'], 'viewNotFound'],
    ['an internal view', ['blog', 'secrets'], 'notAuthorized'],
    ['a view that the definition leaves out', ['blog', 'inbox'], 'notAuthorized'],
    ['a wrong parameter', ['blog', 'commentsBy', {}], { properties: { author: 'empty' } }],
    ['a bug', ['blog', 'crash'], expect.stringMatching(INTERNAL_ERROR)]
  ])('%s fails alike for a get and an observation, which can then be ended', async (_, what, error) => {
    const client = await (await serveBlog()).connect()
    await expect(client.get(what)).rejects.toEqual(error)
    expect(await client.observe(what)).toEqual(['error', error])
    client.send({ type: 'unobserve', what, pushed: false })
    expect(await client.drain()).toEqual([])
  })

  test('a command id belongs to one session and one action, and outlives a restart', async () => {
    const server = await serveBlog({}, { db: undefined })
    const credentials = { sessionKey: 'the-same-session' }
    const once = { _commandId: 'k1' }
    const [first, stranger] = [await server.connect({ credentials }), await server.connect()]
    const result = await first.request(['blog', 'unique'], once)
    expect(await stranger.request(['blog', 'unique'], once)).not.toBe(result)
    expect(await first.request(['blog', 'comment'], { ...once, id: 'c1' })).toBe('c1')
    expect(await first.request(['blog', 'unique'])).not.toBe(result)
    await server.restart()
    expect(await (await server.connect({ credentials })).request(['blog', 'unique'], once)).toBe(result)
  })

  test('a client that drops before its answer gets it by sending the command again', async () => {
    const server = await serveBlog()
    const credentials = { sessionKey: 'the-same-session' }
    const { name, reached, open } = gate()
    const command = { gate: name, _commandId: 'k1' }
    const [first, watcher] = [await server.connect({ credentials }), await server.connect()]
    await watcher.observe(COMMENTS)
    first.send({ type: 'request', requestId: 1, method: ['blog', 'hold'], args: [command] })
    await reached
    first.socket.terminate()
    open()
    await watcher.signal(COMMENTS)
    await watcher.request(['blog', 'remove'], { id: 'held' })
    expect(await (await server.connect({ credentials })).request(['blog', 'hold'], command)).toBe('done')
    expect(await watcher.get(COMMENTS)).toEqual([])
  })
})

describe('observations', () => {
  test('a list starts with set, keeps its window, and ends at unobserve', async () => {
    const server = await serveBlog()
    const [reader, writer] = [await server.connect(), await server.connect()]
    const what = ['blog', 'comments', { limit: 1, reverse: true }]
    await writer.request(['blog', 'comment'], { id: 'c1' })
    expect(await reader.observe(what)).toEqual(['set', [{ id: 'c1' }]])
    await writer.request(['blog', 'comment'], { id: 'c2' })
    expect((await reader.signal(what)).slice(0, 3)).toEqual(['removeByField', 'id', 'c1'])
    expect((await reader.signal(what)).slice(0, 5)).toEqual(['putByField', 'id', 'c2', { id: 'c2' }, true])

    reader.send({ type: 'unobserve', what, pushed: false })
    await reader.drain()
    await writer.request(['blog', 'comment'], { id: 'c3' })
    await server.engine.settled()
    expect(await reader.drain()).toEqual([])
  })

  test('a client hears of its own change before the answer', async () => {
    const client = await (await serveBlog()).connect()
    const what = ['blog', 'comment', { id: 'c1' }]
    expect(await client.observe(what)).toEqual(['set', null])
    client.send({ type: 'request', requestId: 1, method: ['blog', 'comment'], args: [{ id: 'c1' }] })
    expect(await client.next()).toEqual({ type: 'notify', what, signal: 'set', args: [{ id: 'c1' }] })
    expect(await client.next()).toMatchObject({ type: 'response' })
  })

  test('each spelling of a path is echoed as it came', async () => {
    const server = await serveBlog()
    const spellings = [
      ['blog', 'comments', { limit: 5, gt: '' }],
      ['blog', 'comments', { gt: '', limit: 5 }]
    ]
    const clients = [await server.connect(), await server.connect()]
    for (const at of [0, 1]) await clients[at]!.observe(spellings[at])
    await clients[0]!.request(['blog', 'comment'], { id: 'c1' })
    for (const at of [0, 1])
      expect(JSON.stringify((await clients[at]!.next()).what)).toBe(JSON.stringify(spellings[at]))
  })

  test('a second observe gets the value again, and a stray unobserve is ignored', async () => {
    const client = await (await serveBlog()).connect()
    client.send({ type: 'unobserve', what: COMMENTS })
    await client.observe(COMMENTS)
    expect(await client.observe(COMMENTS)).toEqual(['set', []])
    await client.request(['blog', 'comment'], { id: 'c1' })
    expect(client.take()).toMatchObject([{ signal: 'putByField' }])
  })

  test('signing in and out on the connection brings and ends the data', async () => {
    const server = await serveBlog()
    const client = await server.connect()
    const what = ['blog', 'inbox']
    expect(await client.observe(what)).toEqual(['error', 'notAuthorized'])
    await client.request(['blog', 'signIn'], { user: 'u1' })
    expect(client.take()).toMatchObject([{ signal: 'set', args: [[]] }])
    await client.request(['blog', 'signOut'])
    await client.request(['blog', 'comment'], { id: 'c1' })
    expect(client.take()).toMatchObject([{ signal: 'error', args: ['notAuthorized'] }])
  })
})

describe('credentials', () => {
  test('a key gives the same session in a cookie and in a message, and the cookie wins', async () => {
    const server = await serveBlog()
    const sessionKey = 'some-long-random-text'
    const byMessage = await server.connect({ credentials: { sessionKey } })
    const byCookie = await server.connect({ headers: { cookie: `a=b; sessionKey=${sessionKey}` } })
    const client = await byMessage.get(CLIENT)
    expect(await byCookie.get(CLIENT)).toEqual(client)
    expect(await (await server.connect()).get(CLIENT)).not.toEqual(client)
    expect(JSON.stringify(client)).not.toContain(sessionKey)
  })

  test('a client can claim nothing but its key, and only once', async () => {
    const claims = { user: 'u1', roles: ['admin'], internal: true, session: 's1', ip: '192.0.2.1', tenant: 't' }
    const client = await (await serveBlog()).connect({ credentials: { sessionKey: 'k', ...claims } })
    const seen = await client.get(CLIENT)
    expect(seen).toEqual({ session: expect.not.stringMatching(/^s1$/), roles: [], ip: '127.0.0.1' })
    client.send({ sessionKey: 'another' })
    expect(await client.get(CLIENT)).toEqual(seen)
  })

  test('a ping before the credentials is a ping', async () => {
    const client = await (await serveBlog()).connect({ credentials: null })
    await client.drain()
    client.send({ sessionKey: 'k' })
    expect(await client.get(CLIENT)).toHaveProperty('session')
  })

  test('a client that sends no credentials has no session', async () => {
    const client = await (await serveBlog()).connect({ credentials: null })
    expect(await client.get(CLIENT)).toEqual({ roles: [], ip: '127.0.0.1' })
  })

  test('messages wait for the authenticators, and keep their order', async () => {
    const { name, reached, open } = gate()
    const client = await (await serveBlog()).connect({ credentials: { sessionKey: name } })
    for (const mark of [1, 2, 3]) client.send({ type: 'ping', mark })
    await reached
    open()
    expect((await client.drain()).map(({ mark }) => mark)).toEqual([1, 2, 3])
  })

  test('a refusal is final, but a failing authenticator only asks the client to come back', async () => {
    const server = await serveBlog()
    const banned = await server.connect({ credentials: { sessionKey: 'banned' } })
    expect(await banned.closed).toMatchObject({ code: 1008 })
    expect(banned.take()).toEqual([{ type: 'authenticationError', error: 'banned' }])
    const unlucky = await server.connect({ credentials: { sessionKey: 'unlucky' } })
    expect(await unlucky.closed).toEqual({ code: 1013, reason: 'tryLater' })
    expect(unlucky.take()).toEqual([])
  })
})

describe('other messages', () => {
  test('ping and timeSync come back with their fields', async () => {
    const client = await (await serveBlog()).connect()
    const before = Date.now()
    client.send({ type: 'ping', n: 1 })
    client.send({ type: 'timeSync', clientTimestamp: 5 })
    expect(await client.next()).toEqual({ type: 'pong', n: 1 })
    const { serverTimestamp, ...rest } = await client.next()
    expect(rest).toEqual({ type: 'timeSync', clientTimestamp: 5 })
    expect(serverTimestamp).toBeGreaterThanOrEqual(before)
  })

  test('unknown types and binary messages are ignored', async () => {
    const client = await (await serveBlog()).connect()
    client.send({ type: 'fromTheFuture' })
    client.socket.send(Buffer.from('{"type":"ping"}'))
    expect(await client.drain()).toEqual([])
  })

  test.each([
    ['{"type":', 'notJson'],
    ['[]', 'notAnObject'],
    ['null', 'notAnObject'],
    ['{"type":"observe","what":"blog"}', 'what'],
    ['{"type":"get","what":["blog","comments"]}', 'requestId'],
    ['{"sessionKey":5}', 'sessionKey']
  ])('%s is answered with an error, and closes that connection alone', async (text, field) => {
    const server = await serveBlog()
    const [client, bystander] = [await server.connect(), await server.connect()]
    client.socket.send(text)
    expect(await client.closed).toMatchObject({ code: 1008 })
    expect(client.take()).toEqual([{ type: 'malformedMessageError', error: `malformedMessage:${field}` }])
    expect(await bystander.get(COMMENTS)).toEqual([])
  })

  test('a malformed request is refused under its id, and the connection goes on', async () => {
    const client = await (await serveBlog()).connect()
    await expect(client.ask({ type: 'request', method: ['blog', 'echo'], args: {} })).rejects.toBe(
      'malformedMessage:args'
    )
    await expect(client.request(['blog'])).rejects.toBe('malformedMessage:method')
    await expect(client.ask({ type: 'getMore', what: COMMENTS })).rejects.toBe('malformedMessage:type')
    const polluting = JSON.parse('{"a":{"__proto__":{"admin":true}}}')
    await expect(client.request(['blog', 'echo'], polluting)).rejects.toBe('malformedMessage:forbiddenKey')
    expect(await client.get(COMMENTS)).toEqual([])
  })

  test('text that is not UTF-8 closes that connection alone', async () => {
    const server = await serveBlog()
    const client = await server.connect()
    client.socket.send(Buffer.from([0xff, 0xfe]), { binary: false })
    expect(await client.closed).toMatchObject({ code: 1007 })
    expect(await (await server.connect()).get(COMMENTS)).toEqual([])
  })
})

describe('built-in paths', () => {
  test('metadata lists what this client may use, and nothing of the config', async () => {
    const client = await (await serveBlog({ clientConfig: { brand: 'Blog' } })).connect()
    const api = (await client.get(['metadata', 'api'])) as { services: Record<string, object>[] }
    expect(api).toMatchObject({ client: { roles: [] }, config: { brand: 'Blog' }, services: [{ name: 'blog' }] })
    const [blog] = api.services
    expect(blog).toHaveProperty('actions.comment.properties.id', { type: 'String', validation: ['nonEmpty'] })
    for (const hidden of ['actions.moderate', 'views.secrets', 'views.inbox', 'triggers', 'models.Comment.indexes']) {
      expect(blog).not.toHaveProperty(hidden)
    }
    expect(JSON.stringify(api)).not.toContain('not-for-clients')
    expect(await client.get(['blog', 'definition'])).toEqual(blog)
    expect(await client.get(['metadata', 'serviceDefinitions'])).toEqual([blog])
    expect(await client.get(['metadata', 'serviceNames'])).toEqual(['blog'])
    expect(await client.observe(['version', 'version'])).toEqual(['set', 'api'])
  })

  test('observed metadata follows a sign-in', async () => {
    const client = await (await serveBlog()).connect()
    await client.observe(['metadata', 'api'])
    await client.request(['blog', 'signIn'], { user: 'u1' })
    expect(client.take()).toMatchObject([
      { signal: 'set', args: [{ client: { user: 'u1' }, services: [{ views: { inbox: { name: 'inbox' } } }] }] }
    ])
  })
})
