import { readFileSync, statSync } from 'node:fs'
import { basename, posix } from 'node:path'
import { decodeText } from '../../base/text/decode-text'
import type { AsciidoctorExtension } from '../../hosts/antora/types'
import { newRegionsFileFor, regionsFilesOf } from '../../regions/file/file-names'
import { sha256Of } from '../../regions/file/inspect-regions'
import { isImageName } from '../../regions/file/survey-folder'
import { DEFAULT_SETTINGS } from '../../settings/options'
import { buildCatalog, SITE_CONFIG, type Catalog } from './build-catalog'
import { findLooseImage } from './find-loose-image'
import { loadAntora } from './load-antora'
import type { PageReading } from './page-reading'
import { placeInComponent, type ComponentPlace } from './place-in-component'
import { readPage } from './read-page'
import { isPageName, type Scope } from './scope'

const MAY_SHOW_IMAGE = /image:|^include::.*(?:\.adoc|\})\[/m

/** Files as they are about to be saved, by path. */
export type Drafts = ReadonlyMap<string, Buffer>

/** The pages and images in a scope, as they lay on disk when it was made. What the files hold is read when asked for. */
export class Manual {
  /** Under the given path. In a component, only those that Antora publishes. */
  readonly images: readonly string[]
  /** The same, and after them the partials. */
  readonly pages: readonly string[]
  private readonly places = new Map<string, ComponentPlace>()
  private readonly readings = new Map<string, { stamp: string; reading: PageReading }>()
  private catalog: Catalog | undefined
  private readSource: (path: string) => Buffer = () => Buffer.of()

  constructor(
    readonly scope: Scope,
    readonly files: readonly string[] = scope.listFiles(),
  ) {
    for (const path of files) {
      const place = placeInComponent(path)
      if (place && (place.family === 'image') === isImageName(path)) this.places.set(path, place)
    }
    const given = files.filter((path) => scope.isGiven(path))
    const hasComponent = given.some((path) => this.places.has(path))
    const isListed = (path: string) => {
      const place = this.places.get(path)
      if (!hasComponent || path === scope.given) return true
      if (!place || place.isHidden) return isImageName(path) && regionsFilesOf(path).length > 0
      return place.family === 'image' || (place.family !== 'example' && path.endsWith('.adoc'))
    }
    const isPartial = (path: string) => Number(this.places.get(path)?.family === 'partial')
    this.images = given.filter((path) => isImageName(path) && isListed(path))
    this.pages = given.filter((path) => isPageName(path) && isListed(path)).sort((a, b) => isPartial(a) - isPartial(b))
  }

  /** Of each page that has an image. A partial is read as a part of its pages, or by itself if none includes it. */
  readAll(onFault: (page: string, error: unknown) => void): PageReading[] {
    const included = new Set<string>()
    return this.pages.flatMap((page) => {
      try {
        if (included.has(page) && this.places.get(page)?.family === 'partial') return []
        if (!MAY_SHOW_IMAGE.test(decodeText(readFileSync(page)))) return []
        const known = this.readings.get(page)
        const reading = known && known.stamp === stampOf(known.reading) ? known.reading : this.read(page)
        this.readings.set(page, { stamp: stampOf(reading), reading })
        for (const source of reading.sources.keys()) included.add(source)
        return reading
      } catch (error) {
        onFault(page, error)
        return []
      }
    })
  }

  read(page: string, drafts: Drafts = new Map()): PageReading {
    const sources = new Map<string, string>()
    this.readSource = (path) => {
      // It may have become a link since it was listed.
      if (!this.scope.holds(path, isPageName)) throw new Error(`${this.scope.nameOf(path)} is no longer there`)
      const contents = drafts.get(path) ?? readFileSync(path)
      sources.set(path, sha256Of(contents))
      return Buffer.from(decodeText(contents))
    }
    const contents = this.readSource(page)
    if (this.places.has(page)) this.catalog ??= buildCatalog(this.places, (path) => this.readSource(path))
    const own = this.catalog?.files.get(page)
    const content = own && this.catalog?.content
    const src = own?.src ?? {
      component: '',
      version: '',
      module: 'ROOT',
      family: 'page',
      relative: basename(page),
      path: basename(page),
    }
    const file = {
      src,
      contents,
      path: src.path,
      dirname: posix.dirname(src.path),
      pub: { url: '/page.html', moduleRootPath: '.' },
    }
    const config = content?.getComponentVersion(src.component, src.version)?.asciidoc ?? SITE_CONFIG
    const findImage = (target: string) => {
      if (!content) return findLooseImage(target, { path: page, text: contents.toString() }, this.files)
      const image = content.resolveResource(target, src, 'image', ['image'])
      const path = image ? image.src.abspath : undefined
      return path !== undefined && !this.places.get(path)?.isHidden ? path : undefined
    }
    const found = readPage({
      path: page,
      settings: own?.settings ?? DEFAULT_SETTINGS,
      load: (register: AsciidoctorExtension['register']) =>
        loadAntora().loadAsciiDoc(file, content, { ...config, extensions: [{ register }] }),
      findImage,
      hasRegionsFile: (image) => drafts.has(newRegionsFileFor(image)) || regionsFilesOf(image).length > 0,
    })
    return { page, sources, ...found }
  }
}

function stampOf({ sources }: PageReading): string {
  return Array.from(sources.keys(), (path) => statSync(path, { throwIfNoEntry: false })?.ctimeMs).join()
}
