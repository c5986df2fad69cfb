import { expect, test } from 'vitest'
import App, { app } from '../src/index.ts'
import { defineService, number, refusal, required, start, text } from './support.ts'

async function echo(definition, shop = defineService()) {
  const calls = []
  shop.action({ name: 'echo', execute: (parameters) => void calls.push(parameters), ...definition })
  const running = await start(shop)
  return { ...running, calls, send: (parameters) => running.act('echo', parameters).then(() => calls.at(-1)) }
}

test.for([
  [text, 'a', 1],
  [{ type: 'String' }, '', ['a']],
  [number, 0, '1'],
  [{ type: Boolean }, false, 'true'],
  [{ type: Date }, '2030-01-02', 'next week 1'],
  [{ type: Date }, 1e12, '2030-13-45'],
  [{ type: Object }, {}, []],
  [{ type: Array }, [], {}],
  [{ type: 'blog_Article' }, 'id', { gt: '' }],
  [{ type: 'type' }, 'blog_Article', 5],
  [{ type: String, enum: ['a', 'b'] }, 'b', 'c']
])('%o takes %o and refuses %o, even with skipValidation', async ([value, right, wrong]) => {
  const { send, calls } = await echo({ properties: { value }, skipValidation: true })
  for (const accepted of [right, null, undefined]) await send({ value: accepted })
  await expect(send({ value: wrong })).rejects.toEqual({ properties: { value: 'wrongType' } })
  expect(calls).toHaveLength(3)
})

test('errors inside objects and lists come as flat paths, with the first error of each field', async () => {
  const short = { type: String, validation: ['nonEmpty', { name: 'maxLength', length: 3 }] }
  const { send } = await echo({
    properties: {
      title: short,
      count: { type: Number, validation: ['nonEmpty'], softValidation: [{ name: 'min', value: 5 }] },
      address: { type: Object, properties: { city: short } },
      lines: { type: Array, items: { type: Object, properties: { name: short } } },
      tags: { type: Array, of: text },
      vat: { ...required, if: App.isomorphic(({ props }) => props.count > 0) }
    }
  })
  await expect(
    send({ title: '     ', count: 0, address: { city: 'Paris' }, lines: [{ name: 'ok' }, {}] })
  ).rejects.toEqual({
    properties: { title: 'empty', 'address.city': 'tooLong', 'lines.1.name': 'empty' }
  })
  await expect(send({ title: 'ok', count: 1 })).rejects.toEqual({ properties: { vat: 'empty' } })
  await expect(send({ lines: [{ name: 1 }], tags: ['a', null] })).rejects.toEqual({
    properties: { 'lines.0.name': 'wrongType', 'tags.1': 'wrongType' }
  })
  expect(Object.keys((await refusal(send({ tags: Array(5000).fill(1) }))).properties)).toHaveLength(100)
  for (const parameters of ['text', [], 7]) await expect(send(parameters)).rejects.toBe('wrongParameters')
})

const prepared = {
  at: { type: Date },
  options: { type: Object },
  size: { type: Number, default: 0 },
  kind: { type: String, defaultValue: 'plain' },
  by: { type: String, default: (_, { client }) => client.session },
  email: { type: String, preFilter: (value) => value.trim() }
}

test('a handler gets dates, defaults, filtered values and what was not declared', async () => {
  const { send } = await echo({ properties: prepared })
  const received = await send(
    JSON.parse('{"at":"2030-01-02T00:00:00Z","options":"","email":" a ","extra":1,"__proto__":{"admin":true}}')
  )
  expect(received).toMatchObject({
    at: new Date('2030-01-02'),
    options: null,
    size: 0,
    kind: 'plain',
    by: 'visitor',
    email: 'a',
    extra: 1
  })
  expect(received.admin).toBeUndefined()
})

test('a partial call leaves out what was left out', async () => {
  const { send } = await echo({ properties: prepared, partial: true })
  expect(await send({ kind: null })).toStrictEqual({ kind: null })
})

test('the checks run in order: filter, accessControl, validators, validation, access', async () => {
  const order = []
  const note = (name, result) => () => (order.push(name), result)
  const [shop, rules] = [defineService(), defineService('rules')]
  rules.validator(
    'noted',
    ({ code }) =>
      async (value, { client }) =>
        void order.push(`${code} ${value} ${client.session}`)
  )
  rules.roleChecker(note('accessControl', true))
  shop.action({
    name: 'it',
    properties: {
      value: { type: String, preFilter: note('preFilter', 'x'), validation: [{ name: 'noted', code: 'c' }] }
    },
    accessControl: ['owner'],
    validation: note('validation'),
    access: note('access', true),
    execute: note('execute')
  })
  await (await start([shop, rules])).act('it', { value: 'raw' })
  expect(order).toEqual(['preFilter', 'accessControl', 'c x visitor', 'validation', 'access', 'execute'])
})

test('_validationOnly never executes, and a validation function needs no validator beside it', async () => {
  const { act, calls } = await echo({
    skipValidation: true,
    validation: ({ bad }) => bad && { properties: { bad: 'no' } }
  })
  await act('echo', { _validationOnly: true, _commandId: 'k' })
  await expect(act('echo', { _validationOnly: true, bad: true })).rejects.toEqual({ properties: { bad: 'no' } })
  expect(calls).toEqual([])
  await act('echo', { _commandId: 'k' })
  expect(calls).toEqual([{}])
})

test('a client gets a code or properties, and for anything else an id that is in the log', async () => {
  const circular = { properties: {} }
  circular.self = circular
  const codes = [
    [app.logicError('taken'), 'taken'],
    [new Error('notFound'), 'notFound'],
    [{ properties: { a: 'b' } }, { properties: { a: 'b' } }]
  ]
  const bugs = [new Error('No file /srv/app/x'), new Error('x').stack, { path: '/srv/app' }, circular, undefined, 5]
  let thrown
  const { act, get, logged } = await echo({ execute: () => Promise.reject(thrown) })
  for (const [value, wire] of codes) {
    thrown = value
    await expect(act('echo')).rejects.toEqual(wire)
  }
  expect(logged('error')).toEqual([])
  for (thrown of bugs) {
    expect(await refusal(act('echo'))).toBe(`internalError:${logged('error').at(-1).errorId}`)
    expect(logged('error').at(-1).err).toBe(thrown)
  }
  await expect(act('constructor')).rejects.toBe('methodNotFound')
  await expect(get('__proto__')).rejects.toBe('viewNotFound')
  await expect(get('toString.x')).rejects.toBe('serviceNotFound')
})

test('returns keeps the declared members, also in a list, and a model type needs a result', async () => {
  const shop = defineService()
  const Item = shop.model({ name: 'Item' })
  const member = { type: Object, properties: { name: text } }
  const kinds = {
    object: member,
    list: { type: Array, of: member },
    ids: { type: Array },
    id: { type: Item },
    maybe: { type: Item, optional: true }
  }
  for (const [name, returns] of Object.entries(kinds)) shop.action({ name, returns, execute: ({ result }) => result })
  const { act } = await start(shop)
  const row = { name: 'n', hash: 'secret' }
  expect(await act('object', { result: row })).toEqual({ name: 'n' })
  expect(await act('list', { result: [row] })).toEqual([{ name: 'n' }])
  expect(await act('ids', { result: ['a'] })).toEqual(['a'])
  expect(await act('maybe')).toBeUndefined()
  await expect(act('id')).rejects.toMatch(/^internalError/)
})

test('_validationOnly runs skipped validators too, in a partial call on the given parameters alone', async () => {
  const { act } = await echo({ properties: { title: required, body: required }, skipValidation: true, partial: true })
  await act('echo', { title: '' })
  await expect(act('echo', { title: '', _validationOnly: true })).rejects.toEqual({ properties: { title: 'empty' } })
})
