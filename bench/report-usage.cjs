// Preloaded into a measured process and those that it starts, where a TypeScript loader would be measured too.
const { appendFileSync, readFileSync } = process.getBuiltinModule('node:fs')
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
    // On Linux, the usage of a process starts from its parent's.
    const status = process.platform === 'linux' ? readFileSync('/proc/self/status', 'utf8') : ''
    const kilobytes = Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS)
    const usage = { megabytes: kilobytes / 1024, heavyModules }
    appendFileSync(process.env.BENCH_USAGE_FILE ?? '', `${JSON.stringify(usage)}\n`)
  })
}
