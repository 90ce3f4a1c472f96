import { quote } from '../../../base/text/phrases'
import type { Diagram, DiagramLanguage } from '../../../model/diagram'

type Attributes = Readonly<Partial<Record<string, string>>>

export const LANGUAGES: Readonly<Record<string, DiagramLanguage>> = {
  plantuml: 'plantuml',
  c4plantuml: 'plantuml',
  graphviz: 'graphviz',
  ditaa: 'ditaa',
}

const FORMATS: Readonly<Partial<Record<string, Diagram['format']>>> = {
  svg: 'svg',
  png: 'png',
  txt: 'txt',
  atxt: 'txt',
  utxt: 'utxt',
}
const DITAA_FLAGS = ['shadows', 'separation', 'round-corners', 'transparent']
/** Up to this, `scale` is the factor of asciidoctor-diagram and Kroki; above it, AsciiDoc's percent. */
const MAX_SCALE_FACTOR = 10

export interface DiagramContext {
  /** The block's own. */
  attributes: Attributes
  pageAttribute: (name: string) => string | undefined
  defaultFormat: Diagram['format']
  report: (message: string) => void
}

/** Reads the attributes of a diagram, in the dialects of both asciidoctor-kroki and asciidoctor-diagram. */
export function describeDiagram(
  language: DiagramLanguage,
  context: DiagramContext,
): Pick<Diagram, 'name' | 'format' | 'embedding' | 'options' | 'preamble'> {
  const { attributes, pageAttribute, defaultFormat, report } = context
  const isLoneFormat = attributes.format === undefined && Object.hasOwn(FORMATS, attributes.target ?? '')
  const typedFormat =
    (isLoneFormat ? attributes.target : attributes.format) ??
    pageAttribute(`${language}-format`) ??
    pageAttribute('kroki-default-format') ??
    pageAttribute('diagram-format') ??
    defaultFormat
  let format = Object.hasOwn(FORMATS, typedFormat.toLowerCase()) ? FORMATS[typedFormat.toLowerCase()] : undefined
  if (!format || (format.endsWith('txt') && language !== 'plantuml')) {
    report(
      `a ${language} diagram cannot be ${quote(typedFormat)}; use svg or png${language === 'plantuml' ? ', or txt' : ''}`,
    )
    format = defaultFormat
  }
  const embeddings = ['inline', 'interactive', 'none'] as const
  const embedding =
    embeddings.find((name) => `${name}-option` in attributes || attributes['svg-type'] === name) ??
    embeddings.find((name) => name === (pageAttribute('kroki-default-options') ?? pageAttribute('diagram-svg-type')))
  return {
    name: (!isLoneFormat && attributes.target) || '',
    format,
    embedding: embedding === 'none' || format !== 'svg' ? undefined : embedding,
    options: readOptions(language, context),
    preamble: language === 'plantuml' ? pageAttribute('kroki-plantuml-include') : undefined,
  }
}

function readOptions(language: DiagramLanguage, { attributes, pageAttribute }: DiagramContext): Diagram['options'] {
  const get = (name: string) =>
    attributes[name] ??
    attributes[`${name}-option`] ??
    pageAttribute(`${language}-${name}`) ??
    pageAttribute(`${language}-option-${name}`)
  const factor = Number(attributes.scale)
  const options: Partial<Record<string, string>> =
    factor > 0 && factor <= MAX_SCALE_FACTOR ? { scale: String(factor) } : {}
  if (language === 'graphviz') options.layout = get('layout')
  if (language !== 'ditaa') return options
  for (const flag of DITAA_FLAGS) {
    const [on, off] = [get(flag), get(`no-${flag}`)]
    if (on !== undefined || off !== undefined)
      options[flag] = String(on === undefined ? off === 'false' : on !== 'false')
  }
  return { ...options, tabs: get('tabs'), background: get('background') }
}
