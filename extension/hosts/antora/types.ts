import type { Readable } from 'node:stream'
import type { Document, Registry } from '../../base/asciidoctor/types'

// The part of Antora's extension API that this package uses. Antora ships no declarations.

export interface Playbook {
  dir?: string
  site: { url?: string; keys?: Partial<Record<string, unknown>> }
  ui: { outputDir: string }
  output: { dir?: string; destinations?: { provider: string; path?: string }[] }
  runtime: { cacheDir?: string; quiet?: boolean; fetch?: boolean }
  asciidoc?: { attributes?: Partial<Record<string, unknown>> }
  env: Partial<Record<string, string>>
}

export interface ResourceId {
  component: string
  version: string
  module: string
  family: string
  relative: string
}

export interface ContentFile {
  contents: Buffer
  src: ResourceId & { path: string; abspath?: string; origin?: { startPath?: string } }
  /** Absent for a file that is not published. */
  out?: { path: string }
  pub?: { url: string; rootPath?: string; moduleRootPath?: string }
}

/** The files of one component version, before Antora sorts them into families. */
export interface ContentBucket {
  name: string
  version: string
  files: ContentFile[]
  origins?: { descriptor?: { ext?: { figures?: unknown } } }[]
}

export interface PageContext {
  file: ContentFile
  contentCatalog: ContentCatalog
  config: AsciiDocConfig
}

export interface AsciidoctorExtension {
  /** Set on our own. */
  isOurs?: boolean
  register(registry: Registry, context: PageContext): void
}

export interface AsciiDocConfig {
  attributes?: Partial<Record<string, unknown>>
  extensions?: AsciidoctorExtension[]
}

export interface ComponentVersion {
  name: string
  version: string
  /** Of its start page. */
  url?: string
  asciidoc?: AsciiDocConfig
  /** Set once the navigation is built. */
  navigation?: NavigationItem[]
}

export interface NavigationItem {
  /** HTML. */
  content?: string
  url?: string
  /** The end of `url`, from its `#`. */
  hash?: string
  urlType?: 'internal' | 'external' | 'fragment'
  items?: NavigationItem[]
}

export interface ContentCatalog {
  getComponents(): { versions: ComponentVersion[] }[]
  getComponentVersion(component: string, version: string): ComponentVersion | undefined
  addFile(file: { src: ResourceId; contents: Buffer }): ContentFile
  getFiles(): ContentFile[]
  findBy(criteria: Partial<ResourceId>): ContentFile[]
  getPages(filter: (page: ContentFile) => unknown): ContentFile[]
  resolveResource(
    spec: string,
    context: ResourceId,
    family: string,
    families: string[],
  ): ContentFile | undefined | false
}

export interface UiFile {
  type: 'asset' | 'helper' | 'layout' | 'partial' | 'static'
  path: string
  stem: string
  contents: Buffer
  out?: { dirname: string; basename: string; path: string }
}

export interface UiCatalog {
  findByType(type: UiFile['type']): UiFile[]
  addFile(file: UiFile): void
}

export interface SiteFile {
  contents?: Buffer | Readable
  mediaType?: string
  out?: { path: string }
}

export interface SiteCatalog {
  getFiles(): SiteFile[]
  addFile(file: SiteFile): void
}

export interface Logger {
  info(details: object, message: string): void
  warn(details: object, message: string): void
  error(details: object, message: string): void
}

export interface Variables {
  playbook: Playbook
  contentAggregate: ContentBucket[]
  contentCatalog: ContentCatalog
  uiCatalog: UiCatalog
  siteCatalog: SiteCatalog
}

export interface GeneratorFunctions {
  loadAsciiDoc: (page: ContentFile, contentCatalog?: ContentCatalog, config?: AsciiDocConfig) => Document
  publishFiles: (playbook: unknown, catalogs: unknown) => Promise<unknown>
}

/** It is handed the variables only if it declares exactly one parameter. */
type Listener = (variables: Variables) => void | Promise<void>

export interface GeneratorContext {
  module: { path: string }
  getFunctions(): GeneratorFunctions
  replaceFunctions(functions: GeneratorFunctions): void
  getLogger(name: string): Logger
  once(event: string, listener: Listener): void
  on(event: string, listener: Listener): void
  rawListeners(event: string): Listener[]
  removeAllListeners(event: string): void
}
