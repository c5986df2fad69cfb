import { eventually, inSetup, mount, useServer } from './support.ts'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { nextTick, ref, watch } from 'vue'
import { rangeBuckets, RangeViewer, ReactiveRangeViewer, reverseRange } from '../src/index.ts'
import shop from './fixtures/shop.ts'

const { connect } = useServer([shop])
const shown = (list) => list.buckets.flatMap(({ data }) => data.map(({ name }) => name)).join('')

async function shelfOf(shelf, names, options = {}, order = (range) => range) {
  const api = await connect()
  await api.actions.shop.fill({ shelf, names: [...names] })
  const pathFunction = (range, path) => path.shop.shelf({ shelf, ...order(range) })
  const [list] = await inSetup(api, () => rangeBuckets(pathFunction, options))
  return { api, list, add: (more) => api.actions.shop.fill({ shelf, names: [...more] }) }
}

describe('rangeBuckets', () => {
  test('pages down, drops, and pages back up', async () => {
    const { list } = await shelfOf('paged', 'abcdefgh')
    expect([shown(list), list.canLoadTop()]).toEqual(['abc', false])
    await list.loadBottom()
    await list.loadBottom()
    expect([shown(list), list.canLoadBottom()]).toEqual(['abcdefgh', false])
    list.dropTop()
    expect(shown(list)).toBe('defgh')
    await list.loadTop()
    expect(shown(list)).toBe('abcdefgh')
  })

  test('with reverseRange it lists the newest first', async () => {
    const { list, add } = await shelfOf('newest', 'abcde', {}, reverseRange)
    await list.loadBottom()
    await add('f')
    expect(shown(list)).toBe('fedcba')
  })

  test.each([false, true])('a closed bucket shows every row inserted into it, with softClose %s', async (softClose) => {
    const { list, add } = await shelfOf(`crowded-${softClose}`, 'axyz', { bucketSize: 2, softClose })
    await list.loadBottom()
    await add('bcdefghijklmnopqrstuvw')
    await eventually(() => expect(shown(list)).toBe('abcdefghijklmnopqrstuvwxyz'))
  })

  test.each([
    { load: 'loadTop', inserted: 'e', outermost: 'd', expected: 'bdefhj' },
    { load: 'loadBottom', inserted: 'i', outermost: 'j', expected: 'dfhijl' }
  ])('an insert during $load never hides the outermost row', async ({ load, inserted, outermost, expected }) => {
    const shelf = `edge-${load}`
    const [api, writer] = [await connect(), await connect()]
    await writer.actions.shop.fill({ shelf, names: [...'bdfhjl'] })
    const position = (await api.get(['shop', 'shelf', { shelf }]))[3].id
    const pathFunction = (range, path) => path.shop.shelf({ shelf, ...range })
    const [list] = await inSetup(api, () => rangeBuckets(pathFunction, { bucketSize: 2, position }))
    await list.loadTop()
    const states = []
    watch(
      () => shown(list),
      (state) => states.push(state)
    )

    // The news of the insert reaches this client once the load has begun, and before its answer.
    api.wire.socket.pause()
    await writer.actions.shop.fill({ shelf, names: [inserted] })
    const loading = list[load]()
    api.wire.socket.resume()
    await loading
    await nextTick()
    expect([states.filter((state) => !state.includes(outermost)), states.at(-1)]).toEqual([[], expected])
    expect(list.changed.value).toBe(false)
  })

  test('frozen rows stay until unfreeze, and dispose ends the updates', async () => {
    const { list, add } = await shelfOf('frozen', 'b')
    list.freeze()
    await add('a')
    expect([shown(list), list.changed.value]).toEqual(['b', true])
    list.unfreeze()
    list.dispose()
    await add('c')
    expect([shown(list), list.changed.value]).toEqual(['ab', false])
  })

  test('no row is lost or doubled while another client writes', async () => {
    const writer = await connect()
    const letter = fc.constantFrom(...'abcdefghijklmnopŻż')
    const step = fc.tuple(
      fc.constantFrom('add', 'add', 'remove', 'loadBottom', 'loadTop', 'dropTop', 'dropBottom'),
      letter
    )
    let run = 0
    const property = fc.asyncProperty(
      fc.array(step, { minLength: 15, maxLength: 30 }),
      fc.boolean(),
      async (steps, reversed) => {
        const shelf = `random${run++}`
        const stored = new Set('acegikmo')
        const { list } = await shelfOf(shelf, stored, { bucketSize: 2 }, reversed ? reverseRange : undefined)
        const paging = []
        for (const [kind, name] of steps) {
          if (kind === 'add') await writer.actions.shop.fill({ shelf, names: [name] }).then(() => stored.add(name))
          else if (kind === 'remove')
            await writer.actions.shop.remove({ id: `${shelf}-${name}` }).then(() => stored.delete(name))
          else paging.push(list[kind]())
          expect(new Set(shown(list)).size).toBe(shown(list).length)
        }
        await Promise.all(paging)
        const sorted = [...stored].sort()
        await eventually(async () => {
          await Promise.all([list.loadTop(), list.loadBottom()])
          expect(shown(list)).toBe((reversed ? sorted.toReversed() : sorted).join(''))
        })
        list.dispose()
      }
    )
    await fc.assert(property, { seed: 6, numRuns: 20, endOnFailure: true })
  })
})

describe('viewers', () => {
  const components = { RangeViewer, ReactiveRangeViewer }
  const slots = `<template #default="{ item, itemIndex }">{{ itemIndex }}{{ item.name }}</template>
    <template #empty>nothing</template><template #error="{ error }">{{ error }}</template>`
  const fixed = ':can-load-top="false" :can-load-bottom="false"'

  test('RangeViewer starts at initialPosition, and afresh when its path changes', async () => {
    const api = await connect()
    await api.actions.shop.fill({ shelf: 'start', names: [...'abcd'] })
    const position = ref((await api.get(['shop', 'shelf', { shelf: 'start' }]))[1].id)
    const shelf = ref('start')
    const { text } = await mount(api, {
      components,
      setup: () => ({ shelf, position }),
      template: `<RangeViewer :path-function="(range, path) => path.shop.shelf({ shelf, ...range })" :bucket-size="2"
        :initial-position="position" ${fixed}>${slots}</RangeViewer>`
    })
    expect(text()).toBe('0b1c')
    shelf.value = 'bare'
    position.value = undefined
    await eventually(() => expect(text()).toBe('nothing'))
  })

  test('ReactiveRangeViewer rebuilds for sourceKey, holds its height, and the latest change wins', async () => {
    const api = await connect()
    for (const shelf of 'xyz') await api.actions.shop.fill({ shelf, names: [shelf] })
    const key = ref('x')
    // Not reactive, so only the key can tell of a change.
    const filter = { shelf: 'x' }
    const { text, element } = await mount(api, {
      components,
      setup: () => ({ key, pathFunction: (range, path) => path.shop.shelf({ ...filter, ...range }) }),
      template: `<ReactiveRangeViewer :path-function :source-key="key" preserve-height-on-reload ${fixed}>${slots}</ReactiveRangeViewer>`
    })
    for (const shelf of 'yz') {
      key.value = filter.shelf = shelf
      await nextTick()
    }
    expect([text(), element.firstElementChild.style.height]).toEqual(['', '0px'])
    await eventually(() => expect(text()).toBe('0z'))
  })

  test('the next page loads only once the end is within loadBottomSensorSize', async () => {
    const api = await connect()
    await api.actions.shop.fill({ shelf: 'far', names: [...'abc'] })
    const size = ref('500px')
    const loads = []
    const { text, element } = await mount(api, {
      components,
      setup: () => ({ size, loads }),
      template: `<RangeViewer :path-function="(range, path) => path.shop.shelf({ shelf: 'far', ...range })" :bucket-size="2"
        :load-bottom-sensor-size="size" @load-bottom="loads.push(size)">
        <template #default="{ item, bucketIndex }">{{ bucketIndex }}{{ item.name }}</template></RangeViewer>`
    })
    // This DOM has no layout.
    const measured = Promise.withResolvers<void>()
    element.firstElementChild.getBoundingClientRect = () => {
      measured.resolve()
      return { top: 0, bottom: window.innerHeight + 1000 }
    }
    await measured.promise
    size.value = '2000px'
    await eventually(() => expect(text()).toBe('0a0b1c'))
    expect(loads).toEqual(['2000px'])
  })

  test('a frozen viewer holds its rows, and says at both ends that they have changed', async () => {
    const api = await connect()
    await api.actions.shop.fill({ shelf: 'held', names: ['b'] })
    const frozen = ref(true)
    const { text } = await mount(api, {
      components,
      setup: () => ({ frozen }),
      template: `<RangeViewer :path-function="(range, path) => path.shop.shelf({ shelf: 'held', ...range })" :frozen ${fixed}>
        ${slots}<template #changedTop>[</template><template #changedBottom>]</template></RangeViewer>`
    })
    await api.actions.shop.fill({ shelf: 'held', names: ['a'] })
    await eventually(() => expect(text()).toBe('[0b]'))
    frozen.value = false
    await eventually(() => expect(text()).toBe('0a1b'))
  })

  test('a viewer empties when access is lost, and fills when it comes', async () => {
    const api = await connect()
    await api.actions.shop.fill({ shelf: 'kept', names: ['k'] })
    const { text } = await mount(api, {
      components,
      template: `<RangeViewer :path-function="(range, path) => path.shop.stockroom({ shelf: 'kept', ...range })" ${fixed}>${slots}</RangeViewer>`
    })
    expect(text()).toBe('notAuthorized')
    await api.actions.shop.signIn({ user: 'ann' })
    await eventually(() => expect(text()).toBe('0k'))
    await api.actions.shop.signOut()
    await eventually(() => expect(text()).toBe('notAuthorized'))
  })
})
