import navItems from './nav-items'
import type { HelperOptions, NavigationItem } from '../ui-model'

/** Whether a navigation item is the current page. A page with no entry of its own has the first for one of its sections. */
export default function isCurrent(item: NavigationItem, options: HelperOptions): boolean {
  const { url } = options.data.root.page
  const isHere = (own: NavigationItem) => url !== undefined && own.url === url + (own.hash ?? '')
  if (!item.hash || !isHere(item)) return isHere(item)
  const flatten = (own: NavigationItem): NavigationItem[] => [own, ...(own.items ?? []).flatMap(flatten)]
  const entries = navItems(options).flatMap(flatten).filter(isHere)
  return entries.every(({ hash }) => hash) && entries[0] === item
}
