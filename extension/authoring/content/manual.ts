import { readFileSync, realpathSync, statSync } from 'node:fs'
import { basename } from 'node:path'
import { decodeText } from '../../base/text/decode-text'
import type { ContentFile } from '../../hosts/antora/types'
import { regionsFilesOf } from '../../regions/file/file-names'
import { sha256Of } from '../../regions/file/inspect-regions'
import { DEFAULT_SETTINGS } from '../../settings/options'
import { homeOf, isImageName, isPageName, isUnder } from '../disk/paths'
import { buildCatalog, siteConfigOf, type Catalog } from './build-catalog'
import { findLooseImage } from './find-loose-image'
import { loadAntora } from './load-antora'
import type { PageReading } from './page-reading'
import { readPage, type PageSource } from './read-page'
import type { Scope, Survey } from './scope'

const MAY_SHOW_IMAGE = /image:|include::/
/** In the order in which they are read. Those after the first are read as a part of the pages that include them. */
const TEXT_FAMILIES = ['page', 'nav', 'partial']
/** An unpublished page has no address, and Antora needs one to convert its links. */
const ANY_ADDRESS = { url: '/page.html', moduleRootPath: '.' }
/** Otherwise Asciidoctor fetches a remote image that is to be inlined. */
const NO_FETCHING = { 'allow-uri-read': null }

/** Files as they are about to be saved, by path. */
export type Drafts = ReadonlyMap<string, Buffer>

export type OnUnread = (page: string, error: unknown) => void

/** The pages and images in a scope, as they lay on disk when it was made. What the files hold is read when asked for. */
export class Manual {
  /** Under the given paths. In a component, only those that Antora publishes. */
  readonly images: readonly string[]
  /** The same, and after them the partials. */
  readonly pages: readonly string[]
  /** Those, and every other page that could be affected by a change to them. */
  readonly allPages: readonly string[]
  private readonly reachableImages: ReadonlySet<string>
  private readonly readings = new Map<string, { stamp: string; sources: string[]; reading?: PageReading }>()
  readonly catalog: Catalog | undefined
  /** Without Antora, or with a faulty antora.yml, images can still be worked on. Reading a page throws this. */
  private readonly catalogError: unknown
  private readSource: (path: string) => Buffer = () => Buffer.of()

  constructor(
    readonly scope: Scope,
    readonly survey: Survey = scope.survey(),
  ) {
    try {
      const sources = { ...survey, playbook: scope.playbook, read: (path: string) => this.readSource(path) }
      if (survey.components.length > 0) this.catalog = buildCatalog(sources)
    } catch (error) {
      this.catalogError = error
    }
    const classified = this.catalog?.files ?? new Map<string, ContentFile>()
    const given = survey.files.filter((path) => (isImageName(path) || isPageName(path)) && scope.isGiven(path))
    const isLoose = !given.some((path) => classified.has(path))
    const isNamed = (path: string) => isLoose || scope.given.includes(path)
    const isPublished = (path: string) => isImageName(path) && classified.get(path)?.out !== undefined
    const images = given.filter(
      (path) => isImageName(path) && (isNamed(path) || isPublished(path) || regionsFilesOf(path).length > 0),
    )
    const texts = TEXT_FAMILIES.flatMap((family) =>
      [...classified].flatMap(([path, file]) => (isTextOf(family, file) ? path : [])),
    )
    const loosePages = given.filter((path) => isPageName(path) && isNamed(path) && !texts.includes(path))
    const selected = new Set(given)
    this.images = [...new Set(images.map(homeOf))]
    this.pages = [
      ...loosePages,
      ...texts.filter((path) => selected.has(path) && classified.get(path)?.src.family !== 'nav'),
    ]
    // Outside a component, all that is known to belong to a page is what lies around it.
    const looseAround = survey.files.filter((path) => isLoose && isPageName(path) && isUnder(scope.root, path))
    this.allPages = [...new Set([...loosePages, ...looseAround, ...texts])]
    const shown = this.pages.length > 0 ? survey.files.filter(loosePages.length > 0 ? isImageName : isPublished) : []
    this.reachableImages = new Set([...this.images, ...shown.map(homeOf)])
  }

  /** Whether the pages of the components are known, and so all that could use an image. */
  get isWhole(): boolean {
    return this.catalogError === undefined && this.allPages.length > 0
  }

  /** Whether an image is under the given paths, or could be shown by a page that is. */
  reaches(image: string): boolean {
    return this.reachableImages.has(image)
  }

  /** Of each of `pages` that may have an image. A partial is read by itself only if none of them includes it. */
  readAll(onUnread: OnUnread, pages = this.pages): PageReading[] {
    const included = new Set<string>()
    return pages.flatMap((page) => {
      try {
        const { family, abspath = '' } = this.catalog?.files.get(page)?.src ?? {}
        if (family === 'partial' && included.has(abspath)) return []
        const reading = this.readIfChanged(page)
        for (const source of reading?.sources.keys() ?? []) included.add(source)
        return reading ?? []
      } catch (error) {
        onUnread(page, error)
        return []
      }
    })
  }

  /** `attributes` count where the site sets nothing. */
  read(page: string, drafts: Drafts = new Map(), attributes: object = {}): PageReading {
    const source = this.open(page, drafts, attributes)
    return { page, sources: source.sources, ...readPage(source) }
  }

  /** A page that is ready to be converted. That has to happen before the next one is opened. */
  open(page: string, drafts: Drafts = new Map(), attributes: object = {}): PageSource {
    if (this.catalogError !== undefined) throw this.catalogError as Error
    const { catalog, scope } = this
    const sources = new Map<string, string>()
    this.readSource = (path) => {
      // It may have become a link since it was listed.
      if (!scope.holds(path) && !(path === realpathSync(page) && scope.given.includes(page)))
        throw new Error(`${scope.nameOf(path)} is no longer there`)
      const contents = drafts.get(path) ?? readFileSync(path)
      sources.set(path, sha256Of(contents))
      return Buffer.from(decodeText(contents))
    }
    const path = realpathSync(page)
    const contents = this.readSource(path)
    if (contents.includes('\r') && !contents.includes('\n')) throw new LineEndError()
    const own = catalog?.files.get(page)
    const file = Object.create(own ?? looseFileOf(page), {
      contents: { value: contents },
      pub: { value: own?.pub ?? ANY_ADDRESS },
    }) as ContentFile
    const content = own && catalog?.content
    const version = content?.getComponentVersion(file.src.component, file.src.version)
    const config = version?.asciidoc ?? siteConfigOf(scope.playbook)
    const findImage = (target: string) => {
      const image = content?.resolveResource(target, file.src, 'image', ['image'])
      const loose = content
        ? undefined
        : findLooseImage(target, { path: page, text: String(contents) }, this.survey.files)
      const found = image && image.out ? catalog?.pathOf(image) : loose
      return found === undefined ? undefined : homeOf(found)
    }
    return {
      path,
      file,
      config,
      sources,
      settings: (version && catalog?.settings.get(version)) ?? DEFAULT_SETTINGS,
      load: (register) =>
        loadAntora().loadAsciiDoc(file, content, {
          ...config,
          attributes: { ...attributes, ...config.attributes, ...NO_FETCHING },
          extensions: [{ register }],
        }),
      findImage,
      drafts,
    }
  }

  /** Undefined for a page that certainly has no image. */
  private readIfChanged(page: string): PageReading | undefined {
    const known = this.readings.get(page)
    if (known && known.stamp === stampOf(known.sources)) return known.reading
    const reading = MAY_SHOW_IMAGE.test(decodeText(readFileSync(page))) ? this.read(page) : undefined
    const sources = [page, ...(reading?.sources.keys() ?? [])]
    this.readings.set(page, { stamp: stampOf(sources), sources, reading })
    return reading
  }
}

/** A build cannot read such a page either, so it has no figure that a change could break. */
export class LineEndError extends Error {
  constructor() {
    super('its lines end with CR alone, so Asciidoctor reads it as one line; save it with LF or CRLF')
  }
}

/** Antora publishes no page or partial that has a name with `_` on its way. Such a partial can still be included. */
function isTextOf(family: string, { src, out }: ContentFile): boolean {
  if (src.family !== family || !src.relative.endsWith('.adoc')) return false
  return family === 'page' ? out !== undefined : !`/${src.relative}`.includes('/_')
}

function looseFileOf(page: string) {
  const name = basename(page)
  const src = { component: '', version: '', module: 'ROOT', family: 'page', relative: name, path: name }
  return { src, path: name, dirname: '.' }
}

function stampOf(paths: readonly string[]): string {
  return paths.map((path) => statSync(path, { throwIfNoEntry: false })?.ctimeMs).join()
}
