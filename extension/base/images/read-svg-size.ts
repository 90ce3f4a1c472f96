import type { Box } from '../geometry/types'
import type { StartTag } from '../html/start-tag'
import { findToken, type Token } from '../html/tokenize'
import { decodeText } from '../text/decode-text'
import type { ImageSize } from './types'

const PIXELS_PER_UNIT: Readonly<Record<string, number>> = {
  '': 1,
  px: 1,
  pt: 96 / 72,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  em: 16,
  rem: 16,
  ex: 8,
}

/** Undefined for an SVG that has no proportions of its own. */
export function readSvgSize(contents: Buffer): ImageSize | undefined {
  const root = findSvgRoot(decodeText(contents))
  return root && sizeOfSvg(root)
}

export function sizeOfSvg(root: Pick<StartTag, 'get'>): ImageSize | undefined {
  const width = toPixels(root.get('width'))
  const height = toPixels(root.get('height'))
  if (width && height) return { width, height }
  const box = readViewBox(root.get('viewBox'))
  if (!box) return undefined
  if (width) return { width, height: (width * box.height) / box.width }
  if (height) return { width: (height * box.width) / box.height, height }
  return { width: box.width, height: box.height, isFluid: true }
}

/** Undefined for any other document, also for a web page that holds an SVG. */
export function findSvgRoot(text: string): StartTag | undefined {
  const isWebPage = (token: Token) => token.kind === 'declaration' && /^doctype\s+html\b/i.test(token.content)
  const first = findToken(text, (token) => token.kind === 'start' || isWebPage(token))
  return first?.kind === 'start' && first.name.split(':').at(-1) === 'svg' ? first : undefined
}

/** Undefined for what is no absolute CSS length. */
export function toPixels(length = ''): number | undefined {
  const [, amount, unit = ''] = /^([\d.]+(?:e[+-]?\d+)?)([a-z]*)$/.exec(length.trim().toLowerCase()) ?? []
  const pixels = Number(amount) * (PIXELS_PER_UNIT[unit] ?? NaN)
  return isLength(pixels) ? pixels : undefined
}

/** Undefined for one that has no area. */
export function readViewBox(viewBox: string | null | undefined): Box | undefined {
  const [x = 0, y = 0, width = NaN, height = NaN] = (viewBox ?? '')
    .trim()
    .split(/[\s,]+/)
    .map(Number)
  return isLength(width) && isLength(height) ? { x: x || 0, y: y || 0, width, height } : undefined
}

function isLength(value: number): boolean {
  return Number.isFinite(value) && value > 0
}
