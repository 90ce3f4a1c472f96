import { setImmediate } from 'node:timers/promises'

/** Runs one slow step. On a terminal, a line says which until it is over. */
export async function withProgress<Result>(
  { index, total, name }: { index: number; total: number; name: string },
  step: () => Promise<Result>,
): Promise<Result> {
  // Ctrl+C is held back while the step before writes its files, and takes two turns of the event loop to arrive.
  await setImmediate()
  await setImmediate()
  const { stderr } = process
  if (!stderr.isTTY) return step()
  stderr.write(`Looking at ${index + 1} of ${total}: ${name}`.slice(0, (stderr.columns || 80) - 1))
  try {
    return await step()
  } finally {
    stderr.cursorTo(0)
    stderr.clearLine(0)
  }
}
