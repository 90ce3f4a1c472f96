import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{extension,ui-bundle,test}/**/*.test.ts'],
    globalSetup: 'test/support/global-set-up.ts',
    setupFiles: 'test/support/seed.ts',
    // Most of a test is spent waiting for Antora or Chromium, so no core need be left free.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 15_000 } },
  },
})
