import type { UpcomingLine } from '../../../base/asciidoctor/opal/parser'
import { quote } from '../../../base/text/phrases'
import { LABEL_ATTRIBUTE, type PageReader } from '../../../model/page-reader'
import { isLabel, parseCompactForm } from './parse-compact-form'

/** The attribute's name in the singular, or its line left open. */
const SLIP = /^\[(?:[^"]*,)?(?:hotspot="[^"]*\d|hotspots="[^\]]*$)/
const UNQUOTED_REGIONS = /(?<=[[,]\s*)hotspots\s*=\s*([^"'\s][^"=]*?)(?=,\s*[a-z][\w-]*\s*=|\]$)/

/** Turns the compact form into ordinary attributes before Asciidoctor misreads it. */
export function readMetadataLine(line: UpcomingLine, page: PageReader): void {
  const { text, attributes } = line
  if (text.startsWith('image:')) {
    if (attributes.get('style') !== undefined) takeBareLabel(line, page)
  } else if (SLIP.test(text) && page.settings.hotspots.enabled) {
    const fix = text.endsWith(']') ? 'write hotspots=' : 'put it all on one line, which ends with "]"'
    page.report(`the attribute line ${quote(text)} has no effect; ${fix}`, line.locate())
  } else if (text.startsWith('[') && text.endsWith(']')) {
    if (text.includes(';') && takeCompactForm(line, page)) page.rememberLine(line)
    else if (/\bhotspots\s*=/.test(text) && page.settings.hotspots.enabled) takeRegions(line, page)
  }
}

/** Without quotes, Asciidoctor would end the value at its first comma. */
function takeRegions(line: UpcomingLine, page: PageReader): void {
  page.rememberLine(line)
  const [unquoted, regions = ''] = UNQUOTED_REGIONS.exec(line.text) ?? []
  if (!unquoted || !regions.includes(',')) return
  const quoted = `hotspots="${regions}"`
  page.report(`regions with commas need double quotes; write ${quoted}`, line.locate())
  page.restate(
    line,
    line.text.replace(unquoted, () => quoted),
  )
}

function takeCompactForm(line: UpcomingLine, page: PageReader): boolean {
  const { enabled, prefix } = page.settings.hotspots
  const form = enabled && parseCompactForm(line.text.slice(1, -1), prefix)
  if (!form) return false
  page.restate(line, `[${form.otherAttributes}]`)
  line.attributes.set('hotspots', line.substituteAttributes(form.regions))
  if ('id' in form.figure) line.attributes.set('figure', form.figure.id)
  else line.attributes.set(LABEL_ATTRIBUTE, form.figure.label)
  return true
}

/** Left alone, `[hover-editor]` would become the image's alt text. */
function takeBareLabel(line: UpcomingLine, page: PageReader): void {
  const { attributes } = line
  const { enabled, prefix } = page.settings.hotspots
  const label = attributes.get('style') ?? ''
  if (!enabled || !isLabel(label, prefix)) return
  attributes.remove(1)
  attributes.remove('style')
  attributes.set(LABEL_ATTRIBUTE, label)
  if (attributes.get('id') === undefined && !line.isIdInUse(label)) attributes.set('id', label)
}
