import { setImmediate } from 'node:timers/promises'

/** In milliseconds. A log gets a line of progress this often, since it cannot have one line that changes. */
const LOG_INTERVAL = 20_000

let loggedAt = performance.now()

interface Step {
  index: number
  total: number
  name: string
  /** What is looked for, where a command looks at images twice. */
  subject?: string
}

/** Runs one slow step. On a terminal, a line says which until it is over. */
export async function withProgress<Result>(
  { index, total, name, subject }: Step,
  step: () => Promise<Result>,
): Promise<Result> {
  // Ctrl+C is held back while the step before writes its files, and takes two turns of the event loop to arrive.
  await setImmediate()
  await setImmediate()
  const { stderr } = process
  const line = `Looking at ${index + 1} of ${total}${subject ? ` for ${subject}` : ''}: ${name}`
  if (!stderr.isTTY) {
    if (performance.now() - loggedAt > LOG_INTERVAL) {
      loggedAt = performance.now()
      console.error(line)
    }
    return step()
  }
  stderr.write(line.slice(0, (stderr.columns || 80) - 1))
  try {
    return await step()
  } finally {
    stderr.cursorTo(0)
    stderr.clearLine(0)
  }
}
