import { attributeOf } from '../../../base/asciidoctor/attributes'
import { locate, restorePassthroughs, sourceOf } from '../../../base/asciidoctor/opal/nodes'
import type { ParserHooks, UnmatchedCallout, UpcomingLine } from '../../../base/asciidoctor/opal/parser'
import type { AsciiDocNode, List } from '../../../base/asciidoctor/types'
import { undoSubstitutions } from '../../../base/asciidoctor/undo-substitutions'
import { fence, type Mark } from '../../../base/html/marks'
import type { Location } from '../../../base/text/location'
import { quote } from '../../../base/text/phrases'
import type { Trigger } from '../../../model/page'
import type { PageReader } from '../../../model/page-reader'
import { kindInBlock, traitsOf } from '../../../model/trigger-kinds'
import { readList, type TakeLeadingMacros } from './read-list'
import { readMetadataLine } from './read-metadata-line'
import { readTable } from './read-table'
import { findBrokenMacro, hasMacro, replaceMacros, type Macro } from './scan-macros'
import { takeEmptyFences } from './take-empty-fences'

/** Finds the triggers of one page. */
export class HotspotReader implements ParserHooks {
  /** A title may be converted long before its block: for a section's ID, or for a cross reference. */
  private readonly macrosByParent = new Map<AsciiDocNode, Trigger[]>()
  /** Macros without text that no list item has taken. */
  private readonly emptyMacros = new Map<Mark, Trigger>()

  constructor(private readonly page: PageReader) {}

  onLine(line: UpcomingLine): void {
    readMetadataLine(line, this.page)
  }

  onUnmatchedCallout(callout: UnmatchedCallout): void {
    if (this.page.settings.hotspots.enabled && hasRegions(callout)) callout.excuse()
  }

  convert(node: AsciiDocNode, convert: () => string): string {
    if (node.isInline() || node.getNodeName() === 'document') return convert()
    for (const early of this.macrosByParent.get(node) ?? []) this.moveHere(early)
    if (!kindInBlock(node.getNodeName())) {
      this.refuseAttribute(node, 'hotspots', 'regions go on the line above a list or a table, with no text between')
      return convert()
    }
    for (const name of ['markers', 'spotlight', 'spotlight-option']) {
      this.refuseAttribute(node, name, 'it is a setting of the figure, so put it on the image')
    }
    if (node.getNodeName() === 'table') return readTable(node, convert, this.page)
    return readList(node as List, convert, this.page, this.takeLeadingMacros)
  }

  convertMacros(parent: AsciiDocNode, text: string): string {
    if (!this.page.settings.hotspots.enabled) return text
    if (!parent.getDocument().isBasebackend('html')) return replaceMacros(text, (macro) => macro.text)
    const html = replaceMacros(text, (macro) => {
      const trigger: Trigger = {
        kind: 'phrase',
        mark: this.page.newMark(),
        region: undoSubstitutions(restorePassthroughs(parent, macro.target)),
        figure: macro.figure ? { by: 'id', id: macro.figure } : { by: 'position', figure: this.page.latestFigure },
        step: this.page.stepsAround(parent)[0],
        location: locateMacro(parent, macro),
      }
      this.page.description.triggers.push(trigger)
      const siblings = this.macrosByParent.get(parent)
      if (siblings) siblings.push(trigger)
      else this.macrosByParent.set(parent, [trigger])
      const isEmpty = !macro.text.trim()
      if (isEmpty) this.emptyMacros.set(trigger.mark, trigger)
      return fence(trigger.mark, isEmpty ? '' : macro.text)
    })
    const broken = findBrokenMacro(text, html)
    if (broken !== undefined) {
      const fix = 'write hotspot:REGION[text], with one colon, a region, its closing bracket and no hotspot inside it'
      this.page.report(
        `the macro that starts ${quote(undoSubstitutions(broken))} shows as text; ${fix}`,
        locate(parent),
      )
    }
    return html
  }

  finish(): void {
    for (const { region, location } of this.emptyMacros.values()) {
      const fix = 'put the phrase between the brackets, or move the macro to the start of a list item'
      this.page.report(`the hotspot ${quote(region)} has no text; ${fix}`, location)
    }
    const { description } = this.page
    description.triggers = description.triggers.filter(({ mark }) => !this.emptyMacros.has(mark))
  }

  private readonly takeLeadingMacros: TakeLeadingMacros = (html) => {
    if (this.emptyMacros.size === 0) return { triggers: [], html }
    const taken = takeEmptyFences(html, (mark) => this.emptyMacros.has(mark))
    const triggers = taken.marks.flatMap((mark) => this.emptyMacros.get(mark) ?? [])
    for (const mark of taken.marks) this.emptyMacros.delete(mark)
    return { triggers, html: taken.html }
  }

  private moveHere(trigger: Trigger): void {
    const { triggers } = this.page.description
    triggers.push(...triggers.splice(triggers.indexOf(trigger), 1))
    if (trigger.figure.by === 'position') trigger.figure = { by: 'position', figure: this.page.latestFigure }
  }

  private refuseAttribute(node: AsciiDocNode, name: string, fix: string): void {
    if (attributeOf(node, name) === undefined || !this.page.settings.hotspots.enabled) return
    const location = this.page.locate(node)
    this.page.report(`${quote(name.replace('-option', ''))} has no effect on this ${nounFor(node)}; ${fix}`, location)
  }
}

function nounFor(node: AsciiDocNode): string {
  const kind = kindInBlock(node.getNodeName())
  return (kind && traitsOf({ kind }).block?.noun) ?? node.getNodeName().replace('_', ' ')
}

function locateMacro(parent: AsciiDocNode, { linesAfter }: Macro): Location {
  const location = locate(parent)
  const source = sourceOf(parent)
  if (location.line === undefined || !hasMacro(source)) return location
  return { ...location, line: location.line + Math.max(0, source.split('\n').length - 1 - linesAfter) }
}

/** Whether a callout list explains a figure, and not a listing. */
function hasRegions({ attributes, items, linesAhead }: UnmatchedCallout): boolean {
  if (attributes.get('hotspots') !== undefined || items.some((item) => hasMacro(sourceOf(item)))) return true
  const [restOfList = ''] = `\n\n${linesAhead().join('\n')}`.split(/\n\n+(?![\n<])|\n<1>/, 1)
  return hasMacro(restOfList)
}
