import { join } from 'node:path'

export const block = (attributes, source) => `[${attributes}]\n....\n${source}\n....\n\n`

/** The published file of each diagram on a page. */
export function drawingsOf(site, page = 'index') {
  return site.all('.diagram img', page).map((image) => site.read(join('guide', image.getAttribute('src'))))
}

export function textsOf(svg) {
  return Array.from(svg.toString().matchAll(/<text[^>]*>([^<]*)/g), ([, text]) => text)
}

/** The words in each SVG diagram on a page. */
export function wordsOf(site) {
  return drawingsOf(site).map((svg) => [...new Set(textsOf(svg))].join(' '))
}

/** For the extension's entry in a playbook. */
export const ALL_ENGINES = { diagrams: { engines: ['mermaid', 'wavedrom', 'bytefield', 'd2'] } }

export const PLANTUML_JAR = process.env.TEST_PLANTUML_JAR
