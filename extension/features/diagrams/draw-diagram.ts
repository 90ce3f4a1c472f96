import { readSvgSize } from '../../base/images/read-svg-size'
import { quote } from '../../base/text/phrases'
import type { Diagram, FindText, SourceLine } from '../../model/diagram'
import { faultOf, type Fault } from '../../model/fault'
import type { ImageFile } from '../../model/image'
import type { DrawingJob, DrawingResult, Drawn } from './engines/drawing-job'
import { ENGINES } from './engines/engines'
import { embedImages, mayNameImage } from './read/embed-images'
import { findLosses } from './read/find-losses'
import { prepareInFull } from './read/prepare-in-full'

/** `remarks` are what the author should know of a diagram that is drawn all the same. */
export type DrawnDiagram = (Omit<Drawn, 'remarks'> & { lines: SourceLine[]; remarks: Fault[] }) | Fault

export interface DrawingServices {
  findText: FindText
  /** Absent unless the site allows it. */
  fetchUrl: ((url: string) => Promise<string>) | undefined
  draw(job: DrawingJob): Promise<DrawingResult>
}

/** Takes a diagram from its source to its drawing, or to the fault that prevents one. */
export async function drawDiagram(diagram: Diagram, services: DrawingServices): Promise<DrawnDiagram> {
  const { language, format, options, location } = diagram
  const preprocess = async (lines: string[]) => {
    const result = await services.draw({
      language,
      format: 'source',
      options: {},
      lines: ['@startuml', ...lines, '@enduml'],
    })
    return 'svg' in result ? result.svg.split('\n') : undefined
  }
  // For most diagrams nothing is awaited first, so the job starts while Antora still converts.
  const source =
    diagram.prepared ??
    (await prepareInFull(diagram, { ...services, preprocess }).catch((error: unknown) => faultOf(error, location)))
  if ('message' in source) return source

  const { faults, ...embedded } = source.some(mayNameImage)
    ? await embedImages(language, source, services.findText)
    : { lines: source.map(({ text }) => text), faults: [] }
  const result = await services.draw({ language, format, options, ...embedded })
  const faultAt = (lineIndex: number | undefined, text: string): Fault => {
    const line = source[lineIndex ?? -1]
    return { message: line ? `at ${quote(line.text.trim())}, ${text}` : text, location: line?.location ?? location }
  }
  if ('fault' in result) return faultAt(result.lineIndex, result.fault)
  const remarks = (result.remarks ?? [])
    .filter(({ isOfImage }) => !(isOfImage && faults.length > 0))
    .map(({ lineIndex, text, level }) => ({ ...faultAt(lineIndex, text), level }))
  return { ...result, lines: source, remarks: [...findLosses(diagram, source), ...faults, ...remarks] }
}

/** A drawing as an SVG image that is published nowhere yet. */
export function fileOf({ language }: Diagram, { svg, lines }: Exclude<DrawnDiagram, Fault>): ImageFile {
  const contents = Buffer.from(svg)
  return {
    kind: 'file',
    url: '',
    contents,
    size: readSvgSize(contents),
    drawing: { svg, source: { lines, rules: ENGINES[language] } },
  }
}
