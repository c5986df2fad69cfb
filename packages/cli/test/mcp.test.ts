import { join } from 'node:path'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { expect, onTestFinished, test, vi } from 'vitest'
import { BIN, createProject } from './support.ts'

const CONFIG = `import { app } from '@live-change/framework'
import passwords from '@live-change/password-authentication-service'
import userService from '@live-change/user-service'

console.log('What a service prints must stay out of the protocol')
const diary = app.createServiceDefinition({ name: 'diary', use: [userService] })
const open = () => true
diary.model({ name: 'Entry', properties: { text: { type: String } }, userItem: { userReadAccess: open, userWriteAccess: open } })
diary.view({ name: 'forEditors', access: ['editor'], compute: () => 'welcome' })
diary.view({ name: 'long', access: open, compute: () => Array.from({ length: 9000 }, (_, id) => ({ id })) })
diary.action({ name: 'broken', access: open, execute: () => undefined.length })
diary.action({
  name: 'join',
  access: open,
  execute: (account, { triggerService }) => triggerService({ service: 'passwordAuthentication', type: 'createAccount' }, account)
})

export default { services: [{ name: 'passwordAuthentication', module: passwords }, { name: 'diary', module: diary }] }
`

function createApp() {
  const project = createProject()
  project.write('services/app.config.js', CONFIG)
  return project
}

/** Starts in another folder, as some hosts do. */
async function connect(folder: string, ...flags: string[]) {
  const client = new Client({ name: 'test', version: '1.0.0' })
  const errors: Error[] = []
  client.onerror = (error) => errors.push(error)
  const args = [BIN, 'mcp', '--project', folder, ...flags]
  await client.connect(new StdioClientTransport({ command: process.execPath, args, cwd: join(folder, '..') }))
  onTestFinished(async () => {
    await client.close()
    expect(errors).toEqual([])
  })
  async function call(name: string, input = {}) {
    const { content, isError } = await client.callTool({ name, arguments: input })
    return (isError ? 'ERROR ' : '') + content[0].text
  }
  return { client, call }
}

test('without dev it describes the code as it is now, lints, and offers no way to write', async () => {
  const project = createApp()
  project.write('.claude/skills/notes/SKILL.md', '---\nname: notes\n---\nText\n')
  const { client, call } = await connect(project.folder)

  const { tools } = await client.listTools()
  expect(tools.filter(({ annotations }) => !annotations?.readOnlyHint)).toEqual([])
  expect(await call('run_action', { service: 'diary', action: 'broken' })).toMatch(/^ERROR .*not found/)
  expect(await call('describe')).toMatch(/^diary: \d+ actions, \d+ views. Models: Entry$/m)
  expect(await call('describe', { service: 'diary', kind: 'view', name: 'myUserEntrys' })).toMatch(
    /^ERROR .*myUserEntries/
  )
  expect(await call('read_view', { service: 'diary', view: 'long', usr: 'u1' })).toMatch(/^ERROR .*usr/s)
  expect(await call('recent_events')).toMatch(/^ERROR There is no database/)
  expect(await call('lint_instructions')).toMatch(/notes\/SKILL.md.*description/s)

  project.edit('services/app.config.js', "name: 'Entry'", "name: 'Page'")
  expect(await call('describe', { service: 'diary' })).toContain('createMyUserPage')
  expect(project.has('data')).toBe(false)
})

test('beside dev it acts as a given user, and shows events and errors; afterwards it opens the database', async () => {
  const project = createApp()
  const dev = project.start('dev', '--api-only', '--port', '0')
  const [{ call }] = await Promise.all([connect(project.folder, '--allow-commands'), dev.url()])
  const act = (action, parameters, user?) => call('run_action', { service: 'diary', action, parameters, user })
  const read = (view, caller = {}) => call('read_view', { service: 'diary', view, ...caller })
  const [writer, editor] = ['writer@example.com', 'editor@example.com']
  await act('join', { email: writer, passwordHash: 'a long enough password' })
  await act('join', { email: editor, passwordHash: 'a long enough password', roles: ['editor'] })

  const id = JSON.parse(await act('createMyUserEntry', { text: 'Rain' }, writer))

  expect(JSON.parse(await read('myUserEntries', { user: writer }))).toMatchObject([{ id, text: 'Rain' }])
  expect(await read('myUserEntries', { user: editor })).toBe('[]')
  expect(await read('myUserEntries', { user: 'nobody@example.com' })).toMatch(/^ERROR There is no user/)
  expect(await read('forEditors', { user: editor })).toBe('"welcome"')
  expect(await read('forEditors', { user: editor, roles: [] })).toBe('ERROR Refused: notAuthorized')
  expect(await read('forEditors')).toBe('ERROR Refused: notAuthorized')
  const long = await read('long')
  expect(long).toMatch(/\},\n\[Cut: \d+ more characters/)
  expect(long.length).toBeLessThan(20_200)
  const events = await call('recent_events', { service: 'diary', limit: 1 })
  expect(JSON.parse(events)).toMatchObject({ service: 'diary', event: { type: 'EntryCreated' } })

  const [code] = /internalError:\w+/.exec(await act('broken', {}))!
  expect(await call('recent_errors', { limit: 1 })).toMatch(new RegExp(`${code}.*TypeError.*app.config.js`))

  project.write('services/app.config.js', `${CONFIG}\nconst = 1`)
  await vi.waitFor(async () => expect(await read('long')).toMatch(/^ERROR .*not running.*SyntaxError/s), 50_000)
  expect(await call('recent_errors')).toContain('SyntaxError')

  await dev.stop()
  project.write('services/app.config.js', CONFIG)
  expect(project.has('.livewright/dev-socket')).toBe(false)
  await act('createMyUserEntry', { text: 'Sun' }, writer)
  expect(JSON.parse(await read('myUserEntries', { user: writer }))).toHaveLength(2)
})
