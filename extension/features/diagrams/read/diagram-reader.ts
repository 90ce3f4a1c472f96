import { posix } from 'node:path'
import { attributeOf } from '../../../base/asciidoctor/attributes'
import { registerCallout, substitute } from '../../../base/asciidoctor/opal/nodes'
import type { AsciiDocNode } from '../../../base/asciidoctor/types'
import type { Location } from '../../../base/text/location'
import { quote } from '../../../base/text/phrases'
import type { Diagram, DiagramLanguage, FindText } from '../../../model/diagram'
import type { PageReader } from '../../../model/page-reader'
import { ENGINES } from '../engines/engines'
import { describeDiagram } from './describe-diagram'
import { trueLanguage } from './choose-diagram'
import { toLines } from './open-include'
import { locateLines } from './locate-lines'
import { prepareSource } from './prepare-source'
import { takeCallouts } from './take-callouts'

export interface DiagramUse {
  language: DiagramLanguage
  parent: AsciiDocNode
  attributes: Readonly<Record<string, string>>
  /** Of the macro, or of the block's opening delimiter. */
  location: Location
  source: Diagram['typed']
}

/** They mean something else on an image, or would make Asciidoctor read a file that does not exist yet. */
const NOT_FOR_THE_IMAGE = /^(?:\d+|style|subs|format|opts|options|cloaked-context|(?:inline|interactive)-option)$/

/** Records a diagram, and returns the attributes of the image that takes its place. */
export function readDiagram(use: DiagramUse, page: PageReader, findText: FindText): Record<string, string> {
  const { parent, attributes, location } = use
  const { diagrams } = page.description
  const source = readSource(use, page, findText)
  const { language, parameters } = trueLanguage(use.language, source.lines)
  const diagram: Diagram = {
    // To Antora this is a URL, so it looks for no file.
    placeholder: `diagram://${diagrams.length}/`,
    language,
    location,
    typed: use.source,
    ...source,
    ...describeDiagram(language, {
      attributes,
      pageAttribute: (name) => attributeOf(parent.getDocument(), name),
      defaults: page.settings.diagrams,
      readFile(target) {
        const found = findText(target) ?? findText(target, location.file)
        if (!found) page.report(whyMissing(target), location)
        return found?.text
      },
      parameters,
      report: (message, level) => page.report(message, location, level),
    }),
  }
  diagrams.push(diagram)

  const unanswered: unknown[] = []
  const putOff = (question: unknown) => void unanswered.push(question)
  const prepared = prepareSource(diagram, { findText, readUrl: putOff, preprocess: putOff })
  if (unanswered.length === 0) diagram.prepared = prepared
  // A fault is logged when the diagram is shown. Its list must not be blamed for it.
  const lines = 'message' in prepared ? takeCallouts(diagram.lines) : prepared
  const callouts = lines.flatMap((line) => line.callouts ?? [])
  for (const number of callouts) registerCallout(parent.getDocument(), number)
  page.calloutsByTarget.set(diagram.placeholder, callouts)

  const kept = Object.entries(attributes).filter(
    ([name]) => !NOT_FOR_THE_IMAGE.test(name) && !(name === 'scale' && diagram.options.scale),
  )
  return {
    ...Object.fromEntries(kept),
    target: diagram.placeholder,
    alt: attributes.alt ?? attributes.title ?? ENGINES[language].titleOf?.(source.lines) ?? (diagram.name || 'Diagram'),
    role: `diagram ${attributes.role ?? ''}`.trim(),
    'unoptimized-option': '',
  }
}

function readSource(
  { source, parent, attributes, location }: DiagramUse,
  page: PageReader,
  findText: FindText,
): Pick<Diagram, 'lines' | 'fault'> {
  const withSubs = (text: string) => (attributes.subs ? substitute(parent, text, attributes.subs) : text)
  if ('text' in source)
    return {
      lines: locateLines(withSubs(source.text), { ...location, line: (location.line ?? 0) + 1 }, page.inclusions),
    }
  const found = findText(source.target) ?? findText(source.target, location.file)
  if (found) return { lines: toLines(withSubs(found.text), { file: found.file, includedFrom: location }) }
  return { lines: toLines(source.target, location), fault: whyMissing(source.target) }
}

function whyMissing(target: string): string {
  const fix = `give a resource ID, such as partial$shop${posix.extname(target) || '.puml'}, or a path from the page`
  return `${quote(target)} is not among the site's files; ${fix}`
}
