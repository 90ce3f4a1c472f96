import * as fc from 'fast-check'

// The same cases on every run. For a longer hunt: FUZZ_RUNS=100000 FUZZ_SEED=7 npx vitest run extension
fc.configureGlobal({ seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 200) })
