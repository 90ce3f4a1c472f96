import { editFirstTag } from '../../../base/html/edit-tags'
import { escapeAttribute } from '../../../base/html/escape'
import { findMedia } from '../../../base/html/find-media'
import { idsOfPage } from '../../../base/html/ids-of-page'
import { childElements, Markup } from '../../../base/html/markup'
import type { Rewrites } from '../../../base/html/marks'
import { startStandIn } from '../../../base/html/stand-in'
import { startTagsOf } from '../../../base/html/tokenize'
import type { Artwork, Picture } from '../plan/picture'
import { applySizes } from './apply-sizes'
import { cutPicture } from './cut-picture'
import { isolateSvg, type IdOwners } from './isolate-svg'
import { DARK_MEDIA, printStyle, variantSets, wholeFile, type SourceSet } from './source-sets'
import type { Variants } from './variants'

/** How the HTML of each image changes. */
export function renderPictures(pictures: readonly Picture[], variants: Variants, pageHtml: string): Rewrites {
  let owners: IdOwners | undefined
  const getOwners = () => (owners ??= new Map(idsOfPage(pageHtml).map((id) => [id, ''])))
  return new Map(
    pictures.map((picture) => [picture.image.mark, (html) => renderPicture(html, picture, variants, getOwners)]),
  )
}

/**
 * A `picture` that is all of a block's `.content` becomes that element, which keeps even a rule or a script for
 * `.imageblock > .content > img`. This comes last, since one that has been put in a frame must stay as it is.
 */
export function mergePictures(pictures: readonly Picture[]): Rewrites {
  return new Map(pictures.map(({ image }) => [image.mark, mergePicture]))
}

function mergePicture(html: string): string {
  if (!html.includes('picture')) return html
  const block = new Markup(html)
  const [picture] = block.named('picture')
  const content = picture?.parent
  if (!picture || content?.name !== 'div' || content.tag.get('class') !== 'content') return html
  if (childElements(content).length === 1)
    block.replace(content, `<picture class="content">${block.slice(picture.content)}</picture>`)
  return block.toString()
}

function renderPicture(html: string, planned: Picture, variants: Variants, getOwners: () => IdOwners): string {
  const media = findMedia(html)
  if (!media) return html
  const picture = cutPicture(planned, media.tag, variants)
  applySizes(media, picture)
  const { tag, rest, after } = media
  if (tag.name === 'svg' && !(picture.light.source.kind === 'file' && picture.light.source.drawing))
    return media.before + isolateSvg(tag.toString() + rest, `svg-${picture.image.mark}`, getOwners()) + after
  if (tag.name !== 'img' || media.lead) return media.before + media.lead + tag.toString() + rest + after

  const { light, dark, listed, srcset, sizes, loading } = picture
  const setsOf = (artwork: Artwork) => variantSets(artwork, variants.of(artwork, picture), variants.urlOf)
  const darkSets = dark ? [...setsOf(dark), wholeFile(dark.source)] : []
  const lightSets = [...listed.map(wholeFile), ...setsOf(light)]
  const hasVariants = [...darkSets, ...lightSets].some(({ hasWidths }) => hasWidths)
  // For a lazy image, a browser that knows `auto` takes the width from the layout, whatever the UI.
  const isMeasured = hasVariants && loading === 'lazy' && !sizes.isOwn && tag.getStyle('contain') === 'size'
  const sizesValue = (isMeasured ? 'auto, ' : '') + sizes.value

  // A lone WebP set needs no `picture`, since every browser reads that.
  const [only, ...others] = lightSets
  const isAlone = !dark && only?.hasWidths && only.type !== 'image/avif' && others.length === 0
  const own = isAlone ? only.srcset : srcset

  if (loading) tag.set('loading', loading)
  if (own) tag.set('srcset', escapeAttribute(own))
  if (own && (sizes.isOwn || /\dw(?:,|$)/.test(own))) tag.set('sizes', escapeAttribute(sizesValue))
  else if (isMeasured) tag.set('sizes', 'auto')
  if (hasVariants && light.source.kind === 'file') tag.set('data-width', light.source.size?.width ?? 0)
  if (isAlone || darkSets.length + lightSets.length === 0) return media.before + tag.toString() + after

  const darkAttributes = ` media="${DARK_MEDIA}" data-dark="${escapeAttribute(dark?.source.url ?? '')}"`
  const sources = [
    ...darkSets.map((set) => sourceTag(set, sizesValue, darkAttributes)),
    ...lightSets.map((set) => sourceTag(set, sizesValue)),
  ]
  if (dark) tag.addStyle(`object-fit:contain;${printStyle(urlForPrint(picture, variants))}`)
  const before = dark ? editFirstTag(media.before, (wrapper) => wrapper.addClass('has-dark')) : media.before
  return `${before}${startStandIn('picture', { tag, parent: startTagsOf(before).at(-1) })}${sources.join('')}${tag.toString()}</picture>${after}`
}

/** A browser waits only a moment for it, so the widest variant is better than the original. */
function urlForPrint(picture: Picture, variants: Variants): string {
  const { light } = picture
  const widest = variants
    .of(light, picture)
    .find(({ format, width }) => format === 'webp' && width === light.order?.recipe.widths[0])
  return widest ? variants.urlOf(widest) : light.source.url
}

function sourceTag({ type, srcset, hasWidths }: SourceSet, sizes: string, attributes = ''): string {
  const optional = (name: string, value: string | false | undefined) =>
    value ? ` ${name}="${escapeAttribute(value)}"` : ''
  return `<source${attributes}${optional('type', type)}${optional('srcset', srcset)}${optional('sizes', hasWidths && sizes)}>`
}
