import { lstatSync, readlinkSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import type { ContentFile } from '../../hosts/antora/types'
import type { Manual } from '../content/manual'
import { homeOf, isImageName } from '../disk/paths'
import { findIncluded, findMentions, keyOfName } from './mentions'
import { AttributeValues, findTemplates, type Template } from './name-templates'
import { textsOfSite, type SiteText } from './texts-of-site'

type Source = SiteText['src']

export interface Unused {
  images: string[]
  /** How many more are not listed, only because such a name has an attribute of unknown value. */
  inDoubt: Map<string, number>
}

/**
 * Those of a manual's images that nothing uses. `shown` are those that its pages show. Any other mention of a name
 * counts as a use too, so where it is in doubt, an image is not listed.
 */
export function findUnused(manual: Manual, shown: ReadonlySet<string>): Unused {
  const { catalog } = manual
  const sources = new Map(
    Array.from(catalog?.files ?? [], ([path, { src }]) => [src.family === 'image' ? homeOf(path) : '', src]),
  )
  const unused = new Map<string, Set<string>>()
  for (const image of manual.images.filter((path) => !shown.has(path))) {
    const key = keyOfName(basename(image))
    unused.getOrInsert(key, new Set()).add(image)
  }
  const use = (name: string, isMeant: (src: Source) => boolean) =>
    [...(unused.get(name) ?? [])].filter((image) => isMeant(sources.get(image)) && unused.get(name)?.delete(image))

  const names = new Set([...manual.images, ...sources.keys()].map((path) => keyOfName(basename(path))))
  const { mentions, includers, templates, values } = readTexts(manual, names)
  for (const { name, target, src } of mentions) {
    // An image in an included file is looked for in the module of each page that includes it.
    const file =
      src && staysInModule(src, includers) && catalog?.content.resolveResource(target, src, 'image', ['image'])
    use(name, (own) => (file ? own === file.src : target.includes('@') || canReach(src, own)))
  }
  const inDoubt = new Map<string, number>()
  const patterns = templates.map(({ template, users }) => ({ template, users, ...values.patternOf(template) }))
  for (const { template, users, pattern, isOpen } of patterns.sort((a, b) => Number(a.isOpen) - Number(b.isOpen))) {
    const used = [...unused.keys()]
      .filter((name) => pattern.test(name))
      .flatMap((name) => use(name, (own) => users.some((src) => canReach(src, own))))
    if (isOpen && used.length > 0 && !template.text.includes('icontype')) inDoubt.set(template.text, used.length)
  }

  const left = new Set([...unused.values()].flatMap((namesakes) => [...namesakes]))
  const others = manual.survey.files.filter((path) => isImageName(path) && !left.has(homeOf(path)))
  const linked = new Set(others.flatMap(filesBehind))
  return { images: manual.images.filter((image) => left.has(image) && !linked.has(image)), inDoubt }
}

function readTexts(manual: Manual, names: ReadonlySet<string>) {
  const mentions: { name: string; target: string; src: ContentFile['src'] | undefined }[] = []
  const includers = new Map<string, Source[]>()
  const templates = new Map<string, { template: Template; users: Source[] }>()
  const values = new AttributeValues()
  for (const { versions } of manual.catalog?.content.getComponents() ?? [])
    for (const { asciidoc } of versions) values.add(asciidoc?.attributes ?? {})
  for (const { text, src } of textsOfSite(manual)) {
    for (const mention of findMentions(text, names)) mentions.push({ ...mention, src })
    for (const name of findIncluded(text)) includers.getOrInsert(name, []).push(src)
    values.addFromText(text)
    for (const template of findTemplates(text)) {
      const key = JSON.stringify(template)
      const known = templates.get(key) ?? { template, users: [] }
      known.users.push(src)
      templates.set(key, known)
    }
  }
  return { mentions, includers, templates: [...templates.values()], values }
}

/** Whether a file is a page that only the pages of its own module include, if any do. `includers` go by file name. */
function staysInModule(src: NonNullable<Source>, includers: ReadonlyMap<string, Source[]>): boolean {
  const reached = new Set<Source>([src])
  for (const file of reached) {
    if (file?.family !== 'page' || file.module !== src.module || file.component !== src.component) return false
    for (const includer of includers.get(basename(file.relative)) ?? []) reached.add(includer)
  }
  return true
}

/** Another version of a component has images of its own. */
function canReach(user: Source, image: Source): boolean {
  return user?.component !== image?.component || user?.version === image?.version
}

/** What a link leads through and to. None for any other file. */
function filesBehind(path: string): string[] {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return []
  const next = homeOf(resolve(dirname(homeOf(path)), readlinkSync(path)))
  return [next, ...filesBehind(next)]
}
