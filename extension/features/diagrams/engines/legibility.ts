import { findAncestor, Markup, textOf } from '../../../base/html/markup'
import { findStartTag } from '../../../base/html/tokenize'
import { readViewBox, toPixels } from '../../../base/images/read-svg-size'
import type { Remark } from './drawing-job'

/** In pixels: about the column of text in most UIs. */
export const COLUMN = 800
/** In pixels. Smaller text is hard to read. */
export const LEAST_TEXT = 10

/** The size in pixels of a drawing's smallest text, once it has shrunk to the column. `width` is its own. */
export function smallestTextOf(svg: string, width?: number): number {
  const drawing = new Markup(svg)
  const view = readViewBox(drawing.elements[0]?.tag.get('viewBox'))
  const sizes = drawing.named('text').flatMap((text) => {
    const sized = [text, findAncestor(text, ({ tag }) => tag.get('font-size') !== undefined)]
    const size = sized.map((element) => toPixels(element?.tag.get('font-size'))).find(Boolean)
    return size && textOf(text).trim() ? size : []
  })
  const scale = view ? Math.min(COLUMN, width ?? view.width) / view.width : 1
  return sizes.reduce((least, size) => Math.min(least, size), Infinity) * scale
}

/** Whether it shrinks to fit. This reads only its first tag. */
export function isWide(svg: string): boolean {
  return (readViewBox(findStartTag(svg)?.get('viewBox'))?.width ?? 0) > COLUMN
}

/** For a drawing that is too wide for its text. */
export function checkLegibility(svg: string, width: number): Remark[] {
  const size = width > COLUMN ? smallestTextOf(svg, width) : Infinity
  const shown = `in a column of ${COLUMN} px, its smallest text shrinks to ${Math.floor(size)} px`
  return size < LEAST_TEXT ? [{ text: `${shown}; split it up, or lay it out from top to bottom`, level: 'info' }] : []
}
