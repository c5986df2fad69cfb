import { existsSync } from 'node:fs'
import { expect, test } from 'vitest'
import { app } from '../src/index.ts'
import { describeService, loadServices } from '../src/runtime.ts'
import { bank } from './bank.ts'
import { defineService, start, temporaryFile, text } from './support.ts'

const execute = () => {}
const withRule = (rule) => ({ title: { type: String, validation: [rule] } })

test.for([
  [
    (s) => s.action({ name: 'a', properties: withRule('nonEmty'), execute }),
    /action a: .*"title".*"nonEmty". Did you mean "nonEmpty"/
  ],
  [(s) => s.model({ name: 'M', properties: withRule('unheardOf') }), /model M: .*unknown validator "unheardOf"/],
  [
    (s) => s.trigger({ name: 't', properties: withRule('maxLength'), execute }),
    /trigger t: .*needs a number as "length"/
  ],
  [(s, A) => s.view({ name: 'v', daoPath: () => A.indexRangePath('byBalanse') }), /view v: .*Did you mean "byBalance"/],
  [(s) => s.foreignModel('shop', 'Acount'), /foreign model shop_Acount: .*Did you mean "shop_Account"/],
  [(s) => s.foreignIndex('gone', 'index'), /foreign index gone_index: .*Is "gone" in the app config/],
  [(s) => s.view({ name: 'v', get: execute }), /view v: it has "get" without "observable". Add it/],
  [(s) => s.model({ name: 'M', crud: {}, userItem: {} }), /model M: .*Add userService/],
  [(s) => s.view({ name: 'v' }), /view v: it needs exactly one of/],
  [(s) => s.action({ name: 'add', execute }), /action add: action add already exists. Rename/],
  [(s) => s.model({ name: 'Account' }), /model Account already exists/],
  [(s) => s.event({ name: 'closed', execute }), /event closed already exists/],
  [(s) => s.view({ name: 'account', fetch: execute }), /view account already exists/],
  [(s) => s.action({ name: 'a' }), /action a: it needs an "execute"/],
  [(s) => s.action({ name: 'a', acess: ['admin'], execute }), /action a: .*Did you mean "access"/],
  [(s) => s.action({ name: 'a', access: 'admin', execute }), /action a: "access" must be a list/],
  [(s) => s.action({ name: 'a', access: false, execute }), /action a: "access" must be a list/],
  [(s) => s.action({ name: 'a', accessControl: { role: ['owner'] }, execute }), /action a: "accessControl" must be/],
  [(s) => s.action({ name: 'a', accessControl: ['owner'], execute }), /action a: .*Add accessControlService/],
  [(s) => s.action({ name: 'a', properties: { title: String }, execute }), /action a: .*such as \{ type: String \}/],
  [(s) => s.model({ name: 'M', properties: { owner: { type: undefined } } }), /model M: .*two files import each other/],
  [
    (s) => s.model({ name: 'M', properties: { title: text }, indexes: { i: { property: 'titel' } } }),
    /Did you mean "title"/
  ],
  [(s, A) => s.model({ name: 'M', itemOf: { what: A } }), /model M: .*Add relationsPlugin/],
  [
    (s) => s.index({ name: 'i', function: (input, output) => input.table('shop_Gone').to(output) }),
    /index i: it reads "shop_Gone"/
  ],
  [
    (s) => s.index({ name: 'i', function: (input, output) => input.index('shop_i').to(output) }),
    /index i: it feeds itself/
  ],
  [(s) => s.index({ name: 'i', function: execute }), /index i: its function subscribes to nothing/]
])('a mistake stops the start before the database is made: $1', async ([define, message]) => {
  const db = temporaryFile()
  const { shop, Account } = bank()
  const starting = (async () => {
    define(shop, Account)
    await start(shop, { db })
  })()
  await expect(starting).rejects.toMatchObject({
    name: 'DefinitionError',
    message: expect.stringMatching(/^Service shop, /)
  })
  await expect(starting).rejects.toThrow(message)
  expect(existsSync(db)).toBe(false)
})

test('a mistake in the list of services names the service', async () => {
  const shop = defineService()
  await expect(loadServices({ services: [{ name: 'shop' }] })).rejects.toThrow('Service shop: it has no "module"')
  await expect(loadServices({ services: [{ name: 'store', module: shop }] })).rejects.toThrow('is named "shop"')
  await expect(start([shop, shop])).rejects.toThrow('listed twice')
  expect(() => defineService('blog', [undefined])).toThrow('Service blog: entry 1 of "use"')
  expect(() => defineService('metadata')).toThrow('Choose another')
})

test('processors run own first, then through use, once each, and earlier with a priority', async () => {
  const order = []
  const using = (name, use, priority) => {
    const service = defineService(name, use)
    service.processor({
      priority,
      process: (definition, given) => definition.name === 'shop' && given === app && order.push(name)
    })
    return service
  }
  const base = using('base')
  const shop = using('shop', [using('left', [base]), using('right', [base, using('urgent', [], 5)])])
  const services = await loadServices({ services: [{ name: 'shop', module: { default: shop } }] })
  expect(order).toEqual(['urgent', 'shop', 'left', 'base', 'right'])
  expect(services.map(({ name }) => name)).toEqual(['base', 'left', 'urgent', 'right', 'shop'])
})

test('one definition serves two engines, each with its own config, generated items and data', async () => {
  const plugin = defineService('plugin')
  plugin.processor((definition) => definition.view({ name: 'greeting', fetch: () => shop.config.greeting }))
  const shop = defineService('shop', [plugin])
  const Note = shop.model({ name: 'Note' })
  const [one, two] = [
    await start({ name: 'shop', module: shop, greeting: 'hi' }),
    await start({ name: 'shop', module: shop, greeting: 'yo' })
  ]
  await one.within(() => Note.create({ id: 'n' }))
  expect([await one.get('greeting'), await two.get('greeting')]).toEqual(['hi', 'yo'])
  expect([await one.within(() => Note.countGet()), await two.within(() => Note.countGet())]).toEqual([1, 0])
})

test('a service is described as plain data, with types as names', async () => {
  const [shop] = await loadServices({ services: [{ name: 'shop', module: bank().shop, password: 'hunter2' }] })
  const described = describeService(shop)
  expect(described).toMatchObject({
    models: { Account: { properties: { balance: { type: 'Number' } } } },
    triggers: { add: [{ name: 'add' }] }
  })
  expect(JSON.parse(JSON.stringify(described))).toEqual(described)
  expect(JSON.stringify(described)).not.toContain('hunter2')
})
