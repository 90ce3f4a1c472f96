import { mediaTypeOf } from '../../../base/images/media-type'
import { readHeader } from '../../../base/images/read-header'
import { isLfsPointer, whyNoImage } from '../../../base/images/why-no-image'
import { quote } from '../../../base/text/phrases'
import type { DiagramLanguage, FindText, SourceLine } from '../../../model/diagram'
import type { Fault } from '../../../model/fault'
import type { DrawingJob } from '../engines/drawing-job'
import { ENGINES } from '../engines/engines'

type Image = NonNullable<DrawingJob['images']>[number]

const COMMENT = /^\s*(?:'|\/\/|#|%%)/

export function mayNameImage({ text }: SourceLine): boolean {
  return /<img|\b(?:img|icon)\s*:|(?:image|shapefile)\s*=/i.test(text) && !COMMENT.test(text)
}

/** An engine can open no file, so it is handed the images that its source names. */
export async function embedImages(
  language: DiagramLanguage,
  source: readonly SourceLine[],
  findText: FindText,
): Promise<Pick<DrawingJob, 'lines' | 'images'> & { faults: Fault[] }> {
  const engine = ENGINES[language]
  const pattern = engine.imageNames
  const faults: Fault[] = []
  const images = new Map<string, Image>()
  const lines = source.map(({ text }) => text)
  for (const [index, line] of source.entries()) {
    const { text, location } = line
    if (!pattern || !mayNameImage(line)) continue
    // What a variable names is known only to the engine, which says so if it is a file.
    for (const name of text.match(pattern)?.filter((typed) => !/(?<![a-z])\$|%\w+\(/.test(typed)) ?? []) {
      const found = findText(name.trim(), location.file) ?? findText(name.trim()) ?? findText(`image$${name.trim()}`)
      const image = found && (await readImage(found.contents, language))
      if (image) {
        images.set(name, { name, ...image })
        continue
      }
      const fault =
        found && isLfsPointer(found.contents)
          ? whyNoImage(found.contents)
          : `${found ? 'is damaged, or no image' : "is not among the site's files"}; put the image in the module's images, and give its name`
      faults.push({ message: `its image ${quote(name)} ${fault}`, location })
    }
    lines[index] = text.replace(pattern, (name) => {
      const image = images.get(name)
      return (image && engine.standIn?.(image, [...images.keys()].indexOf(name))) ?? name
    })
  }
  return { lines, faults, ...(language !== 'plantuml' && images.size > 0 ? { images: [...images.values()] } : {}) }
}

/** Undefined for a file that is no image, or is damaged. */
async function readImage(contents: Buffer, language: DiagramLanguage): Promise<Omit<Image, 'name'> | undefined> {
  const header = readHeader(contents)
  const { format, size } = header
  if (!size) return undefined
  const withUri = (type: string, bytes: Buffer) => ({ ...size, uri: `data:${type};base64,${bytes.toString('base64')}` })
  if (format === 'png' || language !== 'plantuml') return withUri(mediaTypeOf(format) ?? '', contents)
  // The built-in PlantUML reads only PNG. Given bytes, sharp opens no file that an SVG names.
  const { decode } = await import('../../../base/images/decode.js')
  return decode({ contents, ...header })
    .png()
    .toBuffer()
    .then(
      (png) => withUri('image/png', png),
      () => undefined,
    )
}
