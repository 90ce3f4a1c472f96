import { batch } from '@preact/signals'
import { coordinatesOf, formatCoordinates, scaleNumbers } from '../../../../regions/grammar/format-region'
import { splitRegion, withParts } from '../../../../regions/grammar/split-regions'
import type { Image } from '../state/files'
import { change, freeName, naming, newRegion, regions, remove, restate, selected, selection } from '../state/regions'
import type { Outline } from './geometry'

// Between the text of a region and the outlines on the stage.

const IN_PERCENT = { width: 100, height: 100 }

/** One for each part. A name or a text has none, and shows only in the preview. */
export function outlinesOf(region: string, { size }: Image): (Outline | undefined)[] {
  return splitRegion(region).parts.map((part) => {
    const coordinates = coordinatesOf(part)
    if (coordinates?.unit !== '%') return coordinates
    return { kind: coordinates.kind, numbers: scaleNumbers(coordinates.numbers, IN_PERCENT, size) }
  })
}

export function selectedOutline(image: Image): Outline | undefined {
  return selected.value && outlinesOf(selected.value.region, image)[selection.value?.part ?? 0]
}

/** The smallest step: a pixel, or on a small drawing a share of it. */
export function stepOf({ unit, size }: Image): number {
  return unit === 'px' ? 1 : Math.min(1, size.width / 500)
}

/** The part keeps its unit. A change that would leave it no width, height or radius is ignored. */
export function reshapeSelected(outline: Outline, image: Image, gesture?: unknown): void {
  const [region, index] = [selected.value, selection.value?.part ?? 0]
  const { parts } = splitRegion(region?.region ?? '')
  const unit = coordinatesOf(parts[index] ?? '')?.unit
  const isFlat = outline.kind !== 'polygon' && outline.numbers.slice(2).some((length) => length < stepOf(image))
  if (!region || !unit || isFlat) return
  restate(
    region.id,
    withParts(region.region, () => parts.with(index, format(outline, unit, image))),
    gesture,
  )
}

/** As a region of its own, which is then named, or as one more part of the selected one. */
export function addOutline(outline: Outline, image: Image, { joinsSelected = false } = {}): void {
  const text = format(outline, image.unit, image)
  const target = joinsSelected ? selected.value : undefined
  batch(() => {
    if (target) {
      restate(
        target.id,
        withParts(target.region, (parts) => [...parts, text]),
      )
      selection.value = { id: target.id, part: splitRegion(target.region).parts.length }
      return
    }
    const region = newRegion(freeName(regions.value), text)
    change([...regions.value, region])
    selection.value = { id: region.id, part: 0 }
    naming.value = region.id
  })
}

export function removeSelectedPart(): void {
  const region = selected.value
  if (!region) return
  const rest = splitRegion(region.region).parts.toSpliced(selection.value?.part ?? 0, 1)
  if (rest.length === 0) remove(region.id)
  else
    restate(
      region.id,
      withParts(region.region, () => rest),
    )
  selection.value = { id: region.id, part: 0 }
}

function format({ kind, numbers }: Outline, unit: Image['unit'], image: Image): string {
  if (unit === '%') return formatCoordinates({ kind, unit, numbers: scaleNumbers(numbers, image.size, IN_PERCENT) })
  if (image.unit === '%') return formatCoordinates({ kind, unit, numbers })
  // Edges are rounded, not lengths, so that a rectangle at the edge of the image stays on it.
  const edgeOf = (index: number) => (kind === 'rectangle' ? (numbers[index - 2] ?? 0) : 0)
  const rounded = numbers.map((value, index) => Math.round(value + edgeOf(index)) - Math.round(edgeOf(index)))
  return formatCoordinates({ kind, unit, numbers: rounded })
}
