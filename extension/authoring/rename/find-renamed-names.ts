import { readFileSync } from 'node:fs'
import { Markup, textOf } from '../../base/html/markup'
import type { Span } from '../../base/text/edits'
import { leadingProbeOf, locate } from '../../hosts/conversion/locate'
import type { Typed } from '../../model/typed'
import { regionsFilesOf } from '../../regions/file/file-names'
import { labelKey } from '../../regions/file/label-key'
import { parseRegionsFile, type Rename } from '../../regions/file/parse-regions-file'
import type { Manual } from '../content/manual'
import type { LitName, PageReading } from '../content/page-reading'
import { SourceText } from '../content/source-text'

/** In characters of HTML. It is enough for the tags that close a name, and a probe. */
const REACH = 80

/** A name on a page whose control has other words on it now. */
export interface RenamedName {
  reading: PageReading
  name: LitName
  /** Among the names of its page. */
  position: number
  image: string
  rename: Rename
  /** Where it is typed. If that is not known, it is where its figure is. */
  file: string
  line: number
  /** Its words, from the first letter to the last, in the lines of that file when joined. Absent if an attribute gives them. */
  typed?: Span & { text: string }
}

/** Those that the regions file of an image records. */
export function renamesOf(image: string): Rename[] {
  const [path] = regionsFilesOf(image)
  return path === undefined ? [] : parseRegionsFile(readFileSync(path)).renamed
}

export function findRenamedNames(manual: Manual, reading: PageReading): RenamedName[] {
  const renames = reading.figures.map(({ image }) => (image === undefined ? [] : renamesOf(image)))
  const names = renames.flat().length > 0 ? reading.getAllNames() : []
  const found = names.flatMap((name, position) => {
    const { lights = -1 } = name
    const figure = reading.figures[lights]
    const rename = renames[lights]?.find(({ label }) => labelKey(label) === labelKey(name.text))
    return rename && figure?.image
      ? { reading, name, position, image: figure.image, rename, file: figure.file, line: figure.line }
      : []
  })
  if (found.length === 0) return []

  const sources = new Map(
    [...reading.sources.keys()].map((file) => [file, new SourceText(readFileSync(file)).lines.join('\n')]),
  )
  const find = (wanted: readonly number[], textOfName: (name: LitName, html: string) => string) => {
    const read = (changed: ReadonlyMap<string, string>) => {
      const page = manual.read(reading.page, new Map([...changed].map(([file, text]) => [file, Buffer.from(text)])))
      return page.getAllNames().map((name): Typed => ({ form: 'name', text: textOfName(name, page.html) }))
    }
    return locate({ sources, things: names.map(({ text }) => ({ form: 'name', text })), read }, wanted)
  }
  const positions = found.map(({ position }) => position)
  const places = find(positions, ({ text }) => text)
  // An attribute may give the formatting as well as the words. Then the probe after it stands after the name.
  const references = find(
    positions.filter((position) => !places.has(position)),
    ({ text, span }, html) => text + leadingProbeOf(textOf(new Markup(html.slice(span.end, span.end + REACH)))),
  )
  return found.map((use) => {
    const place = places.get(use.position) ?? references.get(use.position)
    if (!place) return use
    const { file, offset: start, end } = place
    const source = sources.get(file) ?? ''
    const text = source.slice(start, end)
    const line = source.slice(0, start).split('\n').length
    const isTyped = places.has(use.position) && !text.startsWith('{')
    return { ...use, file, line, typed: isTyped ? { start, end, text } : undefined }
  })
}
