import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { TestServer } from '@live-change/server'
import { expect, test } from 'vitest'
import WebSocket from 'ws'
import { createDatabase } from '../../../store/test/postgres/index.ts'
import answers from './fixtures/devices/answers.json' with { type: 'json' }
import config from './fixtures/devices/app.config.js'
import play from './fixtures/devices/script.js'

// The fixture is a plain JavaScript service and a script of calls. answers.json is what LiveChange 0.9.226 answered.

async function connect(url) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/api/ws`, 'reactive-observer')
  await once(socket, 'open')
  const waiting = []
  socket.on('message', (data) => {
    const frame = JSON.parse(data)
    waiting[frame.responseId - 1]?.(frame)
  })
  socket.send(JSON.stringify({ sessionKey: randomUUID() }))
  return (frame) =>
    new Promise((resolve) => socket.send(JSON.stringify({ ...frame, requestId: waiting.push(resolve) })))
}

test.each([
  ['SQLite', () => undefined],
  ['PostgreSQL', createDatabase]
])('a recorded script gets the same answers on %s', async (_, database) => {
  await using server = await new TestServer({ config, db: await database() }).start()
  const given = {}
  const names = new Map()

  await play(async () => {
    const ask = await connect(server.url)
    const step = async (title, frame, { name, pick = (value) => value } = {}) => {
      const { type, response, error } = await ask(frame)
      if (name) names.set(response, `<${name}>`)
      const answer = JSON.stringify(type === 'error' ? { error } : { result: pick(response) })
      given[title] = JSON.parse([...names].reduce((text, [id, alias]) => text.replaceAll(id, alias), answer))
      return response
    }
    return {
      command: (title, method, parameters, options) =>
        step(title, { type: 'request', method: method.split('.'), args: [parameters] }, options),
      get: (title, view, parameters, options) =>
        step(title, { type: 'get', what: [...view.split('.'), parameters] }, options)
    }
  })

  expect(given).toEqual(answers)
})
