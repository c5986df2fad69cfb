import { join } from 'node:path'
import { startTestApp } from '@livewright/server/testing'
import { expect, test } from 'vitest'
import { connect, http } from '../../server/test/client.ts'
import { createProject, refusal } from './support.ts'

const NOTES = ['notes', 'notes']

test('at SIGTERM the running command finishes, and its data is there for the next process', async () => {
  const project = createProject({ server: 'notes' })
  const server = project.start('serve', '--api-only', '--port', '0')
  const client = await connect(await server.url())
  await client.request(['notes', 'forget'])
  await server.printed(/nothing awaited it/)
  expect(await project.run('run', 'notes', 'add', '{"id":"n"}')).toMatchObject(refusal(/app\.db/))

  const command = client.request(['notes', 'addAtShutdown'])
  await server.printed(/Waiting for the signal/)
  const { status, stdout } = await server.stop()
  expect(await command).toBe('done')
  expect(await client.closed).toMatchObject({ code: 1012 })
  expect(status).toBe(0)
  expect(JSON.parse(stdout.trim().split('\n').at(-1)!)).toMatchObject({ level: 30, msg: 'Stopping' })
  expect(await project.run('run', 'notes', 'add', '{"id":"last"}')).toMatchObject(refusal(/^Refused: exists/m))
  expect(await project.run('run', 'notes', 'add', '{"id":"n"}', '--roles', 'a,b')).toMatchObject({
    status: 0,
    stdout: '{"id":"n","roles":["a","b"]}\n'
  })
})

test("build and ssrServer serve the pages of a project in LiveChange's layout", async () => {
  const project = createProject({ server: 'notes', front: '../../../server/test/fixtures/front' })
  expect(await project.run('build')).toMatchObject({ status: 0 })
  project.write('.env', 'GREETING=Welcome\n')
  const url = await project.node(['server/start.js', 'ssrServer', '--withApi', '--withServices', '--ssrPort=0']).url()
  expect((await http(`${url}/?what=["notes","notes"]`)).body).toContain('[{"id":"first"}]')
  expect(await (await connect(url)).get(['notes', 'greeting'])).toBe('Welcome, world')
})

test.each([
  ['apiServer', true],
  ['localDev', true],
  ['memDev', false]
])('start.js %s serves the first data, and keeps it on disk: %s', async (name, isOnDisk) => {
  const project = createProject({ server: 'notes' })
  const server = project.node(['server/start.js', name], { API_SERVER_PORT: '0', SSR_SERVER_PORT: '0' })
  expect(await (await connect(await server.url())).get(NOTES)).toEqual([{ id: 'first' }])
  expect(await server.stop()).toMatchObject({ status: 0, stderr: '' })
  expect(project.has('data/app.db')).toBe(isOnDisk)
})

test('start.js describes its services', async () => {
  const project = createProject({ server: 'notes' })
  const { ended } = project.node([
    'server/start.js',
    'describe',
    '--service',
    'notes',
    '--model',
    'Note',
    '--output',
    'yaml'
  ])
  expect(await ended).toMatchObject({ status: 0, stdout: expect.stringMatching(/^service: notes\nmodel:\n {2}Note:/) })
})

test('make-admin gives the role to an account that exists', async () => {
  const project = createProject({ services: 'library' })
  const account = "{ service: 'passwordAuthentication', type: 'createAccount' }, { email: 'a@example.com', user: 'u1' }"
  project.edit(
    'services/app.config.js',
    'export default {',
    `export default {\n  init: ({ user }) => user.triggerService(${account}),`
  )
  const server = project.start('serve', '--api-only', '--port', '0')
  await server.url()
  await server.stop()
  expect(await project.run('make-admin', 'b@example.com')).toMatchObject(refusal(/emailNotFound/))
  expect(await project.run('make-admin', 'a@example.com')).toMatchObject({ status: 0 })

  const { default: config } = await import('./fixtures/library/app.config.js')
  await using app = await startTestApp(config, { db: join(project.folder, 'data/app.db') })
  expect(await app.as({ internal: true }).get.user.user({ user: 'u1' })).toMatchObject({ roles: ['admin'] })
})

test.each([
  ['serve --config missing.js', /There is no missing\.js in/],
  ['serve --port 70000', /A port is a number/],
  ['serve --db mysql://root:hidden@127.0.0.1/app', /^(?!.*hidden).*a mysql:\/\/ URL/s],
  ['run notes add', /There is no database at/],
  ['run notes add {id:1}', /must be JSON/],
  ['descibe', /Did you mean describe/]
])('%s says what is wrong', async (line, message) => {
  expect(await createProject({ server: 'notes' }).run(...line.split(' '))).toMatchObject(refusal(message))
})
