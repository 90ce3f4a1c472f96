import { mediaTypeOf } from '../../../base/images/media-type'
import { cssUrl } from '../../../base/parsers'
import type { Artwork, FoundImage } from '../plan/picture'
import type { Variant } from '../variant'

/** Print is on white paper, whatever the system prefers. */
export const DARK_MEDIA = 'screen and (prefers-color-scheme: dark)'

/** Browsers print the source that the screen has chosen. So the style sheet for print puts the image of this style there. */
export function printStyle(url: string): string {
  return `--print-image:${cssUrl.encode(url)}`
}

export interface SourceSet {
  type?: string
  srcset: string
  /** Its candidates have widths, so it needs `sizes`. */
  hasWidths?: boolean
}

/** One file, as it is. Its type comes from its bytes, or for a URL from its name. Cut pixels are published as WebP. */
export function wholeFile(source: FoundImage): SourceSet {
  const format =
    source.kind === 'file'
      ? source.changes
        ? 'webp'
        : source.format
      : /(?:^data:image\/|^[^?#]*\.(?=\w+(?:[?#]|$)))(\w+)/.exec(source.url)?.[1]
  return { type: mediaTypeOf(format), srcset: source.url.replaceAll(' ', '%20') }
}

/** A set for each format that has variants. */
export function variantSets(
  { order }: Artwork,
  variants: readonly Variant[],
  urlOf: (variant: Variant) => string,
): SourceSet[] {
  if (!order?.file.size) return []
  const { file, recipe } = order
  return recipe.formats.flatMap((format) => {
    const own = variants.filter((variant) => variant.format === format).reverse()
    const candidates = own.map((variant) => `${urlOf(variant)} ${variant.width}w`)
    if (own.at(-1)?.width === recipe.widths[0])
      return { type: mediaTypeOf(format), srcset: candidates.join(', '), hasWidths: true }
    // The widest variant came out heavier than the original, so dense screens get that. The set then has no one type,
    // which only WebP can do without: every browser reads it.
    if (own.length === 0 || format !== 'webp') return []
    return { srcset: [...candidates, `${file.url} ${file.size?.width ?? 0}w`].join(', '), hasWidths: true }
  })
}
