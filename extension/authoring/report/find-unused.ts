import { basename } from 'node:path'
import type { ContentFile } from '../../hosts/antora/types'
import type { Manual } from '../content/manual'
import { homeOf } from '../disk/paths'
import { collectValues, findMentions, findTemplates, keyOfName, patternOfTemplate } from './mentions'
import { textsOfSite, type SiteText } from './texts-of-site'

/**
 * Those of a manual's images that nothing uses. `shown` are those that its pages show. Any other mention of a name
 * counts as a use too, so where it is in doubt, an image is not listed.
 */
export function findUnused(manual: Manual, shown: ReadonlySet<string>): string[] {
  const { catalog } = manual
  const sources = new Map(
    Array.from(catalog?.files ?? [], ([path, { src }]) => [src.family === 'image' ? homeOf(path) : '', src]),
  )
  const unused = new Map<string, Set<string>>()
  for (const image of manual.images.filter((path) => !shown.has(path))) {
    const key = keyOfName(basename(image))
    unused.set(key, (unused.get(key) ?? new Set<string>()).add(image))
  }
  const names = new Set([...manual.images, ...sources.keys()].map((path) => keyOfName(basename(path))))
  const use = (name: string, isMeant: (src: ContentFile['src'] | undefined, image: string) => boolean) => {
    const namesakes = unused.get(name)
    for (const image of namesakes ?? []) if (isMeant(sources.get(image), image)) namesakes?.delete(image)
  }

  const values = new Map<string, Set<string>>()
  const templates = new Map<string, SiteText['src'][]>()
  for (const { text, src } of textsOfSite(manual)) {
    for (const { name, target } of findMentions(text, names)) {
      // An image in a partial is looked for in the module of each page that includes it.
      const file = src?.family === 'page' && catalog?.content.resolveResource(target, src, 'image', ['image'])
      if (file) use(name, (own) => own === file.src)
      else use(name, (own) => target.includes('@') || canReach(src, own))
    }
    collectValues(text, values)
    for (const template of new Set(findTemplates(text)))
      templates.set(template, [...(templates.get(template) ?? []), src])
  }
  for (const [template, users] of templates) {
    const pattern = patternOfTemplate(template, values)
    for (const name of unused.keys())
      if (pattern.test(name)) use(name, (own) => users.some((src) => canReach(src, own)))
  }
  const left = new Set([...unused.values()].flatMap((namesakes) => [...namesakes]))
  return manual.images.filter((image) => left.has(image))
}

/** Another version of a component has images of its own. */
function canReach(user: SiteText['src'], image: SiteText['src']): boolean {
  return user?.component !== image?.component || user?.version === image?.version
}
