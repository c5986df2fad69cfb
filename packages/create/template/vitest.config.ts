import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [vue()],
  test: {
    // The tests in e2e/ run on node:test, with `npm run e2e`.
    include: ['services/**/*.test.ts', 'front/src/**/*.test.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000
  }
})
