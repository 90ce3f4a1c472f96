import { applyEdits, type Edit } from '../../base/text/edits'
import { quote } from '../../base/text/phrases'
import type { ReportFault } from '../../model/fault'
import type { PageDescription } from '../../model/page'
import type { Typed } from '../../model/typed'
import { locate } from '../conversion/locate'
import { withoutTags } from './tags'

/** Gathers the edits of one page. Those that need the place of a thing wait, so that all places are found at once. */
export class SourceEdits {
  private readonly edits: Edit[] = []
  private readonly waiting: { thing: object; editAt: (offset: number) => Edit | Edit[] }[] = []

  constructor(
    readonly source: string,
    private readonly description: PageDescription,
  ) {}

  add(edits: readonly Edit[]): void {
    this.edits.push(...edits)
  }

  /** `thing` is an item, a diagram or a restated line of the description. */
  addAt(thing: object, editAt: (offset: number) => Edit | Edit[]): void {
    this.waiting.push({ thing, editAt })
  }

  /** The edited source. `describe` is called only if the text of some thing stands in several places. */
  apply(describe: (source: string) => PageDescription | undefined, report: ReportFault): string {
    const things = thingsOf(this.description)
    const typed = [...things.values()]
    const positions = new Map([...things.keys()].map((thing, position) => [thing, position]))
    const read = (changed: ReadonlyMap<string, string>) => {
      const description = describe(changed.get('page') ?? this.source)
      return description ? [...thingsOf(description).values()] : []
    }
    const wanted = this.waiting.flatMap(({ thing }) => positions.get(thing) ?? [])
    const places = locate({ sources: new Map([['page', this.source]]), things: typed, read }, wanted)
    const placed = this.waiting.flatMap(({ thing, editAt }) => {
      const place = places.get(positions.get(thing) ?? -1)
      if (!place) report(explainUnplaced(things.get(thing)), {})
      return place ? editAt(place.offset) : []
    })
    return applyEdits(this.source, [...this.edits, ...placed])
  }
}

function thingsOf({ triggers, calloutLists, diagrams, restatedLines }: PageDescription): Map<object, Typed> {
  const lists = new Set([...calloutLists, ...triggers.flatMap(({ item }) => item?.list ?? [])])
  const firstLineOf = (text: string): Typed => ({ form: 'text', text: text.trim().split('\n', 1)[0] ?? '' })
  return new Map<object, Typed>([
    ...[...lists].flatMap(({ items }) => items.map((item) => [item, item] as const)),
    ...diagrams.flatMap((diagram) =>
      'text' in diagram.typed ? [[diagram, firstLineOf(diagram.typed.text)] as const] : [],
    ),
    ...restatedLines.map((line) => [line, line.typed] as const),
  ])
}

function explainUnplaced(typed: Typed | undefined): string {
  if (!typed?.text) return 'an empty item or row cannot show its number in the PDF; give it some text'
  return `${quote(withoutTags(typed.text))} lacks its number or figure in the PDF, since it is not typed in the page; move it there`
}
