import { textsOf } from '../../../../base/html/svg-labels'
import { measureText } from '../../../../base/text/measure-text'
import { isWide, LEAST_TEXT, smallestTextOf } from '../legibility'

// Mermaid's defaults suit a whole window. These settings suit a column of text, and any that an author gives win.

export type Settings = Readonly<Record<string, unknown>>

/** In pixels: for the kinds whose width is a setting. Many columns are narrower than the one that we check. */
const WIDTH = 720
const MAX_TRIES = 3
/** In pixels. A larger font overflows the boxes of fixed width. */
const MAX_FONT = 24
/** In pixels: what Mermaid leaves left of a section's name, and as much again on its right. */
const SECTION_MARGINS = 20

const font = (size: number, growth: number) => Math.min(MAX_FONT, Math.ceil(size * growth))
const CLOSER = { nodeSpacing: 24, rankSpacing: 32, wrappingWidth: 120, minNodeWidth: 0 }

/** By the kind of diagram: what makes it narrower, or its text larger. `growth` is how much the text must still grow. */
const REMEDIES: Readonly<Partial<Record<string, (growth: number, config: Settings) => Settings>>> = {
  c4: (growth, { c4 }) => {
    const fonts = Object.keys(c4 ?? {}).filter((name) => name.endsWith('FontSize'))
    const sizes = Object.fromEntries(fonts.map((name) => [name, font(14, growth)]))
    return { c4: { ...sizes, c4ShapeInRow: 3, diagramMarginX: 20, c4ShapeMargin: 36 } }
  },
  eventmodeling: (growth) => ({ themeVariables: { emSwimlaneLabelFontSize: font(14, growth) } }),
  flowchart: () => ({ flowchart: CLOSER }),
  gitGraph: (growth) => ({
    themeVariables: {
      commitLabelFontSize: `${font(12, growth)}px`,
      tagLabelFontSize: `${font(12, growth)}px`,
      fontSize: font(14, growth),
    },
  }),
  journey: (growth) => ({ journey: { leftMargin: 60, taskMargin: 10, width: Math.max(90, 150 / growth) } }),
  kanban: (growth) => ({ kanban: { sectionWidth: Math.max(120, 170 / growth) } }),
  mindmap: (growth) => ({ mindmap: { maxNodeWidth: Math.max(70, 100 / growth), padding: 8 } }),
  packet: (growth) =>
    growth === 1
      ? { packet: { bitWidth: Math.floor(WIDTH / 32) } }
      : { packet: { paddingX: 1, paddingY: 10 }, themeVariables: { packetByteFontSize: 13, packetLabelFontSize: 13 } },
  sequence: (growth) => ({ sequence: { actorMargin: 20, width: 100, diagramMarginX: 10, wrap: growth > 1 } }),
  state: () => ({ state: CLOSER }),
  timeline: (growth) => ({ timeline: { leftMargin: 20, padding: 20 }, themeVariables: { fontSize: font(14, growth) } }),
  treemap: (growth) => ({ treemap: { nodeWidth: WIDTH / 10, nodeHeight: 48 * growth } }),
  wardley: () => ({ 'wardley-beta': { width: WIDTH, labelFontSize: 11 } }),
}

/** Draws it again with other settings for as long as its text is too small, and gives the most legible. */
export async function fitColumn<Drawn extends { svg: string; config: object }>(
  kind: string,
  draw: (settings: Settings) => Promise<Drawn>,
  first: Drawn,
): Promise<Drawn> {
  const remedy = REMEDIES[/^(?:flowchart|state)/.exec(kind)?.[0] ?? kind]
  if (!remedy || !isWide(first.svg)) return first
  let best = { drawn: first, size: smallestTextOf(first.svg) }
  for (let tries = 0, growth = 1; best.size < LEAST_TEXT && tries < MAX_TRIES; tries++) {
    const drawn = await draw(remedy(growth, { ...first.config }))
    const size = smallestTextOf(drawn.svg)
    // Mermaid cuts short a label that no longer fits.
    if (size > best.size && signsIn(drawn.svg, kind) >= signsIn(first.svg, kind)) best = { drawn, size }
    growth *= (LEAST_TEXT + 0.5) / size
  }
  return best.drawn
}

/** A packet may lose the number of a field's last bit, which stands beside that of the next. */
function signsIn(svg: string, kind: string): number {
  return textsOf(svg)
    .join('')
    .replace(kind === 'packet' ? /\P{L}/gu : /[^\p{L}\p{N}]/gu, '').length
}

/** A Gantt chart has no width of its own, and leaves too little room for the names of its sections. */
export function ganttSettings(lines: readonly string[]): Settings {
  const names = lines.flatMap((line) => /^\s*section\s+(.*\S)/.exec(line)?.[1]?.split(/<\/?br\s*\/?>/i) ?? [])
  const widest = Math.max(0, ...names.map((name) => measureText(name, { size: 11 })))
  const leftPadding = Math.max(75, Math.ceil(widest) + SECTION_MARGINS)
  return { gantt: { useWidth: Math.max(WIDTH, leftPadding + WIDTH / 2), leftPadding, rightPadding: 40 } }
}

/** Section by section. */
export function withDefaults(defaults: Settings, given: Settings): Settings {
  const sections = Object.entries(defaults).map(
    ([name, own]) => [name, { ...(own as object), ...(given[name] as object) }] as const,
  )
  return { ...given, ...Object.fromEntries(sections) }
}
