import type { Mark } from '../../../base/html/marks'
import type { FindImage } from '../../../model/image'
import type { ImageUse, PageDescription, Trigger } from '../../../model/page'

/** The images of a page that are or may be figures, and the ways in which a trigger picks one. */
export class PageFigures {
  /** Block images, and inline ones that are all of their paragraph. */
  readonly all: readonly ImageUse[]
  private readonly byName = new Map<string, ImageUse[]>()
  private readonly named: ReadonlyMap<Trigger, ImageUse | undefined>
  private readonly chosen: ReadonlySet<ImageUse | undefined>

  constructor(
    private readonly page: Pick<PageDescription, 'images' | 'triggers' | 'order'>,
    private readonly findImage: FindImage,
    private readonly typedTargetOf = ({ target }: ImageUse) => target,
  ) {
    this.all = page.images.filter(({ isBlock, isAlone }) => isBlock || isAlone)
    for (const figure of this.all) {
      for (const name of new Set([figure.id?.normalize(), figure.label?.normalize()])) {
        if (name === undefined) continue
        this.byName.getOrInsert(name, []).push(figure)
      }
    }
    this.named = new Map(
      page.triggers.map((trigger) => [trigger, this.findByName(trigger) ?? this.findByTarget(trigger)]),
    )
    this.chosen = new Set(this.named.values())
  }

  /** The IDs and labels, for messages. */
  get names(): string[] {
    return [...this.byName.keys()]
  }

  /** A lone inline image may be a logo or an icon, unless a trigger names it or it has a regions file. */
  readonly isSure = (image: ImageUse): boolean => {
    if (image.isBlock || this.chosen.has(image)) return true
    const source = this.findImage(image.target, image)
    return source.kind === 'file' && source.getStored?.() !== undefined
  }

  /** The figure that a trigger names by its ID, label or target. */
  namedBy(trigger: Trigger): ImageUse | undefined {
    return this.named.get(trigger)
  }

  /** `latest` itself, unless it has to yield to an earlier image that is surely a figure. */
  nearest(latest: ImageUse | undefined): ImageUse | undefined {
    const position = latest ? this.all.indexOf(latest) : -1
    return this.all.findLast((image, index) => index <= position && this.isSure(image)) ?? this.all[position]
  }

  /** The first figure after a mark, of those that pass `test`. */
  after(mark: Mark, test: (image: ImageUse) => boolean = () => true): ImageUse | undefined {
    const laterMarks = new Set(this.page.order.slice(this.page.order.indexOf(mark) + 1))
    const later = this.all.filter((image) => laterMarks.has(image.mark) && test(image))
    return later.find(this.isSure) ?? later[0]
  }

  private findByName({ figure: choice, mark }: Trigger): ImageUse | undefined {
    if (choice.by === 'position') return undefined
    // Above an image, Asciidoctor reads what follows the dot in [hover-v1.2] as a role.
    const name = (choice.by === 'id' ? choice.id.replace(/^#/, '') : choice.label).normalize()
    const candidates =
      this.byName.get(name) ?? (choice.by === 'label' ? this.byName.get(name.replace(/\..*/, '')) : undefined)
    // A partial that is included twice repeats its label, and each list goes with its own copy.
    return candidates?.findLast((candidate) => candidate.mark < mark) ?? candidates?.[0]
  }

  /** An image needs no ID to be named. Of several showings, it is the nearest. */
  private findByTarget({ figure: choice, mark }: Trigger): ImageUse | undefined {
    if (choice.by !== 'id') return undefined
    const showings = this.all.filter((image) => this.typedTargetOf(image).normalize() === choice.id.normalize())
    return showings.sort((a, b) => Math.abs(a.mark - mark) - Math.abs(b.mark - mark))[0]
  }
}
