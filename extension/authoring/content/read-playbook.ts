import { readFileSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { lazily } from '../../base/lazily'
import { messageOf } from '../../base/text/message-of'
import type { AsciiDocConfig } from '../../hosts/antora/types'
import { readPlaybookConfig, type PlaybookConfig } from '../../settings/read-config'
import { findUpwards } from '../disk/paths'
import type { ContentRoot, Origin, RootFile } from './content-root'
import { loadAntora } from './load-antora'

/** How Antora tells the address of a repository from a path. */
const REMOTE_URL = /:(?:\/\/|[^/\\])/

const loadUserRequire = lazily<{ resolve(request: string, context: object): string }>(
  __dirname,
  '@antora/user-require-helper',
)

interface Model {
  dir: string
  antora: { extensions?: (string | { require?: string })[] }
  asciidoc: object
  content: { sources: { url: string }[] }
  runtime: object
}

/** What a playbook adds to the folders that a command is given. */
export interface PlaybookContent {
  /** As it was typed. */
  path: string
  /** Antora's own model of it. */
  model: object
  asciidoc: AsciiDocConfig
  figures: PlaybookConfig
  roots: ContentRoot[]
  /** The sources that are left out, since reading them would mean to fetch. */
  remoteUrls: string[]
}

/** Reads a playbook and its local sources with Antora's own code. It fetches nothing, and runs no extension. */
export async function readPlaybook(path: string): Promise<PlaybookContent> {
  const antora = loadAntora()
  try {
    // A playbook may leave its UI to the command line, and none is loaded here.
    const model = antora.buildPlaybook(['--playbook', path, '--ui-bundle-url', 'none'], process.env) as Model
    const isRemote = ({ url }: { url: string }) => REMOTE_URL.test(url)
    const sources = model.content.sources.filter((source) => !isRemote(source))
    const local = { ...model, content: { ...model.content, sources }, runtime: { ...model.runtime, quiet: true } }
    const aggregate = sources.length > 0 ? await antora.aggregateContent(local) : []
    return {
      path,
      model,
      asciidoc: antora.resolveAsciiDocConfig({ ...model, asciidoc: { ...model.asciidoc, extensions: [] } }),
      figures: readPlaybookConfig(ourEntryIn(model)),
      roots: (aggregate as { origins: Origin[]; files: RootFile[] }[]).flatMap(rootsOf),
      remoteUrls: model.content.sources.filter(isRemote).map(({ url }) => url.replace(/(?<=\/\/)[^/]*@/, '')),
    }
  } catch (cause) {
    throw new Error(`cannot read the playbook ${path}: ${messageOf(cause).replace(/^antora-figures: /, '')}`, { cause })
  }
}

/** The files of a worktree are read from disk when they are needed. Those of another branch cannot change. */
function rootsOf({ origins, files }: { origins: Origin[]; files: RootFile[] }): ContentRoot[] {
  return origins.map((origin) =>
    origin.worktree
      ? { origin, folder: realpathSync(join(origin.worktree, origin.startPath)) }
      : { origin, files: files.filter(({ src }) => src.origin === origin) },
  )
}

/** Without the keys that are Antora's own. */
function ourEntryIn({ antora, dir }: Model): object | undefined {
  const entries = (antora.extensions ?? []).map((entry) => (typeof entry === 'string' ? { require: entry } : entry))
  const ours = entries.find(({ require: request = '' }) => isThisPackage(request, dir))
  return ours && Object.fromEntries(Object.entries(ours).filter(([key]) => !/^(?:require|id|enabled|order)$/.test(key)))
}

function isThisPackage(request: string, dir: string): boolean {
  if (request === 'antora-figures') return true
  try {
    const entry = loadUserRequire().resolve(request, { dot: dir, paths: [dir] })
    const manifest = join(findUpwards(dirname(entry), 'package.json') ?? '', 'package.json')
    const { name, main = '' } = JSON.parse(readFileSync(manifest, 'utf8')) as { name?: string; main?: string }
    return name === 'antora-figures' && join(dirname(manifest), main) === entry
  } catch {
    return false
  }
}
