import type { HelperOptions } from '../ui-model'

/** Reads `site.keys.links`, which is text because Antora allows no list there: `target[Label] target[Label]`. */
export default function siteLinks({ data }: HelperOptions): { target: string; label: string }[] {
  const source = String(data.root.site.keys.links ?? '')
  const links: { target: string; label: string }[] = []
  const unread = source.replace(
    /[\s,]*(?:xref:|link:)?([^\s[\]]+)\[([^[\]]+)\]/gy,
    (_, target: string, label: string) => {
      links.push({ target, label })
      return ''
    },
  )
  if (unread.trim())
    throw new Error(`site.keys.links has "${unread.trim()}"; write each link as https://example.org[Label]`)
  return links
}
