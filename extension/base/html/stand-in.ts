import type { Media } from './find-media'

/**
 * The start of an element that comes between an image and its parent.
 * It makes no box and wears the parent's classes, so that a UI's rule such as `.content > img` still holds.
 */
export function startStandIn(name: 'picture' | 'span', media: Pick<Media, 'parent' | 'tag'>): string {
  const classes = media.parent?.get('class')
  const address = addressForLightbox(media)
  const source = address ? ` src="${address}"` : ''
  // A lightbox finds this element too. It gets a first child that has the address and takes no click.
  const decoy = source && `<template${source}></template>`
  return `<${name}${classes ? ` class="${classes}"` : ''} data-stand-in="" style="all:inherit;display:contents"${source}>${decoy}`
}

/** Lightboxes take the first child of `.image` for the image, and read its `src`. */
export function addressForLightbox({ parent, tag }: Pick<Media, 'parent' | 'tag'>): string | undefined {
  return parent?.hasClass('image') ? tag.get('src') : undefined
}
