import { readSvgSize } from '../../base/images/read-svg-size'
import type { Location } from '../../base/text/location'
import { quote } from '../../base/text/phrases'
import type { Diagram, FindText, SourceLine } from '../../model/diagram'
import { ContentError, faultOf, type Fault } from '../../model/fault'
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
  // With nothing to fetch, nothing is awaited first, so the job starts while Antora still converts.
  const prepared =
    diagram.prepared ??
    (await prepareWithUrls(diagram, services).catch((error: unknown) => faultOf(error, diagram.location)))
  return 'message' in prepared ? prepared : drawLines(diagram, prepared, services)
}

/** A drawing as an SVG image that is published nowhere yet. */
export function fileOf({ language }: Diagram, { svg, lines }: Exclude<DrawnDiagram, Fault>): ImageFile {
  const contents = Buffer.from(svg)
  return { kind: 'file', url: '', contents, size: readSvgSize(contents), drawing: { svg, source: { language, lines } } }
}

async function prepareWithUrls(
  diagram: Diagram,
  { findText, fetchUrl }: DrawingServices,
): Promise<SourceLine[] | Fault> {
  const texts = new Map<string, string>()
  const readUrl = (url: string, location: Location) => {
    if (fetchUrl) return texts.get(url)
    const fix = 'copy the file into the site, or set the attribute allow-uri-read in the playbook'
    throw new ContentError(`it includes ${url}, and this site fetches nothing; ${fix}`, location)
  }
  for (;;) {
    const { prepared, unread } = prepareSource(diagram, findText, readUrl)
    if (unread.length === 0 || 'message' in prepared) return prepared
    if (texts.size + unread.length > MAX_URLS)
      throw new ContentError(`it includes over ${MAX_URLS} URLs; copy them into the site`)
    for (const url of unread) texts.set(url, (await fetchUrl?.(url)) ?? '')
  }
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
