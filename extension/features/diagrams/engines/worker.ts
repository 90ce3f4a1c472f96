import { serveJobs } from '../../../base/workers/serve-jobs'
import type { DrawingJob, DrawingResult } from './drawing-job'
import { ENGINES } from './engines'
import { finishSvg } from './finish-svg'

async function draw(job: DrawingJob): Promise<DrawingResult> {
  const engine = ENGINES[job.language]
  const result: DrawingResult = job.svg === undefined ? await engine.draw(job) : { svg: job.svg }
  if ('fault' in result || job.format === 'source') return result
  const drawn = finishSvg(result, engine, Number(job.options.scale ?? 1))
  return job.format === 'png'
    ? { ...drawn, png: (await import('../../../base/images/rasterize.js')).rasterize(drawn.svg) }
    : drawn
}

// PlantUML keeps its state in globals, so it draws one diagram at a time.
serveJobs(draw, 1)
