import { cssIdentifier, cssString } from '../parsers'
import { applyEdits, replacement, type Edit } from '../text/edits'
import { nodesOf, spanOf, type CssNode } from './parse-css'
import { rewriteUrls } from './urls'

type Rename = (id: string) => string

/** Renames the IDs that the selectors and addresses of a style sheet refer to. */
export function renameIdsInSheet(css: string, rename: Rename): string {
  const edits = nodesOf(css).flatMap(({ node }) => renameInSelector(node, rename) ?? [])
  return renameIdsInUrls(applyEdits(css, edits), rename)
}

export function renameIdsInUrls(css: string, rename: Rename): string {
  return css.includes('#') ? rewriteUrls(css, (url) => renameFragment(url, rename)) : css
}

/** An address such as `#shadow` names an ID of its own document. Any other stays. */
export function renameFragment(url: string, rename: Rename): string {
  if (!url.startsWith('#')) return url
  const typed = url.slice(1)
  const id = [typed, percentDecoded(typed)].find((candidate) => rename(candidate) !== candidate)
  return id === undefined ? url : `#${rename(id)}`
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

function renameInSelector(node: CssNode, rename: Rename): Edit | undefined {
  if (node.type === 'IdSelector') {
    const id = cssIdentifier.decode(node.name)
    return rename(id) === id ? undefined : replacement(spanOf(node), `#${cssIdentifier.encode(rename(id))}`)
  }
  if (node.type !== 'AttributeSelector' || node.name.name !== 'id' || node.matcher !== '=' || !node.value)
    return undefined
  const id = node.value.type === 'String' ? node.value.value : cssIdentifier.decode(node.value.name)
  return rename(id) === id ? undefined : replacement(spanOf(node.value), cssString.encode(rename(id)))
}
