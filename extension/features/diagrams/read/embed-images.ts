import { mediaTypeOf } from '../../../base/images/media-type'
import { readHeader } from '../../../base/images/read-header'
import { quote } from '../../../base/text/phrases'
import type { DiagramLanguage, FindText, SourceLine } from '../../../model/diagram'
import type { Fault } from '../../../model/fault'
import type { DrawingJob } from '../engines/drawing-job'

const NAMES: Readonly<Partial<Record<DiagramLanguage, RegExp>>> = {
  plantuml: /(?<=<img(?:[\s:]+src\s*=\s*["']?|[\s:]+(?![\s:]|src\s*=)))(?![\s"']|data:)[^>{"']+/g,
  graphviz: /(?<=\b(?:image|shapefile|src)\s*=\s*")[^"]+/gi,
}
const COMMENT = /^\s*(?:'|\/\/|#)/

export function mayNameImage({ text }: SourceLine): boolean {
  return /<img|(?:image|shapefile)\s*=/i.test(text) && !COMMENT.test(text)
}

/** An engine can open no file, so it is handed the images that its source names. */
export async function embedImages(
  language: DiagramLanguage,
  source: readonly SourceLine[],
  findText: FindText,
): Promise<Pick<DrawingJob, 'lines' | 'images'> & { faults: Fault[] }> {
  const [pattern, faults] = [NAMES[language], [] as Fault[]]
  const images = new Map<string, NonNullable<DrawingJob['images']>[number]>()
  const lines = source.map(({ text }) => text)
  for (const [index, line] of source.entries()) {
    const { text, location } = line
    if (!pattern || !mayNameImage(line)) continue
    // What a variable names is known only to the engine, which says so if it is a file.
    for (const name of text.match(pattern)?.filter((typed) => !/(?<![a-z])\$|%\w+\(/.test(typed)) ?? []) {
      const found = findText(name.trim(), location.file) ?? findText(name.trim()) ?? findText(`image$${name.trim()}`)
      const { format, size } = found ? readHeader(found.contents) : {}
      if (found && size) {
        const [type, bytes] =
          language === 'graphviz'
            ? [mediaTypeOf(format), found.contents]
            : ['image/png', await asPng(found.contents, format)]
        images.set(name, { name, ...size, uri: `data:${type ?? ''};base64,${Buffer.from(bytes).toString('base64')}` })
        continue
      }
      const cause = found ? 'is no image' : "is not among the site's files"
      faults.push({
        message: `its image ${quote(name)} ${cause}; put the image in the module's images, and give its name`,
        location,
      })
    }
    if (language === 'plantuml') lines[index] = text.replace(pattern, (name) => images.get(name)?.uri ?? name)
  }
  return { lines, faults, ...(language === 'graphviz' && images.size > 0 ? { images: [...images.values()] } : {}) }
}

/** The built-in PlantUML reads no other format. */
async function asPng(contents: Buffer, format: string | undefined): Promise<Uint8Array> {
  if (format === 'png') return contents
  if (format === 'svg') return (await import('../../../base/images/rasterize.js')).rasterize(contents.toString(), 1)
  return (await import('sharp')).default(contents).autoOrient().png().toBuffer()
}
