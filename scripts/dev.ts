import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { watch } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import sirv from 'sirv'

const root = join(__dirname, '..')
const port = Number(process.env.PORT ?? 5252)
const SETTLE_MS = 150

/** In the order in which they run. */
const STEPS = [
  { script: 'build:ui', sources: ['ui-bundle'] },
  { script: 'build:extension', sources: ['extension'] },
  { script: 'site', sources: ['ui-bundle', 'extension', 'docs', 'antora-playbook.yml'] },
]

const due = new Set(STEPS)
let isBuilding = false
let timer: NodeJS.Timeout | undefined

async function build(): Promise<void> {
  if (isBuilding) return
  isBuilding = true
  for (let step; (step = STEPS.find((candidate) => due.has(candidate)));) {
    due.delete(step)
    await once(spawn(`npm run --silent ${step.script}`, { cwd: root, shell: true, stdio: 'inherit' }), 'exit')
  }
  isBuilding = false
  console.log(`Serving http://127.0.0.1:${port}/ and watching for changes`)
}

for (const source of new Set(STEPS.flatMap(({ sources }) => sources))) {
  watch(join(root, source), { recursive: true }, () => {
    for (const step of STEPS) if (step.sources.includes(source)) due.add(step)
    clearTimeout(timer)
    timer = setTimeout(() => void build(), SETTLE_MS)
  })
}

createServer(sirv(join(root, 'build', 'site'), { dev: true })).listen(port, '127.0.0.1', () => void build())
