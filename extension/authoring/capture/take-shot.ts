import { isDeepStrictEqual } from 'node:util'
import sharp from 'sharp'
import { intersectionOf, padded, scaled, wholePixelsOf } from '../../base/geometry/boxes'
import type { Box } from '../../base/geometry/types'
import { measureElement } from './measure-element'
import { readView, type View } from './page-view'
import type { ElementHandle, Page } from './playwright-types'

export interface Target {
  /** For messages, such as `the region "save"`. */
  label: string
  handle: ElementHandle
  /** What it holds counts too, where that reaches out of it. */
  withOverflow?: boolean
}

export interface Framing {
  fullPage: boolean
  element?: Target
  margin: number
  padding: number
  clip?: Box
  mask?: never[]
  maskColor?: string
}

export interface Shot {
  png: Buffer
  /** In its pixels, for each target. */
  boxes: Box[]
  /** Any other box of the viewport, in its pixels. Undefined for one that lies outside it. */
  place(box: Box): Box | undefined
}

interface Layout extends View {
  boxes: (Box | undefined)[]
}

const MAX_TRIES = 5
/** Playwright's own is magenta. */
const MASK_COLOUR = '#8c919b'

/** Takes the screenshot, and finds the targets in it. Throws an error that names each one that is not there. */
export async function takeShot(page: Page, targets: readonly Target[], framing: Framing): Promise<Shot> {
  const { element, margin, padding, clip, mask, maskColor = MASK_COLOUR } = framing
  const measured = element ? [...targets, element] : targets
  const measure = async (): Promise<Layout> => ({
    ...(await readView(page)),
    boxes: await Promise.all(measured.map(({ handle, withOverflow }) => measureElement(handle, withOverflow))),
  })
  const frameOf = ({ viewport, page: whole, boxes }: Layout) => {
    const shown = framing.fullPage ? whole : viewport
    if (clip) return clipped(shown, clip)
    if (!element) return shown
    const box = boxes.at(-1)
    const frame = box && intersectionOf(padded(box, margin), whole)
    if (!frame) throw new Error(`${element.label} is out of sight; scroll it into view`)
    return frame
  }

  let layout = await measure()
  for (let tries = 1; ; tries++) {
    const frame = frameOf(layout)
    const inView = intersectionOf(frame, layout.viewport)
    const fullPage = framing.fullPage || !inView || inView.width < frame.width - 1 || inView.height < frame.height - 1
    const png = await page.screenshot({ fullPage, animations: 'disabled', mask, maskColor })
    // The screenshot ends animations, and a page may move by itself, so boxes count only if they stayed.
    const after = await measure()
    const moved = measured.filter((_, index) => !isDeepStrictEqual(layout.boxes[index], after.boxes[index]))
    if (moved.length === 0) {
      const boxes = targets.map((_, index) => after.boxes[index])
      const lost = targets.filter((_, index) => !boxes[index] || !intersectionOf(boxes[index], frame))
      if (lost.length > 0) throw refusal(lost, 'lies outside the screenshot; scroll to it, or widen the shot')
      const wanted = boxes.flatMap((box) => (box ? padded(box, padding) : []))
      return crop(png, fullPage ? after.page : after.viewport, frame, wanted)
    }
    if (tries === MAX_TRIES) throw refusal(moved, 'keeps moving; wait until the page is still')
    layout = after
  }
}

function clipped(shown: Box, clip: Box): Box {
  const frame = intersectionOf({ ...clip, x: shown.x + clip.x, y: shown.y + clip.y }, shown)
  if (!frame) throw new Error('clip lies outside the screenshot; move it, or add fullPage')
  return frame
}

function refusal(targets: readonly Target[], why: string): Error {
  return new Error(targets.map(({ label }) => `${label} ${why}`).join('\n'))
}

/** `covered` is what the screenshot shows. Its pixels tell the scale, whatever the device and its zoom. */
async function crop(png: Buffer, covered: Box, frame: Box, boxes: readonly Box[]): Promise<Shot> {
  const size = await sharp(png).metadata()
  const scale = size.width / covered.width
  const toPixels = (box: Box, within: Box) =>
    wholePixelsOf(scaled({ ...box, x: box.x - covered.x, y: box.y - covered.y }, scale), within)
  const whole = { x: 0, y: 0, width: size.width, height: size.height }
  const cut = isDeepStrictEqual(frame, covered) ? whole : toPixels(frame, whole)
  const inShot = (box: Box) => {
    const { x, y, width, height } = toPixels(box, cut)
    return { x: x - cut.x, y: y - cut.y, width, height }
  }
  return {
    png: await sharp(png).extract({ left: cut.x, top: cut.y, width: cut.width, height: cut.height }).toBuffer(),
    boxes: boxes.map(inShot),
    place: (box) => (intersectionOf(box, frame) ? inShot(box) : undefined),
  }
}
