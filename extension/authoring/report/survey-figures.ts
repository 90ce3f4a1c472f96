import { readFileSync } from 'node:fs'
import { readFence } from '../../base/html/marks'
import { findAncestor, Markup, type Element, type Node } from '../../base/html/markup'
import { decodeText } from '../../base/text/decode-text'
import { quote } from '../../base/text/phrases'
import { addLabels } from '../../features/hotspots/labels/add-labels'
import { lookAtFigures } from '../../features/hotspots/labels/look-at-figures'
import { SKIP_LAYOUT } from '../../features/hotspots/plan/plan-figure'
import { planHotspots } from '../../features/hotspots/plan/plan-hotspots'
import type { ImageUse } from '../../model/page'
import { isScreenshotSize } from '../content/read-names'
import { placeOnDisk } from '../content/read-page'
import type { PlaybookContent } from '../content/read-playbook'
import type { SitePage } from '../content/site-pages'
import { commandLine } from '../findings/command-line'
import { findingAt, type Finding } from '../findings/finding'

/** What a diagram with no title and no name gets for its alternative text. */
const DIAGRAM_ALT = 'Diagram'
const EXPLAINING_BLOCKS = ['olist', 'ulist', 'dlist', 'colist', 'hdlist', 'tableblock']
/** A message gives this many names. */
const MAX_NAMES = 3
/** An inline image is looked for on this many lines from the start of its paragraph. */
const MAX_PARAGRAPH_LINES = 30

export interface SurveyedFigure {
  /** The same for a figure in a partial, on each page that includes it. */
  key: string
  /** Absent if something lights a part of it. */
  notLive?: Finding
}

/** The figures of a page that show an image file, and its images without alternative text. */
export function surveyFigures(
  page: SitePage,
  playbook?: PlaybookContent,
): { figures: SurveyedFigure[]; noAlt: Finding[] } {
  const { description, findImage } = page
  const { triggers: labels } = addLabels(page.html, description, findImage)
  const triggers = [...description.triggers, ...labels]
  const planned = planHotspots({ ...description, triggers }, [], {
    findImage,
    layOut: SKIP_LAYOUT,
    report: () => undefined,
  })
  const live = new Set(
    planned.filter(({ hotspots, controls }) => hotspots.length + controls.length > 0).map(({ image }) => image),
  )
  const uses = description.images.filter((use) => {
    const source = findImage(use.target, use)
    return source.kind === 'file' && (use.isBlock || live.has(use) || (use.isAlone && isScreenshotSize(source.size)))
  })
  const explain = uses.every((use) => live.has(use)) ? undefined : explainer(page, uses, playbook)
  return {
    figures: uses.map((use) => {
      const place = placeOf(use, page)
      const notLive =
        explain && !live.has(use)
          ? findingAt('not-live', place, `${use.target} is not live: ${explain(use)}`)
          : undefined
      return { key: JSON.stringify([place, page.pathOf(use.target)]), notLive }
    }),
    noAlt: description.images.filter(lacksAlt).map((use) => findingAt('no-alt', placeOf(use, page), explainNoAlt(use))),
  }
}

/** An empty text that the writer has typed says that the image is decoration. */
function lacksAlt(use: ImageUse): boolean {
  const { alt, 'default-alt': madeUp } = use.attributes
  return isDiagram(use) ? alt === DIAGRAM_ALT : madeUp !== undefined && alt === madeUp
}

function isDiagram({ target }: ImageUse): boolean {
  return target.startsWith('diagram://')
}

function explainNoAlt(use: ImageUse): string {
  if (isDiagram(use)) return `a screen reader calls this diagram only "${DIAGRAM_ALT}"; say what it shows with alt="…"`
  const name = use.target.startsWith('data:') ? 'a data: image' : use.target
  return `${name} has no alternative text, so a screen reader says its file name; say what it shows between the macro's brackets`
}

/** Gives the reason why a figure is not live, and the next step. */
function explainer(page: SitePage, uses: readonly ImageUse[], playbook?: PlaybookContent): (use: ImageUse) => string {
  const markup = new Markup(page.html)
  const looks = lookAtFigures(markup, uses, page.description.triggers)
  const command = (name: string) => commandLine(name, page.path, playbook)
  return (use) => {
    const { enabled, labels } = use.settings.hotspots
    if (!enabled) return 'hotspots are off for it; turn them on in its settings'
    const source = page.findImage(use.target, use)
    const hasRegions = source.kind === 'file' && source.getStored?.() !== undefined
    const names = [
      ...new Set(looks.filter(({ figures }) => labels && figures.includes(use)).map(({ name }) => quote(name.text))),
    ]
    const listed = `${names.slice(0, MAX_NAMES).join(', ')}${names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more` : ''}`
    if (names.length > 0 && hasRegions)
      return `the names near it (${listed}) light nothing in it; tie them with: ${command('edit')}`
    if (names.length > 0)
      return `the names near it (${listed}) have no labels; look for their controls with: ${command('adopt --write')}`
    if (isFollowedByList(use, markup))
      return `the list or table after it has no regions; draw them with: ${command('edit')}`
    return 'no text near it names a control; put the name of one in bold, or explain it with a list'
  }
}

function isFollowedByList({ mark, isBlock }: ImageUse, markup: Markup): boolean {
  const fence = markup.leaves.findLast((leaf) => readFence(leaf)?.mark === mark)
  const own: Node | undefined = fence && !isBlock ? findAncestor(fence, ({ tag }) => tag.hasClass('paragraph')) : fence
  const next = (own?.parent ?? markup).children.find(
    (node): node is Element => node.kind === 'element' && node.start >= (own?.end ?? Infinity),
  )
  return EXPLAINING_BLOCKS.some((name) => next?.tag.hasClass(name))
}

/** Asciidoctor gives an inline image the first line of its paragraph. */
function placeOf({ location, isBlock, target }: ImageUse, page: SitePage): { file: string; line: number } {
  const place = placeOnDisk(location, page.path)
  if (isBlock || !page.sources.includes(place.file)) return place
  const lines = decodeText(readFileSync(place.file))
    .split('\n')
    .slice(place.line - 1, place.line + MAX_PARAGRAPH_LINES)
  return {
    ...place,
    line:
      place.line +
      Math.max(
        0,
        lines.findIndex((line) => line.includes(`image:${target}`)),
      ),
  }
}
