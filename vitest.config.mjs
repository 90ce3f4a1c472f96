import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{extension,ui-bundle,test}/**/*.test.ts'],
    globalSetup: 'test/support/global-set-up.ts',
    setupFiles: 'test/support/seed.ts',
    // Loading Antora anew for each file would take a tenth of the run.
    isolate: false,
    // A test mostly waits for one other process, so a core each keeps them all busy.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 15_000 } },
  },
})
