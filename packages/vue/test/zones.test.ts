import { eventually, mount, submit, type, useServer } from './support.ts'
import { describe, expect, onTestFinished, test } from 'vitest'
import { inject, nextTick, ref } from 'vue'
import { analytics, registerComponents } from '../src/index.ts'
import shop from './fixtures/shop.ts'

const { connect } = useServer([shop])
const plugins = [registerComponents]

function recordAnalytics() {
  const events = []
  onTestFinished(analytics.on('*', (...event) => events.push(event)))
  return events
}

describe('zones', () => {
  test('a working zone shows work and its failure, until new work starts', async () => {
    const events = recordAnalytics()
    let zone
    const { text } = await mount(await connect(), {
      plugins,
      components: { Inner: { setup: () => void (zone = inject('workingZone')), template: '<i />' } },
      template: `<working-zone><Inner /><template #working>busy</template>
        <template #error="{ errors }">{{ errors[0].reason }}</template></working-zone>`
    })
    const work = Promise.withResolvers()
    expect(zone.addPromise('pay', work.promise)).toBe(work.promise)
    await eventually(() => expect(text()).toBe('busy'))
    work.reject('declined')
    await eventually(() => expect(text()).toBe('declined'))
    await zone.addPromise('pay', Promise.resolve())
    await eventually(() => expect(text()).toBe(''))
    expect(events.map(([name]) => name)).toEqual(['workingStarted', 'workingError', 'workingStarted', 'workingDone'])
    expect(() => zone.addPromise('pay', () => work.promise)).toThrow('not a function')
  })

  test('a loading zone shows the promises that it is given, and tells trackers', async () => {
    const events = recordAnalytics()
    let zone
    const { text } = await mount(await connect(), {
      plugins,
      components: { Inner: { setup: () => void (zone = inject('loadingZone')), template: '<i />' } },
      template: '<loading-zone><Inner /><template #loading>…</template></loading-zone>'
    })
    const data = Promise.withResolvers()
    zone.addPromise('prices', data.promise)
    await eventually(() => expect(text()).toBe('…'))
    data.resolve([])
    await eventually(() => expect(text()).toBe(''))
    expect(events.map(([name]) => name)).toEqual(['loadingStarted', 'loadingDone'])
  })

  test('a loading zone with suspense waits for async components', async () => {
    const loaded = Promise.withResolvers()
    const isShown = ref(false)
    const { text } = await mount(await connect(), {
      plugins,
      setup: () => ({ isShown }),
      components: { Slow: { setup: () => loaded.promise, template: 'slow' } },
      template: `<loading-zone suspense><Slow v-if="isShown" /><b v-else>quick</b><template #loading>…</template></loading-zone>`
    })
    isShown.value = true
    await eventually(() => expect(text()).toBe('quick…'))
    loaded.resolve({})
    await eventually(() => expect(text()).toBe('slow'))
  })
})

describe('command-form', () => {
  async function orderForm(props = {}) {
    const api = await connect()
    const form = await mount(api, {
      plugins,
      setup: () => ({ props }),
      template: `<command-form service="shop" action="order" :parameters="{ shelf: 'top' }" v-bind="props">
        <template #default="{ data }"><input v-model="data.name" />{{ data.nameError }}</template>
        <template #done="{ result }">{{ result }}</template><template #error="{ error }">{{ error }}</template>
      </command-form>`
    })
    async function send(name, expected) {
      type(form.element.querySelector('input'), name)
      await nextTick()
      expect(form.text()).not.toMatch(/tooLong|soldOut/)
      submit(form.element)
      await eventually(() => expect(form.text()).toBe(expected))
    }
    return { ...form, send, requests: () => api.wire.sent.filter(({ type }) => type === 'request') }
  }

  test("puts its own and the server's errors on their fields, and is replaced when done", async () => {
    const { send, requests } = await orderForm()
    await send('a very long name', 'tooLong')
    expect(requests()).toEqual([])
    await send('gone', 'soldOut')
    await send('tea', '1 tea from top')
    expect(requests().at(-1).args[0]).not.toHaveProperty('nameError')
  })

  test.each([
    { prop: 'keepOnDone', name: 'tea', outcome: { result: '1 tea from top' }, left: 'tea' },
    { prop: 'resetOnDone', name: 'tea', outcome: { result: '1 tea from top' }, left: 'rice' },
    { prop: 'ignoreError', name: 'closed', outcome: { error: 'shopClosed' }, left: 'closed' }
  ])('with $prop only an event tells the outcome, and the field holds $left', async ({ prop, name, outcome, left }) => {
    const outcomes = []
    const record = (it) => outcomes.push(it)
    const initialValues = { name: 'rice' }
    const { send, element, text } = await orderForm({ [prop]: true, initialValues, onDone: record, onError: record })
    await send(name, '')
    await eventually(() => expect(outcomes).toMatchObject([outcome]))
    expect([element.querySelector('input').value, text()]).toEqual([left, ''])
  })

  test('keeps what was typed after another error, and tells trackers no values', async () => {
    const events = recordAnalytics()
    const { send, element } = await orderForm()
    await send('closed', 'shopClosed')
    expect(element.querySelector('input').value).toBe('closed')
    expect(events.filter(([name]) => name.startsWith('form'))).toEqual([
      ['form', { service: 'shop', action: 'order' }],
      ['formError', { service: 'shop', action: 'order', error: 'shopClosed' }]
    ])
  })
})
