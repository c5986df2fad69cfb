import { availableParallelism } from 'node:os'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [vue()],
  test: {
    include: ['packages/*/test/**/*.test.ts', 'packages/services/*/test/**/*.test.ts', 'services/**/*.test.ts'],
    exclude: ['**/node_modules/**', '**/fixtures/**'],
    globalSetup: ['packages/store/test/postgres/global-setup.ts'],
    // Vitest's default gives one worker on two cores, and many tests only wait for another process.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Generous, because a limit here only catches a hang: no test asserts on time.
    testTimeout: 60_000,
    hookTimeout: 60_000
  }
})
