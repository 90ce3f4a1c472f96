import type { ComponentVersion, ContentCatalog, ContentFile, NavigationItem } from '../types'

export interface PageOrder {
  /** All pages: those that the navigation names, in its order, and then the others by their resource ID. */
  site: ContentFile[]
  /** Those that the assembler puts in a PDF, in its order. */
  book: ContentFile[]
}

/** The entries of a component version's navigation that lead to a page, from the top down. */
export function entriesOf({ navigation = [] }: ComponentVersion): NavigationItem[] {
  const flatten = (item: NavigationItem): NavigationItem[] => [item, ...(item.items ?? []).flatMap(flatten)]
  return navigation.flatMap(flatten).filter(({ urlType }) => urlType === 'internal')
}

export function orderPages(version: ComponentVersion, contentCatalog: ContentCatalog): PageOrder {
  const pages = contentCatalog
    .findBy({ component: version.name, version: version.version, family: 'page' })
    .filter(({ out }) => out)
  const byUrl = new Map(pages.map((page) => [page.pub?.url, page]))
  const entries = entriesOf(version).flatMap(({ url = '', hash = '' }) => {
    const page = byUrl.get(url.slice(0, url.length - hash.length))
    return page ? { page, isWhole: !hash } : []
  })
  const whole = new Set(entries.filter(({ isWhole }) => isWhole).map(({ page }) => page))
  // An entry for a section places its page only if the page has no entry of its own.
  const named = entries.filter(({ page, isWhole }) => isWhole || !whole.has(page)).map(({ page }) => page)
  const start = byUrl.get(version.url)
  return {
    site: [...new Set([...named, ...pages.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1))])],
    book: start && !whole.has(start) ? [start, ...whole] : [...whole],
  }
}

function keyOf({ src }: ContentFile): string {
  return `${src.module === 'ROOT' ? '' : src.module}\0${src.relative}`
}
