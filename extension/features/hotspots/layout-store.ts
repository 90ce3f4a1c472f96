import { join } from 'node:path'
import { codeVersion } from '../../base/cache/code-version'
import { hashOf, type DiskCache } from '../../base/cache/disk-cache'
import { Results } from '../../base/cache/results'
import { lazily } from '../../base/lazily'
import type { FigureLayout } from './plan/hotspot'
import type { LayOut } from './plan/plan-figure'

const loadPlacer = lazily<typeof import('./lay-out-figure.js')>(__dirname, './lay-out-figure')
const SCRIPTS = ['lay-out-figure.js', 'ground/pixels-worker.js'].map((path) => join(__dirname, path))

/** Lays out each distinct figure once, and keeps the result, so that a later build decodes no image for it. */
export function cachedLayOut(cache: DiskCache): LayOut {
  const layouts = new Results<FigureLayout>(cache, () => codeVersion(SCRIPTS, ['sharp']))
  return (scene, file) =>
    layouts.get((file ? hashOf(file.contents) : '') + JSON.stringify([scene, file?.changes]), () =>
      loadPlacer().layOutFigure(scene, file),
    )
}
