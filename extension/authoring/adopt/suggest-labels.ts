import { asTyped } from '../../base/asciidoctor/undo-substitutions'
import { labelKey } from '../../regions/file/label-key'
import type { Box, Size } from '../../base/geometry/types'
import type { PageName } from '../content/page-reading'
import type { Sighting } from '../vision/controls/find-controls'
import { isReadable } from '../vision/ocr/compare-text'
import type { ImageReader } from './image-reader'
import { settleName, type Doubt } from './settle-name'
import { isInStep, mayBeEmphasis } from './words-around'

/** A name of more characters than this is a sentence, and is not looked for. */
const MAX_NAME_LENGTH = 60
/** A control that covers more than this share of its image is all that the image shows. */
const MAX_IMAGE_SHARE = 0.35

/** A name that looks at one image. It `isOwn` if that image stands in its list item, or right after its paragraph. */
export interface LookingName extends PageName {
  isOwn: boolean
}

/** The region of a label, in pixels of the image, or why it gets none. A doubtful one is for the writer to review. */
export type LabelSuggestion = { label: string } & (
  { region: string; isDoubtful: boolean } | { why: Doubt | 'whole' | 'script' }
)

/** A suggestion for each of the names that look at an image, by its key. */
export async function suggestLabels(
  reader: ImageReader,
  names: readonly LookingName[],
): Promise<Map<string, LabelSuggestion>> {
  const sightings = new Map<string, Sighting>()
  for (const name of names) {
    const isSought = isReadable(name.text) && !isSentence(name.text) && !mayBeEmphasis(name)
    if (isSought && !sightings.has(labelKey(name.text)))
      sightings.set(labelKey(name.text), await reader.findControls(name.text))
  }
  const sightingOf = (text: string) => sightings.get(labelKey(text)) ?? []
  const suggestions = new Map<string, LabelSuggestion>()
  const icon = await findIconFor(reader, names, sightingOf)
  for (const { text } of names) {
    const [key, label] = [labelKey(text), labelFor(text)]
    if (!key || suggestions.has(key)) continue
    const uses = names.filter((name) => labelKey(name.text) === key)
    const verdict = icon?.key === key ? icon : settleName(uses, sightingOf)
    if (typeof verdict === 'string') suggestions.set(key, { label, why: isReadable(text) ? verdict : 'script' })
    else if (isWhole(verdict.box, await reader.getSize())) suggestions.set(key, { label, why: 'whole' })
    else suggestions.set(key, { label, region: await reader.format(verdict.box), isDoubtful: verdict === icon })
  }
  return suggestions
}

/** The only name of the image's own step may take the icon that is marked, if the image does not show its words. */
async function findIconFor(reader: ImageReader, names: readonly LookingName[], sightingOf: (text: string) => Sighting) {
  const own = names.filter(({ isOwn }) => isOwn)
  const [name] = own
  if (!name || own.some(({ text, isOnlyName }) => !isOnlyName || labelKey(text) !== labelKey(name.text)))
    return undefined
  const isControl = isInStep(name) && !mayBeEmphasis(name) && !isSentence(name.text)
  const box = isControl && sightingOf(name.text).length === 0 ? await reader.findOnlyMarkedIcon() : undefined
  return box && { key: labelKey(name.text), box }
}

export function isSentence(name: string): boolean {
  return name.length > MAX_NAME_LENGTH
}

/** As the writer typed the name, but for a colon that leads on to its explanation. */
export function labelFor(name: string): string {
  return asTyped(name).replace(/\s*:$/, '')
}

function isWhole(box: Box, image: Size): boolean {
  return box.width * box.height > MAX_IMAGE_SHARE * image.width * image.height
}
