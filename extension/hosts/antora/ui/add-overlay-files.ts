import { posix } from 'node:path'
import { readOverlayFiles } from '../../../base/ui/overlay-files'
import type { Playbook, UiCatalog } from '../types'

/** Adds the overlay's partials, script and stylesheet to a UI that lacks them. The UI's own copy wins. */
export function addOverlayFiles(uiCatalog: UiCatalog, playbook: Playbook): void {
  const partialNames = new Set(uiCatalog.findByType('partial').map(({ stem }) => stem))
  const published = new Set(
    [...uiCatalog.findByType('asset'), ...uiCatalog.findByType('static')].map(({ out }) => out?.path),
  )
  for (const [path, contents] of readOverlayFiles()) {
    const { dir, base: basename, name: stem } = posix.parse(path)
    if (dir === 'partials') {
      if (!partialNames.has(stem)) uiCatalog.addFile({ type: 'partial', path, stem, contents })
      continue
    }
    const dirname = posix.join('.', playbook.ui.outputDir, dir)
    const out = { dirname, basename, path: `${dirname}/${basename}` }
    if (!published.has(out.path)) uiCatalog.addFile({ type: 'asset', path, stem, contents, out })
  }
}
