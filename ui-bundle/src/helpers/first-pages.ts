import type { NavigationItem } from '../ui-model'

const MAX_PAGES = 6

/** The first pages of a navigation that lie under no other page. */
export default function firstPages(navigation: NavigationItem[] | undefined): NavigationItem[] {
  const pagesOf = (items: NavigationItem[] = []): NavigationItem[] =>
    items.flatMap((item) => (item.urlType === 'internal' ? item : pagesOf(item.items)))
  return pagesOf(navigation).slice(0, MAX_PAGES)
}
