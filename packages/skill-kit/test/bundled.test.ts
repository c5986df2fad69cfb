import { statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { discover, lint, load, verify } from '../src/index.ts'
import { startCosts } from '../src/load/start-costs.ts'
import { makeCopy, readSource } from '../src/verify/scratch.ts'
import { project, read } from './support.ts'

const repository = join(import.meta.dirname, '../../..')
const found = discover(repository)
const [skills, rules] = ['skill', 'rule'].map((wanted) => found.filter(({ kind }) => kind === wanted))
const bytesOf = (paths) => paths.reduce((sum, path) => sum + statSync(path).size, 0)
const fileOf = (skill) => `.claude/skills/${skill}/SKILL.md`

describe("the repository's own instructions", () => {
  test('stay within their budgets', () => {
    const atStart = startCosts(repository, found).find(({ host }) => host === 'claude')

    expect(atStart.files).toContain('.claude/rules/architecture.md')
    expect(bytesOf(atStart.files.map((file) => join(repository, file)))).toBeLessThan(4_000)
    expect(bytesOf(rules.map(({ path }) => path))).toBeLessThan(20_000)
    expect(skills.filter(({ description }) => description.length > 260).map(({ name }) => name)).toEqual([])
  })

  test('have no error or warning', () => {
    expect(lint(repository).filter(({ severity }) => severity !== 'info')).toEqual([])
  })

  test.each(skills.map((skill) => [skill.name, skill]))('%s says when to use it, and how to check', (_, skill) => {
    expect(skill.description).toMatch(/\. Use (when|before|for) /)
    expect(
      load(skill)
        .body.match(/^## .*/gm)
        .at(-1)
    ).toBe('## Check the result')
  })

  test('have nine in ten of their blocks compiled, and test every service that they build', async () => {
    const { blocks, failures } = await verify(repository, { only: ['.claude'], planOnly: true })
    const code = blocks.filter(({ language }) => language === 'ts' || language === 'vue')
    const opening = ({ file, line }) => read(repository, file).split('\n')[line - 1]
    const filesWith = (wanted) =>
      new Set(code.filter((block) => block.kind === 'example' && wanted(block)).map(({ file }) => file))
    const building = filesWith((block) => /file=services\/\w+\/(index|definition)\.ts/.test(opening(block)))
    const tested = filesWith(({ checks }) => checks.includes('tests'))

    expect(failures).toEqual([])
    expect(code.filter(({ checks }) => checks.includes('types')).length / code.length).toBeGreaterThanOrEqual(0.9)
    expect(building.size).toBeGreaterThan(0)
    expect([...building.difference(tested)]).toEqual([])
  })
})

test('when the framework changes under the skills, verify names the skill and the line', async () => {
  const copy = makeCopy(readSource(repository, []), project({}))
  const edit = (file, change) => {
    const changed = change(read(copy, file))
    expect(changed, file).not.toBe(read(copy, file))
    writeFileSync(join(copy, file), changed)
  }
  edit('packages/framework/src/data/model.ts', (text) => text.replaceAll('indexCountGet', 'countByIndex'))
  edit('packages/vue/src/lists/range-viewer.ts', (text) => text.replaceAll('canDropTop', 'dropsTop'))
  edit('packages/protocol/src/validators.ts', (text) => text.replace("'tooSmall'", "'tooLow'"))
  // The mistakes and the other checks would only add time.
  const only = ['actions-views-triggers', 'range-lists', 'models-and-relations'].map(fileOf)
  for (const file of only) edit(file, (text) => text.replace(/^(```\w+) .* fails=.*/gm, '$1 unchecked'))
  edit('skill-kit.json', (text) => {
    const { verify } = JSON.parse(text)
    const checks = verify.checks.filter(({ name }) => name === 'types' || name === 'tests')
    return JSON.stringify({ verify: { ...verify, checks } })
  })

  const { failures } = await verify(copy, { only })

  const reported = failures.map(({ file, line, check, message }) => {
    return { file, check, message, source: read(copy, file).split('\n')[line - 1] }
  })
  const failure = (skill, check, source, message) => ({
    file: fileOf(skill),
    check,
    source: expect.stringContaining(source),
    message: expect.stringContaining(message)
  })
  expect(reported.filter(({ check }) => check === 'types')).toEqual([
    failure('actions-views-triggers', 'types', 'Firing.indexCountGet(', "'indexCountGet' does not exist"),
    failure('range-lists', 'types', 'can-drop-top', 'canDropTop')
  ])
  expect(reported).toContainEqual(failure('models-and-relations', 'tests', 'rows: 0', 'to match object'))
}, 600_000)
