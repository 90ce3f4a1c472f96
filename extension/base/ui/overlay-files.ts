import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PACKAGE_ROOT } from '../package-root'

/** The build of ui-bundle/ puts there what a UI of any make needs to show hotspots. */
const OVERLAY_DIRECTORY = join(PACKAGE_ROOT, 'build', 'ui-overlay')

export const OVERLAY_STYLESHEET = 'css/hotspots.css'
export const OVERLAY_SCRIPT = 'js/hotspots.js'
export const MARK_STYLESHEET = 'css/marks.css'
export const IMAGE_STYLESHEET = 'css/images.css'

let files: ReadonlyMap<string, Buffer> | undefined

/** Contents by path within a UI, such as `partials/hotspot-marker.hbs`. */
export function readOverlayFiles(): ReadonlyMap<string, Buffer> {
  if (files) return files
  const paths = readdirSync(OVERLAY_DIRECTORY).flatMap((folder) =>
    readdirSync(join(OVERLAY_DIRECTORY, folder)).map((name) => `${folder}/${name}`),
  )
  return (files = new Map(paths.sort().map((path) => [path, readFileSync(join(OVERLAY_DIRECTORY, path))])))
}
