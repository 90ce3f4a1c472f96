import { join } from 'node:path'
import { codeVersion } from '../../base/cache/code-version'
import { cacheKey, type DiskCache } from '../../base/cache/disk-cache'
import { Results } from '../../base/cache/results'
import { createPartialRenderer, type RenderPartial, type UiTemplates } from '../../base/ui/partials'
import { renderFrame, type RenderFrame } from './render/render-frame'

const SCRIPTS = [join(__dirname, 'frame-store.js')]

/** Renders the UI's partials, and each distinct frame only once, for all pages, versions and builds. */
export function cachedRenderers(
  cache: DiskCache,
  templates: UiTemplates,
): { render: RenderPartial; renderFrame: RenderFrame } {
  const { partials, helpers } = templates
  let helperCalls = 0
  const counted = Array.from(helpers, ([name, helper]) => {
    function count(this: unknown, ...parameters: Parameters<typeof helper>): unknown {
      helperCalls++
      return helper.apply(this, parameters)
    }
    return [name, count] as const
  })
  const render = createPartialRenderer({ partials, helpers: new Map(counted) })
  const frames = new Results<string>(cache, () =>
    cacheKey(codeVersion(SCRIPTS, ['handlebars']), JSON.stringify([[...partials].sort(), [...helpers.keys()].sort()])),
  )
  // Many figures share their layouts, which are most of a frame's data.
  const layoutKeys = new WeakMap<object, string>()
  return {
    render,
    renderFrame(frame) {
      const layouts = layoutKeys.getOrInsertComputed(frame.layouts, () => cacheKey(JSON.stringify(frame.layouts)))
      const callsBefore = helperCalls
      // A site's own partial may call a helper, which may give something else each time.
      return frames.get(
        JSON.stringify({ ...frame, layouts }),
        () => renderFrame(frame, render),
        () => helperCalls === callsBefore,
      )
    },
  }
}
