import { applyEdits, replacement } from '../../base/text/edits'
import { labelKey } from '../../regions/file/label-key'
import type { LitName, PageReading } from '../content/page-reading'
import type { RenamedName } from './find-renamed-names'

/** Whether the names in `renamed` have their new words and light what they did, and all else on the page is the same. */
export function isOnlyRenamed(before: PageReading, after: PageReading, renamed: readonly RenamedName[]): boolean {
  const olds = before.getAllNames()
  const news = after.getAllNames()
  const isRight = ({ position, rename, name }: RenamedName) => {
    const now = news[position]
    return now !== undefined && labelKey(now.text) === labelKey(rename.words) && now.lights === name.lights
  }
  const without = ({ html }: PageReading, names: readonly LitName[]) =>
    applyEdits(
      html,
      renamed.flatMap(({ position }) => (names[position] ? replacement(names[position].span, '') : [])),
    ).replace(/\s+/g, ' ')
  return olds.length === news.length && renamed.every(isRight) && without(before, olds) === without(after, news)
}
