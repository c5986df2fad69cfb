import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { fix, lint } from '../src/index.ts'
import { codes } from '../src/lint/codes.ts'
import reported from './fixtures/reported-cases.json'
import { advice, clean, faults } from './lint-cases.ts'
import { alarms, markdown, project, read, skill, snapshot, write } from './support.ts'

const SKILL = '.claude/skills/a/SKILL.md'
const everything = (root) => lint(root).map(({ code, line }) => `${code}:${line}`)

// Each was written after a public bug report. The verdicts are model-labelled.
test.each(Object.entries(reported))('reported case %s gets its verdict', (_, { tree, file, verdict }) => {
  const alarmed = lint(project(tree)).filter(({ severity }) => severity !== 'info')
  expect(alarmed.map((finding) => finding.file)).toEqual(verdict === 'fault' ? [file] : [])
})

test.each(faults)('raises an alarm for %s', (_, files, expected) => {
  expect(alarms(project(files)).join(' ')).toBe(expected)
})

test.each(advice)('only advises on %s', (_, files, expected) => {
  const root = project(files)
  expect(everything(root)).toEqual([expected])
  expect(alarms(root)).toEqual([])
})

test.each(clean)('accepts %s', (_, files) => {
  expect(everything(project(files))).toEqual([])
})

test('the table of codes in the docs is the one in the code', () => {
  const rows = readFileSync(join(import.meta.dirname, '../docs/codes.md'), 'utf8').match(/^\| `.*/gm)
  const documented = rows.map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll('\\', ''))
  )
  const hostsOf = (hosts) => (hosts.length === 5 ? 'all' : hosts.join(', '))
  expect(documented).toEqual(
    Object.entries(codes).map(([code, info]) => [`\`${code}\``, info.severity, hostsOf(info.hosts), info.effect])
  )
})

test('a finding names the host, the effect and the fix, and never repeats a secret', () => {
  expect(lint(project({ '.claude/rules/a.md': markdown('globs: "src/**"') }))).toEqual([
    {
      file: '.claude/rules/a.md',
      line: 2,
      severity: 'error',
      code: 'scope-key',
      message: 'This host scopes a rule by "paths", not by "globs".',
      hosts: ['claude'],
      effect: 'The key is ignored, so the rule is not scoped to these files.',
      fix: 'Write "paths".',
      fixable: true
    }
  ])
  expect(JSON.stringify(lint(project(faults.find(([name]) => name === 'a token')[1])))).not.toContain('q7Lm')
})

test('a link loop and a dead link are named, and the other files are still linted', () => {
  const root = project({ [SKILL]: skill('b') })
  symlinkSync('..', join(root, '.claude/skills/loop'))
  symlinkSync('nowhere', join(root, '.claude/skills/dead'))
  expect(lint(root).map(({ file, code }) => `${file} ${code}`)).toEqual([
    `${SKILL} name-mismatch`,
    '.claude/skills/dead file-unreadable',
    '.claude/skills/loop file-unreadable'
  ])
})

test('a folder inside .claude can be linted by itself', () => {
  const root = project({ '.claude/skills/flat.md': skill('flat'), '.claude/rules/a.md': markdown('globs: a') })
  expect(alarms(join(root, '.claude'))).toEqual(['scope-key:2', 'file-ignored:1'])
  expect(alarms(join(root, '.claude/skills'))).toEqual(['file-ignored:1'])
})

test('the settings leave out files and codes, and a misspelt one is refused', () => {
  const root = project({ [SKILL]: skill('b'), 'samples/a/SKILL.md': '' })
  write(root, { 'skill-kit.json': { lint: { ignore: ['samples'], off: ['name-mismatch'] } } })
  expect(lint(root)).toEqual([])
  write(root, { 'skill-kit.json': { lint: { off: ['name-missmatch'] } } })
  expect(() => lint(root)).toThrow('Use "name-mismatch"')
  write(root, { 'skill-kit.json': { lint: { ignores: [] } } })
  expect(() => lint(root)).toThrow('"lint.ignores" is not a setting')
})

test('no front matter or configuration, however odd, breaks a check', () => {
  const root = project({})
  const key = fc.constantFrom(
    'name',
    'description',
    'paths',
    'globs',
    'applyTo',
    'metadata',
    'argument-hint',
    '__proto__'
  )
  const piece = fc.constantFrom(...'*{}[],:#"\'\\!&|>- a.(/', '\n  - ', '\n  ', 'null', '1')
  const entries = fc.array(fc.tuple(key, fc.string({ unit: piece, maxLength: 7 })), { maxLength: 3 })
  const section = fc.constantFrom('hooks', 'mcpServers', 'mcp', 'instructions', 'permissions', 'plugins', 'Stop')
  const config = fc.dictionary(section, fc.oneof(fc.jsonValue({ maxDepth: 3 }), fc.array(fc.string({ unit: piece }))))
  const texts = [
    SKILL,
    '.claude/rules/a.md',
    '.claude/agents/a.md',
    '.cursor/rules/a.mdc',
    '.github/instructions/a.instructions.md'
  ]
  const configs = ['.claude/settings.json', '.mcp.json', 'opencode.json', '.claude-plugin/marketplace.json']
  const holds = fc.property(entries, config, (pairs, value) => {
    const text = markdown(pairs.map((pair) => pair.join(': ')).join('\n'))
    write(
      root,
      Object.fromEntries([
        ...texts.map((file) => [file, text]),
        ...configs.map((file) => [file, JSON.stringify(value)])
      ])
    )
    expect(lint(root).filter(({ code }) => /^file-/.test(code))).toEqual([])
  })
  fc.assert(holds, { seed: 1, numRuns: 150 })
})

describe('fix', () => {
  test.each([
    [SKILL, '# why\nname: a\ndescription: Use when: "asked"', '# why\nname: a\ndescription: "Use when: \\"asked\\""'],
    [SKILL, 'name: a\ndescription: Sorts #42 first', 'name: a\ndescription: "Sorts #42 first"'],
    [SKILL, 'description: A\nargument-hint: [a] [b]', 'name: a\ndescription: A\nargument-hint: "[a] [b]"'],
    [SKILL, 'name: a\ndescription: One\n  and two: three', 'name: a\ndescription: "One and two: three"'],
    [
      '.claude/rules/a.md',
      'globs:\n  # why\n  - **/*.ts # these\n  - ./lib/**',
      'paths:\n  # why\n  - "**/*.ts" # these\n  - "lib/**"'
    ],
    ['.cursor/rules/a.mdc', 'globs: ["src/*.{js,ts}", "a/**"]', 'globs: src/*.js,src/*.ts,a/**']
  ])('in %s, repairs %j and keeps the rest as it was saved', (file, before, after) => {
    const saved = (keys) => `\uFEFF${markdown(keys, 'Żółć  \n\n\tend')}`.replaceAll('\n', '\r\n')
    const root = project({ [file]: saved(before) })
    fix(root)
    expect(read(root, file)).toBe(saved(after))
    expect(alarms(root)).toEqual([])
  })

  test.each(faults)('a repair of %s leaves no new alarm and nothing fixable', (_, files) => {
    const root = project(files)
    const before = alarms(root)
    const { fixed, remaining } = fix(root)
    expect(remaining.filter(({ fixable }) => fixable)).toEqual([])
    expect(alarms(root)).toEqual(fixed.length > 0 ? [] : before)
  })

  test('does not guess whether an indented line is text or a key', () => {
    expect(fix(project({ [SKILL]: skill('a', 'One\n  model: haiku') })).fixed).toEqual([])
  })

  test('moves a misplaced file, but never onto another', () => {
    const root = project({
      '.claude/skills/a.md': skill('a'),
      '.claude/rules/b.mdc': 'New',
      '.claude/rules/b.md': 'Old'
    })
    fix(root)
    expect(snapshot(root)).toEqual({ [SKILL]: skill('a'), '.claude/rules/b.mdc': 'New', '.claude/rules/b.md': 'Old' })
  })

  test('leaves alone a file in an unknown code page, and one outside the folder', () => {
    const outside = project({ 'SKILL.md': skill('b', 'Use: it') })
    const root = project({ [SKILL]: Buffer.from(skill('a', 'Café: open'), 'latin1') })
    symlinkSync(outside, join(root, '.claude/skills/b'))
    const before = [snapshot(root), snapshot(outside)]
    expect(fix(root).fixed).toEqual([])
    expect([snapshot(root), snapshot(outside)]).toEqual(before)
  })
})
