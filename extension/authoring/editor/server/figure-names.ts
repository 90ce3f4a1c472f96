import { labelKey } from '../../../regions/file/label-key'
import type { Label } from '../../../regions/file/parse-regions-file'
import { isSentence, labelFor, type LookingName } from '../../adopt/suggest-labels'
import type { Shown } from './workspace'

/** Finding them reads every image of the page, and a drag asks for many previews of one figure. */
const known = new WeakMap<Shown, LookingName[]>()

/** Each use of a name that looks at a figure and lights no other. */
export function namesOfFigure(shown: Shown): LookingName[] {
  return known.getOrInsertComputed(shown, () => findNames(shown))
}

function findNames({ reading, figure }: Shown): LookingName[] {
  const { enabled, labels } = reading.figures[figure]?.use.settings.hotspots ?? {}
  return (enabled && labels ? reading.getNames() : [])
    .filter(({ figures, lights = figure }) => figures.includes(figure) && lights === figure)
    .filter((name) => name.lights === figure || !(name.hasLevels || isSentence(name.text)))
    .map((name) => ({ ...name, isOwn: name.own === figure }))
}

/** The labels of a file after the writer has tied names. One that has lost its region is turned down. */
export function labelsWith(own: readonly Label[], ties: readonly { text: string; slot: string }[]): Label[] {
  const byKey = new Map(own.map((label) => [labelKey(label.label), label]))
  for (const { text, slot } of ties) {
    const former = byKey.get(labelKey(text))
    if (slot || former) byKey.set(labelKey(text), { label: former?.label ?? labelFor(text), region: slot || undefined })
  }
  return [...byKey.values()]
}
