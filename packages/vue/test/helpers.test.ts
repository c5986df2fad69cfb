import { inSetup, useServer } from './support.ts'
import { expect, test } from 'vitest'
import * as vue from '../src/index.ts'
import shop from './fixtures/shop.ts'

const { connect } = useServer([shop])

test.each([
  ['their names', vue.useApi, vue.useActions, vue.usePath, vue.useFetch, vue.useClient],
  ['their older names', vue.api, vue.actions, vue.path, vue.fetch, vue.client]
])('the composables write and read a row under %s', async (_, useApi, useActions, usePath, useFetch, useClient) => {
  const connection = await connect()
  const [found] = await inSetup(connection, async () => {
    const [api, actions, path, client] = [useApi(), useActions(), usePath(), useClient()]
    const [views, id] = [vue.useViews(), vue.useUid()()]
    const missing = (await useFetch(path.shop.item({ id }))).value
    await actions.shop.put({ id, name: 'Lamp' })
    return { id, missing, client: client.value, row: await api.get(views.shop.item({ id })) }
  })
  expect(found).toMatchObject({ missing: null, row: { id: found.id, name: 'Lamp' } })
  expect(found.client).toEqual(connection.client.value)
})

const definition = {
  properties: {
    title: { type: 'String', validation: ['nonEmpty'] },
    tags: { type: 'Array', default: ['new'] },
    address: { type: 'Object', properties: { city: { type: 'String', default: 'Oslo', validation: ['nonEmpty'] } } }
  }
}

test('defaultData gives a fresh copy of the defaults, nested ones too', () => {
  vue.defaultData(definition).tags.push('changed')
  expect(vue.defaultData(definition)).toEqual({ tags: ['new'], address: { city: 'Oslo' } })
})

test('validateData gives a code for each invalid field, and nothing for valid data', () => {
  expect(vue.validateData(definition, { address: { city: '' } })).toEqual({ title: 'empty', 'address.city': 'empty' })
  expect(vue.validateData(definition, { title: 'Lamp', address: { city: 'Oslo' } })).toBeUndefined()
})
