import { once } from 'node:events'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { connect, http } from '../../server/test/client.ts'
import { createProject, refusal } from './support.ts'

const SERVICE = 'server/services/notes/index.js'
const eventually = (read: () => unknown) => expect.poll(read, { timeout: 40_000 })

test('edits reach the page and the types, and a mistake is shown until it is mended', async () => {
  const project = createProject({ server: 'notes', front: '../../../server/test/fixtures/front' })
  project.write('server/livewright.d.ts', '')
  const dev = project.start('dev', '--port', '0')
  const url = await dev.url()
  const page = async () => (await http(`${url}/?what=["notes","greeting"]`)).body
  expect(await page()).toContain('Hello, world')
  await expect(connect(url, { origin: 'https://other.example' })).rejects.toMatchObject({ status: 403 })
  const client = await connect(url)
  await client.request(['notes', 'add'], { id: 'kept' })

  const hotReload = new WebSocket(url, 'vite-hmr')
  onTestFinished(() => hotReload.terminate())
  await once(hotReload, 'message')
  await http(`${url}/src/entry-client.js`)
  project.edit('front/src/entry-client.js', 'Started', 'Edited')
  expect(String(await once(hotReload, 'message'))).toContain('entry-client.js')

  project.edit(SERVICE, 'import App from', "import './extra.js'\nimport App from")
  expect(await client.closed).toMatchObject({ code: 1012 })
  await eventually(page).toMatch(/The app has an error.*extra\.js/s)
  expect(await http(`${url}/api/health`)).toMatchObject({ status: 503 })

  project.edit(SERVICE, "'forget'", "'forgive'")
  project.write('server/services/notes/extra.js', '')
  project.write('.env', 'GREETING=Welcome\n')
  await eventually(page).toContain('Welcome, world')
  await eventually(() => project.read('server/livewright.d.ts')).toContain('forgive: {')
  expect(await (await connect(url)).get(['notes', 'notes'])).toEqual([{ id: 'first' }, { id: 'kept' }])
  expect(hotReload.readyState).toBe(WebSocket.OPEN)
  expect(await dev.stop()).toMatchObject({ status: 0 })
}, 120_000)

test('a second dev on one database ends with the reason, and a killed one lets go of it', async () => {
  const project = createProject({ server: 'notes' })
  const first = project.start('dev', '--api-only', '--port', '0')
  await first.url()
  expect(await project.run('dev', '--api-only', '--port', '0')).toMatchObject({
    ...refusal(/app\.db/),
    stdout: expect.not.stringContaining('Listening')
  })
  await first.stop('SIGKILL')
  expect(await project.run('run', 'notes', 'add', '{"id":"n"}')).toMatchObject({ status: 0 })
})
