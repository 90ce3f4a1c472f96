import type { Shape } from '../../../model/shape'
import type { HotspotOptions } from '../../../settings/option-types'
import type { Hotspot, Marker, Numbering } from './hotspot'

type Setting = HotspotOptions['markers']

/** A marker for each shape, but for those `at none`. Those that show at rest come first, and repeats last. */
export function planMarkers(hotspots: readonly Hotspot[], setting: Setting): Marker[] {
  if (setting === 'never') return []
  const markers = hotspots.flatMap((hotspot) => {
    const { key, number, series } = hotspot
    const shapes = hotspot.shapes.filter(({ at }) => at !== 'none')
    const main = Math.max(
      0,
      shapes.findIndex(({ at }) => typeof at === 'object'),
    )
    return shapes.map((shape, index): Marker => {
      const isRepeat = index !== main
      return { key, number, series, shows: isRepeat ? 'fallback' : whenMarkerShows(hotspot, setting), isRepeat, shape }
    })
  })
  return markers.sort((a, b) => rankOf(a) - rankOf(b))
}

/** Markers of a lower rank get first pick of their place. */
export function rankOf({ shows, isRepeat }: Marker): number {
  return isRepeat ? 2 : Number(shows !== 'always')
}

/** As it prints. */
export function labelOf({ series = '', number }: Numbering | Marker): string {
  return series + number
}

export function whenNumberShows(
  numbering: Numbering,
  shapes: readonly Shape[],
  setting: Setting,
): Hotspot['numberShows'] {
  const hasMarker = setting !== 'never' && shapes.some(({ at }) => at !== 'none')
  if (!hasMarker || (numbering.isFromList && numbering.series === undefined)) return undefined
  return whenMarkerShows(numbering, setting) === 'always' ? 'always' : 'fallback'
}

function whenMarkerShows({ isFromList, series }: Numbering, setting: Setting): Marker['shows'] {
  if (series !== undefined) return 'lit'
  return isFromList || setting === 'always' ? 'always' : 'fallback'
}
