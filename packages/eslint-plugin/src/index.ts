import type { ESLint, Linter } from 'eslint'
import { buttonsNeedForm } from './rules/buttons-need-form.ts'
import { noComposableInGetter } from './rules/no-composable-in-getter.ts'
import { noCursorOverride } from './rules/no-cursor-override.ts'
import { noPlaceholderBranch } from './rules/no-placeholder-branch.ts'
import { noWriteOutsideEvent } from './rules/no-write-outside-event.ts'

const serviceRules = { 'no-write-outside-event': noWriteOutsideEvent }
const frontRules = {
  'no-composable-in-getter': noComposableInGetter,
  'no-placeholder-branch': noPlaceholderBranch,
  'no-cursor-override': noCursorOverride,
  'buttons-need-form': buttonsNeedForm
}

// ESLint and typescript-eslint describe the same rule objects with types that do not fit each other.
const rules = { ...serviceRules, ...frontRules } as unknown as ESLint.Plugin['rules']
const plugin: ESLint.Plugin = { meta: { name: '@livewright/eslint-plugin', namespace: 'livewright' }, rules }

function switchOn(some: object): Linter.Config {
  const entries = Object.keys(some).map((name) => [`livewright/${name}`, 'error'] as const)
  return { plugins: { livewright: plugin }, rules: Object.fromEntries(entries) }
}

/** Every rule, for the folders of a Livewright app. */
export const livewrightRules: Linter.Config[] = [
  { files: ['services/**/*.{js,ts}'], ignores: ['**/*.test.*'], ...switchOn(serviceRules) },
  { files: ['front/**/*.{js,ts,vue}'], ...switchOn(frontRules) }
]

export default plugin
