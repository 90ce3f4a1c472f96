import { dest, src } from 'gulp'
import { OVERLAY, STAGE } from './paths'

export function overlay(): NodeJS.ReadWriteStream {
  return src(['partials/hotspot-*.hbs', '{css,js}/{hotspots,images,marks,zoom}.*'], { cwd: STAGE, base: STAGE }).pipe(
    dest(OVERLAY),
  )
}
