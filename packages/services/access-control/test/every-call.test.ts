import { app as framework } from '@live-change/framework'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { anyone, text } from '../../../relations-plugin/test/support.ts'
import { guarded, outcome, site, startFleet, userOf } from './support.ts'

const typed = ({ home }) => ({ site: home })
const paired = ({ home }) => ({ ownerType: 'fleet_Site', owner: home })
const onPage = { objectType: 'fleet_Site', object: 'shared' }
const mine = (prefix) => ({ [`${prefix}ReadAccess`]: anyone, [`${prefix}WriteAccess`]: anyone })

/** Model, relation, config, and the parent fields of a person's row. */
const KINDS = [
  ['Thing', 'entity', {}, () => ({})],
  ['Item', 'itemOf', { what: 'Site', copyAccessControl: ['owner'] }, typed],
  ['TwinItem', 'itemOf', { what: ['Site', 'Device'] }, (person) => ({ site: person.home, device: person.home })],
  ['AnyItem', 'itemOfAny', {}, paired],
  ['Prop', 'propertyOf', { what: 'Site' }, typed],
  ['TwinProp', 'propertyOf', { what: ['Site', 'Device'] }, (person) => ({ site: person.home, device: person.home })],
  ['AnyProp', 'propertyOfAny', {}, paired],
  ['HashedProp', 'propertyOfAny', { hashId: true }, paired],
  ['Link', 'relatedTo', { what: 'Site' }, typed],
  ['AnyLink', 'relatedToAny', {}, paired],
  ['Bond', 'boundTo', { what: 'Site' }, typed],
  ['AnyBond', 'boundToAny', {}, paired],
  ['Memo', 'userItem', {}, ({ id }) => ({ user: id })],
  ['KeyedMemo', 'userItem', mine('user'), ({ id }) => ({ user: id })],
  ['Profile', 'userProperty', {}, ({ id }) => ({ user: id })],
  ['Basket', 'sessionOrUserItem', mine('owner'), userOf],
  ['Theme', 'sessionOrUserProperty', mine('owner'), userOf],
  [
    'Bookmark',
    'sessionOrUserProperty',
    { ...mine('owner'), extendedWith: ['object'] },
    (person) => ({ ...userOf(person), ...onPage })
  ]
]

let app, visitor, stranger, reader, owner, neighbour

beforeAll(async () => {
  const more = (fleet) => {
    for (const [name, key, config] of KINDS)
      fleet.model({ name, properties: { label: text }, [key]: { ...guarded, ...config } })
  }
  app = await startFleet({ more, access: {} })
  visitor = await app.visitor()
  stranger = await app.signUp()
  reader = await app.signUp()
  owner = Object.assign(await app.signUp(), { home: 'a' })
  neighbour = Object.assign(await app.signUp(), { home: 'b' })
  for (const person of [owner, neighbour]) {
    await app.call('fleet_createSite', { site: person.home })
    await app.call('fleet_createDevice', { site: person.home, device: person.home })
    await app.grant(person, site(person.home), 'owner')
  }
  await app.call('fleet_createSite', { site: 'shared' })
  await app.grant(owner, site('shared'), 'owner')
  for (const target of [site('a'), site('shared'), { objectType: 'user_User', object: owner.id }])
    await app.grant(reader, target, 'reader')
})

afterAll(() => app.dispose())

describe.each(KINDS)('%s (%s)', (name, key, _, parentsOf) => {
  const idName = name[0].toLowerCase() + name.slice(1)
  const isMany = /entity|item|related/i.test(key)
  const stored = (id) => app.within(() => framework.startedServices.fleet.models[name].get(id))

  async function rowOf(person) {
    const id = await app.call(`fleet_${isMany ? 'create' : 'set'}${name}`, {
      ...parentsOf(person),
      label: `of ${person.home}`
    })
    // These inherit nothing, so roles are given on the row itself.
    if (/entity|related/.test(key)) {
      await app.grant(person, { objectType: `fleet_${name}`, object: id }, 'owner')
      if (person === owner) await app.grant(reader, { objectType: `fleet_${name}`, object: id }, 'reader')
    }
    return id
  }

  /** All generated actions and views of the model, found by the type that they take or give. */
  function calls() {
    const { actions, views } = app.within(() => framework.startedServices.fleet.definition)
    const isAbout = ({ properties, returns }) =>
      [properties[idName], returns, returns?.of].some((part) => part?.type === `fleet_${name}`)
    const listed = (kind, items) =>
      Object.values(items)
        .filter(isAbout)
        .map((item) => ({ kind, name: item.name }))
    const all = [...listed('actions', actions), ...listed('get', views)]
    expect(all.length).toBeGreaterThanOrEqual(5)
    return all
  }
  const isMy = (call) => /^my|My/.test(call.name)
  const run = (person, call, parameters) => person[call.kind].fleet[call.name]({ ...parameters, label: 'changed' })

  test('readers read, owners also write, and nobody else does either', async () => {
    for (const call of calls().filter((call) => !isMy(call))) {
      const outcomes = []
      for (const person of [visitor, stranger, reader, owner]) {
        const id = await rowOf(owner)
        const result = await outcome(
          run(person, call, { ...parentsOf(owner), ...(!call.name.startsWith('create') && { [idName]: id }) })
        )
        if (result !== 'allowed') expect(await stored(id)).toMatchObject({ label: 'of a' })
        outcomes.push(result)
      }
      const isWholeTable = call.name === `${idName}s` || call.name === `${idName}es`
      const allowed = isWholeTable ? 0 : call.name === 'createThing' ? 3 : call.kind === 'get' ? 2 : 1
      const expected = [4, 3, 2, 1].map((rank) => (rank <= allowed ? 'allowed' : 'notAuthorized'))
      expect([call.name, outcomes]).toEqual([call.name, expected])
    }
  })

  test("nobody reaches another parent's row by its id", async () => {
    // The list of an object is open to its readers, whoever the rows belong to.
    for (const call of calls().filter((call) => call.name !== 'objectOwnedBookmarks')) {
      for (const person of [visitor, stranger, reader, owner]) {
        for (const claimed of [parentsOf(owner), {}, ...(isMy(call) ? [parentsOf(neighbour)] : [])]) {
          const id = await rowOf(neighbour)
          const answer = await run(person, call, { ...claimed, [idName]: id }).catch((error) => error.code)
          expect([call.name, JSON.stringify(answer ?? null)]).not.toEqual([
            call.name,
            expect.stringMatching(/of b|internalError|newId/)
          ])
          expect([call.name, await stored(id)]).toMatchObject([call.name, { ...parentsOf(neighbour), label: 'of b' }])
        }
      }
    }
  })

  if (/user/i.test(key)) {
    test('the "my" calls serve their owner, and those of users need sign-in', async () => {
      for (const call of calls().filter(isMy)) {
        const id = await rowOf(owner)
        if (call.name.startsWith('setMy')) await app.call(`fleet_delete${name}`, { [idName]: id })
        const parameters = { ...onPage, ...(!call.name.startsWith('create') && { [idName]: id }) }
        if (key.startsWith('user'))
          expect([call.name, await outcome(run(visitor, call, parameters))]).toEqual([call.name, 'notAuthorized'])
        expect([call.name, await outcome(run(owner, call, parameters))]).toEqual([call.name, 'allowed'])
      }
    })
  }
})
