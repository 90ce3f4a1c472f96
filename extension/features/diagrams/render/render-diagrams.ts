import { editFirstTag, editTags } from '../../../base/html/edit-tags'
import { escapeText } from '../../../base/html/escape'
import { findMedia, type Media } from '../../../base/html/find-media'
import type { Mark, Rewrite, Rewrites } from '../../../base/html/marks'
import type { StartTag } from '../../../base/html/start-tag'
import { labelsOf } from '../../../base/html/svg-labels'
import { tokensOf } from '../../../base/html/tokenize'
import { reserveSpace } from '../../../base/images/reserve-space'
import type { Diagram } from '../../../model/diagram'
import type { ImageFile } from '../../../model/image'
import type { ImageUse } from '../../../model/page'
import type { Drawn } from '../engines/drawing-job'
import { inlineSvg } from './inline-svg'

type ShownDrawing = { file: ImageFile } & Pick<Drawn, 'hasOwnColours' | 'ground'>

/** A diagram, and what shows in its place: its drawing, or else text, which for one that failed is its source. */
export type ShownDiagram = { diagram: Diagram } & (ShownDrawing | { text: string; hasFailed: boolean })

export function sourceInPlaceOf(diagram: Diagram, hasFailed: boolean): ShownDiagram {
  return { diagram, text: diagram.lines.map(({ text }) => text).join('\n'), hasFailed }
}

/** How the HTML of each diagram's image changes. `diagrams` is by placeholder. A site with search gets their words. */
export function renderDiagrams(
  images: readonly ImageUse[],
  diagrams: ReadonlyMap<string, ShownDiagram>,
  hasSearch = false,
): Rewrites {
  const rewrites = new Map<Mark, Rewrite>()
  for (const { target, mark, isBlock } of images) {
    const shown = diagrams.get(target)
    if (!shown) continue
    rewrites.set(mark, (html) => {
      const media = findMedia(html)
      if (!media) return html
      if (!('file' in shown))
        return isBlock ? showText(media, shown.text, shown.hasFailed) : `<code>${escapeText(shown.text)}</code>`
      if (hasSearch) media.tag.setText('data-words', labelsOf(shown.file.drawing?.svg ?? '').join(' '))
      return showDrawing(media, shown.diagram, shown, mark)
    })
  }
  return rewrites
}

function showDrawing(
  { before, tag, after }: Media,
  { placeholder, embedding, scheme }: Diagram,
  { file, hasOwnColours, ground }: ShownDrawing,
  mark: Mark,
): string {
  const opening = editTags(before, (link) => link.get('href') === placeholder && link.set('href', file.url))
  const alt = (tag.get('alt') ?? '').replaceAll('<', '&lt;')
  const [width, height] = [tag.get('width'), tag.get('height')]
  // Only a UI's dark theme heeds these.
  const withScheme = (media: StartTag) => {
    media.set('data-scheme', scheme ?? (hasOwnColours || ground ? 'light' : 'auto'))
    if (ground) media.addStyle(`--diagram-ground:${ground}`)
  }
  if (embedding === 'inline') {
    const svg = editFirstTag(inlineSvg(file.drawing?.svg ?? '', `diagram-${mark}-`, alt), (root) => {
      if (width !== undefined || height !== undefined) root.remove('width').remove('height')
      if (width !== undefined) root.set('width', width)
      if (height !== undefined) root.set('height', height)
      withScheme(root.remove('preserveAspectRatio'))
    })
    return opening + svg + after
  }
  if (file.size) reserveSpace(tag, file.size)
  withScheme(tag)
  if (embedding !== 'interactive') return opening + tag.set('src', file.url).toString() + after
  const attributes = tag.remove('src').remove('alt').attributesToString()
  return `${opening}<object type="image/svg+xml" data="${file.url}"${attributes}><span class="alt">${alt}</span></object>${after}`
}

function showText({ before, after, parent }: Media, text: string, hasFailed: boolean): string {
  // Text is no link, though the image would have been.
  const isLinked = parent?.name === 'a'
  const closing = after.slice(isLinked ? tokensOf(after)[0]?.end : 0)
  const opening = editFirstTag(isLinked ? before.slice(0, parent.start) : before, (block) => {
    const roles = block.classes.filter((name) => name !== 'imageblock' && name !== 'diagram')
    block.set('class', ['literalblock', hasFailed ? 'diagram-error' : 'diagram-text', ...roles].join(' '))
  })
  return `${opening}<pre>${escapeText(text)}</pre>${closing}`
}
