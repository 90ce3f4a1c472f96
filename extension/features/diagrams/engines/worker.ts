import { serveJobs } from '../../../base/workers/serve-jobs'
import type { DrawingJob, DrawingResult } from './drawing-job'
import { ENGINES } from './engines'
import { finishSvg } from './finish-svg'

async function draw(job: DrawingJob): Promise<DrawingResult> {
  const engine = ENGINES[job.language]
  const result: DrawingResult = job.svg === undefined ? await engine.draw(job) : { svg: job.svg }
  if ('fault' in result || job.format === 'source') return result
  const drawn = finishSvg(result, engine, job)
  if ('fault' in drawn || job.format !== 'png') return drawn
  const { rasterize, findUndrawn, explainUndrawn } = await import('../../../base/images/rasterize.js')
  const undrawn = findUndrawn(drawn.svg)
  const lineIndex = job.lines.findIndex((line) => undrawn.some((sign) => line.includes(sign)))
  const remarks =
    undrawn.length > 0 ? [{ text: `${explainUndrawn(undrawn)}, or use format=svg`, lineIndex, isFleeting: true }] : []
  return { ...drawn, png: rasterize(drawn.svg), remarks: [...(drawn.remarks ?? []), ...remarks] }
}

serveJobs(draw)
