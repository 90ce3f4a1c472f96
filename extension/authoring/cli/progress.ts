/** Runs one slow step. On a terminal, a line says which until it is over. */
export async function withProgress<Result>(
  { index, total, name }: { index: number; total: number; name: string },
  step: () => Promise<Result>,
): Promise<Result> {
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
