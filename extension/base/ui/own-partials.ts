import { posix } from 'node:path'
import { readOverlayFiles } from './overlay-files'
import { createPartialRenderer, type RenderPartial } from './partials'

let render: RenderPartial | undefined

/** The overlay's partials as they ship, for where there is no Antora UI to override them. */
export function ownPartials(): RenderPartial {
  if (render) return render
  const files = [...readOverlayFiles()].filter(([path]) => path.startsWith('partials/'))
  const partials = new Map(files.map(([path, contents]) => [posix.parse(path).name, contents.toString()]))
  return (render = createPartialRenderer({ partials, helpers: new Map() }))
}
