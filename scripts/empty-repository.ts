import { execFileSync } from 'node:child_process'

/** Antora reads a working tree, but only of a repository that has a commit. */
export function createEmptyRepository(directory: string): void {
  const git = (...parameters: string[]) => execFileSync('git', parameters, { cwd: directory, stdio: 'ignore' })
  git('init', '--template=')
  git(
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.org',
    'commit',
    '--allow-empty',
    '--no-gpg-sign',
    '-m',
    'Start',
  )
}
