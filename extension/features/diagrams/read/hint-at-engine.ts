import { attributeOf } from '../../../base/asciidoctor/attributes'
import { sourceOf } from '../../../base/asciidoctor/opal/nodes'
import { hasBlock } from '../../../base/asciidoctor/opal/registry'
import type { AsciiDocNode } from '../../../base/asciidoctor/types'
import type { PageReader } from '../../../model/page-reader'
import { OPTIONAL_ENGINES } from '../../../settings/options'
import { installRequestOf } from '../engines/check-engines'

const SHOWS_AS_TEXT = new Set(['listing', 'literal', 'open', 'paragraph'])

/** Tells the author of a block or a macro that no extension draws how to have it drawn. */
export function hintAtEngine(node: AsciiDocNode, page: PageReader): void {
  if (!SHOWS_AS_TEXT.has(node.getNodeName())) return
  const macro = node.getNodeName() === 'paragraph' ? /^(\w+)::\S+\[.*\]$/.exec(sourceOf(node))?.[1] : undefined
  const typed = macro ?? attributeOf(node, 'style')
  const name = OPTIONAL_ENGINES.find((engine) => engine === typed)
  if (!name || !page.settings.diagrams.enabled || hasBlock(node.getDocument().getExtensions(), name)) return
  const steps = `install ${installRequestOf(name)}, and list ${name} under diagrams.engines in the playbook`
  page.report(
    `nothing draws this ${name} diagram, so it shows as text; to draw it, ${steps}`,
    page.locate(node),
    'info',
  )
}
