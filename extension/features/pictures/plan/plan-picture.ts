import { parseDimension, type Dimension } from '../../../base/html/dimension'
import { distortionBetween } from '../../../base/images/distortion'
import { isLfsPointer } from '../../../base/images/why-no-image'
import { quote } from '../../../base/text/phrases'
import { attempt, type ReportFault } from '../../../model/fault'
import type { FindImage } from '../../../model/image'
import type { ImageUse } from '../../../model/page'
import { checkScreenSize, readPrintWidth, readScale } from '../../../model/read-sizes'
import { densityOf, hasPixels, sizeOfPart } from '../../../model/shown-size'
import { marksOf } from '../../../regions/marks/read-marks'
import { chooseWidths, expectedSizes } from './choose-widths'
import type { Artwork, FoundImage, Picture } from './picture'
import { cutOf, keepsItsFiles } from './plan-cut'
import { splitSources } from './split-sources'

/** An SVG needs no variants, and an AVIF would gain nothing. */
const ENCODED_FORMATS = ['png', 'jpeg', 'webp', 'gif']

/** Decides the sources, sizes and variants of one showing of an image. Undefined for one that is left as it is. */
export function planPicture(image: ImageUse, findImage: FindImage, reportFault: ReportFault): Picture | undefined {
  const source = image.settings.pictures.enabled ? findImage(image.target, image) : undefined
  // A missing image has had its message from the converter.
  if (!source || source.kind === 'missing') return undefined
  const report = (message: string) => reportFault(message, image.location)
  const { attributes, settings } = image
  const find = (attribute: string, target: string): FoundImage[] => {
    const found = findImage(target, image)
    if (found.kind !== 'missing') return [found]
    report(`${attribute}= names ${quote(target)}, but there is no such image; add the file, or correct its resource ID`)
    return []
  }
  const file = source.kind === 'file' ? source : undefined
  const { crop, marks } = marksOf(image, source)
  const view = crop?.view
  const size = file?.size && view ? sizeOfPart(file.size, view) : file?.size
  if (isMisnamedSvg(image, source))
    report(`${image.target} is an SVG, which browsers show only if its name ends in .svg; rename the file`)
  for (const name of ['width', 'height'] as const) attempt(() => checkScreenSize(name, attributes[name]), report)
  const scale = attempt(() => readScale(attributes, densityOf(image, file)), report)
  const shown: Dimension | undefined =
    scale && size ? { value: size.width * scale, unit: 'px' } : parseDimension(attributes.width)

  const listed = splitSources(attributes.sources ?? '').flatMap(({ target }) => find('sources', target))
  const srcset = splitSources(attributes.srcset ?? '')
    .flatMap(({ target, descriptor }) => find('srcset', target).map(({ url }) => `${url} ${descriptor}`.trim()))
    .join(', ')
  const artworkOf = (target: string, found: FoundImage): Artwork => {
    const wantsVariants = !keepsItsFiles(attributes) || (found.kind === 'file' && isLfsPointer(found.contents))
    const isCut = view && found.kind === 'file' && hasPixels(found)
    const part = isCut ? cutOf(found, view) : found
    return { target, source: found, ...(wantsVariants && part && orderFor(part, shown, image)) }
  }
  const darkTarget = attributes.dark?.trim()
  const [dark] = darkTarget ? find('dark', darkTarget).map((found) => artworkOf(darkTarget, found)) : []

  const darkSize = dark?.source.kind === 'file' ? dark.source.size : undefined
  const lightSize = file?.size
  if (lightSize && darkSize && distortionBetween(darkSize, lightSize) > 0.05) {
    const sizes = `${darkSize.width}x${darkSize.height}, and the light one ${lightSize.width}x${lightSize.height}`
    report(`the dark image is ${sizes}; give them the same proportions, as they share one box`)
  }

  // An eager image would be fetched before the theme's script has picked the light or the dark one.
  const isLazy = dark !== undefined || (!image.isFirst && source.kind === 'file')
  return {
    image,
    view,
    insets: marks.flatMap((mark) => (mark.kind === 'inset' ? mark.view : [])),
    light: artworkOf(image.target, source),
    dark,
    listed,
    srcset: srcset || undefined,
    sizes: {
      value: attributes.sizes ?? expectedSizes(size, shown, settings.pictures.column),
      isOwn: 'sizes' in attributes,
    },
    loading: readLoading(attributes.loading, report) ?? (isLazy ? 'lazy' : undefined),
    scale,
    printWidth: attempt(() => readPrintWidth(attributes, size), report),
  }
}

/** Browsers tell every other format by its bytes. */
function isMisnamedSvg({ target, attributes }: ImageUse, source: FoundImage): boolean {
  const isInlined = attributes.format === 'svg' && 'inline-option' in attributes
  const isSvgFile = source.kind === 'file' && source.format === 'svg' && !source.drawing
  return isSvgFile && !isInlined && /\.(?:a?png|avif|bmp|gif|jpe?g|webp)$/i.test(target)
}

function orderFor(
  file: FoundImage,
  shown: Dimension | undefined,
  { settings, attributes }: ImageUse,
): Pick<Artwork, 'order'> {
  // A file of no known format is ordered too, so that it gets its message.
  if (file.kind !== 'file' || (file.format !== undefined && !ENCODED_FORMATS.includes(file.format))) return {}
  // With sizes of their own, authors may show the image wider than its attributes say.
  const widths = file.size ? chooseWidths(file.size, 'sizes' in attributes ? undefined : shown, settings.pictures) : []
  if (file.size && widths.length === 0) return {}
  // A browser takes the first format that it knows, so the lighter one leads.
  return { order: { file, recipe: { formats: [...new Set(settings.pictures.formats)].sort(), widths } } }
}

function readLoading(typed: string | undefined, report: (message: string) => void): string | undefined {
  if (typed === undefined || typed === 'lazy' || typed === 'eager') return typed
  report(`loading cannot be ${quote(typed)}; use lazy or eager`)
  return undefined
}
