import { dest, src } from 'gulp'
import { SOURCE, STAGE } from './paths'

export function templates(): NodeJS.ReadWriteStream {
  return src('{layouts,partials}/*.hbs', { cwd: SOURCE }).pipe(dest(STAGE))
}
