import { DOMParser, XMLSerializer } from '@xmldom/xmldom'
import { readSvgSize } from '../../../base/images/read-svg-size'
import { disarm } from './disarm'
import type { Drawn } from './drawing-job'
import type { Engine } from './engine'
import { groundOf, usesOnly } from './read-colours'

/** Gives any engine's SVG a size in pixels, makes it safe to put in a page, and reads its colours. */
export function finishSvg({ svg, remarks = [], hasOwnColours }: Drawn, engine: Engine, scale: number): Drawn {
  const bare = svg.slice(svg.indexOf('<svg')).replace(/<\?[^]*?\?>|<!--[^]*?-->/g, '')
  const root = new DOMParser({ onError: () => undefined }).parseFromString(bare, 'image/svg+xml').documentElement
  const size = readSvgSize(Buffer.from(bare))
  if (!root || !size) throw new Error('the engine gave no SVG')
  root.setAttribute('width', String(Math.ceil(size.width * scale)))
  root.setAttribute('height', String(Math.ceil(size.height * scale)))
  // A size in the style would keep an inlined drawing from shrinking.
  const style = root.getAttribute('style')?.replace(/(?<![\w-])(?:max-)?(?:width|height):[^;]*;?|;$/g, '')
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
      /<image\b|\p{Emoji_Presentation}|\uFE0F/u.test(finished) ||
      (hasOwnColours ?? !usesOnly(engine.palette ?? [], root)),
  }
}
