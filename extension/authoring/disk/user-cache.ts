import { homedir } from 'node:os'
import { join } from 'node:path'

/** A folder among the user's caches. A manual need not have a playbook, and nothing is to show up in its git status. */
export function userCacheOf(name: string): string {
  const { env, platform } = process
  const usual = platform === 'darwin' ? join(homedir(), 'Library', 'Caches') : join(homedir(), '.cache')
  return join([env.XDG_CACHE_HOME, env.LOCALAPPDATA].find(Boolean) ?? usual, 'antora-figures', name)
}
