import type { Browser } from 'playwright-core'
import { BoxFinder } from '../extension/authoring/vision/box-finder'
import { encloses, holds, middleOf, padded } from '../extension/base/geometry/boxes'
import type { Box, Point } from '../extension/base/geometry/types'
import { appPage } from './app-page'
import { report } from './report'
import { shootControls, type Control, type Shot } from './shoot-controls'

const LOOKS = 12
/** In pixels of the screenshot. */
const TOLERANCE = 3

export interface Snap {
  control: Control
  point: Point
  boxes: Box[]
  isHit: boolean
}

export async function measureSnapping(_: string, browser: Browser): Promise<void> {
  const snaps: Snap[] = []
  for (let look = 0; look < 2 * LOOKS; look++) {
    const html = appPage({ content: look, style: look, isDark: look % 2 === 1 })
    snaps.push(...snapControls(await shootControls(browser, html, { density: look % 4 < 2 ? 1 : 2 })))
  }
  const missed = (some: readonly Snap[]) => some.filter(({ isHit }) => !isHit).length / some.length
  const kinds = [...new Set(snaps.map(({ control }) => control.kind))].map(
    (kind) => `${kind} ${missed(snaps.filter(({ control }) => control.kind === kind)).toFixed(2)}`,
  )
  report('Controls that two clicks miss', missed(snaps), 0.15, `of ${snaps.length}; ${kinds.join(', ')}`)
}

/** Clicks each control twice: in its middle, or if another control is there, as near to it as none is. */
export function snapControls({ pixels, controls }: Shot): Snap[] {
  const finder = new BoxFinder(pixels)
  return controls.map((control) => {
    const { box } = control
    const inside = controls.filter((other) => other !== control && encloses(padded(box, 1), other.box))
    const shares = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9, 0.03, 0.97]
    const places = shares.flatMap((down) =>
      shares.map((across) => ({ x: box.x + box.width * across, y: box.y + box.height * down })),
    )
    const point = places.find((place) => !inside.some((other) => holds(padded(other.box, 4), place))) ?? middleOf(box)
    const boxes = finder.choicesAt(point).slice(0, 2)
    const isHit = boxes.some(
      (found) => encloses(padded(box, TOLERANCE), found) && encloses(padded(found, TOLERANCE), box),
    )
    return { control, point, boxes, isHit }
  })
}
