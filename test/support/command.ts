import { spawnSync } from 'node:child_process'
import { CLI } from '../../scripts/start-editor'

/** What a command reads from images is kept out of the user's own cache. */
export const COMMAND_ENV = { ...process.env, XDG_CACHE_HOME: `${process.env.TEST_SCRATCH}/.cache` }

export function runCommand(cwd, ...parameters) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...parameters], {
    cwd,
    env: COMMAND_ENV,
    encoding: 'utf8',
  })
  return { status, stdout, stderr }
}

export function git(cwd, ...parameters) {
  const { status, stderr } = spawnSync(
    'git',
    ['-c', 'user.name=Test', '-c', 'user.email=test@example.org', ...parameters],
    { cwd, encoding: 'utf8' },
  )
  if (status !== 0) throw new Error(stderr)
}

export function commitAll(cwd) {
  git(cwd, 'add', '--all')
  git(cwd, 'commit', '--quiet', '--no-gpg-sign', '--message', 'Change')
}
