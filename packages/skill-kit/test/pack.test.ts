import { chmodSync, readFileSync, rmSync, statSync, symlinkSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { unzipSync, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { createBundle, installBundle, pack, readBundle } from '../src/index.ts'
import { alarms, cli, project, read, skill, snapshot, write } from './support.ts'

const SKILL = '.claude/skills/a/SKILL.md'
const SCRIPT = '.claude/skills/a/scripts/go.sh'

function source(files = {}) {
  const root = project({
    'package.json': { name: '@team/kit', version: '1.2.0' },
    [SKILL]: skill('a'),
    [SCRIPT]: 'echo go\n',
    '.claude/skills/a/.env': 'KEY=1',
    '.claude/rules/units.md': '# Units\n',
    '.claude/settings.local.json': {},
    ...files
  })
  chmodSync(join(root, SCRIPT), 0o755)
  return root
}

test('pack makes a valid plugin, a zip for each skill and a bundle, without personal files', () => {
  const { marketplace, skills, bundle } = pack(source())
  expect(Object.keys(snapshot(marketplace))).toEqual([
    '.claude-plugin/marketplace.json',
    '.skill-kit/pack.json',
    'plugins/team-kit/.claude-plugin/plugin.json',
    'plugins/team-kit/skills/a/SKILL.md',
    'plugins/team-kit/skills/a/scripts/go.sh',
    'skills/a.zip',
    'team-kit-1.2.0.zip'
  ])
  expect(alarms(marketplace)).toEqual([])
  expect(Object.keys(unzipSync(readFileSync(skills[0])))).toEqual(['a/SKILL.md', 'a/scripts/go.sh'])
  expect([...readBundle(bundle).files.keys()]).toEqual([SKILL, SCRIPT, '.claude/rules/units.md'])
})

test('equal input gives equal bytes, whatever the dates and the time zone', () => {
  const [first, second] = [source(), source()]
  utimesSync(join(second, SKILL), 1, 1)
  expect(cli(second, ['pack'], { env: { TZ: 'Pacific/Auckland' } }).status).toBe(0)
  expect(snapshot(join(second, 'dist/instructions'))).toEqual(snapshot(pack(first).marketplace))
})

test('a lint error stops it', () => {
  expect(() => pack(source({ [SKILL]: '# No front matter' }))).toThrow('front-matter-missing')
})

test('install keeps run bits, updates untouched files, and keeps what the user edited or deleted', () => {
  const rules = (text, ...names) => Object.fromEntries(names.map((name) => [`.claude/rules/${name}.md`, text]))
  const target = project({ '.claude/rules/mine.md': 'Mine' })
  installBundle(readBundle(pack(source(rules('One', 'deleted', 'dropped', 'edited', 'untouched'))).bundle), target)
  expect(statSync(join(target, SCRIPT)).mode & 0o100).toBe(0o100)
  write(target, rules('Edited', 'edited'))
  rmSync(join(target, '.claude/rules/deleted.md'))

  const next = createBundle(source(rules('Two', 'added', 'deleted', 'edited', 'untouched')), { version: '2.0.0' })
  const before = snapshot(target)
  const planned = installBundle(next, target, { dryRun: true })
  expect(snapshot(target)).toEqual(before)
  expect(installBundle(next, target)).toEqual(planned)
  expect(
    planned.filter(({ action }) => action !== 'unchanged').map(({ file, action }) => `${file.slice(14)} ${action}`)
  ).toEqual(['added.md created', 'deleted.md edited', 'dropped.md removed', 'edited.md edited', 'untouched.md updated'])
  expect(['edited', 'untouched', 'mine'].map((name) => read(target, `.claude/rules/${name}.md`))).toEqual([
    'Edited',
    'Two',
    'Mine'
  ])
})

test.each(['../out.md', '.claude/rules/../../../out.md', '/out.md', '.claude/settings.json', '.claude/rules/a\\b.md'])(
  'a bundle that names %s is refused',
  (file) => {
    const target = project({})
    const files = new Map([[file, { bytes: Buffer.from('a'), executable: false }]])
    expect(() => installBundle({ name: 'a', version: '1.0.0', files }, join(target, 'inner'))).toThrow(
      'not a portable path'
    )
    expect(snapshot(target)).toEqual({})
  }
)

test('a link that leads out of the target stops the whole install', () => {
  const [target, outside] = [project({ '.claude/keep': '' }), project({})]
  symlinkSync(outside, join(target, '.claude/skills'))
  expect(() => installBundle(createBundle(source()), target)).toThrow('a link leads elsewhere')
  expect([snapshot(target), snapshot(outside)]).toEqual([{ '.claude/keep': '' }, {}])
})

test('a changed or damaged bundle is refused', () => {
  const entries = unzipSync(readFileSync(pack(source()).bundle))
  const root = project({ 'changed.zip': zipSync({ ...entries, [SKILL]: Buffer.from('Other') }), 'text.zip': 'Hello' })
  expect(() => readBundle(join(root, 'changed.zip'))).toThrow('does not match its hash')
  expect(() => readBundle(join(root, 'text.zip'))).toThrow('is not a usable bundle')
})
