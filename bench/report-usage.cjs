// Preloaded into a measured process, where a TypeScript loader would be measured too.
const { writeSync } = process.getBuiltinModule('node:fs')
const { isMainThread } = process.getBuiltinModule('node:worker_threads')

if (isMainThread) {
  /** @type {string[]} */
  const threads = []
  process.on('worker', () => threads.push('a thread'))
  process.on('exit', () => {
    const loaded = Object.keys(require.cache).join()
    const heavyModules = [
      ...['sharp', 'plantuml/core', 'viz-js', 'resvg'].filter((name) => loaded.includes(name)),
      ...threads,
    ]
    writeSync(3, JSON.stringify({ megabytes: process.resourceUsage().maxRSS / 1024, heavyModules }))
  })
}
