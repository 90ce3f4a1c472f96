import { quote } from '../../../base/text/phrases'
import type { Diagram, DiagramLanguage } from '../../../model/diagram'
import type { DiagramOptions } from '../../../settings/option-types'
import type { OptionSources } from '../engines/engine'
import { readOptions } from './read-options'

type Attributes = Readonly<Partial<Record<string, string>>>

const FORMATS: Readonly<Partial<Record<string, Diagram['format']>>> = {
  svg: 'svg',
  png: 'png',
  txt: 'txt',
  atxt: 'txt',
  utxt: 'utxt',
}
/** Those of the other tools that mean nothing here. */
const WITHOUT_EFFECT = [
  'animate-interval',
  'antialias',
  'no-antialias',
  'css',
  'dark-theme',
  'debug',
  'fallback',
  'fixed-slope',
  'gantt-config',
  'on-error',
  'preprocess',
  'sequence-config',
  'size-limit',
  'smetana',
]

export interface DiagramContext {
  /** The block's own. */
  attributes: Attributes
  pageAttribute: (name: string) => string | undefined
  defaults: DiagramOptions
  readFile: OptionSources['readFile']
  /** Of a line `ditaa(…)` in the source. */
  parameters?: string
  report: (message: string, level?: 'info') => void
}

/** Reads the attributes of a diagram, in the dialects of both asciidoctor-kroki and asciidoctor-diagram. */
export function describeDiagram(
  language: DiagramLanguage,
  context: DiagramContext,
): Pick<Diagram, 'name' | 'format' | 'embedding' | 'scheme' | 'options' | 'preamble' | 'includePaths'> {
  const { attributes, pageAttribute, report } = context
  const get: OptionSources['get'] = (name) =>
    attributes[name] ??
    attributes[`${name}-option`] ??
    pageAttribute(`${language}-${name}`) ??
    pageAttribute(`${language}-option-${name}`) ??
    pageAttribute(`${language}-${name}-option`) ??
    pageAttribute(`diagram-${name}-option`)
  for (const name of WITHOUT_EFFECT)
    if (get(name) !== undefined) report(`${quote(name)} has no effect on a diagram here; you can remove it`, 'info')

  const isLoneFormat = attributes.format === undefined && Object.hasOwn(FORMATS, attributes.target ?? '')
  const format = readFormat(language, isLoneFormat ? attributes.target : attributes.format, context)
  const embeddings = ['inline', 'interactive', 'none', 'static'] as const
  const embedding =
    embeddings.find((name) => `${name}-option` in attributes) ??
    embeddings.find(
      (name) =>
        name === (get('svg-type') ?? pageAttribute('kroki-default-options') ?? pageAttribute('diagram-svg-type')),
    )
  const [theme, config] = [
    get('theme'),
    attributes.plantumlconfig ?? attributes.config ?? pageAttribute('plantumlconfig') ?? get('config'),
  ]
  const files = [pageAttribute('kroki-plantuml-include'), config]
  return {
    name: (!isLoneFormat && attributes.target) || '',
    format,
    embedding: format === 'svg' && (embedding === 'inline' || embedding === 'interactive') ? embedding : undefined,
    scheme: readScheme(context) === 'light' ? 'light' : undefined,
    options: readOptions(language, { ...context, get }, context.parameters),
    preamble: [...(theme ? [`!theme ${theme}`] : []), ...files.flatMap((file) => (file ? `!include ${file}` : []))],
    // A colon parts them too, but not within a resource ID.
    includePaths: [get('includedir'), pageAttribute('kroki-plantuml-include-paths')].flatMap(
      (paths) => paths?.match(/(?:[^;$]*\$)?[^;:]*/g)?.filter(Boolean) ?? [],
    ),
  }
}

function readScheme({ attributes: { scheme }, defaults, report }: DiagramContext): DiagramOptions['scheme'] {
  if (scheme === 'auto' || scheme === 'light') return scheme
  if (scheme !== undefined) report(`"scheme" cannot be ${quote(scheme)}; use auto or light`)
  return defaults.scheme
}

function readFormat(
  language: DiagramLanguage,
  own: string | undefined,
  { pageAttribute, defaults, report }: DiagramContext,
): Diagram['format'] {
  const typed =
    own ??
    pageAttribute(`${language}-format`) ??
    pageAttribute('kroki-default-format') ??
    pageAttribute('diagram-format') ??
    defaults.format
  const format = Object.hasOwn(FORMATS, typed.toLowerCase()) ? FORMATS[typed.toLowerCase()] : undefined
  if (format && (language === 'plantuml' || !format.endsWith('txt'))) return format
  report(`a ${language} diagram cannot be ${quote(typed)}; use svg or png${language === 'plantuml' ? ', or txt' : ''}`)
  return defaults.format
}
