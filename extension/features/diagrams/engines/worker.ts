import { serveJobs } from '../../../base/workers/serve-jobs'
import type { DrawingJob, DrawingResult } from './drawing-job'
import { finishSvg } from './finish-svg'

/** Each is loaded by the first diagram that needs it. */
const ENGINES = {
  plantuml: async (job: DrawingJob) => (await import('./plantuml/draw-plantuml.js')).drawPlantUml(job),
  graphviz: async (job: DrawingJob) => (await import('./graphviz.js')).drawGraphviz(job),
  ditaa: async (job: DrawingJob) => (await import('./ditaa/draw-ditaa.js')).drawDitaa(job),
}

async function draw(job: DrawingJob): Promise<DrawingResult> {
  const result: DrawingResult = job.svg === undefined ? await ENGINES[job.language](job) : { svg: job.svg }
  if ('fault' in result || job.format === 'source') return result
  const finished = finishSvg(result.svg, Number(job.options.scale ?? 1))
  const drawn = { svg: finished.svg, remarks: [...(result.remarks ?? []), ...finished.remarks] }
  return job.format === 'png'
    ? { ...drawn, png: (await import('../../../base/images/rasterize.js')).rasterize(drawn.svg) }
    : drawn
}

// PlantUML keeps its state in globals, so it draws one diagram at a time.
serveJobs(draw, 1)
