/** Its start tag, and its rules. */
export const STYLE_SHEET = /(<style(?:\s[^<>]*)?>)([^]*?)(?=<\/style>)/gi
const TAG_OR_STYLE = new RegExp(`${STYLE_SHEET.source}|<[a-z][^<>]*>`, 'gi')
const ATTRIBUTE = /(?<=\s)([\w:-]+)(\s*=\s*)("[^"]*"|'[^']*')/g
const URL_REFERENCE = /(?<=url\(\s*(?:["']|&quot;|&#39;|&apos;)?#)[^"'&)\s]+/g
/** Only a selector is followed by a block, which tells an ID from a colour. */
const ID_SELECTOR = /(?<=#)(?:[\w-]|[^\0-\x7f])+(?=[^{};]*\{)/g

/** Renames the IDs of an SVG, and what refers to them. A link stays as it is, unless it leads to one of `links`. */
export function renameIds(svg: string, rename: (id: string) => string, links: ReadonlySet<string> = new Set()): string {
  const inValue = (tag: string, name: string, value: string) => {
    if (/^(?:id|aria-(?:labelledby|describedby))$/.test(name)) return value.replace(/\S+/g, rename)
    if (/^(?:begin|end)$/.test(name)) return value.replace(/[^\s;.]+(?=\.[a-z])/g, rename)
    if (!name.endsWith('href')) return value.replace(URL_REFERENCE, rename)
    return value.replace(/(?<=^#).+/, (id) => (/^<a\s/.test(tag) && !links.has(id) ? id : rename(id)))
  }
  return svg.replace(TAG_OR_STYLE, (tag, start?: string, css?: string) =>
    start === undefined || css === undefined
      ? tag.replace(
          ATTRIBUTE,
          (_, name: string, equals: string, quoted: string) =>
            name + equals + quoted.charAt(0) + inValue(tag, name, quoted.slice(1, -1)) + quoted.charAt(0),
        )
      : start + css.replace(URL_REFERENCE, rename).replace(ID_SELECTOR, rename),
  )
}
