import { computed, signal } from '@preact/signals'
import { joinRegion, splitRegion } from '../../../../regions/grammar/split-regions'
import type { Region } from '../work/region'
import { change, regions } from './history'
import { items } from './items'
import { restate } from './regions'

// Where the markers go.

/** Holds until there is a region to tell it by. */
export const wishesPainted = signal(false)

/** A name gets no marker. */
const isNumbered = (key: number) => items.value.some((item) => item.key === key && !item.sentence)
const marked = computed(() =>
  regions.value.filter((region) => items.value.length === 0 || region.items.some(isNumbered)),
)
const isUnmarked = ({ region }: Region) => splitRegion(region).place?.toLowerCase() === 'none'

/** The numbers are painted into the image, so that no region gets a marker. */
export const arePainted = computed(() => {
  const named = regions.value.filter(isUnmarked).map(({ name }) => name)
  const takesNone = (region: Region) => isUnmarked(region) || named.includes(region.region)
  return marked.value.length > 0 ? marked.value.every(takesNone) : wishesPainted.value
})

export function setPainted(isOn: boolean): void {
  wishesPainted.value = isOn
  const changing = marked.value.filter((region) => isUnmarked(region) !== isOn)
  if (changing.length > 0)
    change(
      regions.value.map((it) =>
        changing.includes(it) ? { ...it, region: withPlace(it.region, isOn ? 'none' : undefined) } : it,
      ),
    )
}

export function placeMarker({ id, region }: Region, place: string | undefined): void {
  restate(id, withPlace(region, place))
}

export function withPlace(region: string, place: string | undefined): string {
  return joinRegion({ ...splitRegion(region), place })
}
