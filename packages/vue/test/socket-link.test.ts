import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { SocketLink } from '../src/client/socket-link.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

/** Scripted sockets, for what a real server cannot be made to do on cue. */
function scripted() {
  const sockets = []
  const states = []
  const openSocket = () => {
    const sent = []
    const socket = { sent, openedAt: Date.now(), send: (text) => sent.push(JSON.parse(text)), close() {} }
    sockets.push(socket)
    return socket
  }
  const link = new SocketLink({ state: (state) => states.push(state), frame() {} }, { url: 'ws://test', openSocket })
  link.open()
  return { link, sockets, states }
}

const command = (text = '') => ({ type: 'request', method: ['shop', 'put'], args: [{ text }] })

test('attempts to reconnect back off, up to ten seconds', () => {
  const { sockets } = scripted()
  for (let attempt = 0; attempt < 9; attempt++) {
    sockets.at(-1).onclose({ code: 1006 })
    vi.advanceTimersToNextTimer()
  }
  for (const [at, longest] of [250, 500, 1000, 2000, 4000, 8000, 10_000, 10_000, 10_000].entries()) {
    const gap = sockets[at + 1].openedAt - sockets[at].openedAt
    expect(gap).toBeGreaterThanOrEqual(longest / 2)
    expect(gap).toBeLessThanOrEqual(longest)
  }
})

test('a link that has gone silent is replaced', () => {
  const { sockets, states } = scripted()
  sockets[0].onopen()
  vi.advanceTimersByTime(10_500)
  expect([states, sockets.length]).toEqual([['online', 'offline'], 2])
})

test('a command that is too large fails, and the others are sent again', async () => {
  const { link, sockets } = scripted()
  sockets[0].onopen()
  void link.ask(command('small'), true)
  const large = link.ask(command('x'.repeat(100)), true)
  sockets[0].onclose({ code: 1009 })
  await expect(large).rejects.toBe('limitExceeded:messageBytes')
  vi.advanceTimersToNextTimer()
  sockets[1].onopen()
  expect(sockets[1].sent.filter(({ args }) => args)).toMatchObject([command('small')])
})

test('a refused session ends the attempts and settles what waits', async () => {
  const { link, sockets, states } = scripted()
  const waiting = link.ask(command(), true)
  sockets[0].onopen()
  sockets[0].onmessage({ data: '{"type":"authenticationError","error":"banned"}' })
  await expect(waiting).rejects.toBe('disconnected')
  vi.advanceTimersByTime(60_000)
  expect([states.at(-1), sockets.length]).toEqual(['refused', 1])
})
