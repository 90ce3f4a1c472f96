import { compareRanks, type RankedPage } from './rank-pages'
import type { IndexedPage, IndexedVersion } from './search-index'

/** A page in the version to show, with the other versions in which it was found. */
export interface ChosenPage extends RankedPage {
  others: IndexedPage[]
}

/** Favours the component that the reader is in. */
const HOME_BONUS = 1.3

/** A component and a version, with a slash between them. */
export function keyOf({ component, version }: IndexedPage): string {
  return `${component}/${version}`
}

/** Knows which pages are one page in several versions. */
export class Versions {
  private readonly identities = new Map<IndexedPage, string>()

  /** `all` has the versions of each component from the newest. */
  constructor(
    pages: readonly IndexedPage[],
    private readonly all: Partial<Record<string, IndexedVersion>>,
  ) {
    const segmentsOf = ({ url, component }: IndexedPage) => url.split('/').slice(component === 'ROOT' ? 1 : 2)
    const firstSegments = new Map<string, Set<string | undefined>>()
    for (const page of pages) {
      const segments = segmentsOf(page)
      const first = segments.length > 1 ? segments[0] : undefined
      firstSegments.set(keyOf(page), (firstSegments.get(keyOf(page)) ?? new Set<string | undefined>()).add(first))
    }
    for (const page of pages) {
      // A site may give its latest version another name in its addresses, or none.
      const firsts = firstSegments.get(keyOf(page))
      const hasSegment = page.version !== '' && firsts?.size === 1 && !firsts.has(undefined)
      this.identities.set(page, [page.component, ...segmentsOf(page).slice(Number(hasSegment))].join('/'))
    }
  }

  /** Each page once: in the version `home`, or else in the latest release that answers the most words. */
  choose(ranked: readonly RankedPage[], home: string): ChosenPage[] {
    const groups = new Map<string | undefined, RankedPage[]>()
    for (const entry of ranked) {
      const identity = this.identities.get(entry.page)
      groups.set(identity, [...(groups.get(identity) ?? []), entry])
    }
    const keys = Object.keys(this.all)
    const preferenceOf = ({ page, rank: [answered = 0] }: RankedPage) => {
      const key = keyOf(page)
      return [answered, Number(key === home), Number(!this.all[key]?.prerelease), -keys.indexOf(key)]
    }
    const chosen = [...groups.values()].flatMap((group) => {
      const [best, ...others] = group.sort((a, b) => compareRanks(preferenceOf(a), preferenceOf(b)))
      return best ? { ...best, rank: this.rankAt(best, home), others: others.map(({ page }) => page) } : []
    })
    return chosen.sort((a, b) => compareRanks(a.rank, b.rank))
  }

  /** Undefined on a site that has only one. */
  nameOf(key: string): { title: string; version: string } | undefined {
    const own = Object.keys(this.all).length > 1 ? this.all[key] : undefined
    return own && { title: own.title, version: own.version && own.displayVersion }
  }

  /** What only another version of the reader's component has comes after all that the reader's own has. */
  private rankAt({ page, rank: [answered = 0, exactness = 0, score = 0] }: RankedPage, home: string): number[] {
    const isHome = keyOf(page) === home
    const isElsewhen = !isHome && home.startsWith(`${page.component}/`)
    return [answered, Number(!isElsewhen), exactness, score * (isHome ? HOME_BONUS : 1)]
  }
}
