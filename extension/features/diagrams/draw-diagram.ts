import { readSvgSize } from '../../base/images/read-svg-size'
import type { Location } from '../../base/text/location'
import { quote } from '../../base/text/phrases'
import type { Diagram, FindText, SourceLine } from '../../model/diagram'
import { ContentError, type Fault } from '../../model/fault'
import type { ImageFile } from '../../model/image'
import type { DrawingJob, DrawingResult, Drawn } from './engines/drawing-job'
import { prepareSource } from './read/prepare-source'

export type DrawnDiagram = (Drawn & { lines: SourceLine[] }) | Fault

export interface DrawingServices {
  findText: FindText
  /** Absent unless the site allows it. */
  fetchUrl: ((url: string) => Promise<string>) | undefined
  draw(job: DrawingJob): Promise<DrawingResult>
}

const MAX_URLS = 50

/** Takes a diagram from its source to its drawing, or to the fault that prevents one. */
export async function drawDiagram(diagram: Diagram, services: DrawingServices): Promise<DrawnDiagram> {
  const texts = new Map<string, string>()
  try {
    for (;;) {
      const { lines, unfetched } = prepare(diagram, services, texts)
      // With nothing to fetch, nothing is awaited first, so the job starts while Antora still converts.
      if (unfetched.length === 0) return await drawLines(diagram, lines, services)
      if (texts.size + unfetched.length > MAX_URLS)
        throw new ContentError(`it includes over ${MAX_URLS} URLs; copy them into the site`)
      for (const url of unfetched) texts.set(url, (await services.fetchUrl?.(url)) ?? '')
    }
  } catch (error) {
    if (error instanceof ContentError) return { message: error.message, location: error.location ?? diagram.location }
    throw error
  }
}

/** A drawing as an SVG image that is published nowhere yet. */
export function fileOf({ language }: Diagram, { svg, lines }: Exclude<DrawnDiagram, Fault>): ImageFile {
  const contents = Buffer.from(svg)
  return { kind: 'file', url: '', contents, size: readSvgSize(contents), drawing: { svg, source: { language, lines } } }
}

function prepare(diagram: Diagram, { findText, fetchUrl }: DrawingServices, texts: ReadonlyMap<string, string>) {
  const unfetched: string[] = []
  const readUrl = (url: string, location: Location) => {
    if (!fetchUrl) {
      const fix = 'copy the file into the site, or set the attribute allow-uri-read in the playbook'
      throw new ContentError(`it includes ${url}, and this site fetches nothing; ${fix}`, location)
    }
    if (!texts.has(url)) unfetched.push(url)
    return texts.get(url)
  }
  return { lines: prepareSource(diagram, { findText, readUrl }), unfetched }
}

async function drawLines(
  { language, format, options, location }: Diagram,
  lines: SourceLine[],
  services: DrawingServices,
): Promise<DrawnDiagram> {
  const result = await services.draw({ language, format, options, lines: lines.map(({ text }) => text) })
  if (!('fault' in result)) return { ...result, lines }
  const line = lines[result.lineIndex ?? -1]
  return {
    message: line ? `at ${quote(line.text.trim())}, ${result.fault}` : result.fault,
    location: line?.location ?? location,
  }
}
