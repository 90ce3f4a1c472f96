import { batch } from '@preact/signals'
import { intersectionOf, unionOf } from '../../../../base/geometry/boxes'
import { coordinatesOf, formatCoordinates, scaleNumbers } from '../../../../regions/grammar/format-region'
import { replaceRegion } from '../../../../regions/grammar/replace-region'
import { splitRegion } from '../../../../regions/grammar/split-regions'
import type { Image } from '../state/files'
import { focus, isSelected, type Part } from '../state/focus'
import { change, regions } from '../state/history'
import type { Region } from '../work/region'
import { boundsOf, carried, footprintOf, rectangleOf, type Outline } from './geometry'

// Between the text of a region and the outlines on the stage.

const IN_PERCENT = { width: 100, height: 100 }

export interface PlacedPart extends Part {
  outline: Outline
}

/** A name or a text has no outline, and shows only in the preview. */
export function partsOf(all: readonly Pick<Region, 'id' | 'region'>[], { size }: Image): PlacedPart[] {
  return all.flatMap(({ id, region }) =>
    splitRegion(region).parts.flatMap((text, part) => {
      const coordinates = coordinatesOf(text)
      if (!coordinates) return []
      const { kind, unit, numbers } = coordinates
      return { id, part, outline: { kind, numbers: unit === '%' ? scaleNumbers(numbers, IN_PERCENT, size) : numbers } }
    }),
  )
}

export function selectedParts(image: Image): PlacedPart[] {
  return partsOf(regions.value, image).filter(isSelected)
}

/** The selection as one outline: its own, or the box around several. */
export interface Hold {
  outline: Outline
  /** Always from where it was taken hold of, so that a drag gathers no rounding. */
  reshape(next: Outline, gesture?: unknown): void
}

export function holdSelection(image: Image): Hold | undefined {
  const [held, parts] = [regions.value.filter(isSelected), selectedParts(image)]
  const [first] = parts
  if (!first) return undefined
  const union = unionOf(parts.map(({ outline }) => ({ box: boundsOf(outline) })))
  const box = intersectionOf(union, { x: 0, y: 0, ...image.size }) ?? union
  return {
    outline: parts.length > 1 ? rectangleOf(box) : first.outline,
    reshape(next, gesture) {
      const moved = parts.map((part) => ({
        ...part,
        outline: parts.length > 1 ? carried(part.outline, box, footprintOf(next)) : next,
      }))
      // A change that would leave a part no width, height or radius is ignored.
      const isFlat = ({ outline }: PlacedPart) =>
        outline.kind !== 'polygon' && outline.numbers.slice(2).some((length) => length < stepOf(image))
      const texts = new Map(held.map((region) => [region.id, reshaped(region, moved, image).region]))
      const after = regions.value.map((it) => ({ ...it, region: texts.get(it.id) ?? it.region }))
      if (moved.some(isFlat) || after.every(({ region }, index) => region === regions.value[index]?.region)) return
      batch(() => {
        change(after, gesture)
        if (focus.value === 'item') focus.value = 'regions'
      })
    },
  }
}

/** The smallest step: a pixel, or on a small drawing a share of it. */
export function stepOf({ unit, size }: Image): number {
  return unit === 'px' ? 1 : Math.min(1, size.width / 500)
}

/** Each part keeps its unit, and a marker that is placed at a point comes along. */
function reshaped(region: Region, parts: readonly PlacedPart[], image: Image): Region {
  if (!parts.some(({ id }) => id === region.id)) return region
  const texts = splitRegion(region.region).parts.map((text, index) => {
    const outline = parts.find(({ id, part }) => id === region.id && part === index)?.outline
    return outline ? formatOutline(outline, image, coordinatesOf(text)?.unit) : text
  })
  return { ...region, region: replaceRegion(region.region, texts.join(' + '), image.size) }
}

export function formatOutline({ kind, numbers }: Outline, image: Image, unit = image.unit): string {
  if (unit === '%') return formatCoordinates({ kind, unit, numbers: scaleNumbers(numbers, image.size, IN_PERCENT) })
  if (image.unit === '%') return formatCoordinates({ kind, unit, numbers })
  // Edges are rounded, not lengths, so that a rectangle at the edge of the image stays on it.
  const edgeOf = (index: number) => (kind === 'rectangle' ? (numbers[index - 2] ?? 0) : 0)
  const rounded = numbers.map((value, index) => Math.round(value + edgeOf(index)) - Math.round(edgeOf(index)))
  return formatCoordinates({ kind, unit, numbers: rounded })
}
