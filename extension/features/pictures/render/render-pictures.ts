import { escapeAttribute } from '../../../base/html/escape'
import { findMedia } from '../../../base/html/find-media'
import type { Rewrites } from '../../../base/html/marks'
import { editFirstTag, StartTag } from '../../../base/html/start-tag'
import type { Artwork, Picture } from '../plan/picture'
import type { Variant } from '../variant'
import { applySizes } from './apply-sizes'
import { variantSets, wholeFile, type SourceSet } from './source-sets'

export interface Variants {
  of(artwork: Artwork, picture: Picture): readonly Variant[]
  urlOf: (variant: Variant) => string
}

/** Print is on white paper, whatever the system prefers. */
const DARK_MEDIA = 'screen and (prefers-color-scheme: dark)'

/** How the HTML of each image changes. */
export function renderPictures(pictures: readonly Picture[], variants: Variants): Rewrites {
  return new Map(
    pictures.map((picture) => [picture.image.mark, (html: string) => renderPicture(html, picture, variants)]),
  )
}

function renderPicture(html: string, picture: Picture, variants: Variants): string {
  const media = findMedia(html)
  if (!media) return html
  applySizes(media, picture)
  const { tag, rest, after } = media
  if (tag.name !== 'img' || media.lead) return media.before + media.lead + tag.toString() + rest + after

  const { light, dark, listed, srcset, sizes, loading } = picture
  const setsOf = (artwork: Artwork) => variantSets(artwork, variants.of(artwork, picture), variants.urlOf)
  const darkSets = dark ? [...setsOf(dark), wholeFile(dark.source)] : []
  const lightSets = [...listed.map(wholeFile), ...setsOf(light)]
  const hasVariants = [...darkSets, ...lightSets].some(({ hasWidths }) => hasWidths)
  // For a lazy image, a browser that knows `auto` takes the width from the layout, whatever the UI.
  const isMeasured = hasVariants && loading === 'lazy' && !sizes.isOwn && tag.get('style')?.includes('contain:size')
  const sizesValue = (isMeasured ? 'auto, ' : '') + sizes.value

  if (loading) tag.set('loading', loading)
  if (srcset) tag.set('srcset', escapeAttribute(srcset))
  if (isMeasured) tag.set('sizes', 'auto')
  else if (srcset && (sizes.isOwn || /\dw(?:,|$)/.test(srcset))) tag.set('sizes', escapeAttribute(sizesValue))
  if (hasVariants && light.source.kind === 'file') tag.set('data-width', light.source.size?.width ?? 0)
  if (darkSets.length + lightSets.length === 0) return media.before + tag.toString() + after

  const darkAttributes = ` media="${DARK_MEDIA}" data-dark="${escapeAttribute(dark?.source.url ?? '')}"`
  const sources = [
    ...darkSets.map((set) => sourceTag(set, sizesValue, darkAttributes)),
    ...lightSets.map((set) => sourceTag(set, sizesValue)),
  ]
  if (dark) tag.addStyle('object-fit:contain')
  const before = dark ? editFirstTag(media.before, (wrapper) => wrapper.addClass('has-dark')) : media.before
  return `${before}<picture${classOfParent(before)} style="display:contents">${sources.join('')}${tag.toString()}</picture>${after}`
}

function sourceTag({ type, srcset, hasWidths }: SourceSet, sizes: string, attributes = ''): string {
  const optional = (name: string, value: string | false | undefined) =>
    value ? ` ${name}="${escapeAttribute(value)}"` : ''
  return `<source${attributes}${optional('type', type)}${optional('srcset', srcset)}${optional('sizes', hasWidths && sizes)}>`
}

/** UIs select `.image > img`. The picture makes no box, so it can wear its parent's class to keep such rules matching. */
function classOfParent(before: string): string {
  const classes = StartTag.read(before, before.lastIndexOf('<'))?.get('class')?.split(' ') ?? []
  return classes.includes('image') ? ` class="${classes.join(' ')}"` : ''
}
