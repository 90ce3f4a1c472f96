import type { ImageUse } from '../../../model/page'
import { splitSources } from './split-sources'

/** The targets of the other files that show the same as an image: its dark one, and those of `sources=` and `srcset=`. */
export function twinTargetsOf({ attributes: { dark = '', sources = '', srcset = '' } }: ImageUse): string[] {
  const listed = [sources, srcset].flatMap((list) => splitSources(list).map(({ target }) => target))
  return [dark.trim(), ...listed].filter(Boolean)
}
