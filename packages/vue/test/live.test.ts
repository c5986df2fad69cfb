import { eventually, inSetup, mount, useServer } from './support.ts'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { computed, ref, watch } from 'vue'
import * as vue from '../src/index.ts'
import shop from './fixtures/shop.ts'

const { getId, live, synchronized, useActions, useClient, useFetch, usePath } = vue
const { server, connect } = useServer([shop])
const names = (rows) => rows.value.map(({ name }) => name)
const byMaker = (path) => (row) => path.shop.item({ id: row.maker }).bind('by')

describe('live', () => {
  test('a list follows other clients, and a missing row is null', async () => {
    const [api, other] = await Promise.all([connect(), connect()])
    await other.actions.shop.fill({ shelf: 'fruit', names: ['fig', 'pear'] })
    const [[rows, missing]] = await inSetup(api, () =>
      Promise.all([live(usePath().shop.shelf({ shelf: 'fruit' })), live(['shop', 'item', { id: 'none' }])])
    )
    expect([names(rows), missing.value, getId(rows.value[0])]).toEqual([['fig', 'pear'], null, 'fruit-fig'])
    await other.actions.shop.fill({ shelf: 'fruit', names: ['lime'] })
    await other.actions.shop.remove({ id: 'fruit-fig' })
    await eventually(() => expect(names(rows)).toEqual(['lime', 'pear']))
  })

  test('nested parts are there at once, stay live, and never lag behind a new row', async () => {
    const api = await connect()
    const { put } = api.actions.shop
    await put({ id: 'group', name: 'Group' })
    await put({ id: 'acme', name: 'Acme', maker: 'group' })
    await put({ id: 'bolt', name: 'Bolt' })
    await put({ id: 't1', shelf: 'tools', maker: 'acme' })
    const [rows] = await inSetup(api, () => {
      const path = usePath()
      return live(path.shop.shelf({ shelf: 'tools' }).with((row) => byMaker(path)(row).with(byMaker(path))))
    })
    expect(rows.value[0].by.by.name).toBe('Group')
    const seen = []
    watch(rows, (value) => seen.push(value.map(({ by }) => by?.name).join()), { flush: 'sync' })

    await put({ id: 't2', shelf: 'tools', maker: 'bolt' })
    await put({ id: 'acme', name: 'Acme Ltd' })
    await put({ id: 't2', maker: 'acme' })
    expect(seen).toEqual(['Acme,Bolt', 'Acme Ltd,Bolt', 'Acme Ltd,Acme Ltd'])
  })

  test('useLive follows a $switch when its field changes, with the lookups inside the case', async () => {
    const api = await connect()
    const { put } = api.actions.shop
    await put({ id: 'mill', name: 'Mill' })
    await put({ id: 'bakery', name: 'Bakery', maker: 'mill' })
    await put({ id: 'loaf', shelf: 'bought', maker: 'bakery' })
    const [loaf] = await inSetup(api, () => {
      const path = usePath()
      const bought = (row) => path.shop.item({ id: row.maker }).with(byMaker(path))
      return vue.useLive(
        path.shop
          .item({ id: 'loaf' })
          .with((row) => row.shelf.$switch({ bought: bought(row), own: null }).$bind('from'))
      )
    })
    expect(loaf.value.from).toMatchObject({ name: 'Bakery', by: { name: 'Mill' } })
    await put({ id: 'loaf', shelf: 'own' })
    expect(loaf.value.from).toBeNull()
  })

  test('a computed path keeps the old value until the new one is there, and outlives a refusal', async () => {
    const api = await connect()
    await api.actions.shop.fill({ shelf: 'one', names: ['first'] })
    await api.actions.shop.fill({ shelf: 'two', names: ['second'] })
    const choice = ref(null)
    const [rows] = await inSetup(api, () => {
      const path = usePath()
      return live(computed(() => choice.value && path.shop[choice.value[0]]({ shelf: choice.value[1] })))
    })
    expect([rows.value, JSON.stringify(api.wire.sent.filter(({ type }) => type === 'observe'))]).toEqual([
      null,
      expect.not.stringContaining('shop')
    ])
    const seen = []
    watch(rows, () => seen.push(rows.error.value ?? names(rows).join()), { flush: 'sync' })
    for (const [at, next] of [
      ['shelf', 'one'],
      ['shelf', 'two'],
      ['stockroom', 'one'],
      ['shelf', 'one']
    ].entries()) {
      choice.value = next
      await eventually(() => expect(seen).toHaveLength(at + 1))
    }
    expect(seen).toEqual(['first', 'second', 'notAuthorized', 'first'])
  })

  test('data goes when access is lost, and returns with it', async () => {
    const api = await connect()
    const { signIn, signOut, fill } = api.actions.shop
    await fill({ shelf: 'back', names: ['gold'] })
    await signIn({ user: 'ann' })
    const [[rows, client]] = await inSetup(api, () =>
      Promise.all([live(usePath().shop.stockroom({ shelf: 'back' })), useClient()])
    )
    expect(client.value).toMatchObject({ user: 'ann', roles: ['member'] })
    await signOut()
    expect([rows.value, rows.error.value, client.value.user]).toEqual([[], 'notAuthorized', undefined])
    await signIn({ user: 'ann' })
    expect([names(rows), rows.error.value]).toEqual([['gold'], undefined])
  })

  test('a hidden view or action is refused by the server, not by a TypeError', async () => {
    const api = await connect()
    expect(api.actions.shop.restock.definition).toBeUndefined()
    expect(api.actions.shop.order.definition.properties.count.default).toBe(1)
    await expect(api.actions.shop.restock()).rejects.toBe('notAuthorized')
    const [refusal] = await inSetup(api, () => live(usePath().shop.stockroom({ shelf: 'x' })).catch((it) => it))
    expect(refusal).toBe('notAuthorized')
  })

  test('equal paths share one subscription, which ends soon after the last component', async () => {
    const api = await connect()
    const setup = async () => ({ item: await live(usePath().shop.item({ id: 'shared' })) })
    const [first, second] = await Promise.all([mount(api, { setup }), mount(api, { setup })])
    const frames = () => api.wire.sent.filter(({ what }) => what?.[0] === 'shop').map(({ type }) => type)
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    onTestFinished(() => void vi.useRealTimers())
    first.unmount()
    vi.runAllTimers()
    expect(frames()).toEqual(['observe'])
    second.unmount()
    vi.runAllTimers()
    expect(frames()).toEqual(['observe', 'unobserve'])
  })
})

describe('one-off reads', () => {
  test('useFetch gives the data with its parts, as a ref and directly, also from a handler', async () => {
    const api = await connect()
    const { path, actions } = api
    await actions.shop.put({ id: 'mill', name: 'Mill' })
    await actions.shop.put({ id: 'flour', name: 'Flour', maker: 'mill' })
    await mount(api, {})
    const item = await useFetch(path.shop.item({ id: 'flour' }).with(byMaker(path)))
    await actions.shop.put({ id: 'flour', name: 'Changed' })
    expect([item.value.name, item.by.name]).toEqual(['Flour', 'Mill'])
    const refused = path.shop.item({ id: 'flour' }).with((row) => path.shop.stockroom({ shelf: row.id }))
    await expect(useFetch(refused)).rejects.toBe('notAuthorized')
  })

  test('api.get takes an array, and shows the right form for a Path', async () => {
    const api = await connect()
    await api.command(['shop', 'put'], { id: 'salt', name: 'Salt' })
    expect(await api.get(api.views.shop.item({ id: 'salt' }))).toMatchObject({ name: 'Salt' })
    await expect(api.get(api.path.shop.item({ id: 'salt' }))).rejects.toThrow("api.get(['blog', 'article'")
  })

  test('usePath() in a getter or a handler shows the right form', async () => {
    const api = await connect()
    const [error] = await inSetup(api, () => live(computed(() => usePath().shop.item({ id: 'x' }))).catch((it) => it))
    expect(error.message).toContain('const path = usePath()')
    expect(() => usePath()).toThrow('const path = usePath()')
  })
})

describe('commands', () => {
  const cutAfterRequest = (api) =>
    (api.wire.onSend = ({ type }) => {
      if (type !== 'request') return
      api.wire.onSend = undefined
      api.wire.socket.onmessage = null
      api.wire.socket.close()
    })

  test("a row's action whose answer is lost is sent again and runs once", async () => {
    const api = await connect()
    await api.actions.shop.put({ id: 'counter', count: 0 })
    const [item] = await inSetup(api, () => {
      const path = usePath()
      return live(path.shop.item({ id: 'counter' }).action('add', (row) => path.shop.increment({ id: row.id })))
    })
    cutAfterRequest(api)
    expect(await item.value.add()).toBe(1)
    const sent = api.wire.sent.filter(({ method }) => method?.[1] === 'increment')
    expect([sent.length, sent[0].args]).toEqual([2, sent[1].args])
    await eventually(() => expect(item.value.count).toBe(1))
  })

  test('a request has no command id, so it is not sent again', async () => {
    const api = await connect()
    cutAfterRequest(api)
    await expect(api.request(['shop', 'increment'], { id: 'once' })).rejects.toBe('disconnected')
  })

  test('commands wait for a restarting server, and views catch up', async () => {
    const api = await connect()
    const [[item, actions]] = await inSetup(api, () => Promise.all([live(['shop', 'item', { id: 'r' }]), useActions()]))
    await server.stop()
    await eventually(() => expect(api.connection.value).toBe('offline'))
    const result = actions.shop.increment({ id: 'r' })
    await server.start()
    expect(await result).toBe(1)
    await eventually(() => expect([item.value?.count, api.connection.value]).toEqual([1, 'online']))
  })

  test('ids rise, and carry the start of the id of their owner', async () => {
    const api = await connect()
    await api.actions.shop.signIn({ user: '[abcdefghi.jk@lmnopqrs]' })
    const ids = Array.from({ length: 100 }, api.uid)
    expect([...new Set(ids)].sort()).toEqual(ids)
    expect(ids[0]).toContain('@abcdefghijklmnop')
  })

  test('two people who autosave different fields of one record both keep their edits', async () => {
    const apis = await Promise.all([connect(), connect()])
    await apis[0].actions.shop.put({ id: 'both', name: 'Old', count: 0 })
    const [first, second] = await Promise.all(
      apis.map(async (api) => {
        const [source] = await inSetup(api, () => live(['shop', 'item', { id: 'both' }]))
        return synchronized({ source, update: api.actions.shop.put, identifiers: { id: 'both' }, autoSave: false })
      })
    )
    first.value.value.name = 'New'
    second.value.value.count = 5
    await Promise.all([first.save(), second.save()])
    const record = { id: 'both', name: 'New', count: 5 }
    await eventually(() => expect([first.value.value, second.value.value]).toEqual([record, record]))
  })
})
