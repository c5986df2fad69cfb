import { existsSync } from 'node:fs'
import { join } from 'node:path'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { discover, lint, loadSkill, loadTeam } from '../src/index.ts'
import { scaffold } from '../src/load/scaffold.ts'
import { startCosts } from '../src/load/start-costs.ts'
import { parseFrontMatter } from '../src/markdown/front-matter.ts'
import { markdown, project, skill } from './support.ts'

const SKILL = '.claude/skills/a/SKILL.md'

test('discovery lists each kind without its body, the project before the home folder', () => {
  const root = project({
    [SKILL]: skill('a', 'Ours.'),
    '.claude/rules/x/r.md': '# R',
    '.claude/agents/s.md': skill('s'),
    'CLAUDE.md': 'Hi'
  })
  const home = project({ [SKILL]: skill('a', 'Mine.'), '.claude/skills/b/SKILL.md': skill('b') })
  const found = discover(root, { home })

  expect(found.map(({ scope, kind, name }) => `${scope} ${kind} ${name}`)).toEqual([
    'project skill a',
    'project rule r',
    'project subagent s',
    'project instructions CLAUDE.md',
    'user skill a',
    'user skill b'
  ])
  expect(found[0]).not.toHaveProperty('body')
  expect(loadSkill(root, 'a', { home }).description).toBe('Ours.')
  expect(loadSkill(root, 'b')).toBeNull()
})

test.each([
  'version: 1.10\nteam: Data\nproject: 007\ncapabilities:\n  - review\n  - queries',
  'metadata:\n  version: 1.10\n  team: Data\n  project: 007\n  capabilities: review, queries'
])('metadata keeps its text, at the top or nested: %j', (keys) => {
  expect(loadSkill(project({ [SKILL]: markdown(keys) }), 'a')).toMatchObject({
    name: 'a',
    version: '1.10',
    team: 'Data',
    capabilities: ['review', 'queries'],
    metadata: { project: '007' },
    body: '# Title'
  })
})

test('simple lines are read exactly as the YAML parser reads them', () => {
  const piece = fc.constantFrom(...'aé1 \t:#"\'\\[{,*&|-%\u00A0', 'True', 'null')
  const value = fc.tuple(
    fc.constantFrom(['a', ''], ['', ''], ['"', '"'], ["'", "'"]),
    fc.string({ unit: piece, maxLength: 4 })
  )
  const line = fc
    .tuple(fc.constantFrom('name', 'a-b', 'null'), value)
    .map(([key, [[open, close], text]]) => `${key}: ${open}${text}${close}`)
  const holds = fc.property(fc.array(line, { minLength: 1, maxLength: 2 }), (lines) => {
    // A comment sends the block to the parser, where a blank line does not.
    const [simple, parsed] = ['', '#'].map((first) => parseFrontMatter(markdown([first, ...lines].join('\n'))))
    expect(simple.fields).toEqual(parsed.fields)
  })
  fc.assert(holds, { seed: 1, numRuns: 1500 })
})

test('a file without front matter loads with defaults', () => {
  const found = loadSkill(project({ [SKILL]: '# Plain\n' }), 'a')
  expect(found).toMatchObject({ name: 'a', version: '1.0.0', description: '', capabilities: [], body: '# Plain' })
})

test('broken YAML is reported each time, and the other files are still listed', () => {
  const root = project({ [SKILL]: skill('a', '"An "odd" one"'), '.claude/skills/b/SKILL.md': skill('b') })
  expect(discover(root).map(({ problem }) => Boolean(problem))).toEqual([true, false])
  expect(() => loadSkill(root, 'a')).toThrow('SKILL.md:3: "description" is not valid YAML')
  expect(() => loadSkill(root, 'a')).toThrow('SKILL.md:3')
})

test.each(['js', 'JS', 'javascript', ' js'])('front matter marked %j is never run', (language) => {
  const witness = join(project({}), 'ran')
  const root = project({
    [SKILL]: `---${language}\n{ a: require('fs').writeFileSync(${JSON.stringify(witness)}, '') }\n---\n`
  })
  expect(() => loadSkill(root, 'a')).toThrow('is marked as')
  expect(lint(root)[0].code).toBe('front-matter-script')
  expect(existsSync(witness)).toBe(false)
})

test.each([
  ['a mark and CRLF', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', (text) => Buffer.from(text, 'utf16le').swap16()]
])('a file saved with %s loads the same', (_, save) => {
  const root = project({ [SKILL]: save(skill('a', 'Żółć.', 'One\nTwo\n')) })
  expect(loadSkill(root, 'a')).toMatchObject({ description: 'Żółć.', body: 'One\nTwo' })
})

test('a legacy code page is refused with its line, not guessed', () => {
  const root = project({ [SKILL]: Buffer.from(skill('a', 'Café.'), 'latin1') })
  expect(() => loadSkill(root, 'a')).toThrow('line 3 is in a legacy code page')
})

test("a team's name finds its file, however it is spelt", () => {
  const root = project({
    'skill-kit.json': { teams: 'prompts' },
    'prompts/data_platform.md': markdown('version: 2.0', 'Query with care.'),
    'CLAUDE.md': markdown('team: Front Desk', 'Be brief.')
  })
  for (const name of ['data-platform', 'data_platform', 'Data Platform'])
    expect(loadTeam(root, name).body).toBe('Query with care.')
  expect(loadTeam(root, 'front-desk').body).toBe('Be brief.')
  expect(loadTeam(root, '../CLAUDE')).toBeNull()
})

test('the grading example is a valid skill with two templates', () => {
  const root = join(import.meta.dirname, '../examples/grading')
  expect(loadSkill(root, 'grade-marks').resources).toEqual(['templates/grades.md', 'templates/report.md'])
  expect(lint(root)).toEqual([])
})

test('each host is charged for what it loads at start', () => {
  const root = project({
    'CLAUDE.md': '@AGENTS.md\n',
    'AGENTS.md': 'a'.repeat(400),
    '.claude/rules/always.md': '# A\n',
    '.claude/rules/scoped.md': markdown('paths: src/**'),
    'opencode.json': { instructions: ['.claude/rules/*.md'] },
    [SKILL]: skill('a', 'Does a job.')
  })
  const [claude, , opencode, codex] = startCosts(root, discover(root))
  expect(claude).toMatchObject({ files: ['CLAUDE.md', 'AGENTS.md', '.claude/rules/always.md'], listingTokens: 4 })
  expect(opencode.files).toEqual(['AGENTS.md', '.claude/rules/always.md', '.claude/rules/scoped.md'])
  expect(codex).toEqual({ host: 'codex', files: ['AGENTS.md'], textTokens: 100, listingTokens: 0 })
})

test('a new skill or rule passes the linter, and replaces nothing', () => {
  const root = project({ 'src/a.ts': '' })
  scaffold(root, 'skill', '2048', { description: 'Use when: "asked" #1' })
  scaffold(root, 'rule', 'style', { paths: '**/*.{ts,js},./lib/**' })
  expect(lint(root)).toEqual([])
  expect(loadSkill(root, '2048').description).toBe('Use when: "asked" #1')
  expect(() => scaffold(root, 'rule', 'style', {})).toThrow('exists already')
  expect(() => scaffold(root, 'skill', '../Café Menu', {})).toThrow('as in cafe-menu')
})
