import pLimit from 'p-limit'
import { messageOf } from '../../../base/text/message-of'
import { fileOf } from '../../../features/diagrams/draw-diagram'
import type { Diagram, FindText } from '../../../model/diagram'
import type { ReportFault } from '../../../model/fault'
import type { ImageFile } from '../../../model/image'
import type { PrintedFigure } from '../../pdf/printed-figure'
import type { SiteDiagrams } from '../site-diagrams'
import type { ContentCatalog, ContentFile } from '../types'

export interface PaintingPage {
  page: ContentFile
  findText: FindText
  report: ReportFault
}

/** Figures as they print. Each is an image in the catalog until the website is published, and is no part of that. */
export class SitePaintings {
  private readonly files: ContentFile[] = []
  private readonly pending: Promise<void>[] = []
  private readonly limit = pLimit(2)

  constructor(
    private readonly contentCatalog: ContentCatalog,
    private readonly diagrams: SiteDiagrams,
  ) {}

  /** Returns the image's target, as seen from `page`. */
  order(figure: PrintedFigure, on: PaintingPage): string {
    const { component, version, module } = on.page.src
    const relative = `printed-figures/${this.files.length + 1}.svg`
    const file = this.contentCatalog.addFile({
      src: { component, version, module, family: 'image', relative },
      contents: Buffer.alloc(0),
    })
    this.files.push(file)
    this.pending.push(this.limit(async () => void (file.contents = await this.paint(figure, on))))
    return relative
  }

  async finish(): Promise<void> {
    await Promise.all(this.pending)
  }

  remove(): void {
    for (const file of this.files) delete file.out
  }

  private async paint(figure: PrintedFigure, { findText, report }: PaintingPage): Promise<Buffer> {
    const { paintFigure, paintText } = await import('../../pdf/paint-figure.js')
    const { source, image } = figure
    try {
      const file = 'kind' in source ? source : await this.draw(source, findText)
      if (!file.size) throw new Error('it has no size')
      return await paintFigure(figure.planOn(file), { ...file, size: file.size })
    } catch (error) {
      const name = 'kind' in source ? image.target : `the ${source.language} diagram`
      report(`cannot print ${name}: ${messageOf(error)}`, image.location)
      return paintText('kind' in source ? [image.attributes.alt ?? name] : source.lines.map(({ text }) => text))
    }
  }

  private async draw(diagram: Diagram, findText: FindText): Promise<ImageFile> {
    const format = diagram.format.endsWith('txt') ? 'svg' : diagram.format
    const drawn = await this.diagrams.draw({ ...diagram, format }, findText)
    if ('message' in drawn) throw new Error(drawn.message)
    return fileOf(diagram, drawn)
  }
}
