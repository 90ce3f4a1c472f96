import { inPixelsOf, WHOLE } from '../../base/geometry/boxes'
import { round } from '../../base/geometry/round'
import type { Box, Size } from '../../base/geometry/types'
import { changeImage } from '../../base/images/change-image'
import { cutImage } from '../../base/images/cut-image'
import { cutSvg } from '../../base/images/cut-svg'
import { decode } from '../../base/images/decode'
import { asDecodable } from '../../base/images/decode-bitmap'
import { explainUndrawn, findUndrawn } from '../../base/images/rasterize'
import { decodeText } from '../../base/text/decode-text'
import type { ImageFile } from '../../model/image'
import { plainSvg } from './drawings/plain-svg'
import { printDrawing } from './drawings/print-drawing'
import { textLayer } from './drawings/text-layer'
import { PIXELS_ON_PAPER } from './natural-size'
import { boxAttributes } from './print-marks'

export type SizedFile = ImageFile & { size: Size }

/** Told what the PDF lacks of an image that it prints all the same. */
export type Remark = (text: string) => void

export interface Parts {
  /** The part of the image that `view` gives in percent, as SVG that fills `box`. With `hasText`, its words can be found. */
  print(view: Box, box: Box, options?: { hasText: boolean }): string | Promise<string>
}

export async function openParts(file: SizedFile, remark: Remark): Promise<Parts> {
  if (file.drawing) return partsOfDrawing(file.drawing.svg, file.size, remark)
  if (file.format === 'svg') return partsOfDrawing(decodeText(file.contents), file.size, remark)
  const decodable = await asDecodable(file)
  return { print: (view, box) => printPixels(view === WHOLE ? decodable : cutImage(decodable, view), box) }
}

function partsOfDrawing(source: string, size: Size, remark: Remark): Parts {
  const { svg, hasLosses } = plainSvg(source)
  if (hasLosses) remark('a label holds an image or a formula, which is left out; put that beside the label')
  const undrawn = findUndrawn(svg)
  if (undrawn.length > 0) remark(explainUndrawn(undrawn))
  let count = 0
  return {
    print(view, box, options) {
      const part = inPixelsOf(view, size)
      const cut = cutSvg(svg, size, part)
      const text = options?.hasText ? textLayer(cut, part, box) : ''
      return `<g transform="translate(${round(box.x)} ${round(box.y)})">${printDrawing(cut, box, `part${count++}-`)}${text}</g>`
    },
  }
}

/** As a PNG or a JPEG, since asciidoctor-pdf reads no other format. */
async function printPixels(file: SizedFile, box: Box): Promise<string> {
  const width = Math.min(Math.ceil(box.width * PIXELS_ON_PAPER), file.size.width)
  const size = { width, height: Math.max(1, Math.round((width * file.size.height) / file.size.width)) }
  // asciidoctor-pdf is slow to split off transparency, and paper is white.
  const flat = decode(changeImage(file, { kind: 'flatten', ground: '#fff' }), { size })
  const [type, encoded] = file.format === 'jpeg' ? ['jpeg', flat.jpeg({ quality: 92 })] : ['png', flat.png()]
  const address = `data:image/${type};base64,${(await encoded.toBuffer()).toString('base64')}`
  return `<image ${boxAttributes(box)} preserveAspectRatio="none" xlink:href="${address}"/>`
}
