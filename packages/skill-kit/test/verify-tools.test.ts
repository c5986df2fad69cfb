import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { verify } from '../src/index.ts'
import { fence, project, skill } from './support.ts'

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: 'preserve',
  lib: ['es2020'],
  types: []
}
const checks = [
  { name: 'types', files: ['src/**/*.{ts,vue}'], run: 'vue-tsc' },
  { name: 'lint', files: ['**/*.js'], run: 'eslint {files}' },
  { name: 'tests', files: ['**/*.test.ts'], run: 'vitest run --maxWorkers=1 {files}' }
]
const skills = {
  sound: fence('ts file=src/sound.ts', "import { store } from './framework'\nstore.put('a')"),
  'renamed-method': fence('ts file=src/renamed.ts', "import { store } from './framework'\nstore.save('a')"),
  'wrong-prop': fence(
    'vue file=src/Page.vue',
    '<script setup lang="ts">\nimport Badge from \'./Badge.vue\'\n</script>\n<template><Badge label="a" colour="red" /></template>'
  ),
  'wrong-result':
    fence('ts file=src/total.ts', 'export const total = (a: number, b: number): number => a - b') +
    fence(
      'ts file=total.test.ts',
      "import { expect, test } from 'vitest'\nimport { total } from './src/total'\ntest('adds', () => {\n  expect(total(2, 1)).toBe(3)\n})"
    ),
  'missing-import': fence('ts file=missing.test.ts', "import './src/gone'"),
  'lint-fault': fence('js file=lint.js', 'export const a = 1\ndebugger')
}

test('with the real type checker, linter and test runner, each kind of rot is traced to its skill and line', async () => {
  const root = project({
    'skill-kit.json': { verify: { checks } },
    'package.json': { type: 'module' },
    'tsconfig.json': { compilerOptions, vueCompilerOptions: { strictTemplates: true }, include: ['src'] },
    'eslint.config.js': "export default [{ rules: { 'no-debugger': 'error' } }]",
    'src/framework.ts': 'export const store = { put: (key: string) => key }',
    'src/Badge.vue':
      '<script setup lang="ts">\ndefineProps<{ label: string }>()\n</script>\n<template>{{ label }}</template>',
    ...Object.fromEntries(
      Object.entries(skills).map(([name, body]) => [`.claude/skills/${name}/SKILL.md`, skill(name, undefined, body)])
    )
  })
  symlinkSync(join(import.meta.dirname, '../../../node_modules'), join(root, 'node_modules'))

  const { failures, rounds } = await verify(root)

  expect(rounds).toHaveLength(1)
  expect(failures.map(({ file, line, check, message }) => [`${file.split('/')[2]}:${line}`, check, message])).toEqual([
    ['lint-fault:8', 'lint', expect.stringContaining('no-debugger')],
    ['missing-import:7', 'tests', expect.stringContaining('./src/gone')],
    ['renamed-method:8', 'types', expect.stringContaining("Property 'save' does not exist")],
    ['wrong-prop:10', 'types', expect.stringContaining("'colour' does not exist")],
    ['wrong-result:13', 'tests', expect.stringContaining('expected 1 to be 3')]
  ])
}, 180_000)
