import type { Artwork, FoundImage } from '../plan/picture'
import type { Variant } from '../variant'

export interface SourceSet {
  type?: string
  srcset: string
  /** Its candidates have widths, so it needs `sizes`. */
  hasWidths?: boolean
}

const TYPES: Readonly<Partial<Record<string, string>>> = {
  apng: 'image/apng',
  avif: 'image/avif',
  bmp: 'image/bmp',
  gif: 'image/gif',
  heic: 'image/heic',
  jpeg: 'image/jpeg',
  jpg: 'image/jpeg',
  jxl: 'image/jxl',
  png: 'image/png',
  svg: 'image/svg+xml',
  webp: 'image/webp',
}

/** One file, as it is. Its type comes from its bytes, or for a URL from its name. */
export function wholeFile(source: FoundImage): SourceSet {
  const format =
    source.kind === 'file' ? source.format : /(?:^data:image\/|^[^?#]*\.(?=\w+(?:[?#]|$)))(\w+)/.exec(source.url)?.[1]
  return { type: TYPES[format?.toLowerCase() ?? ''], srcset: source.url.replaceAll(' ', '%20') }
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
      return { type: TYPES[format], srcset: candidates.join(', '), hasWidths: true }
    // The widest variant came out heavier than the original, so dense screens get that. The set then has no one type,
    // which only WebP can do without: every browser reads it.
    if (own.length === 0 || format !== 'webp') return []
    return { srcset: [...candidates, `${file.url} ${file.size?.width ?? 0}w`].join(', '), hasWidths: true }
  })
}
