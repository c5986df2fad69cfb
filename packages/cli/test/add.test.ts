import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, refusal, ROOT } from './support.ts'

const CONFIG = `import * as modules from './services.list.ts'

export default {
  services: [
    { name: 'plain', module: modules.plain } // Written by hand.
  ]
}
`

function createApp() {
  const project = createProject()
  project.write('.prettierrc.json', readFileSync(join(ROOT, '.prettierrc.json'), 'utf8'))
  project.write('services/app.config.ts', CONFIG)
  project.write('services/services.list.ts', "export { default as plain } from './plain/index.ts'\n")
  project.write('services/plain/index.ts', "import definition from './definition.ts'\n\nexport default definition\n")
  project.write(
    'services/plain/definition.ts',
    "import { app } from '@live-change/framework'\n\nexport default app.createServiceDefinition({ name: 'plain' })\n"
  )
  project.write('front/src/pages/index.vue', '<template><p /></template>\n')
  project.write('front/locales/en.json', '{\n  "app": { "name": "App" }\n}\n')
  const snapshot = () =>
    ['services', 'front'].flatMap((top) =>
      readdirSync(join(project.folder, top), { recursive: true, withFileTypes: true }).map((entry) => {
        const file = join(entry.parentPath, entry.name)
        return [file, entry.isFile() && readFileSync(file, 'latin1')]
      })
    )
  return { ...project, snapshot }
}

test('a new service and its models are registered and typed, and their tests pass', async () => {
  const project = createApp()
  expect(await project.run('add', 'model', 'News')).toMatchObject({ status: 0 })
  const added = await project.run('add', 'service', 'book-club')
  expect(added.stdout).toContain('Created services/bookClub/definition.ts')
  expect(added.stdout).toContain('Next: npx livewright add model NAME --service bookClub')
  const model = await project.run('add', 'model', 'book club', '--service', 'book-club')
  expect(model).toMatchObject({ status: 0 })
  expect(model.stdout).toMatch(/private to its user.*npx livewright describe --service bookClub/)

  expect(project.read('services/app.config.ts')).toContain(
    "modules.plain }, // Written by hand.\n    { name: 'bookClub', module: modules.bookClub }\n"
  )
  expect(project.read('services/livewright.d.ts')).toContain('createMyUserBookClub')
  const tests = await project.node(['node_modules/vitest/vitest.mjs', 'run', '--maxWorkers=1', '--no-isolate']).ended
  expect(tests.stdout, tests.stderr).toMatch(/Tests +5 passed \(5\)/)
})

test('files saved on Windows keep their byte-order mark and line ends', async () => {
  const project = createApp()
  const files = ['services/app.config.ts', 'services/services.list.ts', 'front/locales/en.json']
  for (const file of files) project.write(file, `\uFEFF${project.read(file).replaceAll('\n', '\r\n')}`)

  expect(await project.run('add', 'service', 'blog')).toMatchObject({ status: 0 })
  expect(await project.run('add', 'page', 'blog')).toMatchObject({ status: 0 })

  for (const file of files) {
    expect(project.read(file)).toMatch(/^\uFEFF.*blog/s)
    expect(project.read(file)).not.toMatch(/[^\r]\n/)
  }
})

test('a page gets a route file, a title in each locale and a browser test', async () => {
  const project = createApp()
  project.write('front/locales/pl.json', '{}')

  expect((await project.run('add', 'page', '/reading-list/[book]')).stdout).toContain('at /reading-list/[book]')

  expect(project.read('front/src/pages/reading-list/[book].vue')).toContain("t('readingListBookPage.title')")
  expect(JSON.parse(project.read('front/locales/pl.json'))).toEqual({ readingListBookPage: { title: 'Book' } })
  expect(project.read('e2e/readingListBookPage.test.ts')).toContain("open('/reading-list/example')")

  project.write('front/src/components/PageFrame.vue', '<template><slot /></template>\n')
  await project.run('add', 'page', 'reading-list')
  expect(project.read('front/src/pages/reading-list/index.vue')).toContain("from '../../components/PageFrame.vue'")
})

test.for([
  [['service', '../up'], /cannot name a service/],
  [['service', 'Plain'], /has a service "plain" already/],
  [['model', 'Note', '--service', 'user'], /no service of its own called "user". Give --service plain/],
  [['model', 'Index'], /index.ts exists already/],
  [['page', '../../up'], /cannot name a page/],
  [['page', 'index/more'], /Move it to front\/src\/pages\/index\/index.vue/]
])('add %j is refused, and changes nothing', async ([args, message]) => {
  const project = createApp()
  const before = project.snapshot()
  expect(await project.run('add', ...args)).toMatchObject(refusal(message))
  expect(project.snapshot()).toEqual(before)
})

test('everything is taken back if the app does not load afterwards', async () => {
  const project = createApp()
  project.edit(
    'services/app.config.ts',
    'export default',
    "if ('blog' in modules) throw new Error('No')\nexport default"
  )
  const before = project.snapshot()
  expect((await project.run('add', 'service', 'blog')).stderr).toContain('nothing was changed')
  expect(project.snapshot()).toEqual(before)
})

test('a locale file in UTF-16 is named, and not damaged', async () => {
  const project = createApp()
  writeFileSync(join(project.folder, 'front/locales/pl.json'), '\uFEFF{}', 'utf16le')
  const before = project.snapshot()
  expect(await project.run('add', 'page', 'about')).toMatchObject(refusal(/Save front\/locales\/pl.json as UTF-8/))
  expect(project.snapshot()).toEqual(before)
})
