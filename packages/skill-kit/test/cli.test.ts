import { spawnSync } from 'node:child_process'
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { answerHook } from '../src/hook.ts'
import { bin, cli, markdown, project, read, skill } from './support.ts'

const broken = { '.claude/rules/my rule.md': markdown('globs: "src/**"') }

test('lint prints JSON and SARIF, and ends with 1 on an error only', () => {
  const root = project(broken)
  const json = cli(root, ['lint', root, '--format', 'json'])
  expect(json.status).toBe(1)
  expect(JSON.parse(json.stdout)).toMatchObject([
    { file: '.claude/rules/my rule.md', line: 2, severity: 'error', code: 'scope-key' }
  ])
  expect(JSON.parse(cli(root, ['lint', '--format', 'sarif']).stdout).runs[0].results).toMatchObject([
    {
      ruleId: 'scope-key',
      level: 'error',
      locations: [
        { physicalLocation: { artifactLocation: { uri: '.claude/rules/my%20rule.md' }, region: { startLine: 2 } } }
      ]
    }
  ])
  expect(cli(project({ '.claude/skills/a/SKILL.md': skill('b') }), ['lint']).status).toBe(0)
})

test('a command that cannot do its work ends with 2 and one line', () => {
  expect(cli(project({}), ['lint', 'nowhere'])).toMatchObject({
    status: 2,
    stderr: 'skill-kit: There is no folder nowhere.\n'
  })
})

test('sync --check fails on drift, and passes after a sync', () => {
  const root = project({ '.claude/rules/units.md': '# Units\n' })
  expect(cli(root, ['sync', '--check'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('units.mdc: would be created')
  })
  expect([cli(root, ['sync']).status, cli(root, ['sync', '--check']).status]).toEqual([0, 0])
})

test('list filters by capability, show adds the body, and prompt prints nothing else', () => {
  const root = project({
    '.claude/teams/data_team.md': markdown('capabilities: [queries]', 'Query with care.\n'),
    '.claude/skills/greet/SKILL.md': skill('greet')
  })
  const { stdout } = cli(root, ['list', '--capability', 'queries'])
  expect(stdout).toMatch(/team +data_team +project +4\n[^]*Claude Code/)
  expect(stdout).not.toContain('greet')
  expect(cli(root, ['show', 'greet']).stdout).toMatch(/name: greet\n[^]*# Title/)
  expect(cli(root, ['prompt', '--team', 'data-team']).stdout).toBe('Query with care.\n')
})

describe('hook', () => {
  const event = (cwd, path) =>
    JSON.stringify({ hook_event_name: 'PostToolUse', cwd, tool_name: 'Write', tool_input: { file_path: path } })

  test.each(['/', '\\'])('answers with context for the model, for a path with %s', async (separator) => {
    const root = project({ ...broken, '.claude/rules/other.md': markdown('globs: a') })
    const answer = JSON.parse(
      await answerHook(event(root, join(root, '.claude/rules/my rule.md').replaceAll('/', separator)))
    )
    expect(answer.hookSpecificOutput.hookEventName).toBe('PostToolUse')
    expect(answer.hookSpecificOutput.additionalContext).toContain('.claude/rules/my rule.md:2 error scope-key')
    expect(answer.hookSpecificOutput.additionalContext).not.toContain('other.md')
  })

  test('is silent for a sound file, any other file and input that is no event', async () => {
    const root = project({ ...broken, 'src/rules/a.md': markdown('globs: a'), '.claude/skills/a/SKILL.md': skill('a') })
    const files = ['src/rules/a.md', '.claude/skills/a/SKILL.md', '.claude/rules/gone.md']
    for (const input of [...files.map((file) => event(root, file)), '', 'null', '{"tool_input":1}']) {
      expect(await answerHook(input)).toBeUndefined()
    }
  })

  test("stays under the host's cap", async () => {
    const root = project({ 'CLAUDE.md': '[a](missing.md)\n'.repeat(150) })
    expect((await answerHook(event(root, 'CLAUDE.md'))).length).toBeLessThan(10_000)
  })

  test('as registered, does nothing before the install and reports after it', () => {
    const { command } = JSON.parse(read(import.meta.dirname, '../../../.claude/settings.json')).hooks.PostToolUse[0]
      .hooks[0]
    const root = project(broken)
    const options = {
      env: { ...process.env, CLAUDE_PROJECT_DIR: root },
      input: event(root, '.claude/rules/my rule.md'),
      encoding: 'utf8'
    }
    expect(spawnSync('sh', ['-c', command], options)).toMatchObject({ status: 0, stdout: '', stderr: '' })
    mkdirSync(join(root, 'node_modules/.bin'), { recursive: true })
    symlinkSync(bin, join(root, 'node_modules/.bin/skill-kit'))
    expect(spawnSync('sh', ['-c', command], options)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('scope-key')
    })
  })
})
