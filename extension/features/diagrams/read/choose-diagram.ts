import type { DiagramLanguage, SourceLine } from '../../../model/diagram'

const TAG = /^\s*[@\\](start|end)([a-z]+)/
/** Before a start tag these count, as they do for Kroki. */
const SETTING = /^\s*(?:!|skinparam\s)/
const DITAA_LINE = /^\s*(?:@start)?ditaa\b\s*(?:\((.*)\))?\s*$/

export interface Chosen {
  /** What follows `@start`. */
  kind: string
  /** Without its tags, and without the prose around them. */
  body: SourceLine[]
  /** The start of a second diagram, which is left out. */
  another?: SourceLine
}

/** Takes the first diagram of each file among `lines`. Several files in one block, each with tags of its own, make one. */
export function chooseDiagram(lines: readonly SourceLine[]): Chosen {
  const tagged = new Set(
    lines.filter(({ text }) => TAG.exec(text)?.[1] === 'start').map(({ location }) => location.file),
  )
  const states = new Map<object | undefined, { place: 'before' | 'inside' | 'after'; line: number }>()
  const chosen: Chosen = { kind: lines.map(({ text }) => TAG.exec(text)?.[2]).find(Boolean) ?? 'uml', body: [] }
  for (const own of lines) {
    const [{ file, line = 0 }, tag] = [own.location, TAG.exec(own.text)?.[1]]
    const former = states.get(file)
    // A file that starts again was included again.
    let place = former && former.line < line ? former.place : 'before'
    if (tag === 'start' && place === 'after') chosen.another ??= own
    else if (tag) place = tag === 'start' ? 'inside' : 'after'
    else if (!tagged.has(file) || place === 'inside' || (place === 'before' && SETTING.test(own.text)))
      chosen.body.push(own)
    states.set(file, { place, line })
  }
  return chosen
}

/** PlantUML passes a source on to ditaa or Graphviz if it says so. `parameters` are those of `ditaa(…)`. */
export function trueLanguage(
  language: DiagramLanguage,
  lines: readonly SourceLine[],
): { language: DiagramLanguage; parameters?: string } {
  if (language !== 'plantuml') return { language }
  const { kind, body } = chooseDiagram(lines)
  const first = kind === 'uml' ? body.find(({ text }) => text.trim()) : lines.find(({ text }) => TAG.test(text))
  const ditaa = DITAA_LINE.exec(first?.text ?? '')
  if (ditaa || kind === 'ditaa') return { language: 'ditaa', parameters: ditaa?.[1] }
  return { language: kind === 'dot' || /^\s*digraph\s[^{]*\{/.test(first?.text ?? '') ? 'graphviz' : 'plantuml' }
}

export function withoutDitaaLine(body: readonly SourceLine[]): SourceLine[] {
  const first = body.find(({ text }) => text.trim())
  return body.filter((line) => line !== first || !DITAA_LINE.test(line.text))
}
