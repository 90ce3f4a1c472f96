import { StartTag } from './start-tag'

/**
 * The attributes of an element that comes between an image and its parent, whose start tag ends `before`.
 * It makes no box and wears the parent's classes, so that a UI's rule such as `.content > img` still holds.
 */
export function standInAttributes(before: string): string {
  const classes = parentOf(before)?.get('class')
  return `${classes ? ` class="${classes}"` : ''} style="all:unset;display:contents"`
}

/** Lightboxes take the first child of `.image` for the image, and read its address. */
export function sourceAttribute(before: string, media: StartTag): string {
  const [isOfImage, source] = [parentOf(before)?.get('class')?.split(' ').includes('image'), media.get('src')]
  return isOfImage && source ? ` src="${source}"` : ''
}

function parentOf(before: string): StartTag | undefined {
  return StartTag.read(before, before.lastIndexOf('<'))
}
