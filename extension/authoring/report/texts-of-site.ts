import { existsSync, readFileSync, statSync } from 'node:fs'
import { decodeText } from '../../base/text/decode-text'
import { fromPlaybook } from '../../hosts/antora/playbook-paths'
import type { ContentFile } from '../../hosts/antora/types'
import { imagePathOf } from '../../regions/file/file-names'
import type { Manual } from '../content/manual'
import { listFiles } from '../disk/list-files'
import { isImageName, isPageName } from '../disk/paths'
import { withoutComments } from './mentions'

/** A larger file is data, and is not read for the names of images. */
const MAX_BYTES = 8 * 1024 * 1024

export interface SiteText {
  text: string
  /** Absent for a file that is no resource of a component, such as an antora.yml. */
  src?: ContentFile['src']
}

/** Every text that could name an image: all files of the components, the playbook, and its supplemental UI. */
export function* textsOfSite({ survey, catalog, scope }: Manual): Generator<SiteText> {
  const model = scope.playbook?.model as { dir?: string; ui?: { supplementalFiles?: unknown } } | undefined
  const supplement = model?.ui?.supplementalFiles
  const folder = model && typeof supplement === 'string' ? fromPlaybook(supplement, model) : undefined
  const ofUi = folder !== undefined && existsSync(folder) ? listFiles(folder).files.map(({ path }) => path) : []
  for (const path of [...survey.files, ...ofUi].filter(mayNameImages)) {
    const contents = statSync(path).size > MAX_BYTES ? undefined : readFileSync(path)
    if (contents) yield textOf(contents, path, catalog?.files.get(path)?.src)
  }
  // Those of branches and tags are on no disk.
  for (const file of catalog?.content.getFiles() ?? []) {
    const isStored =
      catalog?.pathOf(file) === undefined && mayNameImages(file.src.relative) && Buffer.isBuffer(file.contents)
    if (isStored) yield textOf(file.contents, file.src.relative, file.src)
  }
  const { site, ui, asciidoc } = (model ?? {}) as Record<string, unknown>
  // As lines of YAML, so that its attributes count as defined.
  if (model)
    yield { text: JSON.stringify({ site, ui, asciidoc }, null, 1).replace(/^( *)"([\w-]+)": (.*?),?$/gm, '$1$2: $3') }
}

/** A regions file names its own image and the dark one, and that is no use of them. */
function mayNameImages(path: string): boolean {
  return imagePathOf(path) === undefined && (!isImageName(path) || /\.svg$/i.test(path))
}

function textOf(contents: Buffer, path: string, src: SiteText['src']): SiteText {
  const text = decodeText(contents)
  return { text: isPageName(path) ? withoutComments(text) : text, src }
}
