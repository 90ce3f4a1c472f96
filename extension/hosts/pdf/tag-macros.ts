import { LIST_MACRO } from '../../features/captions/read/list-processor'
import { ENGINES, languagesWith } from '../../features/diagrams/engines/engines'
import { inlineStart } from '../../features/diagrams/read/diagram-processors'
import { replaceMacros, type Macro } from '../../features/hotspots/read/scan-macros'
import type { OptionalEngine } from '../../settings/options'
import { tagFormulas } from './formulas/tag-formulas'
import { TAG, tagMaker, tagOf, withoutTags } from './tags'

const ESCAPED = /\\hotspot:(?=[^\s:[])/g
const TAGGED_ESCAPE = new RegExp(String.raw`\\(hotspot:${TAG.source})`, 'g')
/** Up to the end of the target of a reference that may name an ID on another page. */
const REFERENCE = /xref:[^\n[#}]*[#}][^\n[]*(?=\[)|<<[^\n,>#}]*[#}][^\n,>]*(?=>>)/g

/** Tags each hotspot macro and formula, and the target of each image, diagram, list of figures and reference. */
export function tagMacros(source: string, engines: readonly OptionalEngine[] = []): string {
  const names = languagesWith(engines)
    .flatMap((language) => ENGINES[language].names)
    .join('|')
  const figureMacro = new RegExp(
    String.raw`\b(?:(?:image|${names})::|image:(?!:)|${inlineStart(names)})(?=[^\s[])|(?<=^|[|!¦] *)${LIST_MACRO}::(?=\S*\[)`,
    'gm',
  )
  const newTag = tagMaker()
  const tag = (text: string) => text.replace('hotspot:', `hotspot:${newTag()}`)
  const tagged = replaceInParagraphs(source, (macro) => tag(macro.source)).replace(ESCAPED, tag)
  const withTag = (start: string) => start + newTag()
  return tagFormulas(tagged.replace(figureMacro, withTag).replace(REFERENCE, withTag), newTag)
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
