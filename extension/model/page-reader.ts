import { attributeOf, attributesOf } from '../base/asciidoctor/attributes'
import type { Inclusion } from '../base/asciidoctor/opal/includes'
import { locate, sourceOf } from '../base/asciidoctor/opal/nodes'
import type { UpcomingLine } from '../base/asciidoctor/opal/parser'
import type { AsciiDocNode, Document, Inline } from '../base/asciidoctor/types'
import { fence, findMarks, type Mark } from '../base/html/marks'
import type { Location } from '../base/text/location'
import type { Settings } from '../settings/options'
import { applyBlockAttributes, applyPageAttributes, checkPageAttributeNames } from '../settings/read-attributes'
import type { ImageUse, PageDescription } from './page'
import { PROBE_ATTRIBUTE, type Typed } from './typed'

/** Holds a label of the compact form on an image or a list, from parsing until conversion. */
export const LABEL_ATTRIBUTE = 'figures-label'

const PLACE_ATTRIBUTE = 'figures-place'
const LONE_IMAGE = /^\s*image:[^:\s[][^[]*\[(?:\\\]|[^\]])*\](?:\s+\+)?\s*$/

/** Describes one page while Asciidoctor converts it. Features add to the description through it. */
export class PageReader {
  readonly description: PageDescription = {
    images: [],
    triggers: [],
    diagrams: [],
    calloutLists: [],
    restatedLines: [],
    faults: [],
    order: [],
  }
  /** The nearest image that is or may be a figure, before the node that is being converted. */
  latestFigure: ImageUse | undefined
  /** The numbers of the callouts in each diagram's source, by the target of its image. */
  readonly calloutsByTarget = new Map<string, number[]>()
  /** The latest diagram with callouts, until a callout list takes it. */
  unexplained: { figure: ImageUse; callouts: number[] } | undefined
  private readonly stepNumbers = new Map<AsciiDocNode, number>()
  private columns = 1
  private markCount = 0
  private readonly rememberedLines: { location: Location; typed: Typed }[] = []

  constructor(
    private readonly document: Document,
    private readonly componentSettings: Settings,
    /** Of files other than AsciiDoc, so far. */
    readonly inclusions: readonly Inclusion[],
  ) {}

  /** As they stand at this point of the page, since an attribute can be set anywhere in it. */
  get settings(): Settings {
    return applyPageAttributes(this.componentSettings, (name) => attributeOf(this.document, name), this.reportAttribute)
  }

  newMark(): Mark {
    return this.markCount++
  }

  report(message: string, location: Location, level?: 'info'): void {
    this.description.faults.push({ message, location, level })
  }

  /** Makes an attribute line the place of the block that follows it. */
  rememberLine(line: UpcomingLine): void {
    const count = this.rememberedLines.push({ location: line.locate(), typed: typedLine(line) })
    line.attributes.set(PLACE_ATTRIBUTE, String(count - 1))
  }

  /** Has Asciidoctor read `plain` in place of a line that it would misread. */
  restate(line: UpcomingLine, plain: string): void {
    this.description.restatedLines.push({ typed: typedLine(line), plain })
    line.replace(plain)
  }

  locate(node: AsciiDocNode): Location {
    return this.rememberedLineOf(node)?.location ?? locate(node)
  }

  /** The attribute line that gives a block its regions. */
  regionsLineOf(node: AsciiDocNode): Typed | undefined {
    return this.rememberedLineOf(node)?.typed
  }

  /** The list items that are or hold `node`, from the nearest, each by a number of its own. */
  stepsAround(node: AsciiDocNode | undefined): number[] {
    if (!node || node.getNodeName() === 'document') return []
    const outer = this.stepsAround(node.getParent())
    if (node.getNodeName() !== 'list_item') return outer
    const number = this.stepNumbers.getOrInsertComputed(node, () => this.stepNumbers.size)
    return [number, ...outer]
  }

  /** Records and fences `node` if it is an image. */
  convert(node: AsciiDocNode, convert: () => string): string {
    const nodeName = node.getNodeName()
    if (nodeName === 'table') return this.inColumns(Number(attributeOf(node, 'colcount')) || 1, convert)
    const isBlock = nodeName === 'image'
    if (!isBlock && !(nodeName === 'inline_image' && (node as Inline).getType() === 'image')) return convert()
    const attributes = attributesOf(node)
    const location = locate(node)
    const paragraph = isBlock ? undefined : paragraphAround(node)
    const image: ImageUse = {
      mark: this.newMark(),
      isBlock,
      isAlone: paragraph !== undefined,
      steps: this.stepsAround(node),
      target: isBlock ? (attributes.target ?? '') : (node as Inline).getTarget(),
      directory: attributes.imagesdir ?? attributeOf(node.getDocument(), 'imagesdir'),
      columns: this.columns,
      id: node.getId() ?? attributes.id ?? paragraph?.getId(),
      label: attributeOf(paragraph ?? node, LABEL_ATTRIBUTE),
      attributes,
      settings: applyBlockAttributes(
        this.settings,
        (name) => attributes[name],
        (message) => this.report(message, location),
      ),
      location,
    }
    this.description.images.push(image)
    if (isBlock || paragraph) this.latestFigure = image
    const callouts = this.calloutsByTarget.get(image.target)
    if (callouts?.length) this.unexplained = { figure: image, callouts }
    return fence(image.mark, convert())
  }

  /** The description of what reached `html`: another extension may convert a block and throw the result away. */
  finish(html: string): PageDescription {
    // A bad setting is found even on a page that never needed it.
    checkPageAttributeNames(Object.keys(this.document.getAttributes()), this.reportAttribute)
    applyPageAttributes(this.componentSettings, (name) => attributeOf(this.document, name), this.reportAttribute)
    const marks = findMarks(html)
    const images = this.description.images.filter(({ mark }) => marks.has(mark))
    if (images[0]) images[0].isFirst = true
    const triggers = this.description.triggers.filter(({ mark }) => marks.has(mark))
    return { ...this.description, images, triggers, order: [...marks] }
  }

  private rememberedLineOf(node: AsciiDocNode) {
    return this.rememberedLines[Number(attributeOf(node, PLACE_ATTRIBUTE))]
  }

  private inColumns(count: number, convert: () => string): string {
    this.columns *= count
    const html = convert()
    this.columns /= count
    return html
  }

  private readonly reportAttribute = (message: string, name: string): void => {
    const index = this.document.getSourceLines()?.findIndex((line) => line.startsWith(`:${name}:`)) ?? -1
    this.report(message, index < 0 ? {} : { line: index + 1 })
  }
}

function typedLine({ text, attributes }: UpcomingLine): Typed {
  return { form: 'line', text: text + (attributes.get(PROBE_ATTRIBUTE) ?? '') }
}

/** The paragraph, list item or table cell of an inline image, if it holds nothing else. */
function paragraphAround(image: AsciiDocNode): AsciiDocNode | undefined {
  const parent = image.getParent()
  const holdsText = parent && ['paragraph', 'list_item', 'table_cell'].includes(parent.getNodeName())
  return holdsText && LONE_IMAGE.test(sourceOf(parent)) ? parent : undefined
}
