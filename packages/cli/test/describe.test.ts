import { join } from 'node:path'
import { Command } from 'commander'
import { afterEach, expect, test, vi } from 'vitest'
import { parse } from 'yaml'
import { define } from '../src/commands/describe.ts'
import { createProject, refusal } from './support.ts'

vi.mock('../src/lifetime.ts', () => ({ exit: async () => {} }))
afterEach(() => void vi.restoreAllMocks())

/** In this process, since a process for each flag would take most of a second. */
async function describe(...args: string[]) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  const command = new Command()
  define(command)
  const config = join(import.meta.dirname, 'fixtures/library/app.config.js')
  await command.parseAsync(['--config', config, ...args], { from: 'user' })
  return log.mock.lastCall![0] as string
}

const library = (...args: string[]) => describe('--service', 'library', ...args)

test('text lists every service, with what relations generate', async () => {
  expect((await describe()).match(/^Service .*/gm)).toEqual(expect.arrayContaining(['Service user', 'Service library']))
  const text = await library()
  expect(text.match(/^ {0,2}\S.*/gm)!.join('')).toBe(
    'Service library  models:  indexes:  actions:  views:  triggers:  events:'
  )
  expect(text).toMatch(/^ {4}Book \( title, .*shelf \)\n {6}byTitle$/m)
  expect(text).toContain('\n    lend ( book, until )\n')
  expect(text).toContain('\n    total ( ) global internal\n')
  expect(text).toContain('\n    library_createBook (')
})

test('JSON and YAML give the same definition, with types as names and without the config', async () => {
  const text = await library('--output', 'json')
  const definition = JSON.parse(text)
  expect(definition.actions.lend.properties).toMatchObject({ book: { type: 'library_Book' }, until: { type: 'Date' } })
  expect(definition.triggers.closed).toHaveLength(2)
  expect(text).not.toContain('not-for-print')
  expect(parse(await library('--output', 'yaml'))).toEqual(definition)
  expect(JSON.parse(await describe('--output', 'json'))).toContainEqual(definition)
})

test.each([
  ['model', 'Book', { Book: { properties: { shelf: { type: 'library_Shelf' } } } }],
  ['action', 'createBook', { createBook: { access: ['librarian'] } }],
  ['view', 'total', { total: { internal: true } }],
  ['trigger', 'remind', { remind: [{ name: 'remind' }] }],
  ['event', 'Dusted', { Dusted: { name: 'Dusted' } }],
  ['index', 'byTitle', { global: null, model: { Book: { property: 'title' } } }],
  ['index', 'everything', { global: { name: 'everything' }, model: null }]
])('--%s %s prints that item, as YAML unless JSON is asked for', async (kind, name, item) => {
  const yaml = await library(`--${kind}`, name)
  expect(yaml).toMatch(/^service: library\n/)
  expect(parse(yaml)).toMatchObject({ service: 'library', [kind]: item })
  expect(JSON.parse(await library(`--${kind}`, name, '--output', 'json'))).toEqual(parse(yaml))
})

test.each([
  ['--service libary', 'There is no service "libary". Did you mean "library"?'],
  ['--service library --model book', 'Service library has no model "book". Did you mean "Book"?'],
  ['--service library --view constructor', 'Service library has no view "constructor".'],
  ['--service library --query all', 'Service library has no query "all". None is defined.'],
  ['--service user --model Book', 'Service user has no model "Book". Try --service library.'],
  ['--model Book', '--model needs --service. Try --service library.']
])('%s fails with the way out', async (args, message) => {
  await expect(describe(...args.split(' '))).rejects.toThrow(message)
})

test('the audit lists what a visitor can reach, and nothing else', async () => {
  const findings = JSON.parse(await library('--audit', '--output', 'json')) as { name: string; reach: string }[]
  expect(Object.fromEntries(findings.map(({ name, reach }) => [name, reach]))).toEqual({
    whoAmI: 'always',
    feed: 'always',
    enter: 'byCheck',
    catalogue: 'byCheck',
    shelf: 'byCheck',
    book: 'byRole',
    shelfOwnedBooks: 'byRole'
  })
  expect(await describe('--audit')).toContain('  view     library.book (reader)')
})

test('the audit fails on a missing guard and on one that names no role, with no database', async () => {
  const project = createProject({ server: 'notes' })
  const file = 'server/services/notes/index.js'
  project.edit(file, "name: 'forget', access,", "name: 'forget',")
  project.edit(file, "name: 'notes', access,", "name: 'notes', accessControl: { roles: [] },")
  expect(await project.run('describe', '--audit')).toMatchObject({
    ...refusal(/Nothing guards notes\.forget, notes\.notes\./),
    stdout: expect.stringContaining('view     notes.greeting')
  })
  expect(project.has('data')).toBe(false)
})
