import { ObservableList, ObservableValue, Path } from '@live-change/dao'
import { client as WebSocketConnection } from '@live-change/dao-websocket'
import { expect, onTestFinished, test, vi } from 'vitest'
import { author, COMMENTS, serveBlog, WITH_AUTHORS } from './support.ts'

const eventually = (read: () => unknown) => expect.poll(read, { timeout: 30_000, interval: 10 })

function connect(url: string) {
  const settings = {
    autoReconnectDelay: 20,
    queueRequestsWhenDisconnected: true,
    queueActiveRequestsOnDisconnect: true
  }
  const connection = new WebSocketConnection(
    { sessionKey: 'some-long-random-text' },
    `${url.replace('http', 'ws')}/api/ws`,
    settings
  )
  onTestFinished(() => connection.dispose())
  return connection
}

function watch(connection: ReturnType<typeof connect>, what: unknown, kind: unknown) {
  const observable = connection.observable(what, kind)
  observable.observe(vi.fn())
  return () => observable.getValue()
}

test('it sends requests and reads, and gets refusals', async () => {
  const connection = connect((await serveBlog()).url)
  expect(await connection.request(['blog', 'comment'], { id: 'c1', text: 'Hi' })).toBe('c1')
  expect(await connection.get(COMMENTS)).toEqual([{ id: 'c1', text: 'Hi' }])
  await expect(connection.request(['blog', 'comment'], { id: '' })).rejects.toEqual({ properties: { id: 'empty' } })
  await expect(connection.get(['blog', 'secrets'])).rejects.toBe('notAuthorized')
})

test('it keeps a window in order through the writes of others', async () => {
  const server = await serveBlog()
  const writer = await server.connect()
  const newest = watch(connect(server.url), ['blog', 'comments', { limit: 2, reverse: true }], ObservableList)
  await eventually(newest).toEqual([])
  for (const id of ['c2', 'c1', 'c3']) await writer.request(['blog', 'comment'], { id })
  await eventually(newest).toEqual([{ id: 'c3' }, { id: 'c2' }])
  await writer.request(['blog', 'remove'], { id: 'c3' })
  await eventually(newest).toEqual([{ id: 'c2' }, { id: 'c1' }])
})

test('it gets and observes a composite path that its own Path has built', async () => {
  const connection = connect((await serveBlog()).url)
  const path = new Path(COMMENTS).with((comment: { author: string }) => new Path(author(comment.author)).bind('who'))
  const what = { paths: [{ what: path.what, more: path.more }] }
  await connection.request(['blog', 'name'], { id: 'u1', name: 'First' })
  await connection.request(['blog', 'comment'], { id: 'c1', author: 'u1' })
  expect(await connection.get(what)).toEqual([
    { what: COMMENTS, data: [{ id: 'c1', author: 'u1' }] },
    { what: author('u1'), data: { id: 'u1', name: 'First' } }
  ])

  const parts = watch(connection, what, ObservableList)
  await eventually(parts).toEqual([COMMENTS, author('u1')])
  const first = watch(connection, author('u1'), ObservableValue)
  await eventually(first).toEqual({ id: 'u1', name: 'First' })
  await connection.request(['blog', 'comment'], { id: 'c1', author: 'u2' })
  await connection.request(['blog', 'name'], { id: 'u1', name: 'Changed' })
  expect(parts()).toEqual([COMMENTS, author('u2')])
  expect(first()).toEqual({ id: 'u1', name: 'Changed' })
})

test('it reconnects after a restart, sends what waited, and its observations go on', async () => {
  const server = await serveBlog({}, { db: undefined })
  const connection = connect(server.url)
  const [comments, parts] = [
    watch(connection, COMMENTS, ObservableList),
    watch(connection, WITH_AUTHORS, ObservableList)
  ]
  await connection.request(['blog', 'comment'], { id: 'c1' })
  const disconnected = new Promise((resolve) => connection.once('disconnect', resolve))
  await server.stop()
  await disconnected
  const waiting = connection.request(['blog', 'comment'], { id: 'c2', author: 'u1' })
  await server.start()
  expect(await waiting).toBe('c2')
  await eventually(comments).toEqual([{ id: 'c1' }, { id: 'c2', author: 'u1' }])
  await eventually(parts).toEqual([COMMENTS, author('u1')])
})
