import { sent, useVenue } from './support.ts'
import { expect, test } from 'vitest'

const { connect, book } = useVenue()

test.each([true, false])('it submits its data with the parameters, once, and resets (draft: %s)', async (draft) => {
  const api = await connect()
  const results = []
  const form = await book(api, { draft, initialValue: { seats: 2 }, onDone: (result) => results.push(result) })
  expect(form.editableProperties).toEqual(['name', 'passwordHash', 'seats', 'company'])
  expect(form.action.definition.properties).toBe(form.action.properties)
  form.data.value.name = 'Ann'
  const submissions = [form.submit(), form.submit()]
  expect([form.changed.value, form.submitting.value]).toEqual([true, true])
  expect(await Promise.all(submissions)).toEqual([true, true])
  expect([results, form.done.value, form.submitting.value]).toEqual([['2 for Ann at gala'], true, false])
  await form.reset()
  expect([form.data.value, form.done.value]).toEqual([{ seats: 2 }, false])
})

test('a draft survives without the password, and goes when the action is done', async () => {
  const api = await connect()
  const first = await book(api)
  Object.assign(first.data.value, { name: 'Ann', passwordHash: 'correct horse' })
  await first.saveDraft()
  expect(JSON.stringify(api.wire.sent)).not.toContain('horse')
  expect((await book(api, { parameters: { show: 'other' } })).data.value).toEqual({ seats: 1 })

  const second = await book(await connect(api.sessionKey))
  expect(second.data.value).toEqual({ name: 'Ann', seats: 1 })
  await second.submit()
  expect((await book(await connect(api.sessionKey))).data.value).toEqual({ seats: 1 })
})

test('a conditional validator sees the other fields', async () => {
  const api = await connect()
  const form = await book(api)
  Object.assign(form.data.value, { name: 'Ann', seats: 10 })
  expect([await form.submit(), form.propertiesErrors.value, sent(api, 'book')]).toEqual([
    false,
    { company: 'empty' },
    []
  ])
  form.data.value.seats = 9
  expect(form.propertiesErrors.value).toEqual({})
})

test('field errors go to their fields, others to onError, and the data stays', async () => {
  const errors = []
  const form = await book(await connect(), { parameters: { show: 'over' }, onError: (error) => errors.push(error) })
  form.data.value.name = 'Taken'
  expect([await form.submit(), form.propertiesErrors?.name, errors]).toEqual([false, 'taken', []])
  form.data.value.name = 'Ann'
  expect([await form.submit(), form.error.value, errors]).toEqual([false, 'showIsOver', ['showIsOver']])
  expect(form.data.value.name).toBe('Ann')
})

test('resetOnDone empties the form, but not what was typed meanwhile', async () => {
  const api = await connect()
  const form = await book(api, { resetOnDone: true })
  Object.assign(form.data.value, { name: 'Ann', seats: 3 })
  api.wire.onSend = () => (form.data.value.company = 'Typed meanwhile')
  await form.submit()
  expect(form.data.value).toEqual({ seats: 1, company: 'Typed meanwhile' })
})
