import type { Element } from '@xmldom/xmldom'
import { encloses, padded, scaled, unionOf } from '../../../../base/geometry/boxes'
import { readViewBox } from '../../../../base/images/read-svg-size'
import { readGeometry } from '../../../../regions/parts/read-geometry'

/** In pixels: how far the box of a text may stand above or below without losing ink. */
const SLACK = 3
/** In pixels: the room for the frame of a label. */
const PADDING = 12

/** Mermaid leaves some texts outside its drawing, such as the label of a hidden loop. */
export function widenToTexts(root: Element): void {
  const view = readViewBox(root.getAttribute('viewBox'))
  if (!view) return
  const whole = { ...view, x: 0, y: 0 }
  const outside = readGeometry(root, view, { onlyTexts: true })
    .map(({ box }) => scaled(box, view.width / 100, view.height / 100))
    .filter((box) => !encloses({ ...whole, y: -SLACK, height: whole.height + 2 * SLACK }, box))
  if (outside.length === 0) return
  const { x, y, width, height } = unionOf(
    [whole, ...outside.map((box) => padded(box, PADDING))].map((box) => ({ box })),
  )
  root.setAttribute('viewBox', [view.x + x, view.y + y, width, height].map(Math.round).join(' '))
  root.removeAttribute('height')
}
