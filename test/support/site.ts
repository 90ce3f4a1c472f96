import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { serialize } from 'node:v8'
import { parseHTML } from 'linkedom'
import { SHOT } from './images'

const require = createRequire(import.meta.url)
const builds = new Map()

export const ROOT = resolve(import.meta.dirname, '..', '..')
export const ANTORA = join(ROOT, 'node_modules', '@antora', 'cli', 'bin', 'antora')
export const EXTENSION = join(ROOT, 'build', 'extension', 'index.js')
export const OUR_UI = join(ROOT, 'build', 'ui-bundle.zip')
export const PLAIN_UI = join(ROOT, 'test', 'fixtures', 'plain-ui')

/** Antora's default UI is not on npm and not ours to commit, so it is tested when DEFAULT_UI_BUNDLE names a copy. */
export const UIS = [
  ['our UI', OUR_UI],
  ['a UI with other partial names', PLAIN_UI],
  ...(process.env.DEFAULT_UI_BUNDLE ? [['the default UI', process.env.DEFAULT_UI_BUNDLE]] : []),
]

export function scratchDirectory() {
  return mkdtempSync(join(process.env.TEST_SCRATCH, 'site-'))
}

export function writeFiles(directory, files) {
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true })
    writeFileSync(join(directory, path), contents)
  }
}

/**
 * Writes a git repository with a playbook, and the component `guide` in the folder of that name.
 * `pages`, `images` and `partials` go into its ROOT module, and `files` anywhere: every antora.yml is a content source.
 * `config` is the extension's entry in the playbook, or false to leave it out.
 * Sites share a cache, which saves most of a small build's time, unless one `startsCold`.
 */
export function writeSite({
  pages = {},
  images = {},
  partials = {},
  files = {},
  config = {},
  ui = PLAIN_UI,
  playbook = {},
  startsCold = false,
}) {
  const directory = scratchDirectory()
  const inFamily = (family, entries) =>
    Object.entries(entries).map(([name, contents]) => [`guide/modules/ROOT/${family}/${name}`, contents])
  const all = {
    'guide/antora.yml': 'name: guide\nversion: ~\n',
    ...Object.fromEntries([
      ...inFamily('pages', Object.fromEntries(Object.entries(pages).map(([name, source]) => [`${name}.adoc`, source]))),
      ...inFamily('images', { 'shot.png': SHOT, ...images }),
      ...inFamily('partials', partials),
    ]),
    ...files,
  }
  const extensions = [...(config ? [{ require: EXTENSION, ...config }] : []), ...(playbook.antora?.extensions ?? [])]
  const hasSupplements = Object.keys(all).some((path) => path.startsWith('supplemental/'))
  writeFiles(directory, {
    ...all,
    'playbook.json': JSON.stringify({
      content: {
        sources: [
          {
            url: '.',
            branches: 'HEAD',
            start_paths: Object.keys(all)
              .filter((path) => path.endsWith('/antora.yml'))
              .map(dirname),
          },
        ],
      },
      output: { dir: './site' },
      ...playbook,
      site: { title: 'Test', ...playbook.site },
      antora: { extensions },
      ui: { bundle: { url: ui }, ...(hasSupplements && { supplemental_files: './supplemental' }), ...playbook.ui },
      runtime: { cache_dir: startsCold ? './cache' : join(process.env.TEST_SCRATCH, 'cache'), ...playbook.runtime },
    }),
  })
  cpSync(join(process.env.TEST_SCRATCH, '.git-template'), join(directory, '.git'), { recursive: true })
  return directory
}

const runHere = (parameters) => require('@antora/site-generator')(parameters, {})

/** A process holds one Asciidoctor and one logger, so another version of Antora gets its own. */
export function runAntora31(parameters) {
  const script = `require(${JSON.stringify(require.resolve('antora-generator-3.1'))})(process.argv.slice(1), {})`
  return promisify(execFile)(process.execPath, ['--eval', script, '--', ...parameters])
}

/** Runs the real Antora, by default in this process. */
export async function generate(directory, playbook = join(directory, 'playbook.json'), run = runHere) {
  const log = join(directory, 'log.json')
  writeFileSync(log, '')
  const options = [
    '--quiet',
    '--to-dir',
    join(directory, 'site'),
    '--log-format',
    'json',
    '--log-file',
    log,
    '--log-level',
    'info',
  ]
  // A playbook that was not written by `writeSite` shares the cache too.
  if (!playbook.endsWith('.json')) options.push('--cache-dir', join(process.env.TEST_SCRATCH, 'cache'))
  await run(['--playbook', playbook, ...options])
  const logged = readFileSync(log, 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line))
  const pathOf = (page) => join(directory, 'site', page.includes('.') ? page : `guide/${page}.html`)
  const html = (page = 'index') => readFileSync(pathOf(page), 'utf8')
  return {
    directory,
    html,
    /** Warnings and errors. */
    messages: logged.filter(({ level }) => level !== 'info'),
    notices: logged.filter(({ level, name }) => level === 'info' && name === 'antora-figures').map(({ msg }) => msg),
    has: (path) => existsSync(pathOf(path)),
    read: (path) => readFileSync(pathOf(path)),
    url: (page = 'index') => pathToFileURL(pathOf(page)).href,
    all: (selector, page = 'index') => [...parseHTML(html(page)).document.querySelectorAll(selector)],
  }
}

/** Tests that ask for the same site get one build, in whichever file they are. To change a site, use `writeSite`. */
export function buildSite(description) {
  const key = createHash('sha256').update(serialize(description)).digest('hex')
  if (!builds.has(key)) builds.set(key, generate(writeSite(description)))
  return builds.get(key)
}

/** A site of one page, whose source starts on line 1. */
export function buildPage(source, description = {}) {
  return buildSite({ ...description, pages: { index: source, ...description.pages } })
}
