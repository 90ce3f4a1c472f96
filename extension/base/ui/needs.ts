import type { StartTag } from '../html/start-tag'
import { findStartTag } from '../html/tokenize'

// Each looks for a word first, so that a page without it is not parsed.

export function usesHotspots(html: string): boolean {
  return hasClass(html, 'has-hotspots')
}

export function usesMarks(html: string): boolean {
  return hasClass(html, 'has-marks')
}

function hasClass(html: string, name: string): boolean {
  return html.includes(name) && findStartTag(html, (tag) => tag.hasClass(name)) !== undefined
}

export function needsImageStyles(html: string): boolean {
  const mayNeed = ['data-auto', 'data-stand-in', 'picture', '--print-width'].some((word) => html.includes(word))
  return mayNeed && findStartTag(html, isStyledByUs) !== undefined
}

function isStyledByUs(tag: StartTag): boolean {
  const isMarked = tag.get('data-auto') !== undefined || tag.get('data-stand-in') !== undefined
  return isMarked || tag.name === 'picture' || tag.getStyle('--print-width') !== undefined
}
