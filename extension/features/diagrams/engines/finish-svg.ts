import { DOMParser, Node, XMLSerializer } from '@xmldom/xmldom'
import { declarationsOf, formatDeclarations } from '../../../base/css/declarations'
import { findSvgRoot, sizeOfSvg } from '../../../base/images/read-svg-size'
import { disarm } from './disarm'
import type { Drawn } from './drawing-job'
import type { Engine } from './engine'
import { groundOf, usesOnly } from './read-colours'

const SIZES = ['width', 'height', 'max-width', 'max-height']

/** Gives any engine's SVG a size in pixels, makes it safe to put in a page, and reads its colours. */
export function finishSvg({ svg, remarks = [], hasOwnColours }: Drawn, engine: Engine, scale: number): Drawn {
  const rootTag = findSvgRoot(svg)
  const size = rootTag && sizeOfSvg(rootTag)
  const parser = new DOMParser({ onError: () => undefined })
  const root = size && parser.parseFromString(svg.slice(rootTag.start), 'image/svg+xml').documentElement
  if (!root) throw new Error('the engine gave no SVG')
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
  const removed = disarm(root)
  const finished = new XMLSerializer().serializeToString(root)
  return {
    svg: finished,
    remarks: [...remarks, ...removed],
    ground: groundOf(root),
    // A photo or an emoji would turn into its negative.
    hasOwnColours:
      root.getElementsByTagName('image').length > 0 ||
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
