import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { project, read, skill } from '../test/support.ts'

test('the packed tarball works in an unrelated repository, as a command and as a typed library', () => {
  const root = project({
    'package.json': '{ "name": "unrelated", "version": "2.0.0", "type": "module" }',
    '.claude/skills/greet/SKILL.md': skill('greet'),
    '.claude/rules/units.md':
      '---\nglobs: src/**\n---\n# Units\n\n```js file=src/unit.js\nexport const unit = 1\n```\n',
    'skill-kit.json': '{ "verify": { "checks": [{ "name": "run", "run": "node {files}" }] } }',
    'use.ts':
      "import { lint, type Finding } from '@livewright/skill-kit'\nconst found: Finding[] = lint('.')\nconsole.log(found[0]?.code)\n"
  })
  const run = (program, words, cwd = root) => execFileSync(program, words, { cwd, encoding: 'utf8', stdio: 'pipe' })
  const kit = (...words) => run(join(root, 'node_modules/.bin/skill-kit'), words)
  run('pnpm', ['pack', '--out', join(root, 'kit.tgz')], join(import.meta.dirname, '..'))
  run('npm', ['install', '--no-audit', '--no-fund', '--prefix', root, './kit.tgz'])

  expect(run(process.execPath, ['use.ts'])).toBe('scope-key\n')
  expect(run('tsc', ['--noEmit', '--strict', '--module', 'nodenext', 'use.ts'])).toBe('')
  expect(kit('lint', '--fix')).toContain('0 errors, 0 warnings')
  kit('sync')
  expect(read(root, '.cursor/rules/units.mdc')).toContain('globs: src/**\n')
  expect(kit('verify')).toContain('1 round, 0 failures')
  expect(kit('pack')).toContain('unrelated-2.0.0.zip')
  expect(kit('list', '--no-home', '--dir', 'node_modules/@livewright/skill-kit/examples/grading')).toContain(
    'grade-marks'
  )
  expect(() => kit('run', 'Hello')).toThrow('"run" needs the Claude Agent SDK')
})
