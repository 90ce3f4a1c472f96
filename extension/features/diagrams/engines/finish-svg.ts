import { DOMParser, Node, XMLSerializer } from '@xmldom/xmldom'
import { declarationsOf, formatDeclarations } from '../../../base/css/declarations'
import { elementsOf } from '../../../base/html/xml-elements'
import { findSvgRoot, sizeOfSvg } from '../../../base/images/read-svg-size'
import { whyUnfit } from './check-drawing'
import { directTexts } from './direct-texts'
import { disarm } from './disarm'
import type { DrawingJob, DrawingResult, Drawn } from './drawing-job'
import type { Engine } from './engine'
import { keepContrast } from './keep-contrast'
import { checkLegibility } from './legibility'
import { groundOf, usesOnly } from './read-colours'

const SIZES = ['width', 'height', 'max-width', 'max-height']

/** Gives any engine's SVG a size in pixels, makes it legible and safe to put in a page, and reads its colours. */
export function finishSvg({ svg, remarks = [], hasOwnColours }: Drawn, engine: Engine, job: DrawingJob): DrawingResult {
  const scale = Number(job.options.scale ?? 1)
  const rootTag = findSvgRoot(svg)
  const parser = new DOMParser({ onError: () => undefined })
  const root = rootTag && parser.parseFromString(svg.slice(rootTag.start), 'image/svg+xml').documentElement
  if (!root) throw new Error('the engine gave no SVG')
  const fault = whyUnfit(root)
  if (fault !== undefined) return { fault }
  engine.reframe?.(root)
  const size = sizeOfSvg({ get: (name) => root.getAttribute(name) ?? undefined })
  if (!size) throw new Error('the engine gave no size')
  removeComments(root)
  root.setAttribute('width', String(Math.ceil(size.width * scale)))
  root.setAttribute('height', String(Math.ceil(size.height * scale)))
  // A size in the style would keep an inlined drawing from shrinking.
  const declarations = declarationsOf(root.getAttribute('style'))
  const style = formatDeclarations(declarations.filter(({ property }) => !SIZES.includes(property)))
  if (style) root.setAttribute('style', style)
  else root.removeAttribute('style')
  root.setAttribute('preserveAspectRatio', 'none')
  engine.finish?.(root)
  keepContrast(root, size, engine.groundOfTheme?.(job.lines))
  directTexts(root)
  const removed = disarm(root)
  const finished = new XMLSerializer().serializeToString(root)
  return {
    svg: finished,
    remarks: [...remarks, ...removed, ...checkLegibility(finished, size.width * scale)],
    ground: groundOf(root),
    // A photo or an emoji would turn into its negative.
    hasOwnColours:
      elementsOf(root, 'image').length > 0 ||
      /\p{Emoji_Presentation}|\uFE0F/u.test(finished) ||
      (hasOwnColours ?? !usesOnly(engine.palette ?? [], root)),
  }
}

/** Engines copy the source into comments and processing instructions. */
function removeComments(parent: Node): void {
  for (const node of [...parent.childNodes]) {
    const isComment = node.nodeType === Node.COMMENT_NODE || node.nodeType === Node.PROCESSING_INSTRUCTION_NODE
    if (isComment) parent.removeChild(node)
    else removeComments(node)
  }
}
