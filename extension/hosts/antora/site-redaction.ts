import { blankLike } from '../../base/images/blank-like'
import { readHeader } from '../../base/images/read-header'
import { twinTargetsOf } from '../../features/pictures/plan/twin-targets'
import type { PageDescription } from '../../model/page'
import { listedInFiles, type ListedInFiles } from '../../regions/redaction/listed-in-files'
import { loadJudge } from '../../regions/redaction/load-judge'
import { pathOf, type SiteRegions } from './site-regions'
import type { ContentCatalog, ContentFile, Logger } from './types'

/** Those whose files go into the site as they are. */
const PUBLISHED_FAMILIES = ['image', 'attachment'] as const

interface Guarded {
  listed: ListedInFiles
  original: Buffer
  /** The dark image that its regions file has recorded. */
  dark: ContentFile | undefined
  /** Where messages go. */
  place: { file: object; line: number }
  /** The files that have been held against its regions. */
  judged: Set<ContentFile>
}

/**
 * Keeps each image out of the site that shows what its regions file lists under `redact`. It swaps the file's contents
 * in the catalog for a blank, so that nothing which reads them later, of ours or of another extension, gets a pixel.
 * No setting turns this off.
 */
export class SiteRedaction {
  private readonly guarded = new Map<ContentFile, Guarded>()

  constructor(
    private readonly contentCatalog: ContentCatalog,
    private readonly regions: SiteRegions,
    private readonly logger: Logger,
  ) {}

  get isInUse(): boolean {
    return this.guarded.size > 0
  }

  /** Before any page is converted. */
  guardImages(): void {
    for (const { image, files } of this.regions.pairs) {
      const listed = listedInFiles(
        files.map(({ contents }) => contents),
        image.contents,
        pathOf(image),
      )
      if (!listed || !files[0]) continue
      const place = { file: files[0].src, line: listed.line }
      const dark = listed.dark && this.regions.imageBeside(image, listed.dark.file)
      this.guarded.set(image, { listed, original: image.contents, dark, place, judged: new Set() })
    }
    for (const [image, { dark }] of this.guarded) {
      this.judge(image, image)
      if (dark) this.judge(dark, image)
    }
  }

  /** Only pages tell which other files show the same as an image. Returns whether it has withheld one. */
  guardTwins(descriptions: ReadonlyMap<ContentFile, PageDescription>): boolean {
    if (!this.isInUse) return false
    const withheld = [...descriptions].flatMap(([page, { images }]) => {
      const find = (target: string) => this.contentCatalog.resolveResource(target, page.src, 'image', ['image']) || []
      return images.flatMap((use) =>
        [find(use.target)].flat().flatMap((image) =>
          twinTargetsOf(use)
            .flatMap(find)
            .filter((twin) => this.judge(twin, image)),
        ),
      )
    })
    return withheld.length > 0
  }

  /** Holds `file` against the regions of `image`. Returns whether it has withheld it. */
  private judge(file: ContentFile, image: ContentFile): boolean {
    const guarded = this.guarded.get(image)
    if (!guarded || guarded.judged.has(file)) return false
    const { listed, original, dark, place, judged } = guarded
    judged.add(file)
    const contents = this.regions.originalOf(file)
    const doubt = file === dark ? listed.dark?.doubtAbout(contents) : undefined
    const why = doubt ?? loadJudge().whyUnredacted(contents, listed, pathOf(image), original)
    if (why === undefined) return false
    const name =
      file === image ? image.src.relative : `${file.src.relative}, which is paired with ${image.src.relative},`
    this.logger.error(place, `${name} is not redacted, so a blank is published in its place: ${why}`)

    const blank = blankLike(readHeader(contents))
    for (const copy of PUBLISHED_FAMILIES.flatMap((family) => this.contentCatalog.findBy({ family }))) {
      if (!copy.contents.equals(contents)) continue
      this.regions.keepOriginal(copy)
      copy.contents = blank
      if (copy !== file && !this.guarded.has(copy))
        this.logger.error(
          { file: copy.src },
          `${copy.src.relative} is a copy of ${file.src.relative}, so it is withheld too`,
        )
    }
    return true
  }
}
