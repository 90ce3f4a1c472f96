import { StartTag } from './start-tag'

/**
 * The start of an element that comes between an image and its parent, whose start tag ends `before`.
 * It makes no box and wears the parent's classes, so that a UI's rule such as `.content > img` still holds.
 */
export function startStandIn(name: 'picture' | 'span', before: string, media: StartTag): string {
  const [classes, source] = [parentOf(before)?.get('class'), sourceAttribute(before, media)]
  // A lightbox finds this element too. It gets a first child that has the address and takes no click.
  const decoy = source && `<template${source}></template>`
  return `<${name}${classes ? ` class="${classes}"` : ''} data-stand-in="" style="all:inherit;display:contents"${source}>${decoy}`
}

/** Lightboxes take the first child of `.image` for the image, and read its address. */
export function sourceAttribute(before: string, media: StartTag): string {
  const [isOfImage, source] = [parentOf(before)?.get('class')?.split(' ').includes('image'), media.get('src')]
  return isOfImage && source ? ` src="${source}"` : ''
}

function parentOf(before: string): StartTag | undefined {
  return StartTag.read(before, before.lastIndexOf('<'))
}
