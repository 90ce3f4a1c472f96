import { spellOutLabels } from '../../base/html/svg-labels'
import type { ContentCatalog, ContentFile, GeneratorContext, Variables } from './types'

const NUMBER =
  /<span [^<>]*?class="hotspot-(?:marker|repeat|number)"[^<>]*>[^<]*<\/span>|<i class="conum"[^<>]*><\/i><b>[^<]*<\/b>/g

/**
 * Has Antora's Lunr extension index what a reader would search for. It takes all the text of the published pages, and
 * offers no hook, so its listener is handed a catalog of stand-ins. The pages themselves stay as they are.
 */
export function serveSearch(context: GeneratorContext): void {
  const listeners = context.rawListeners('beforePublish')
  if (!listeners.some(isIndexer)) return
  context.removeAllListeners('beforePublish')
  for (const listener of listeners) {
    const withStandIns = (variables: Variables) =>
      listener.call(context, { ...variables, contentCatalog: indexableCatalog(variables.contentCatalog) })
    context.on('beforePublish', isIndexer(listener) ? withStandIns : listener)
  }
}

function isIndexer(listener: object): boolean {
  return /\bgenerateIndex\b[^]*\bcreateIndexFile\b/.test(Function.prototype.toString.call(listener))
}

function indexableCatalog(catalog: ContentCatalog): ContentCatalog {
  const standInFor = (page: ContentFile) =>
    Object.create(page, { contents: { get: () => Buffer.from(indexable(page.contents.toString())) } }) as ContentFile
  const getPages: ContentCatalog['getPages'] = (filter) => catalog.getPages(filter).map(standInFor)
  return Object.create(catalog, { getPages: { value: getPages } }) as ContentCatalog
}

/** With the words of diagrams, and without the numbers of markers and callouts. */
function indexable(html: string): string {
  return spellOutLabels(html)
    .replace(/<title>[^<]*<\/title>/g, ' ')
    .replace(/<(?:img|object) [^<>]*?data-words="([^"]*)"[^<>]*>/g, ' $1 $&')
    .replace(NUMBER, '')
}
