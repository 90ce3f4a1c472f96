import type { HelperOptions, NavigationItem } from '../ui-model'

/** The page's navigation. The 404 page has none, and borrows that of the start page or the only component. */
export default function navItems({ data }: HelperOptions): NavigationItem[] {
  const { page, contentCatalog } = data.root
  if (page.component) return page.navigation ?? []
  const start = contentCatalog.getSiteStartPage()?.src
  const [first, second] = contentCatalog.getComponents()
  const version = start ? contentCatalog.getComponentVersion(start.component, start.version) : !second && first?.latest
  return (version && version.navigation) || []
}
