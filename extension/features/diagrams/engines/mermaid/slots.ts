import { Markup } from '../../../../base/html/markup'
import { renameIds } from '../../../../base/html/rename-ids'

/** What Mermaid takes from a plug-in. */
export interface Fragment {
  tag: 'g'
  attrs: { class: string }
}

const PREFIX = 'figures-slot-'

/** Mermaid writes only a few kinds of element. So it gets an empty group for an icon or a formula, which we then fill. */
export class Slots {
  private readonly contents: string[] = []

  add(svg: string): Fragment {
    const known = this.contents.indexOf(svg)
    return { tag: 'g', attrs: { class: PREFIX + String(known < 0 ? this.contents.push(svg) - 1 : known) } }
  }

  fill(drawing: string): string {
    if (this.contents.length === 0) return drawing
    const svg = new Markup(drawing)
    for (const slot of svg.named('g')) {
      const name = slot.tag.classes.find((own) => own.startsWith(PREFIX))
      if (name === undefined) continue
      const content = new Markup(this.contents[Number(name.slice(PREFIX.length))] ?? '')
      // Two icons may use the same ID for different gradients.
      renameIds(content, (id) => `slot-${slot.start}-${id}`)
      svg.replace(slot, `<g${slot.tag.attributesToString()}>${content.toString()}</g>`)
    }
    return svg.toString()
  }
}
