import type { HelperOptions, NavigationItem } from '../ui-model'

/** Whether a navigation item is the current page, or has it somewhere below. */
export default function leadsHere(item: NavigationItem, options: HelperOptions): boolean {
  const { url } = options.data.root.page
  const isHere = url !== undefined && item.url === url + (item.hash ?? '')
  return isHere || (item.items ?? []).some((child) => leadsHere(child, options))
}
