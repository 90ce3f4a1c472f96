import type { Diagram, DiagramLanguage } from '../../../model/diagram'

/** A setting of the block, or else the page's default for its language. */
export type GetSetting = (name: string) => string | undefined

const DITAA_FLAGS = ['shadows', 'separation', 'round-corners', 'transparent']
const SHORT_FLAGS: Readonly<Partial<Record<string, string>>> = {
  S: 'no-shadows',
  E: 'no-separation',
  r: 'round-corners',
  T: 'transparent',
}
/** Up to this, `scale` is the factor of asciidoctor-diagram and Kroki; above it, AsciiDoc's percent. */
const MAX_SCALE_FACTOR = 10

/** What the engine of `language` is told. `parameters` are ditaa's, as on its command line. */
export function readOptions(
  language: DiagramLanguage,
  getSetting: GetSetting,
  { attributes, parameters = '' }: { attributes: Diagram['options']; parameters?: string },
): Diagram['options'] {
  const typed = new Map(
    Array.from(parameters.matchAll(/(\w[\w-]*)(?:\s*[= ]\s*([\d.]+))?/g), ([, name = '', value = '']) => [
      SHORT_FLAGS[name] ?? name,
      value,
    ]),
  )
  const get = (name: string) => typed.get(name) ?? getSetting(name)
  const factor = Number(get('scale'))
  const options: Partial<Record<string, string>> =
    factor > 0 && factor <= MAX_SCALE_FACTOR ? { scale: String(factor) } : {}
  if (get('nocache') !== undefined) options.nocache = ''
  if (language === 'graphviz') {
    const defaults = Object.entries(attributes).filter(([name]) => /^(?:graph|node|edge)-attribute-/.test(name))
    return { ...options, ...Object.fromEntries(defaults), layout: get('layout') }
  }
  if (language !== 'ditaa') return options
  for (const flag of DITAA_FLAGS) {
    const [on, off] = [get(flag), get(`no-${flag}`)]
    if (on !== undefined || off !== undefined)
      options[flag] = String(on === undefined ? off === 'false' : on !== 'false')
  }
  return { ...options, tabs: get('tabs'), background: get('background'), bullets: get('bullet-characters') }
}
