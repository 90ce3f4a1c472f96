import type { Location } from '../../base/text/location'
import type { ShownDiagram } from '../../features/diagrams/render/render-diagrams'
import { groupByFigure } from '../../features/hotspots/plan/group-by-figure'
import { SKIP_LAYOUT } from '../../features/hotspots/plan/plan-figure'
import type { Artwork } from '../../features/pictures/plan/picture'
import { explainDamage, whyNotDecoded } from '../../features/pictures/why-unencoded'
import { planPage } from '../../hosts/conversion/plan-page'
import { collectFaults, type Fault, type ReportFault } from '../../model/fault'
import type { DiskImage, DiskImages } from '../content/disk-images'
import type { SitePage } from '../content/site-pages'

/** In pixels. The decoder has to read a whole file to make it this small. */
const THUMBNAIL = { width: 8, height: 8 }

export interface PageCheck {
  images: DiskImages
  diagramsOf: (report: ReportFault) => ReadonlyMap<string, ShownDiagram>
  /** The images whose files have been looked at, since a fault of a file is reported once. */
  seen: Set<string>
}

/** The faults that a build would log for the figures of a page. It lays nothing out, and encodes nothing. */
export async function checkPage(page: SitePage, { images, diagramsOf, seen }: PageCheck): Promise<Fault[]> {
  const { description, html, findImage } = page
  const { report, faults } = collectFaults()
  const { pictures } = planPage(html, description, {
    findImage,
    diagrams: diagramsOf(report),
    layOut: SKIP_LAYOUT,
    report,
  })
  for (const { target, location } of description.images)
    if (page.lacksImage(target)) report(`target of image not found: ${target}`, location)

  const encoded = pictures.flatMap(({ image, light, dark }) =>
    [light, dark]
      .filter((artwork): artwork is Artwork => artwork?.order !== undefined)
      .map(({ target }) => ({ target, image })),
  )
  for (const { target, image } of encoded) {
    const file = images.at(page.pathOf(target) ?? '')
    if (!file || seen.has(file.path)) continue
    seen.add(file.path)
    const why = whyNotDecoded(file) ?? (file.looksWhole ? undefined : await whyDamaged(file))
    if (why !== undefined) report(`${target} ${why}. It is published as it is`, image.location)
  }
  return faults.filter(({ level }) => level === undefined)
}

/** The places on a page that are about one of these images: its macros, and the triggers on it. */
export function placesAbout(page: SitePage, isWanted: (image: string) => boolean): Set<Location> {
  const groups = groupByFigure(page.description, page.findImage, () => undefined)
  const uses = page.description.images.filter(({ target }) => isWanted(page.pathOf(target) ?? ''))
  return new Set(uses.flatMap((use) => [use, ...(groups.get(use) ?? [])].map(({ location }) => location)))
}

async function whyDamaged(file: DiskImage): Promise<string | undefined> {
  const { decode } = await import('../../base/images/decode.js')
  return decode(file, { size: THUMBNAIL })
    .raw()
    .toBuffer()
    .then(() => undefined, explainDamage)
}
