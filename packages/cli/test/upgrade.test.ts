import { createHash } from 'node:crypto'
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { createSync } from 'tar'
import { expect, test } from 'vitest'
import { mergeManifest } from '../src/upgrade/manifests.ts'
import { BIN, createProject, refusal } from './support.ts'

// The installer is a script here. `npm run test:create` upgrades a real project with the real one.

const json = (value) => `${JSON.stringify(value, null, 2)}\n`
const OLD = 'vendor/livewright-framework-1.0.0-aaaaaaaa.tgz'
const NEW = 'vendor/livewright-framework-2.0.0-bbbbbbbb.tgz'
const manifest = (tarball, vue) => ({
  packageManager: 'pnpm@10.0.0',
  dependencies: { '@live-change/framework': `file:${tarball}`, vue }
})
const settings = (tarball) => `overrides:\n  '@livewright/framework': file:${tarball}\n`
const rule = (name) => `.claude/rules/${name}.md`
const rules = (text, ...names) => Object.fromEntries(names.map((name) => [rule(name), text]))

const BUNDLED_BEFORE = {
  ...rules('one\n', 'plain', 'edited', 'deleted', 'steady', 'dropped', 'dropped-edited'),
  '.claude/skills/gone/SKILL.md': 'one\n',
  'pnpm-lock.yaml': 'one\n'
}
const BUNDLED_AFTER = {
  ...rules('two\n', 'plain', 'edited', 'deleted', 'new', 'taken'),
  ...rules('one\n', 'steady'),
  'pnpm-lock.yaml': 'two\n'
}

function createApp(installer = 'exit 0') {
  const project = createProject()
  const tools = createProject()
  const program = (where, file, body) => {
    where.write(file, `#!/bin/sh\n${body}\n`)
    chmodSync(join(where.folder, file), 0o755)
  }
  rmSync(join(project.folder, 'node_modules'))
  for (const name of ['npm', 'npx']) program(tools, name, `echo ran ${name} "$@"\n${installer}`)
  for (const name of ['skill-kit', 'livewright']) program(project, `node_modules/.bin/${name}`, `echo ran ${name} "$@"`)

  const hashes = Object.entries(BUNDLED_BEFORE).map(([path, text]) => [
    path,
    createHash('sha256').update(text).digest('hex')
  ])
  const record = { format: 1, version: '1.0.0', manifest: manifest(OLD, '3.0.0'), files: Object.fromEntries(hashes) }
  for (const [path, text] of Object.entries({
    ...BUNDLED_BEFORE,
    [OLD]: 'old',
    'vendor/mine.tgz': 'mine',
    'vendor/livewright.json': json(record),
    'package.json': json({ name: 'shop', ...manifest(OLD, '3.0.0') }),
    'pnpm-workspace.yaml': `${settings(OLD)}  # Pinned by us.\n  ws: 8.0.0\n`,
    'services/app.config.ts': 'mine'
  })) {
    project.write(path, text)
  }

  function release(changes = {}, extraFiles = {}) {
    const texts = {
      ...BUNDLED_AFTER,
      [NEW]: 'new',
      'package.json': json({ name: 'template', ...manifest(NEW, '3.1.0') }),
      'pnpm-workspace.yaml': settings(NEW),
      'services/app.config.ts': 'template',
      ...extraFiles
    }
    const files = Object.fromEntries(Object.entries(texts).map(([path, content]) => [path, { content }]))
    const bundled = Object.keys({ ...BUNDLED_AFTER, ...extraFiles })
    tools.write('package/release.json', json({ format: 1, version: '2.0.0', files, bundled, ...changes }))
    const file = join(tools.folder, 'release.tgz')
    createSync({ file, cwd: tools.folder, gzip: true }, ['package'])
    return file
  }
  const start = (...args) =>
    project.node([BIN, 'upgrade', ...args], { PATH: tools.folder + delimiter + process.env.PATH })
  const snapshot = () =>
    readdirSync(project.folder, { recursive: true, withFileTypes: true })
      .map((entry) => [join(entry.parentPath, entry.name), entry.isFile()] as const)
      .map(([file, isFile]) => `${file} ${isFile && readFileSync(file, 'latin1')}`)
      .sort()
  return { ...project, release, start, snapshot, upgrade: (...args) => start(...args).ended }
}

test('it replaces the framework and what the user left alone, and keeps and reports the rest', async () => {
  const project = createApp()
  for (const name of ['edited', 'steady', 'dropped-edited', 'taken', 'own']) project.write(rule(name), 'mine\n')
  rmSync(join(project.folder, rule('deleted')))
  const before = project.snapshot()

  const planned = await project.upgrade(project.release(), '--dry-run')
  expect(project.snapshot()).toEqual(before)
  expect(planned.stdout).not.toMatch(/^ran /m)
  const done = await project.upgrade(project.release())

  for (const { status, stdout } of [planned, done]) {
    expect(status).toBe(0)
    expect(stdout).toContain(`update  ${rule('plain')}`)
    expect(
      stdout
        .split('Kept')[1]!
        .match(/(?<=^ {2}\.claude\/rules\/)[\w-]+/gm)!
        .sort()
    ).toEqual(['deleted', 'dropped-edited', 'edited', 'steady', 'taken'])
  }
  expect(done.stdout).toMatch(/npx -y pnpm@10.0.0 install.*skill-kit sync.*livewright types/s)
  const names = readdirSync(join(project.folder, '.claude/rules')).map((file) => file.replace('.md', ''))
  expect(Object.fromEntries(names.map((name) => [rule(name), project.read(rule(name))]))).toEqual({
    ...rules('two\n', 'plain', 'new'),
    ...rules('mine\n', 'edited', 'steady', 'dropped-edited', 'taken', 'own')
  })
  expect(project.has('.claude/skills')).toBe(false)
  expect(project.read(`.livewright/upgrade/${rule('edited')}`)).toBe('two\n')
  expect([OLD, NEW, 'vendor/mine.tgz'].map(project.has)).toEqual([false, true, true])
  expect(project.read('package.json')).toBe(json({ name: 'shop', ...manifest(NEW, '3.1.0') }))
  expect(project.read('pnpm-workspace.yaml')).toBe(`${settings(NEW)}  # Pinned by us.\n  ws: 8.0.0\n`)
  expect(project.read('services/app.config.ts')).toBe('mine')

  for (const file of ['package.json', 'pnpm-workspace.yaml']) project.write(file, project.read(file).trimEnd())
  expect((await project.upgrade(project.release())).stdout).toContain('has this release already')
  project.write(rule('edited'), 'one\n')
  await project.upgrade(project.release())
  expect(project.read(rule('edited'))).toBe('two\n')
})

test('a byte-order mark and CRLF are no edit, and the manifests keep them', async () => {
  const project = createApp()
  const manifests = ['package.json', 'pnpm-workspace.yaml', 'vendor/livewright.json']
  for (const file of [...manifests, rule('plain')]) {
    project.write(file, `\uFEFF${project.read(file).replaceAll('\n', '\r\n')}`)
  }
  expect((await project.upgrade(project.release())).stdout).not.toContain('Kept')
  expect(project.read(rule('plain'))).toBe('two\n')
  for (const file of manifests) {
    expect(project.read(file)).toMatch(/^\uFEFF.*bbbbbbbb/s)
    expect(project.read(file)).not.toMatch(/[^\r]\n/)
  }
})

test('a failed install puts every file back', async () => {
  const project = createApp('echo half > pnpm-lock.yaml; exit 1')
  const before = project.snapshot()
  expect(await project.upgrade(project.release())).toMatchObject(refusal(/install failed. Every file is as it was/))
  expect(project.snapshot()).toEqual(before)
})

test('so does Ctrl-C', async () => {
  const project = createApp('exec sleep 60')
  const before = project.snapshot()
  const running = project.start(project.release())
  await running.printed(/ran npx/)
  expect(await running.stop('SIGINT')).toMatchObject(refusal(/was stopped/))
  expect(project.snapshot()).toEqual(before)
})

test('what cannot be used is refused with its cause, and changes nothing', async () => {
  const project = createApp()
  writeFileSync(join(project.folder, 'package.json'), `\uFEFF${project.read('package.json')}`, 'utf16le')
  const before = project.snapshot()
  expect(await project.upgrade('missing.tgz')).toMatchObject(refusal(/There is no file missing.tgz/))
  expect(await project.upgrade(OLD)).toMatchObject(refusal(/Cannot use vendor/))
  expect(await project.upgrade(project.release({ format: 2 }))).toMatchObject(refusal(/newer format/))
  expect(await project.upgrade(project.release({}, { '../outside.md': '' }))).toMatchObject(refusal(/is damaged/))
  expect(await project.upgrade(project.release())).toMatchObject(refusal(/Save package.json as UTF-8/))
  expect(project.snapshot()).toEqual(before)
})

test("package.json takes the release's changes where the user has made none", () => {
  const before = {
    scripts: { test: 'a', check: 'a' },
    dependencies: { moved: '1', pinned: '1', removed: '1', unused: '1' }
  }
  const after = {
    scripts: { test: 'b', check: 'b', added: 'b' },
    dependencies: { added: '2', moved: '2', pinned: '2', removed: '2' }
  }
  const own = {
    scripts: { test: 'a', check: 'mine', seed: 'mine' },
    dependencies: { own: '7', pinned: '1.5', unused: '1' },
    devDependencies: { moved: '1' }
  }
  const { merged, kept } = mergeManifest(own, before, after)
  expect(merged).toEqual({
    scripts: { test: 'b', check: 'mine', seed: 'mine', added: 'b' },
    dependencies: { added: '2', own: '7', pinned: '1.5', unused: '1' },
    devDependencies: { moved: '2' }
  })
  expect(kept).toEqual([expect.stringMatching(/^scripts.check .*"b"/), expect.stringMatching(/^pinned .*"2"/)])
})
