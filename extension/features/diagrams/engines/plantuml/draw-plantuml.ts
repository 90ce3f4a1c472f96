import { editFirstTag } from '../../../../base/html/edit-tags'
import { textsOf } from '../../../../base/html/svg-labels'
import type { DrawingJob, DrawingResult, Remark } from '../drawing-job'
import { findGaps } from './find-gaps'
import { loadEngine } from './load-engine'
import { pretendBrowser } from './pretend-browser'
import { readErrorPicture } from './read-error-picture'
import { shade } from './shade'
import { Sheet } from './sheet'

const TOO_LONG = 'a line is too long for the built-in PlantUML, or its macros nest too deeply'

let sheet = new Sheet()

const run = pretendBrowser({
  onLayout: (graph, svg) => sheet.onLayout(graph, svg),
  onPixels: (rgba) => sheet.onPixels(rgba),
})
const engine = loadEngine(run, {
  onSource: (lines) => sheet.onSource(lines),
  onKind: (factory) => sheet.onKind(factory),
  onNotice: (text) => sheet.onNotice(text),
  onCaught: (error) => sheet.onCaught(error),
  hasOverflowed: () => sheet.hasOverflowed,
  openLink: (...link) => sheet.openLink(...link),
  gradient: (...colours) => sheet.gradient(...colours),
  onShape: (...shape) => sheet.onShape(...shape),
  shade,
})

export async function drawPlantUml({ lines, format }: DrawingJob): Promise<DrawingResult> {
  sheet = new Sheet()
  const result = await new Promise<DrawingResult>((resolve) => {
    engine.renderToString(
      lines,
      (svg) => resolve(readErrorPicture(textsOf(svg), lines) ?? { svg: onWhite(sheet.complete(svg), lines) }),
      (message) =>
        resolve({
          fault: `the built-in PlantUML fails on it (${message.replace(/^(?:java\S+ )+/, '')})`,
          needsJar: true,
        }),
      // By default it refuses more than 8192 pixels, which a long sequence diagram has.
      { maxSvgSize: 0 },
    )
  })
  if (format === 'source' && sheet.source.length > 0) return { svg: sheet.source.join('\n') }
  if ('fault' in result) return sheet.hasOverflowed ? { ...result, fault: TOO_LONG, needsJar: true } : result
  const notices = [...sheet.notices].map((text): Remark => ({ text: `PlantUML says: ${text}`, level: 'info' }))
  return { ...result, remarks: [...findGaps(sheet, lines, result.svg), ...notices] }
}

/** As the jar does. Black lines on no background would vanish in a dark UI. */
function onWhite(svg: string, lines: readonly string[]): string {
  if (lines.some((line) => /^\s*skinparam\s+backgroundColor\s+transparent/i.test(line))) return svg
  return editFirstTag(svg, (root) => root.get('style') ?? root.set('style', 'background:#fff'))
}
