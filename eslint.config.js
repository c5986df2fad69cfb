import js from '@eslint/js'
import { livewrightRules } from '@livewright/eslint-plugin'
import { defineConfig, globalIgnores } from 'eslint/config'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import typescript from 'typescript-eslint'
import { packageRules } from './packages/eslint.rules.js'

export default defineConfig(
  globalIgnores(['**/dist/', 'data/', 'vendor/']),
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/essential'],
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }] }
  },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  livewrightRules,
  // A page's file name is its route.
  { files: ['**/src/pages/**/*.vue'], rules: { 'vue/multi-word-component-names': 'off' } },
  packageRules
)
