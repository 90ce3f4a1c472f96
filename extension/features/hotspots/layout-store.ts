import { join } from 'node:path'
import { codeVersion } from '../../base/cache/code-version'
import { cacheKey, hashOf, type DiskCache } from '../../base/cache/disk-cache'
import { lazily } from '../../base/lazily'
import type { FigureLayout } from './plan/hotspot'
import type { LayOut } from './plan/plan-figure'

const loadPlacer = lazily<typeof import('./lay-out-figure.js')>(__dirname, './lay-out-figure')
const SCRIPTS = ['lay-out-figure.js', 'ground/pixels-worker.js'].map((path) => join(__dirname, path))

/** Lays out each distinct figure once, and keeps the result, so that a later build decodes no image for it. */
export function cachedLayOut(cache: DiskCache): LayOut {
  const known = new Map<string, FigureLayout>()
  let version: string | undefined
  return (scene, file) => {
    const id = (file ? hashOf(file.contents) : '') + JSON.stringify([scene, file?.changes])
    let layout = known.get(id)
    if (!layout) {
      const key = cacheKey(id, (version ??= codeVersion(SCRIPTS, ['sharp'])))
      layout = cache.get(key) as FigureLayout | undefined
      if (!layout) cache.set(key, (layout = loadPlacer().layOutFigure(scene, file)))
      known.set(id, layout)
    }
    return layout
  }
}
