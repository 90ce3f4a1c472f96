import type { Box } from '../../base/geometry/types'
import type { ElementHandle, Page } from './playwright-types'

// What runs in the page is text here, since Node's types have no DOM.

/** In CSS pixels from the corner of the viewport. */
export interface View {
  viewport: Box
  page: Box
}

// Playwright sizes a full page by the larger of the body and the root, also where they hide what overflows.
// A page that reads from right to left grows to the left. On a phone, a page that overflows widens the window beyond
// what shows, while elsewhere the window is larger only by a scroll bar, which the screenshot has too.
const READ_VIEW = `(() => {
  const { documentElement: root, body } = document
  const largest = (side) =>
    Math.max(...[root, body ?? root].flatMap((box) => ['scroll', 'offset', 'client'].map((kind) => box[kind + side])))
  const width = largest('Width')
  const height = largest('Height')
  const { direction, writingMode } = getComputedStyle(document.body ?? root)
  const growsLeft = writingMode === 'horizontal-tb' ? direction === 'rtl' : writingMode.endsWith('-rl')
  const shown = innerWidth - visualViewport.width > 30 ? visualViewport : { width: innerWidth, height: innerHeight }
  return {
    viewport: { x: 0, y: 0, width: shown.width, height: shown.height },
    page: { x: -scrollX - (growsLeft ? width - root.clientWidth : 0), y: -scrollY, width, height },
  }
})()`

// The screenshot stops endless animations too, but only for its own moment.
const HOLD = `(() => {
  const [left, top] = [scrollX, scrollY]
  const endless = document.getAnimations().filter(({ effect }) => effect?.getComputedTiming().endTime === Infinity)
  for (const animation of endless) animation.cancel()
  window[Symbol.for('antora-figures.release')] = () => {
    for (const animation of endless) animation.play()
    scrollTo({ left, top, behavior: 'instant' })
  }
})()`

export async function readView(page: Page): Promise<View> {
  return (await page.evaluate(READ_VIEW)) as View
}

/** Stops endless animations. The returned function starts them again, and scrolls back to where the page is now. */
export async function holdStill(page: Page): Promise<() => Promise<unknown>> {
  await page.evaluate(HOLD)
  return () => page.evaluate(`window[Symbol.for('antora-figures.release')]()`)
}

/** From the top, a fixed header is where readers expect it. */
export async function scrollToTop(page: Page): Promise<void> {
  await page.evaluate(`scrollTo({ left: 0, top: 0, behavior: 'instant' })`)
}

/** Scrolls so that no fixed header lies over the element. One that is clear already stays, with its hover. */
export async function bringIntoView(page: Page, element: ElementHandle): Promise<void> {
  await element.evaluate(centreUnlessClear)
  const [box, { viewport }] = [await element.boundingBox(), await readView(page)]
  if (box && box.height > viewport.height) await scrollToTop(page)
}

interface Scrollable {
  getBoundingClientRect(): Box
  getRootNode(): { elementFromPoint(x: number, y: number): unknown }
  contains(other: unknown): boolean
  scrollIntoView(options: object): void
}

function centreUnlessClear(element: Scrollable): void {
  const { x, y, width, height } = element.getBoundingClientRect()
  const edges = [y + 1, y + height - 1].map((edge) => element.getRootNode().elementFromPoint(x + width / 2, edge))
  if (!edges.every((edge) => element.contains(edge)))
    element.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' })
}
