import { applySignal } from '@livewright/protocol'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import type { Frame } from './client.ts'
import { author, authorIn, COMMENTS, serveBlog, WITH_AUTHORS } from './support.ts'

const following = (template: unknown, what: unknown = COMMENTS) => ({
  paths: [{ what, more: [{ schema: [template] }] }]
})

/** Frames in short: `[type or signal, what]`. */
const brief = (frames: Frame[]) => frames.map(({ type, signal, what }) => [signal ? `${signal}()` : type, what])

async function blogWithComment() {
  const server = await serveBlog()
  const client = await server.connect()
  await client.request(['blog', 'name'], { id: 'u1', name: 'First', mentor: 'u2' })
  await client.request(['blog', 'name'], { id: 'u2', name: 'Second' })
  await client.request(['blog', 'comment'], { id: 'c1', author: 'u1', likers: ['u1', 'u2'] })
  const settle = async () => {
    const early = await client.drain()
    await server.engine.settled()
    return [...early, ...(await client.drain())]
  }
  return { server, client, settle }
}

test('a get lists each view once, with a failed one among them', async () => {
  const { client } = await blogWithComment()
  await client.request(['blog', 'comment'], { id: 'c2', author: 'u1' })
  const parts = await client.get({ paths: [...WITH_AUTHORS.paths, { what: ['blog', 'secrets'] }] })
  expect(parts).toEqual([
    { what: COMMENTS, data: [expect.objectContaining({ id: 'c1' }), { id: 'c2', author: 'u1' }] },
    { what: ['blog', 'secrets'], error: 'notAuthorized' },
    { what: author('u1'), data: { id: 'u1', name: 'First', mentor: 'u2' } }
  ])
})

test.each([
  ['an array, once for each element', authorIn('likers'), [author('u1'), author('u2')]],
  ['a missing field, to nothing', authorIn('editor'), []],
  ['a null literal, to nothing', ['blog', 'author', { object: { author: null } }], []],
  ['a switch', { value: { property: 'author' }, switch: { u1: { static: author('u2') } } }, [author('u2')]],
  ['the first of an or that yields', { or: [authorIn('editor'), authorIn('author')] }, [author('u1')]],
  ['a source', { source: authorIn('author'), schema: authorIn('mentor') }, [author('u1'), author('u2')]]
])('a get and an observation both follow %s', async (_, template, expected) => {
  const { client, settle } = await blogWithComment()
  const parts = (await client.get(following(template))) as Frame[]
  expect(parts.map(({ what }) => what)).toEqual([COMMENTS, ...expected])
  client.send({ type: 'observe', what: following(template) })
  const pushes = (await settle()).filter(({ type }) => type === 'push')
  expect(pushes.map(({ what }) => what)).toEqual([COMMENTS, ...expected])
})

test('an observation pushes the views that rows lead to, before the answer, and takes them back', async () => {
  const { client, settle } = await blogWithComment()
  client.send({ type: 'observe', what: WITH_AUTHORS, pushed: false })
  await settle()

  await client.request(['blog', 'comment'], { id: 'c2', author: 'u2' })
  expect(brief(client.take())).toEqual([
    ['putByField()', COMMENTS],
    ['push', author('u2')],
    ['push()', WITH_AUTHORS],
    ['set()', author('u2')]
  ])
  await client.request(['blog', 'remove'], { id: 'c2' })
  expect(brief(client.take())).toEqual([
    ['removeByField()', COMMENTS],
    ['unpush', author('u2')],
    ['remove()', WITH_AUTHORS]
  ])
  client.send({ type: 'unobserve', what: WITH_AUTHORS, pushed: false })
  expect(brief(await settle())).toEqual([
    ['unpush', COMMENTS],
    ['unpush', author('u1')]
  ])
  await client.request(['blog', 'name'], { id: 'u1', name: 'Changed' })
  expect(await settle()).toEqual([])
})

test('a pushed view gets no second set, lives on while observed, and is sent again when messages cross', async () => {
  const { client, settle } = await blogWithComment()
  client.send({ type: 'observe', what: WITH_AUTHORS })
  await settle()
  client.send({ type: 'observe', what: author('u1'), pushed: true })
  client.send({ type: 'observe', what: COMMENTS, pushed: true })
  expect(await settle()).toEqual([])
  client.send({ type: 'unobserve', what: COMMENTS, pushed: false })
  expect(brief(await settle())).toEqual([['set()', COMMENTS]])

  client.send({ type: 'unobserve', what: WITH_AUTHORS })
  await settle()
  await client.request(['blog', 'name'], { id: 'u1', name: 'Changed' })
  expect(brief(client.take())).toEqual([['set()', author('u1')]])
})

test('a view that two composite paths share is pushed once, until the last lets go', async () => {
  const { client, settle } = await blogWithComment()
  const alone = { paths: [{ what: author('u1') }] }
  for (const what of [WITH_AUTHORS, alone]) client.send({ type: 'observe', what })
  expect((await settle()).filter(({ type }) => type === 'push')).toHaveLength(2)
  client.send({ type: 'unobserve', what: WITH_AUTHORS })
  expect(brief(await settle())).toEqual([['unpush', COMMENTS]])
  client.send({ type: 'unobserve', what: alone })
  expect(brief(await settle())).toEqual([['unpush', author('u1')]])
})

test('rows that may no longer be seen stop leading anywhere', async () => {
  const { client, settle } = await blogWithComment()
  await client.request(['blog', 'signIn'], { user: 'u1' })
  client.send({ type: 'observe', what: following(authorIn('author'), ['blog', 'inbox']) })
  expect(brief(await settle())).toContainEqual(['push', author('u1')])
  await client.request(['blog', 'signOut'])
  expect(brief(client.take())).toContainEqual(['unpush', author('u1')])
})

test('a malformed composite path is refused, and the connection goes on', async () => {
  const { client } = await blogWithComment()
  for (const what of [{ paths: [7] }, following({ evaluate: 'process.exit()' })]) {
    await expect(client.get(what)).rejects.toBe('malformedPath')
    expect(await client.observe(what)).toEqual(['error', 'malformedPath'])
  }
})

test('after random writes, what an observation has pushed equals a fresh get', async () => {
  const { server, client, settle } = await blogWithComment()
  const writer = await server.connect()
  const mentors = [{ schema: [authorIn('mentor')] }]
  const what = {
    paths: [{ what: ['blog', 'comments', { limit: 3 }], more: [{ schema: [authorIn('likers')], more: mentors }] }]
  }
  const pushed = new Map<string, unknown>()
  let listed: unknown
  client.send({ type: 'observe', what })

  const user = fc.constantFrom('u1', 'u2', 'u3', 'u4', 'u5')
  const id = fc.constantFrom('c1', 'c2', 'c3', 'c4', 'c5')
  const write = fc.oneof(
    fc.tuple(fc.constant('comment'), fc.record({ id, likers: fc.array(user, { maxLength: 2 }) })),
    fc.tuple(fc.constant('remove'), fc.record({ id })),
    fc.tuple(fc.constant('name'), fc.record({ id: user, mentor: fc.option(user) }))
  )
  // Each run goes on from the state that the last one left, so a failure cannot be shrunk.
  const property = fc.asyncProperty(fc.array(write, { maxLength: 6 }), async (writes) => {
    await Promise.allSettled(writes.map(([action, parameters]) => writer.request(['blog', action], parameters)))
    for (const frame of await settle()) {
      const key = JSON.stringify(frame.what)
      const apply = (value: unknown) => applySignal(value, frame.signal as string, frame.args as unknown[])
      if (key === JSON.stringify(what)) listed = apply(listed)
      else {
        expect(pushed.has(key)).toBe(frame.type !== 'push')
        if (frame.type === 'unpush') pushed.delete(key)
        else pushed.set(key, frame.type === 'push' ? undefined : apply(pushed.get(key)))
      }
    }
    const fresh = (await writer.get(what)) as Frame[]
    expect(pushed).toEqual(new Map(fresh.map((part) => [JSON.stringify(part.what), part.data])))
    expect((listed as unknown[]).map((part) => JSON.stringify(part)).sort()).toEqual([...pushed.keys()].sort())
  })
  await fc.assert(property, { seed: 1, numRuns: 80, endOnFailure: true })
})
