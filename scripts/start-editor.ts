import { spawn } from 'node:child_process'
import { join } from 'node:path'

export const CLI = join(__dirname, '..', 'build', 'extension', 'authoring', 'cli', 'index.js')

/** Runs the built `edit` command, and waits for the address that it prints. */
export async function startEditor(path: string, env = process.env): Promise<{ address: string; stop: () => void }> {
  const command = spawn(process.execPath, [CLI, 'edit', '--no-open', path], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const stop = () => {
    // Right after a save, the command may miss a signal that it can catch.
    command.kill('SIGKILL')
    process.off('exit', stop)
  }
  process.once('exit', stop)
  let output = ''
  for await (const chunk of command.stdout) {
    output += String(chunk)
    const address = /http:\S+(?=\s)/.exec(output)?.[0]
    if (address) return { address, stop }
  }
  throw new Error(`The editor did not start: ${output}`)
}
