import { undoSubstitutions } from '../../../base/asciidoctor/undo-substitutions'
import type { DrawingJob, DrawingResult, Refused } from './drawing-job'
import { pretendBrowser } from './pretend-browser'

interface Engine {
  renderToString(
    lines: string[],
    onSuccess: (svg: string) => void,
    onError: (message: string) => void,
    options: { maxSvgSize: number },
  ): void
}

/** In a variable, since the package has no declarations. */
const PACKAGE = '@plantuml/core'

pretendBrowser()
const engine = import(PACKAGE) as Promise<Engine>

export async function drawPlantUml({ lines }: DrawingJob): Promise<DrawingResult> {
  const plantuml = await engine
  return new Promise((resolve) => {
    plantuml.renderToString(
      lines,
      (svg) => resolve(readErrorPicture(svg, lines) ?? { svg: onWhite(svg, lines) }),
      (message) => resolve({ fault: `PlantUML says: ${message}` }),
      // By default it refuses more than 8192 pixels, which a long sequence diagram has.
      { maxSvgSize: 0 },
    )
  })
}

/** The engine reports an error by drawing it. */
function readErrorPicture(svg: string, lines: readonly string[]): Refused | undefined {
  const texts = Array.from(svg.matchAll(/<text[^>]*>([^<]*)/g), ([, text = '']) => undoSubstitutions(text).trim())
  const isOurs = (text: string | undefined) => text !== undefined && !lines.some((line) => line.includes(text))
  const [first] = texts
  if (first?.startsWith('Diagram not supported') && isOurs(first))
    return { fault: `the built-in PlantUML does not draw ${lines[0] ?? ''}`, needsJar: true }
  const place = texts.find((text) => /^\[From .*\(line \d+\)/.test(text))
  if (place !== undefined && isOurs(place)) {
    const lineIndex = Number(/\(line (\d+)\)/.exec(place)?.[1]) - 1
    return { fault: `PlantUML says: ${texts.at(-1) ?? ''}`, lineIndex }
  }
  const crash = texts.findIndex((text) => /^(?:An error has occurr?ed|Welcome to PlantUML)/.test(text))
  return isOurs(texts[crash]) ? { fault: `PlantUML says: ${texts[crash] ?? ''}` } : undefined
}

/** As the jar does. Black lines on no background would vanish in a dark UI. */
function onWhite(svg: string, lines: readonly string[]): string {
  const hasOwn =
    /^<svg[^>]* style=/.test(svg) || lines.some((line) => /^\s*skinparam\s+backgroundColor\s+transparent/i.test(line))
  return hasOwn ? svg : svg.replace('<svg', '<svg style="background:#fff"')
}
