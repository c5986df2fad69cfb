import { defineConfig } from 'vitest/config'

// `npm run test:create`: whole projects outside the checkout, with the commands that their users run.
export default defineConfig({
  test: { testTimeout: 30 * 60_000, hookTimeout: 10 * 60_000, reporters: 'verbose' }
})
