import { quote } from '../../base/text/phrases'
import { nearest } from '../../base/text/suggest'
import { ContentError } from '../../model/fault'
import { SIDES, type Side } from '../../model/shape'
import { parsePart, type Coordinates } from './parse-part'

const WORDS = [...SIDES, 'none'] as const
const FORMS = 'write at left, top, right, bottom or none, or at a point such as 30,5 or 120px,40px'

/** Reads what follows `at`. Throws a `ContentError` that says how to mend it. */
export function parsePlace(source: string): Side | 'none' | Coordinates {
  const word = WORDS.find((known) => known === source.toLowerCase())
  if (word) return word
  if (!source) throw new ContentError(`no place follows it; ${FORMS}`)
  if (/\+|\sat\s/i.test(source)) throw new ContentError('a region has one place, at its very end; move it there')
  if (/^[-\d.][^,(]*,[^,]*$/.test(source)) {
    const point = parsePart(source)
    if ('numbers' in point) return point
  }
  const guess = nearest(source, WORDS)
  throw new ContentError(`there is no place ${quote(source)}; ${guess ? `did you mean "${guess}"? Else ` : ''}${FORMS}`)
}
