const TEXT = /<text\b[^>]*(?<!\/)>[^]*?<\/text>/g

/** The text of each label in an SVG, once and still HTML-encoded. */
export function labelsOf(svg: string): string[] {
  return [...new Set(Array.from(svg.matchAll(TEXT), ([label]) => wordsOf(label)))].filter(Boolean)
}

/** Replaces each label with its bare words, set apart from those of the next. */
export function spellOutLabels(html: string): string {
  return html.replace(TEXT, (label) => ` ${wordsOf(label)} `)
}

/** A span with a position of its own starts a line. Any other only changes the style. */
function wordsOf(label: string): string {
  return label
    .replace(/<tspan\b[^>]*\s(?:x|y|dy)=[^>]*>|&#160;|&#xa0;|&nbsp;/gi, ' ')
    .replace(/<[^>]*>/g, '')
    .replace(/\s+/g, ' ')
    .trim()
}
