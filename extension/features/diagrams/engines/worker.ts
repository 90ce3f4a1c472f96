import { serveJobs } from '../../../base/workers/serve-jobs'
import type { DrawingJob, DrawingResult } from './drawing-job'
import { finishSvg } from './finish-svg'

/** Each is loaded by the first diagram that needs it. */
const ENGINES = {
  plantuml: async (job: DrawingJob) => (await import('./plantuml.js')).drawPlantUml(job),
  graphviz: async (job: DrawingJob) => (await import('./graphviz.js')).drawGraphviz(job),
  ditaa: async (job: DrawingJob) => (await import('./ditaa/draw-ditaa.js')).drawDitaa(job),
}

async function draw(job: DrawingJob): Promise<DrawingResult> {
  const result = job.svg === undefined ? await ENGINES[job.language](job) : { svg: job.svg }
  if ('fault' in result) return result
  const svg = finishSvg(result.svg, Number(job.options.scale ?? 1))
  return job.format === 'png'
    ? { svg, png: (await import('../../../base/images/rasterize.js')).rasterize(svg) }
    : { svg }
}

// PlantUML keeps its state in globals, so it draws one diagram at a time.
serveJobs(draw, 1)
