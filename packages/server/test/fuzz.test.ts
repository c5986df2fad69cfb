import { encodeKeyParts, KEY_END, prefixRange, spanHas, spanOf } from '@livewright/protocol'
import { parseCompositePath, PathError, readComposite } from '@livewright/protocol/path'
import { parseClientFrame } from '@livewright/protocol/wire'
import * as fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { COMMENTS, serveBlog } from './support.ts'

/** `npm run fuzz` runs a hundred times as many cases, from a new seed. FUZZ_SEED repeats a run that failed. */
const isLong = process.env.MODE === 'long'
const seed = Number(process.env.FUZZ_SEED ?? (isLong ? Date.now() % 2 ** 31 : 1))
const runs = (count: number) => ({ seed, numRuns: isLong ? count * 100 : count })
if (isLong) vi.setConfig({ testTimeout: 1_800_000 })

const inherited = ['__proto__', 'constructor', 'prototype', 'toString', 'then', 'length']
const fields = ['id', 'author', 'likers', 'gt', 'gte', 'lt', 'lte', 'limit', 'reverse', '_commandId']
const pieces = ['a', '"', '\\', ':', '_', '`', '\0', '\ud800', '\uffff', '🐢', KEY_END]
const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 5 })
const name = fc.constantFrom(...inherited, ...fields)
const scalar = fc.oneof(text, name, fc.constantFrom(null, true, 0, -1, 1.5, 2, 1e308, 'u1', 'k'.repeat(3000)))
const objectOf = (value: fc.Arbitrary<unknown>) =>
  fc.array(fc.tuple(name, value), { maxLength: 3 }).map(Object.fromEntries)
const junk = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, scalar, fc.array(tie('value'), { maxLength: 3 }), objectOf(tie('value')))
})).value

/** Input that is nearly right gets further than noise does. */
const mostly = (right: fc.Arbitrary<unknown>) => fc.oneof({ arbitrary: right, weight: 12 }, junk)
const few = (item: fc.Arbitrary<unknown>) => mostly(fc.array(item, { minLength: 1, maxLength: 2 }))
const service = mostly(fc.constantFrom('blog', 'blog', 'blog', 'metadata'))
const view = mostly(fc.constantFrom('comments', 'commentsBy', 'comment', 'author', 'secrets', 'definition', 'api'))
const parameters = mostly(objectOf(scalar))
const viewPath = fc.tuple(service, view, parameters)

const { template } = fc.letrec((tie) => {
  const inner = tie('template')
  const forms = [
    fc.record({ property: mostly(name) }),
    fc.tuple(service, view, fc.record({ object: objectOf(inner) })),
    fc.record({ static: viewPath }),
    fc.record({ identity: scalar }),
    fc.record({ nonEmpty: inner }),
    fc.record({ array: inner }),
    fc.record({ or: few(inner) }),
    fc.record({ source: inner, schema: inner }),
    fc.record({ value: inner, switch: objectOf(inner), default: inner }, { requiredKeys: ['value', 'switch'] })
  ]
  return { template: fc.oneof({ maxDepth: 4 }, ...forms, junk) }
})
const level = fc.record({ schema: few(template) })
const more = few(fc.record({ schema: few(template), more: few(level) }, { requiredKeys: ['schema'] }))
const composite = fc.record({ paths: few(fc.record({ what: fc.oneof(fc.constant(COMMENTS), viewPath), more })) })
const frame = fc.record({
  type: mostly(fc.constantFrom('request', 'event', 'get', 'observe', 'unobserve', 'ping', 'timeSync')),
  requestId: mostly(fc.nat()),
  what: mostly(fc.oneof(viewPath, composite)),
  method: mostly(fc.tuple(service, mostly(fc.constantFrom('echo', 'comment', 'unique', 'moderate')))),
  args: few(parameters),
  pushed: scalar
})
const json = mostly(frame).map((value) => JSON.stringify(value))
const damaged = fc.tuple(json, fc.nat(), text).map(([whole, at, insert]) => {
  const cut = at % whole.length
  return whole.slice(0, cut) + insert + whole.slice(cut + 1)
})
const message = fc.oneof({ arbitrary: json, weight: 9 }, damaged)

const prototypes = () =>
  [Object, Array, Function, String].map(({ prototype }) => Object.getOwnPropertyDescriptors(prototype))
const before = prototypes()
afterEach(() => expect(prototypes().map(Object.entries)).toEqual(before.map(Object.entries)))

test('the frame parser never throws, and passes on no __proto__ and nothing too deep', () => {
  const depthOf = (value: unknown): number =>
    typeof value === 'object' && value ? 1 + Math.max(0, ...Object.values(value).map(depthOf)) : 0
  const property = fc.property(message, (text) => {
    const parsed = parseClientFrame(text, 8)
    if (parsed.type === 'invalid') expect(parsed.error).toMatch(/^(malformedMessage|limitExceeded):\w+$/)
    expect(JSON.stringify(parsed)).not.toContain('"__proto__":')
    expect(depthOf(parsed)).toBeLessThanOrEqual(8)
  })
  fc.assert(property, runs(1500))
})

test('a composite path is refused by a PathError, or is read within its fan-out', async () => {
  const rows = [{ id: 'c1', author: 'u1', likers: ['u1', 'u2', null] }, null]
  const property = fc.asyncProperty(composite, junk, async (what, value) => {
    let reads = 0
    try {
      const path = parseCompositePath(JSON.parse(JSON.stringify(what)))
      await readComposite(path, async () => (reads++ % 2 === 0 ? [...rows, value] : value), { fanOut: 5 })
    } catch (error) {
      expect(error).toBeInstanceOf(PathError)
    }
    expect(reads).toBeLessThanOrEqual(5)
  })
  await fc.assert(property, runs(1500))
})

test("no cursor takes a range from one owner's keys to another's", () => {
  const keyOf = (owner: string, id: string) => `${encodeKeyParts([owner])}_${id}`
  const property = fc.property(text, text, text, fc.gen(), (owner, other, id, generate) => {
    fc.pre(owner !== other)
    const cursor = fc.oneof(text, fc.constantFrom(keyOf(other, id), keyOf(owner, id), encodeKeyParts([other])))
    const range = generate(() => fc.record({ gt: cursor, gte: cursor, lt: cursor, lte: cursor }, { requiredKeys: [] }))
    const prefix = encodeKeyParts([owner])
    expect(spanHas(spanOf(prefixRange({}, prefix)), keyOf(owner, id))).toBe(true)
    expect(spanHas(spanOf(prefixRange(range, prefix)), keyOf(other, id))).toBe(false)
  })
  fc.assert(property, runs(2000))
})

test('no run of messages causes an internal error, shows a stack or a secret, or harms another client', async () => {
  const server = await serveBlog()
  const bystander = await server.connect()
  await bystander.request(['blog', 'comment'], { id: 'c1', author: 'u1', likers: ['u1', 'u2'] })
  const property = fc.asyncProperty(fc.array(message, { minLength: 1, maxLength: 12 }), async (messages) => {
    const logged = server.logs.length
    const client = await server.connect()
    let received = ''
    client.socket.on('message', (data) => (received += data))
    for (const text of messages) client.socket.send(text)
    // A malformed message ends the connection, and with it the wait.
    await client
      .drain()
      .then(() => server.engine.settled().then(() => client.drain()))
      .catch(() => {})
    client.socket.terminate()
    expect(server.logs.slice(logged).filter(({ level }) => level === 'error')).toEqual([])
    expect(received).not.toMatch(/internalError|\.ts:\d|not-for-clients/)
    expect(await bystander.get(['version', 'version'])).toBe('api')
  })
  await fc.assert(property, runs(250))
})
