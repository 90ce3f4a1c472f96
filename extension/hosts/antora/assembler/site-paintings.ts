import pLimit from 'p-limit'
import { messageOf } from '../../../base/text/message-of'
import { fileOf } from '../../../features/diagrams/draw-diagram'
import type { Diagram, FindText } from '../../../model/diagram'
import type { ReportFault } from '../../../model/fault'
import type { ImageFile } from '../../../model/image'
import type { Painting } from '../../pdf/painting'
import { nameOf } from '../../pdf/printable-image'
import type { PrintedFigure } from '../../pdf/printed-figure'
import type { SiteDiagrams } from '../site-diagrams'
import type { ContentCatalog, ContentFile } from '../types'

export interface PaintingPage {
  page: ContentFile
  findText: FindText
  report: ReportFault
}

/** The images that are made for print. Each is in the catalog until the website is published, and is no part of that. */
export class SitePaintings {
  private readonly files: ContentFile[] = []
  private readonly byKey = new Map<Painting['key'], ContentFile[]>()
  private readonly pending: Promise<void>[] = []
  private readonly limit = pLimit(2)

  constructor(
    private readonly contentCatalog: ContentCatalog,
    private readonly diagrams: SiteDiagrams,
  ) {}

  /** Returns the image's target, as seen from `page`. */
  order(painting: Painting, { page, report }: PaintingPage): string {
    const { component, version, module } = page.src
    const twins = (painting.key && this.byKey.get(painting.key)) || []
    const twin = twins.find(
      ({ src }) => src.component === component && src.version === version && src.module === module,
    )
    if (twin) return twin.src.relative
    const relative = `printed-figures/${this.files.length + 1}.${painting.extension}`
    const file = this.contentCatalog.addFile({
      src: { component, version, module, family: 'image', relative },
      contents: Buffer.alloc(0),
    })
    this.files.push(file)
    this.byKey.set(painting.key, [...twins, file])
    this.pending.push(this.limit(async () => void (file.contents = await paintOrExplain(painting, report))))
    return relative
  }

  orderFigure(figure: PrintedFigure, on: PaintingPage): string {
    const { source, image } = figure
    const name = 'kind' in source && !source.drawing ? nameOf(image) : `the diagram "${image.attributes.alt ?? ''}"`
    const paint = async () => {
      const { paintFigure } = await import('../../pdf/paint-figure.js')
      const file = 'kind' in source ? source : await this.draw(source, on.findText)
      if (!file.size) throw new Error('it has no size')
      const remark = (text: string) => on.report(`in the PDF, ${name} is not whole: ${text}`, image.location)
      return paintFigure(figure.planOn(file), { ...file, size: file.size }, remark)
    }
    const instead = 'kind' in source ? [image.attributes.alt ?? name] : source.lines.map(({ text }) => text)
    return this.order({ extension: 'svg', name, instead, paint }, on)
  }

  async finish(): Promise<void> {
    await Promise.all(this.pending)
  }

  remove(): void {
    for (const file of this.files) delete file.out
  }

  private async draw(diagram: Diagram, findText: FindText): Promise<ImageFile> {
    const format = diagram.format.endsWith('txt') ? 'svg' : diagram.format
    const drawn = await this.diagrams.draw({ ...diagram, format }, findText)
    if ('message' in drawn) throw new Error(drawn.message)
    return fileOf(diagram, drawn)
  }
}

async function paintOrExplain(painting: Painting, report: ReportFault): Promise<Buffer> {
  try {
    return await painting.paint()
  } catch (error) {
    report(`cannot print ${painting.name}: ${messageOf(error)}`, {})
    const { paintText } = await import('../../pdf/paint-text.js')
    return paintText(painting.instead ?? [painting.name], painting.extension)
  }
}
