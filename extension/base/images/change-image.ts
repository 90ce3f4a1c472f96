import type { EncodedImage, PixelChange } from './types'

/**
 * The image as it is after some changes to its pixels. No pixel is touched until it is decoded, but its size is the
 * new one, so whatever sizes, encodes or prints the result need not know of them.
 */
export function changeImage<Image extends EncodedImage>(image: Image, ...changes: PixelChange[]): Image {
  return changes.reduce(withChange, image)
}

function withChange<Image extends EncodedImage>(image: Image, change: PixelChange): Image {
  const earlier = image.changes ?? []
  if (change.kind !== 'crop') return { ...image, changes: [...earlier, change] }
  // The decoder crops once, so a crop of a crop becomes one.
  const outer = earlier.find((other) => other.kind === 'crop')?.box ?? { x: 0, y: 0 }
  const box = { ...change.box, x: outer.x + change.box.x, y: outer.y + change.box.y }
  const others = earlier.filter((other) => other.kind !== 'crop')
  return { ...image, size: { width: box.width, height: box.height }, changes: [...others, { kind: 'crop', box }] }
}
