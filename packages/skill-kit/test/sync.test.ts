import { mkdirSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { sync } from '../src/index.ts'
import { alarms, markdown, project, read, skill, snapshot, write } from './support.ts'

const sources = {
  '.claude/rules/style.md': markdown(
    'paths:\n  - "src/**/*.{js,ts}"\n  - "*.css"',
    '# Style: ours\n\nSee [more](../skills/a/SKILL.md).\n'
  ),
  '.claude/rules/units.md': '# Units\n\nUse millimetres.\n',
  '.claude/skills/a/SKILL.md': skill('a'),
  '.mcp.json': {
    mcpServers: {
      local: { command: 'node', args: ['${CLAUDE_PROJECT_DIR}/server.js'], env: { KEY: '${KEY}' } },
      remote: { type: 'http', url: 'https://example.com/mcp' }
    }
  }
}
const everyHost = { hosts: ['cursor', 'opencode', 'codex', 'copilot'], flatCursorSkills: true }
const pending = (root, options) =>
  sync(root, { ...options, dryRun: true }).changes.filter(({ action }) => action !== 'unchanged')

test('each host gets the form that it reads', () => {
  const root = project(sources)
  sync(root, everyHost)

  expect(read(root, '.cursor/rules/style.mdc')).toMatch(
    /^---\ndescription: Style - ours\nglobs: src\/\*\*\/\*.js,src\/\*\*\/\*.ts,\*\*\/\*.css\nalwaysApply: false\n---\n/
  )
  expect(read(root, '.cursor/rules/style.mdc')).toContain('[more](../../.claude/skills/a/SKILL.md)')
  expect(read(root, '.cursor/rules/units.mdc')).toContain('alwaysApply: true')
  expect(read(root, '.github/instructions/style.instructions.md')).toContain(
    'applyTo: "src/**/*.js,src/**/*.ts,**/*.css"'
  )
  expect(read(root, '.agents/skills/a/SKILL.md')).toBe(skill('a'))
  expect(read(root, '.cursor/skills/a.md')).toContain('name: "a"')
  expect(read(root, 'AGENTS.md')).toContain('Use millimetres.')
  expect(alarms(root)).toEqual([])
})

test('the servers of .mcp.json reach Cursor and OpenCode in their own spelling', () => {
  const root = project(sources)
  sync(root)
  expect(JSON.parse(read(root, '.cursor/mcp.json')).mcpServers).toEqual({
    local: { command: 'node', args: ['${workspaceFolder}/server.js'], env: { KEY: '${env:KEY}' } },
    remote: { url: 'https://example.com/mcp' }
  })
  expect(JSON.parse(read(root, 'opencode.json'))).toMatchObject({
    instructions: ['.claude/rules/**/*.md'],
    mcp: {
      local: { type: 'local', command: ['node', './server.js'], environment: { KEY: '{env:KEY}' } },
      remote: { type: 'remote', url: 'https://example.com/mcp' }
    }
  })
})

test('a dry run writes nothing, and a second run has nothing to do, also after a CRLF checkout', () => {
  const root = project(sources)
  const before = snapshot(root)
  expect(pending(root, everyHost).length).toBeGreaterThan(5)
  expect(snapshot(root)).toEqual(before)
  sync(root, everyHost)
  const after = snapshot(root)
  sync(root, everyHost)
  expect(snapshot(root)).toEqual(after)
  write(root, Object.fromEntries(Object.entries(after).map(([file, text]) => [file, text.replaceAll('\n', '\r\n')])))
  expect(pending(root, everyHost)).toEqual([])
})

test("it keeps the user's files, entries and comments, and takes back only its own", () => {
  const own = {
    'opencode.json':
      '{\n  // Ours.\n  "instructions": [\n    "NOTES.md" // Keep.\n  ],\n  "mcp": { "mine": { "enabled": false } }\n}\n',
    'AGENTS.md': '# Ours\n\nBe kind.\n',
    '.cursor/rules/mine.mdc': markdown('alwaysApply: true')
  }
  const root = project({ ...sources, ...own })
  sync(root)
  expect(read(root, 'opencode.json')).toMatch(/\/\/ Ours\.[^]*"NOTES\.md"[^]*\/\/ Keep\.[^]*"mine"/)
  expect(read(root, 'AGENTS.md')).toMatch(/^# Ours\n\nBe kind\.\n\n<!-- skill-kit:begin/)

  sync(root, { hosts: [] })
  expect(Object.keys(snapshot(root))).toEqual(Object.keys({ ...sources, ...own }).sort())
  expect(read(root, 'AGENTS.md')).toBe(own['AGENTS.md'])
  expect(read(root, 'opencode.json').replace(/\s/g, '')).toBe(own['opencode.json'].replace(/\s/g, ''))
})

test('a hand edit is reported and kept until forced, even when its source goes', () => {
  const root = project(sources)
  sync(root)
  write(root, {
    '.cursor/rules/units.mdc': 'Mine',
    'AGENTS.md': read(root, 'AGENTS.md').replace('## Rules', '## Laws')
  })
  rmSync(join(root, '.claude/rules/units.md'))

  const edited = sync(root).changes.filter(({ action }) => action === 'edited')
  expect(edited.map(({ file }) => file)).toEqual(['.cursor/rules/units.mdc', 'AGENTS.md'])
  expect(read(root, '.cursor/rules/units.mdc')).toBe('Mine')
  sync(root, { force: true })
  expect(snapshot(root)).not.toHaveProperty(['.cursor/rules/units.mdc'])
  expect(read(root, 'AGENTS.md')).toContain('## Rules')
})

test('a file that it did not write is not overwritten', () => {
  const root = project({ ...sources, '.cursor/rules/units.mdc': 'Older than the tool' })
  expect(sync(root).changes).toContainEqual({ file: '.cursor/rules/units.mdc', action: 'edited' })
  expect(read(root, '.cursor/rules/units.mdc')).toBe('Older than the tool')
})

test('listed sub-projects get the sources and the derived files', () => {
  const root = project({ ...sources, 'apps/shop/a.ts': '', 'skill-kit.json': { sync: { subprojects: ['apps/shop'] } } })
  sync(root)
  expect(read(root, 'apps/shop/.claude/skills/a/SKILL.md')).toBe(skill('a'))
  expect(read(root, 'apps/shop/.cursor/rules/units.mdc')).toBe(read(root, '.cursor/rules/units.mdc'))
  expect(pending(root)).toEqual([])
})

test.each([
  [{ 'opencode.json': '{ "a": ' }, 'opencode.json:1 is not valid JSON'],
  [{ '.claude/rules/bad.md': markdown('paths:\n  - **/*.ts') }, 'bad.md:2'],
  [{ '.claude/rules/bad.md': markdown('globs: "src/**"') }, '"globs"'],
  [{ 'skill-kit.json': { sync: { subprojects: ['../out'] } } }, 'a path inside the project']
])('a broken input stops it before anything is written: %j', (files, message) => {
  const root = project({ ...sources, ...files })
  const before = snapshot(root)
  expect(() => sync(root)).toThrow(message)
  expect(snapshot(root)).toEqual(before)
})

test('it does not write through a link', () => {
  const root = project({ ...sources, 'CLAUDE.md': 'Ours\n' })
  mkdirSync(join(root, '.agents'))
  symlinkSync('../.claude/skills', join(root, '.agents/skills'))
  symlinkSync('CLAUDE.md', join(root, 'AGENTS.md'))
  expect(sync(root, { hosts: ['codex'] }).notes).toHaveLength(2)
  sync(root, { hosts: [] })
  expect(read(root, 'CLAUDE.md')).toBe('Ours\n')
  expect(read(root, '.claude/skills/a/SKILL.md')).toBe(skill('a'))
})
