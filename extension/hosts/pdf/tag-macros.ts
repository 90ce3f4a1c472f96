import { ENGINES, languagesWith } from '../../features/diagrams/engines/engines'
import { inlineStart } from '../../features/diagrams/read/diagram-processors'
import { replaceMacros, type Macro } from '../../features/hotspots/read/scan-macros'
import type { OptionalEngine } from '../../settings/options'

// Only Asciidoctor knows which `hotspot:` is a macro, and which is quoted in a listing or a passthrough. So each gets a
// numbered tag, the page is converted, and those whose tag has gone from the output are the macros.
// The target of an image or a diagram gets one too, by which its place is found again.

const TAG = /\uE000(\d+)\uE001/g
const ESCAPED = /\\hotspot:(?=[^\s:[])/g
const TAGGED_ESCAPE = /\\(hotspot:\uE000\d+\uE001)/g

export function tagMacros(source: string, engines: readonly OptionalEngine[] = []): string {
  const names = languagesWith(engines)
    .flatMap((language) => ENGINES[language].names)
    .join('|')
  const figureMacro = new RegExp(
    String.raw`\b(?:(?:image|${names})::|image:(?!:)|${inlineStart(names)})(?=[^\s[])`,
    'g',
  )
  let count = 0
  const newTag = () => `\uE000${count++}\uE001`
  const tag = (text: string) => text.replace('hotspot:', `hotspot:${newTag()}`)
  const tagged = replaceInParagraphs(source, (macro) => tag(macro.source)).replace(ESCAPED, tag)
  return tagged.replace(figureMacro, (start) => start + newTag())
}

export function tagOf(text: string): string | undefined {
  return text.match(TAG)?.[0]
}

export function withoutTags(text: string): string {
  return text.replace(TAG, '')
}

/** Replaces the macros that conversion took, given its `html`, and leaves all other text as it was typed. */
export function resolveTags(tagged: string, html: string, replace: (macro: Macro, tag: string) => string): string {
  const [quoted, stillEscaped] = [new Set(html.match(TAG)), new Set(html.match(TAGGED_ESCAPE))]
  const replaced = replaceInParagraphs(tagged, (macro) => {
    const tag = tagOf(macro.target)
    return tag === undefined || quoted.has(tag) ? macro.source : replace(macro, tag)
  })
  return withoutTags(
    replaced.replace(TAGGED_ESCAPE, (escaped, bare: string) => (stillEscaped.has(escaped) ? escaped : bare)),
  )
}

/** A bracket that one paragraph leaves open must not be closed by the next. */
function replaceInParagraphs(source: string, replace: (macro: Macro) => string): string {
  return source.replace(/[^\n]+(?:\n[^\n]+)*/g, (paragraph) =>
    paragraph.includes('hotspot:') ? replaceMacros(paragraph, replace, { keepsEscapes: true }) : paragraph,
  )
}
