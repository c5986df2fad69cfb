import { chmodSync, mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { verify } from '../src/index.ts'
import { formatReport } from '../src/verify/format.ts'
import { bin, fence, project, read, snapshot } from './support.ts'

const run = {
  name: 'run',
  files: ['**/*.cjs'],
  run: `node -e "for (const f of process.argv.slice(1)) require('./' + f)" {files}`
}

/** A project whose rules are these documents, and whose check loads each laid script. */
function withRules(rules, files = {}, settings = {}) {
  const documents = Object.entries(rules).map(([name, parts]) => [`.claude/rules/${name}.md`, [parts].flat().join('')])
  return project({
    ...Object.fromEntries(documents),
    'skill-kit.json': { verify: { checks: [run], ...settings } },
    ...files
  })
}
const summarise = ({ failures }) =>
  failures.map(({ file, line, message }) => `${file.replace('.claude/rules/', '')}:${line} ${message}`)
const failuresOf = async (root, options) => summarise(await verify(root, options))
const containing = (...texts) => texts.map((text) => expect.stringContaining(text))

describe('marks', () => {
  test.each([
    ['js', 'is not marked'],
    ['', 'is not marked'],
    ['js File=a.cjs', 'Use file'],
    ['js fails="x"', 'needs file=PATH'],
    ['js file=../a.cjs', 'not a plain path'],
    ['js file=node_modules/a.cjs', 'not a plain path'],
    ['js file=a.cjs fails=""', 'with a value'],
    ['js file=a.cjs fails=x check=types', 'has no check "types"'],
    ['js file=a.cjs fails=x passes=run', 'names another check'],
    ['js file=a.cjs fails=x check=run passes=types', 'has no check "types" that reads'],
    ['js file=a.cjs append', 'no such file'],
    ['js file=old.cjs after="two"', 'No line of old.cjs holds "two"'],
    ['css file=a.css', 'No check in skill-kit.json reads a.css']
  ])('a block marked %j fails', async (info, message) => {
    const root = withRules({ a: ['# A\n\n', fence(info, '1')] }, { 'old.cjs': '// one\n' })
    expect(await failuresOf(root, { planOnly: true })).toEqual([
      expect.stringMatching(new RegExp(`^a.md:3 .*${message}`))
    ])
  })

  test('unchecked blocks are counted, and JSON must parse', async () => {
    const report = await verify(
      withRules({ a: [fence('js unchecked="a sketch"', '...'), fence('json file=a.json', '{\n"a" 1\n}')] })
    )
    expect(summarise(report)).toEqual(containing('a.md:6 a.json is not valid JSON'))
    expect(formatReport(report)).toContain(
      '1 example, 0 mistakes, 0 shell, 1 unchecked.\nCovered by a check: js 0 of 1, json 1 of 1.'
    )
  })

  test('further documents are read, saved on Windows too, and a name narrows the run', async () => {
    const files = { 'docs/guide.md': `\uFEFF${fence('js file=g.cjs', '1\nnope()')}`.replaceAll('\n', '\r\n') }
    const root = withRules({ a: fence('js', '1') }, files, { documents: ['docs/*.md'] })
    expect(await failuresOf(root, { only: ['docs/guide.md'] })).toContainEqual(
      expect.stringMatching(/^docs\/guide.md:3 .*nope/s)
    )
    await expect(verify(root, { only: ['typo'] })).rejects.toThrow('"typo" is no skill')
  })
})

describe('rounds', () => {
  test('documents that add to the same files share one run, and the project is not touched', async () => {
    const log = join(project({}), 'runs')
    const feature = (name) => [
      fence(`js file=${name}.cjs`, `module.exports = '${name}'`),
      fence('js file=list.cjs after="["', `require('./${name}.cjs'),`),
      fence('js file=list.cjs append', 'const once = 1'),
      fence('json file=texts.json merge', `{ "menu": { "${name}": 1 } }`)
    ]
    const script = `require('fs').appendFileSync(${JSON.stringify(log)}, JSON.stringify([require('./list.cjs'), require('./texts.json')]))
      require('fs').mkdirSync('node_modules/.cache', { recursive: true }); require('fs').writeFileSync('node_modules/.cache/a', require('dep'))`
    const files = { 'list.cjs': 'module.exports = [\n]\n', 'texts.json': { menu: { old: 1 } }, 'check.cjs': script }
    const installed = { 'node_modules/dep/index.js': "module.exports = 'dep'", 'node_modules/.cache/old': '' }
    const root = withRules(
      { a: feature('a'), b: feature('b') },
      { ...files, ...installed },
      { checks: [{ name: 'all', run: 'node check.cjs' }] }
    )
    const before = snapshot(root)

    expect(await failuresOf(root)).toEqual([])
    expect(JSON.parse(read('', log))).toEqual([['b', 'a'], { menu: { old: 1, a: 1, b: 1 } }])
    expect(snapshot(root)).toEqual(before)
  })

  test('a version of a file is checked although another document or a later block replaces it', async () => {
    const [bad, good] = [fence('js file=a.cjs', 'nope()'), fence('js file=a.cjs', '1')]
    const found = await failuresOf(withRules({ a: bad, b: good, c: [bad, good] }))
    expect([...new Set(found.map((text) => text.split(' ')[0]))]).toEqual(['a.md:2', 'c.md:2'])
  })

  test('an addition that the project has already is not made again', async () => {
    const blocks = [
      fence('js file=list.cjs append', 'const twice = 1'),
      fence('js file=list.cjs after="const list"', "'a',"),
      fence('js file=use.cjs', "require('assert').deepEqual(require('./list.cjs'), ['z', 'a'])")
    ]
    const followed = "const list = [\n  'z',\n  'a'\n]\nmodule.exports = list\nconst twice = 1\n"
    expect(await failuresOf(withRules({ a: blocks }, { 'list.cjs': followed }))).toEqual([])
  })

  test('a replaced line shares a round with additions, and not with another replacement', async () => {
    const replacing = (code) => fence('js file=a.cjs replace="old"', code)
    const roundsOf = async (rules) => (await verify(withRules(rules, { 'a.cjs': '// old\n' }))).rounds.length
    expect(await roundsOf({ a: replacing('1'), b: fence('js file=a.cjs append', '2') })).toBe(1)
    expect(await roundsOf({ a: replacing('1 // old'), b: replacing('2') })).toBe(2)
  })

  test("a document may use another's files only if it says so", async () => {
    const [lender, borrower] = [fence('js file=lib/a.cjs', '1'), fence('js file=b.cjs', "require('./lib/a.cjs')")]
    expect(await failuresOf(withRules({ a: lender, b: borrower }))).toEqual(
      containing('b.md:2 ./lib/a.cjs exists only in')
    )
    const declared = withRules({ a: lender, b: ['<!-- verify: needs a -->\n', borrower] })
    expect(await failuresOf(declared, { only: ['b'], isolate: true })).toEqual([])
  })

  test('a failure that names no line is traced to its document', async () => {
    const rules = Object.fromEntries(
      [...'abcd'].map((name) => [name, fence(`js file=${name}.cjs`, `process.exitCode ||= ${+(name === 'c')}`)])
    )
    expect(await failuresOf(withRules(rules))).toEqual(containing('c.md:1 The step fails'))
  })

  test('a broken check is reported once, and one that hangs is ended', async () => {
    const rules = { a: fence('js file=a.cjs', '1'), b: fence('js file=b.cjs', '1') }
    const broken = withRules(rules, {}, { checks: [{ name: 'types', run: 'no-such-checker' }] })
    expect(await failuresOf(broken)).toEqual(containing('skill-kit.json:1 The step fails alike'))
    const hanging = withRules(
      { a: fence('js file=a.cjs', 'setTimeout(() => {}, 50_000)') },
      {},
      { checks: [{ ...run, timeout: 0.2 }] }
    )
    expect(await failuresOf(hanging)).toEqual(containing('did not end within 0.2 s'))
  })

  test('a block laid over a workspace package is seen through its link', async () => {
    const blocks = [
      fence('js file=packages/lib/index.cjs', 'exports.fresh = () => {}'),
      fence('js file=use.cjs', "require('lib').fresh()")
    ]
    const root = withRules(
      { a: blocks },
      { 'packages/lib/package.json': { main: 'index.cjs' }, 'packages/lib/index.cjs': '', 'node_modules/.keep': '' }
    )
    symlinkSync('../packages/lib', join(root, 'node_modules/lib'))
    expect(await failuresOf(root)).toEqual([])
  })
})

test('a mistake can be held to another check', async () => {
  const mistake = (name, code) => fence(`js file=${name}.cjs fails="boom is not" check=run passes=style`, code)
  const style = { name: 'style', run: `node style.js {files}` }
  const script = `for (const file of process.argv.slice(2).filter((name) => require('fs').readFileSync(name).includes(';')))
    console.log(file + ':1 has a semicolon'), (process.exitCode = 1)`
  const rules = { a: mistake('a', 'boom()'), b: mistake('b', 'boom();') }

  expect(await failuresOf(withRules(rules, { 'style.js': script }, { checks: [style, run] }))).toEqual([
    'b.md:2 b.cjs:1 has a semicolon'
  ])
  expect(await failuresOf(withRules({ a: rules.a }, {}, { checks: [style, run] }))).toEqual(containing('a.md:1'))
})

test('a mistake must fail with its own message, and stays out of the right examples', async () => {
  const mistake = (name, code) => fence(`js file=${name}.cjs fails="boom is not defined"`, code)
  const root = withRules({
    a: [mistake('a', 'boom()'), fence('js file=a.cjs', '1')],
    b: mistake('b', '1'),
    c: mistake('c', 'other()'),
    d: mistake('d', 'boom()')
  })
  expect(await failuresOf(root)).toEqual([
    'b.md:1 The block must fail with "boom is not defined", but it passes.',
    expect.stringMatching(/^c.md:1 .*"run" said.*other is not defined/s)
  ])
})

test('the commands of a shell block must exist with their flags, and are not run', async () => {
  const lines = [
    "# A comment with an odd ' mark",
    'PORT=1 kit lint . \\',
    '  --fix --format=json | cat > out.txt && cd ..',
    'npm run tidy -- --strict',
    'fnm exec -- npx kit new skill "a --b"',
    "cat <<'END'\nnot a command\nEND",
    'kit lint --fixx',
    'kit lnt',
    'npm run gone',
    'npm run tidy -- --loose',
    'no-such-program -v',
    'npx not-installed',
    'mkdir -p a'
  ]
  const files = { 'package.json': { scripts: { tidy: 'echo && kit lint' } }, 'go.sh': '' }
  const root = withRules({ a: [fence('sh', lines.join('\n')), fence('console', '$ ./go.sh\nsome output')] }, files, {
    externalCommands: ['fnm']
  })
  mkdirSync(join(root, 'node_modules/.bin'), { recursive: true })
  symlinkSync(bin, join(root, 'node_modules/.bin/kit'))
  chmodSync(join(root, 'go.sh'), 0o755)

  const report = await verify(root)
  expect(summarise(report)).toEqual(
    containing(
      'a.md:10 "kit lint --help" does not list --fixx',
      'a.md:11 kit has no command "lnt"',
      'a.md:12 package.json has no script "gone"',
      'a.md:13 "kit lint --help" does not list --loose',
      'a.md:14 There is no command "no-such-program"',
      'a.md:15 "not-installed" is not installed'
    )
  )
  expect(report.flagsUnchecked).toBe(1)
})
