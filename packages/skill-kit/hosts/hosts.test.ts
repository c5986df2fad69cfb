import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, cpSync, mkdirSync, openSync, readFileSync, symlinkSync } from 'node:fs'
import { networkInterfaces } from 'node:os'
import { dirname, join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { discover, lint, load, pack, sync } from '../src/index.ts'
import { bin, project, read, skill, write } from '../test/support.ts'
import { startScriptedModel } from './scripted-model.ts'

const repository = join(import.meta.dirname, '../../..')
const example = join(import.meta.dirname, '../examples/grading')
const claude = join(import.meta.dirname, 'node_modules/.bin/claude')
const opencode = join(import.meta.dirname, 'node_modules/.bin/opencode')

beforeAll(() => {
  const addresses = Object.values(networkInterfaces()).flat()
  expect(
    addresses.filter((address) => !address.internal),
    'run this with "npm run test:hosts"'
  ).toEqual([])
})

/** Runs a program with a cleared environment, a temporary home and a dummy key. */
async function runHost(program, words, cwd, modelUrl = 'http://127.0.0.1:9') {
  const home = project({})
  const env = {
    PATH: `${dirname(process.execPath)}:/usr/bin:/bin`,
    HOME: home,
    TMPDIR: home,
    ANTHROPIC_API_KEY: 'dummy',
    ANTHROPIC_BASE_URL: modelUrl,
    CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: '1',
    OPENCODE_DISABLE_MODELS_FETCH: '1'
  }
  // Files, because a host may exit before a pipe has taken a long answer.
  const outputs = ['stdout', 'stderr'].map((name) => openSync(join(home, name), 'w'))
  const [status] = await once(
    spawn(program, words, { cwd, env, stdio: ['ignore', ...outputs], timeout: 200_000 }),
    'exit'
  )
  outputs.forEach(closeSync)
  return { status, stdout: read(home, 'stdout'), stderr: read(home, 'stderr') }
}

/** The repository's own instructions and the example skill, away from anything else that a host might find. */
function bundledInstructions() {
  const root = project({ 'package.json': '{ "name": "bundled", "version": "1.0.0" }' })
  for (const source of [repository, example])
    cpSync(join(source, '.claude'), join(root, '.claude'), { recursive: true })
  return root
}

async function skillsOfOpenCode(root) {
  const { stdout } = await runHost(opencode, ['debug', 'skill'], root)
  return JSON.parse(stdout).filter(({ location }) => location.startsWith(root))
}

test('OpenCode lists every bundled skill, with the description that skill-kit reads', async () => {
  const root = bundledInstructions()
  const ours = discover(root).filter(({ kind }) => kind === 'skill')
  const byName = (skills) => Object.fromEntries(skills.map(({ name, description }) => [name, description.trim()]))

  expect(ours.length).toBeGreaterThan(0)
  expect(byName(await skillsOfOpenCode(root))).toEqual(byName(ours))
})

test('OpenCode accepts what sync writes', async () => {
  const root = project({
    '.claude/rules/units.md': '# Units\n',
    '.mcp.json': '{ "mcpServers": { "docs": { "command": "true", "args": ["--stdio"] } } }'
  })
  sync(root)
  const { stdout } = await runHost(opencode, ['debug', 'config'], root)

  expect(JSON.parse(stdout)).toMatchObject({
    instructions: ['.claude/rules/**/*.md'],
    mcp: { docs: { type: 'local', command: ['true', '--stdio'] } }
  })
})

test('the linter raises an alarm for exactly those skills that OpenCode drops or misreads', async () => {
  const described = 'description: Does a job. Use it always.'
  const keys = {
    plain: `name: plain\n${described}`,
    wrapped: 'name: wrapped\ndescription: Does a job.\n  Use it always.',
    folded: 'name: folded\ndescription: >-\n  Does a job.\n  Use it always.',
    nameless: described,
    4040: `name: 4040\n${described}`,
    colon: 'name: colon\ndescription: Does a job.\n  Use it: always.',
    quotes: 'name: quotes\ndescription: "Does a "job". Use it always."',
    hash: 'name: hash\ndescription: Does a job #1. Use it always.',
    list: 'name: list\ndescription: [Does a job]',
    twice: `name: twice\n${described}\n${described}`,
    hints: `name: hints\n${described}\nargument-hint: [a] [b]`
  }
  const root = project(
    Object.fromEntries(
      Object.entries(keys).map(([name, text]) => [`.claude/skills/${name}/SKILL.md`, `---\n${text}\n---\nBody\n`])
    )
  )
  const whole = (await skillsOfOpenCode(root)).filter(({ description }) => description?.endsWith('Use it always.'))
  const flagged = new Set(lint(root).map(({ file }) => file.split('/')[2]))

  expect(whole.map(({ name }) => name).sort()).toEqual(['folded', 'plain', 'wrapped'])
  expect(
    Object.keys(keys)
      .filter((name) => !flagged.has(name))
      .sort()
  ).toEqual(['folded', 'plain', 'wrapped'])
})

test('Claude Code validates the plugin and the marketplace that pack makes', async () => {
  const root = bundledInstructions()
  const { plugin, marketplace } = pack(root)
  for (const folder of [plugin, marketplace]) {
    const { status, stdout } = await runHost(claude, ['plugin', 'validate', '--strict', folder], root)
    expect(status, stdout).toBe(0)
  }
})

test('Claude Code offers every bundled skill, and loads a scoped rule only with its files', async () => {
  const root = bundledInstructions()
  write(root, { 'services/notes/note.ts': 'export {}\n' })
  await using model = await startScriptedModel([
    { name: 'Read', input: { file_path: join(root, 'services/notes/note.ts') } },
    { name: 'Skill', input: { skill: 'design-service' } }
  ])

  const { status, stderr } = await runHost(claude, ['-p', 'Plan a service.'], root, model.url)

  expect(status, stderr).toBe(0)
  const [atStart, afterRead, afterSkill] = model.requests.map((request) => JSON.stringify(request))
  const holds = (request, text) => request.includes(JSON.stringify(text).slice(1, -1))
  const ours = (wanted) => discover(root).filter(({ kind }) => kind === wanted)
  const rulesIn = (request) =>
    ours('rule')
      .filter((rule) => holds(request, load(rule).body.trim()))
      .map(({ name }) => name)
  expect(ours('skill').filter(({ name, description }) => !holds(atStart, `${name}: ${description.trim()}`))).toEqual([])
  expect(rulesIn(atStart)).toEqual(['architecture'])
  expect(rulesIn(afterRead)).toContain('event-sourcing')
  expect(rulesIn(afterRead)).not.toContain('vue')
  expect(afterRead).not.toContain('# Design a service')
  expect(afterSkill).toContain('# Design a service')
})

test("the hook's finding reaches the model", async () => {
  const root = project({ '.claude/settings.json': readFileSync(join(repository, '.claude/settings.json')) })
  mkdirSync(join(root, 'node_modules/.bin'), { recursive: true })
  symlinkSync(bin, join(root, 'node_modules/.bin/skill-kit'))
  const writing = (name, content) => ({
    name: 'Write',
    input: { file_path: join(root, `skills/${name}/SKILL.md`), content }
  })
  await using model = await startScriptedModel([
    writing('sound', skill('sound')),
    writing('cut', skill('cut', 'Sorts ticket #42.'))
  ])

  const { status, stderr } = await runHost(
    claude,
    ['-p', 'Write two skills.', '--permission-mode', 'acceptEdits'],
    root,
    model.url
  )

  expect(status, stderr).toBe(0)
  const [, afterSound, afterCut] = model.requests.map(({ messages }) => JSON.stringify(messages))
  expect(afterSound).not.toContain('skill-kit found')
  expect(afterCut).toContain('skills/cut/SKILL.md:3 error yaml-comment-cut')
})

test('run offers the example skill, loads it on demand, and grants only the stated tools', async () => {
  const root = project({ '.claude/teams/exam_board.md': '---\nteam: Exam Board\n---\nAnswer as the exam board.\n' })
  cpSync(example, root, { recursive: true })
  symlinkSync(join(import.meta.dirname, 'node_modules'), join(root, 'node_modules'))
  await using model = await startScriptedModel([
    { name: 'Skill', input: { skill: 'grade-marks' } },
    { name: 'Read', input: { file_path: join(root, 'data/marks.csv') } },
    { name: 'Write', input: { file_path: join(root, 'out/grades.csv'), content: 'student\n' } }
  ])

  const words = [bin, 'run', 'Grade data/marks.csv', '--tools', 'Read,Write', '--team', 'exam-board']
  const { status, stdout, stderr } = await runHost(process.execPath, words, root, model.url)

  expect(status, stderr).toBe(0)
  expect(stdout).toBe('Finished.\n')
  const [offered, loaded, withMarks] = model.requests.map((request) => JSON.stringify(request))
  // The host adds a placeholder of its own to the list.
  const tools = model.requests[0].tools.map(({ name }) => name).filter((name) => name !== 'DeferredToolPlaceholder')
  expect(tools.sort()).toEqual(['Read', 'Skill', 'Write'])
  expect(offered).toContain('Answer as the exam board.')
  expect(offered).toContain('grade-marks: Turns a CSV of marks into grades')
  expect(offered).not.toContain('Distinction')
  expect(loaded).toContain('Distinction')
  expect(withMarks).toContain('S04,22,29,31')
  expect(read(root, 'out/grades.csv')).toBe('student\n')
})
