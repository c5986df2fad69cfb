import { appendFileSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, matchesGlob, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { create, extract } from 'tar'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from '../../../e2e/browser.ts'
import { Windows } from '../../../e2e/windows.ts'
import { writeTarballs } from '../src/packaging/tarballs.ts'
import { launch, ROOT, succeed, temporaryFolder } from '../test/support.ts'

const LISTENING = /Listening on (http:[/\d.:]+)["\s]/
const place = temporaryFolder()
let tarball: string

beforeAll(async () => {
  tarball = (await writeTarballs(place))[0]!
  return () => rmSync(place, { recursive: true, force: true })
})

async function createProject(name: string, ...flags: string[]) {
  await succeed(place, ['npx', '--yes', `file:${tarball}`, name, '--yes', ...flags])
  const folder = join(place, name)
  const read = (file: string) => readFileSync(join(folder, file), 'utf8')
  const bin = (program: string, ...args: string[]) => succeed(folder, [`node_modules/.bin/${program}`, ...args])
  return { folder, read, bin, npm: (...args: string[]) => succeed(folder, ['npm', ...args]) }
}

/** Fails if a page does not come alive, or the browser complains. Gives the first page's title. */
async function visit(url: string, ...paths: string[]): Promise<string> {
  await using browser = await launchBrowser()
  await using windows = new Windows(browser, url)
  const titles: string[] = []
  for (const path of paths) titles.push(await (await windows.open(path)).title())
  return titles[0]!
}

describe.for(['tracker', 'blank'])('the %s template', (template) => {
  let project: Awaited<ReturnType<typeof createProject>>

  test('is created, and npm start installs and serves it', async () => {
    project = await createProject(`Café ${template}`, '--template', template, '--no-install')
    const [, url] = await launch(project.folder, ['npm', 'start'], { PORT: '0' }).printed(LISTENING)
    expect(await visit(url!, '/', '/sign-in', '/sign-up')).toContain(`Cafe ${template}`)
  })

  test('passes npm run check', async () => {
    expect(await project.npm('run', 'check')).toContain('0 errors, 0 warnings')
  })

  test('passes npm test, which leaves its files as they were', async () => {
    expect(await project.npm('test')).toContain(' 0 failures')
    expect(await succeed(project.folder, ['git', 'status', '--porcelain'])).toBe('')
  })
})

test('what add writes passes the check and its own tests, with the five ESLint rules on', async () => {
  const { bin, npm } = await createProject('added', '--template', 'blank')
  await bin('livewright', 'add', 'service', 'notes')
  await bin('livewright', 'add', 'model', 'Note')
  await bin('livewright', 'add', 'page', 'notes')
  await npm('run', 'check')
  expect(await bin('vitest', 'run', 'services/notes')).toMatch(/Tests +3 passed/)
  await npm('run', 'build')
  expect(await bin('node', '--test', '--test-reporter=tap', 'e2e/notesPage.test.ts')).toContain('# pass 1')

  const errors: string[] = []
  for (const file of ['services/notes/note.ts', 'front/src/pages/notes.vue']) {
    const { rules } = JSON.parse(await bin('eslint', '--print-config', file))
    errors.push(...Object.keys(rules).filter((name) => name.startsWith('livewright/') && rules[name][0] === 2))
  }
  expect(errors).toHaveLength(5)
})

/** The tarball as a later release would be: a rule is longer, and so is the code of the framework. */
async function laterRelease(): Promise<string> {
  const cwd = join(place, 'later')
  const inner = join(cwd, 'framework')
  mkdirSync(inner, { recursive: true })
  await extract({ file: tarball, cwd })
  const release = JSON.parse(readFileSync(join(cwd, 'package/release.json'), 'utf8'))
  const name = Object.keys(release.files).find((path) => path.startsWith('vendor/livewright-framework-'))!
  const file = join(cwd, 'framework.tgz')
  writeFileSync(file, release.files[name].content, 'base64')
  await extract({ file, cwd: inner })
  appendFileSync(join(inner, 'package/dist/index.js'), 'export const later = true\n')
  await create({ file, cwd: inner, gzip: true }, ['package'])

  release.files[name].content = readFileSync(file, 'base64')
  release.files['.claude/rules/architecture.md'].content += '\nA later sentence.\n'
  const text = JSON.stringify({ ...release, version: '9.0.0' })
  writeFileSync(join(cwd, 'package/release.json'), text.replaceAll(name, name.replace(/\w{8}\.tgz/, '00000000.tgz')))
  await create({ file: join(cwd, 'later.tgz'), cwd, gzip: true }, ['package'])
  return join(cwd, 'later.tgz')
}

test('an upgrade installs the new framework beside a package of the user, and writes the mirrors', async () => {
  const { folder, read, bin, npm } = await createProject('upgraded', '--template', 'blank')
  await bin('pnpm', 'add', 'pluralize@8.0.0')
  appendFileSync(join(folder, 'CLAUDE.md'), '\nOur own sentence.\n')

  expect(await bin('livewright', 'upgrade', await laterRelease())).toMatch(/Kept.*CLAUDE\.md.*Upgraded to 9\.0\.0/s)

  const script = "import { later } from '@live-change/framework'; import s from 'pluralize'; console.log(later, s('a'))"
  expect(await bin('node', '--input-type=module', '-e', script)).toBe('true as\n')
  expect(read('.cursor/rules/architecture.mdc')).toContain('A later sentence.')
  expect(read('AGENTS.md')).toContain('Our own sentence.')
  await npm('run', 'check')
})

test("the Dockerfile's steps, run without Docker, give a server that needs no development tool", async () => {
  const { folder, read } = await createProject('image', '--no-install', '--no-git')
  const app = join(place, 'app')
  const ignored = read('.dockerignore').split('\n').filter(Boolean)
  const filter = (path: string) => !ignored.some((pattern) => matchesGlob(relative(folder, path), pattern))
  const [, build, final] = read('Dockerfile').split(/^FROM .*\n/m)
  const nodeOfImage = {
    PATH: `${join(process.execPath, '..')}:${process.env.PATH!.replace(/[^:]*node_modules[^:]*:/g, '')}`
  }
  expect(new Set(read('Dockerfile').match(/(?<=^FROM node:)\d+/gm))).toEqual(
    new Set([read('.node-version').split('.')[0]])
  )

  for (const [, instruction, rest] of build!.matchAll(/^(COPY|RUN) (.*)$/gm)) {
    if (instruction === 'RUN') await succeed(app, ['sh', '-c', rest!], nodeOfImage)
    else
      for (const path of rest!.split(' ').slice(0, -1))
        cpSync(join(folder, path), join(app, path), { recursive: true, filter })
  }
  expect(readdirSync(join(app, 'node_modules'))).not.toContain('vitest')

  const settings = Object.fromEntries(
    /^ENV (.*)$/m
      .exec(final!)![1]!
      .split(' ')
      .map((pair) => pair.split('='))
  )
  const env = { ...settings, ...nodeOfImage, LISTEN_HOST: '127.0.0.1', PORT: '0' }
  const command = (name: string) => JSON.parse(new RegExp(`^${name} (.*)$`, 'm').exec(final!)![1]!)
  const server = launch(app, command('CMD'), env)
  const [, url] = await server.printed(LISTENING)
  expect(await visit(url!, '/', '/sign-in')).toContain('Image')
  await succeed(app, command('HEALTHCHECK CMD'), { ...env, PORT: new URL(url!).port })
  expect((await server.stop()).status).toBe(0)
})

test('npx creates a project from the last commit of the repository', async () => {
  const temporary = temporaryFolder()
  onTestFinished(() => rmSync(temporary, { recursive: true, force: true }))
  const url = `git+${pathToFileURL(ROOT)}`
  await succeed(place, ['npx', '--yes', url, 'from-git', '--yes'], { TMPDIR: temporary })

  expect(readdirSync(temporary).filter((name) => name.startsWith('livewright'))).toEqual([])
  const described = await succeed(join(place, 'from-git'), ['node_modules/.bin/livewright', 'describe'])
  expect(described).toContain('tracker')
})
