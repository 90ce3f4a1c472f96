import type { Viz } from '@viz-js/viz' with { 'resolution-mode': 'import' }
import { quote } from '../../../base/text/phrases'
import { suggest } from '../../../base/text/suggest'
import type { DrawingJob, DrawingResult } from './drawing-job'

let instance: Promise<Viz> | undefined

/** PlantUML lays out with it too. */
export function loadGraphviz(): Promise<Viz> {
  return (instance ??= import('@viz-js/viz').then((viz) => viz.instance()))
}

export async function drawGraphviz({ lines, options }: DrawingJob): Promise<DrawingResult> {
  const viz = await loadGraphviz()
  const engine = options.layout ?? 'dot'
  if (!viz.engines.includes(engine))
    return { fault: `there is no layout ${quote(engine)}${suggest(engine, viz.engines, 'layouts')}` }
  // Graphviz knows the widths of Helvetica, which are those of the fonts that we name.
  const font = { fontname: 'Helvetica' }
  const result = viz.render(lines.join('\n'), {
    format: 'svg',
    engine,
    graphAttributes: font,
    nodeAttributes: font,
    edgeAttributes: font,
  })
  if (result.status === 'success') return { svg: result.output }
  const message = result.errors.find(({ level }) => level === 'error')?.message.trim() ?? 'it holds no graph'
  const line = / in line (\d+)/.exec(message)
  return {
    fault: `Graphviz says: ${message.replace(line?.[0] ?? '', '')}`,
    lineIndex: line ? Number(line[1]) - 1 : undefined,
  }
}
