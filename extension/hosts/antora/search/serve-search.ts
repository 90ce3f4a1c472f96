import type { ContentFile, GeneratorContext, Logger, Variables } from '../types'
import { indexable } from './indexable'

const UNSERVED =
  'the search index was not made as @antora/lunr-extension 1.0 makes it, so it lacks the words of diagrams and holds the numbers of markers; use that version, or upgrade antora-figures'

/**
 * Has Antora's Lunr extension index what a reader would search for. The extension takes all the text of the published
 * pages and offers no hook. It does two things that tell when it runs: in one listener of `beforePublish`, it removes
 * `SITE_SEARCH_PROVIDER` from the playbook's environment, and then asks the catalog for the pages.
 * From the one to the end of that listener, the catalog answers with stand-ins. The pages themselves stay as they are.
 */
export function serveSearch(
  context: GeneratorContext,
  { playbook, contentCatalog }: Variables,
  { logger, hasFigures }: { logger: Logger; hasFigures: boolean },
): void {
  const isAnnounced = () => playbook.env.SITE_SEARCH_PROVIDER === 'lunr'
  if (!isAnnounced()) return
  const getPages = contentCatalog.getPages.bind(contentCatalog)
  let wasAnnounced = false
  let isServed = false
  contentCatalog.getPages = (filter) => {
    if (!wasAnnounced || isAnnounced()) return getPages(filter)
    isServed = true
    return getPages(filter).map(standInFor)
  }

  const listeners = context.rawListeners('beforePublish')
  context.removeAllListeners('beforePublish')
  for (const listener of listeners) {
    context.on('beforePublish', () => void (wasAnnounced = isAnnounced()))
    context.on('beforePublish', listener)
  }
  context.on('beforePublish', () => {
    wasAnnounced = false
    if (hasFigures && !isServed) logger.warn({}, UNSERVED)
  })
}

function standInFor(page: ContentFile): ContentFile {
  return Object.create(page, {
    contents: { get: () => Buffer.from(indexable(page.contents.toString())) },
  }) as ContentFile
}
