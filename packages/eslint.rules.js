import { layerRules } from './eslint.layers.js'

/** For the framework's sources. A created project gets eslint.config.js without the lines that name this. */
export const packageRules = [
  {
    files: ['packages/**/src/**/*.{ts,vue}'],
    ignores: ['**/test/**'],
    languageOptions: { parserOptions: { project: ['./packages/tsconfig.json'], extraFileExtensions: ['.vue'] } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error'
    }
  },
  ...layerRules
]
