import { execFile } from 'node:child_process'
import { cpSync, globSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { promisify } from 'node:util'
import { ANTORA, ROOT, writeSite } from './site'

/** A site with its own copy of the extension, which finds none of the packages that match `lacking`. */
export function runWithout(lacking, { pages = { index: 'Text' }, config }) {
  const extensions = [{ require: './own/build/extension/index.js', ...config }]
  const directory = writeSite({ pages, config: false, playbook: { antora: { extensions } } })
  for (const path of ['build/extension', 'build/ui-overlay', 'package.json'])
    cpSync(join(ROOT, path), join(directory, 'own', path), { recursive: true })
  for (const name of globSync(['[!@]*', '@*/*'], { cwd: join(ROOT, 'node_modules') })) {
    if (lacking.test(name.replace(sep, '/'))) continue
    const link = join(directory, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(join(ROOT, 'node_modules', name), link, 'junction')
  }
  async function run() {
    const options = { cwd: directory, env: { ...process.env, NODE_PATH: '' } }
    const parameters = [ANTORA, '--log-level=info', '--log-format=pretty', 'playbook.json']
    const {
      code = 0,
      stdout,
      stderr,
    } = await promisify(execFile)(process.execPath, parameters, options).catch((error) => error)
    return { code, output: stdout + stderr }
  }
  return { directory, run, html: () => readFileSync(join(directory, 'site', 'guide', 'index.html'), 'utf8') }
}
