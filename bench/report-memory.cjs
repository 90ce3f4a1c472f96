// Preloaded into a measured process, where a TypeScript loader would be measured too.
const { writeSync } = process.getBuiltinModule('node:fs')
const { isMainThread } = process.getBuiltinModule('node:worker_threads')

if (isMainThread) process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)))
