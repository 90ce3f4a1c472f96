import type { Diagram, DiagramLanguage } from '../../../model/diagram'
import type { OptionSources } from '../engines/engine'
import { ENGINES } from '../engines/engines'

const SHORT_FLAGS: Readonly<Partial<Record<string, string>>> = {
  S: 'no-shadows',
  E: 'no-separation',
  r: 'round-corners',
  T: 'transparent',
}
/** Up to this, `scale` is the factor of asciidoctor-diagram and Kroki; above it, AsciiDoc's percent. */
const MAX_SCALE_FACTOR = 10

/** What the engine of `language` is told. `parameters` are ditaa's, as on its command line. */
export function readOptions(language: DiagramLanguage, sources: OptionSources, parameters = ''): Diagram['options'] {
  const typed = new Map(
    Array.from(parameters.matchAll(/(\w[\w-]*)(?:\s*[= ]\s*([\d.]+))?/g), ([, name = '', value = '']) => [
      SHORT_FLAGS[name] ?? name,
      value,
    ]),
  )
  const get = (name: string) => typed.get(name) ?? sources.get(name)
  const factor = Number(get('scale'))
  return {
    ...(factor > 0 && factor <= MAX_SCALE_FACTOR && { scale: String(factor) }),
    ...(get('nocache') !== undefined && { nocache: '' }),
    ...ENGINES[language].readOptions?.({ ...sources, get }),
  }
}
