import { readFileSync, realpathSync } from 'node:fs'
import { posix, relative, sep } from 'node:path'
import { resolveSettings } from '../../hosts/antora/resolve-settings'
import type {
  AsciiDocConfig,
  ComponentVersion,
  ContentBucket,
  ContentCatalog,
  ContentFile,
} from '../../hosts/antora/types'
import type { Settings } from '../../settings/options'
import { readPlaybookConfig } from '../../settings/read-config'
import { isImageName, isUnder } from '../disk/paths'
import { readContentRoot, type ContentRoot, type Origin, type RootFile } from './content-root'
import { loadAntora } from './load-antora'
import type { PlaybookContent } from './read-playbook'

const NO_LOG = { info: () => undefined, warn: () => undefined, error: () => undefined }

export interface Catalog {
  content: ContentCatalog
  /** Those on disk, by the path at which Antora finds each. Its `src.abspath` has every link followed. */
  files: ReadonlyMap<string, ContentFile>
  /** With the files that Antora drops, which a diagram may still include. */
  buckets: readonly ContentBucket[]
  pathOf(file: ContentFile): string | undefined
  settings: ReadonlyMap<ComponentVersion, Settings>
}

export interface CatalogSources {
  /** The folders that have an antora.yml, and the files in them. */
  components: readonly string[]
  files: readonly string[]
  playbook: PlaybookContent | undefined
  /** It is asked for a file of text each time that one is included. */
  read: (path: string) => Buffer
}

interface Bucket {
  name: string
  version: string
  files: RootFile[]
  origins: Origin[]
}

/** The attributes of a site. Without a playbook, `btn:` and `menu:` are taken to be on. */
export function siteConfigOf(playbook: PlaybookContent | undefined): AsciiDocConfig {
  return playbook?.asciidoc ?? loadAntora().resolveAsciiDocConfig({ asciidoc: { attributes: { experimental: '@' } } })
}

/** Has Antora's classifier sort the files, as in a build. */
export function buildCatalog({ components, files, playbook, read }: CatalogSources): Catalog {
  const named = playbook?.roots ?? []
  const others = components.filter((folder) => !named.some((root) => 'folder' in root && root.folder === folder))
  const paths = new Map<object, string>()
  const filesOf = (root: ContentRoot): RootFile[] => {
    if ('files' in root) return root.files.map(({ path, contents }) => describeFile(path, root.origin, contents))
    return files
      .filter((path) => isUnder(root.folder, path) && !path.endsWith('~'))
      .map((path) => {
        const file = describeFile(relative(root.folder, path).split(sep).join('/'), root.origin, Buffer.of())
        paths.set(file.src, path)
        return file
      })
  }
  const buckets = gatherBuckets([...named, ...others.map(readContentRoot)], filesOf)
  const sources = buckets.map((bucket) => ({ ...bucket, files: [...bucket.files] }))
  const site = { site: {}, ...playbook?.model }
  const content = loadAntora().classifyContent(site, buckets, siteConfigOf(playbook))

  const contentsOf = (path: string) => (isImageName(path) && !/\.svg$/i.test(path) ? readFileSync(path) : read(path))
  const onDisk = new Map<string, ContentFile>()
  for (const file of content.getFiles()) {
    const path = paths.get(file.src)
    if (path === undefined) continue
    const abspath = (file.src.abspath = realpathSync(path))
    onDisk.set(path, Object.defineProperty(file, 'contents', { get: () => contentsOf(abspath) }))
  }
  for (const file of sources.flatMap(({ files: own }) => own)) {
    const path = paths.get(file.src)
    if (path === undefined || Object.getOwnPropertyDescriptor(file, 'contents')?.get) continue
    file.src.abspath = realpathSync(path)
    Object.defineProperty(file, 'contents', { get: () => contentsOf(realpathSync(path)) })
  }
  for (const page of content.getPages(() => true)) addHeader(page, content)
  const config = playbook?.figures ?? readPlaybookConfig(undefined)
  const settings = resolveSettings(content, buckets, config, NO_LOG)
  return {
    content,
    files: onDisk,
    buckets: sources as unknown as ContentBucket[],
    pathOf: ({ src }) => paths.get(src),
    settings,
  }
}

function describeFile(path: string, origin: Origin, contents: Buffer): RootFile {
  const { base: basename, name: stem, ext: extname } = posix.parse(path)
  const src = { path, basename, stem, extname, origin }
  return { path, contents, src }
}

/** One component version may have several roots. A worktree takes the place of a branch that has the same files. */
function gatherBuckets(roots: readonly ContentRoot[], filesOf: (root: ContentRoot) => RootFile[]): Bucket[] {
  const buckets = new Map<string, Bucket>()
  for (const root of roots.toSorted((a, b) => Number('files' in a) - Number('files' in b))) {
    const { descriptor } = root.origin
    const files = filesOf(root)
    const known = buckets.get(`${descriptor.version}@${descriptor.name}`)
    const knownPaths = new Set(known?.files.map(({ path }) => path).filter((path) => path.includes('/')))
    const isCopy = files.some(({ path }) => knownPaths.has(path))
    if (isCopy && 'files' in root) continue
    const version = descriptor.version + (isCopy ? `-copy-${buckets.size}` : '')
    const former = isCopy ? undefined : known
    buckets.set(`${version}@${descriptor.name}`, {
      ...former,
      // The classifier changes what it is given.
      ...structuredClone(descriptor),
      version,
      files: [...(former?.files ?? []), ...files],
      origins: [...(former?.origins ?? []), root.origin],
    })
  }
  return [...buckets.values()]
}

/** A build reads the header of each page first, which gives a reference to it its text. Here that waits for one. */
function addHeader(page: ContentFile, content: ContentCatalog): void {
  const { loadAsciiDoc, extractAsciiDocMetadata } = loadAntora()
  let header: object | undefined
  const readHeader = () => {
    const { abspath, component, version } = page.src
    const contents = abspath === undefined ? page.contents : readFileSync(abspath)
    const config = { ...content.getComponentVersion(component, version)?.asciidoc, headerOnly: true }
    return extractAsciiDocMetadata(
      loadAsciiDoc(Object.create(page, { contents: { value: contents } }) as ContentFile, content, config),
    )
  }
  Object.defineProperty(page, 'asciidoc', { get: () => (header ??= readHeader()) })
}
