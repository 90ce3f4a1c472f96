import { anchorOf } from '../../../model/shape'
import type { HotspotOptions } from '../../../settings/options'
import type { Hotspot, Marker, Numbering } from './hotspot'

type Setting = HotspotOptions['markers']

/** A marker for each shape. Those that show at rest come first, and so get first pick of their place; repeats last. */
export function planMarkers(hotspots: readonly Hotspot[], setting: Setting): Marker[] {
  if (setting === 'never') return []
  const markers = hotspots.flatMap((hotspot) =>
    hotspot.shapes.map((shape, index): Marker => {
      const { key, number, series } = hotspot
      const shows = index > 0 ? 'fallback' : whenMarkerShows(hotspot, setting)
      return { key, number, series, shows, ...anchorOf(shape), isRepeat: index > 0 }
    }),
  )
  const rank = ({ shows, isRepeat }: Marker) => (isRepeat ? 2 : Number(shows !== 'always'))
  return markers.sort((a, b) => rank(a) - rank(b))
}

export function whenNumberShows(numbering: Numbering, setting: Setting): Hotspot['numberShows'] {
  if (setting === 'never' || (numbering.isFromList && numbering.series === undefined)) return undefined
  return whenMarkerShows(numbering, setting) === 'always' ? 'always' : 'fallback'
}

function whenMarkerShows({ isFromList, series }: Numbering, setting: Setting): Marker['shows'] {
  if (series !== undefined) return 'lit'
  return isFromList || setting === 'always' ? 'always' : 'fallback'
}
