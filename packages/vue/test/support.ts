import './dom.ts'
import { randomUUID } from 'node:crypto'
import { TestServer } from '@live-change/server'
import { afterAll, beforeAll, onTestFinished, vi } from 'vitest'
import { createApp, h, Suspense } from 'vue'
import { WebSocket } from 'ws'
import { createApi } from '../src/index.ts'

export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 5 })

/** A real server for the tests of one file. `connect` gives a client, with the frames that it has sent. */
export function useServer(services) {
  const config = { services: services.map((module) => ({ name: module.name, module })) }
  const server = new TestServer({ config })
  beforeAll(() => server.start())
  afterAll(() => server.dispose())

  async function connect(sessionKey = randomUUID()) {
    const wire = { sent: [], socket: undefined, onSend: undefined }
    class RecordingSocket extends WebSocket {
      send(text) {
        wire.sent.push(JSON.parse(text))
        super.send(text, () => wire.onSend?.(JSON.parse(text)))
      }
    }
    const api = createApi({
      url: `${server.url.replace('http', 'ws')}/api/ws`,
      sessionKey,
      openSocket: (url, protocol) => (wire.socket = new RecordingSocket(url, protocol))
    })
    onTestFinished(() => api.dispose())
    await api.ready
    return Object.assign(api, { wire, sessionKey })
  }
  return { server, connect }
}

/** Mounts a component under Suspense. `state` is what its `setup` gave. Rejects if that fails. */
export function mount(api, { setup = () => ({}), template = '<i />', components = {}, plugins = [] }) {
  return new Promise((resolve, reject) => {
    const element = document.body.appendChild(document.createElement('div'))
    const errors = []
    let state
    const Tested = { template, components, setup: async () => (state = await setup()) }
    const unmount = () => {
      if (element.isConnected) app.unmount()
      element.remove()
    }
    const onResolve = () => resolve({ state, element, errors, unmount, app, text: () => element.textContent })
    const app = createApp(() => h(Suspense, { onResolve }, () => h(Tested)))
    app.config.errorHandler = (error) => {
      errors.push(error)
      reject(error)
    }
    for (const plugin of [api, ...plugins]) app.use(plugin)
    onTestFinished(unmount)
    app.mount(element)
  })
}

export async function inSetup(api, setup) {
  return (await mount(api, { setup: async () => ({ result: [await setup()] }) })).state.result
}

export function type(input, text) {
  input.value = text
  input.dispatchEvent(new window.Event('input', { bubbles: true }))
}

export function submit(element, event = 'submit') {
  element.querySelector('form').dispatchEvent(new window.Event(event, { cancelable: true }))
}
