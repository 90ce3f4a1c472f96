/** With variants, `naturalWidth` is that of the variant, so the build notes the original's. */
export function realWidthOf(image: HTMLImageElement): number {
  return Number(image.dataset.width) || image.naturalWidth
}
