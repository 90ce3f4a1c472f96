import { batch } from '@preact/signals'
import { useLayoutEffect, useRef } from 'preact/hooks'
import type { OpenedItem } from '../../messages'
import { IconButton } from '../icon-button'
import {
  advance,
  group,
  hasTypedCoordinates,
  nameTypedRegions,
  regionOf,
  showGroup,
  shownItems,
  tied,
} from '../state/items'
import { change, currentItem, regions } from '../state/regions'
import { isSelected, select } from '../state/selection'
import { findRegions, reasons } from '../state/suggestions'
import { focusStage, RegionFields } from './region-fields'
import { LookButton } from './review'

/** The page's own list, with the region of each item. */
export function ItemList({ groups }: { groups: readonly string[] }) {
  return (
    <section aria-labelledby="items-title">
      <h2 id="items-title">Items</h2>
      <select
        aria-label="What explains the figure"
        value={group.value}
        onChange={({ currentTarget }) => showGroup(Number(currentTarget.value))}
      >
        {groups.map((label, index) => (
          <option value={index}>{label}</option>
        ))}
      </select>
      <ol class="regions items">
        {shownItems.value.map((item) => (
          <Row key={item.key} item={item} />
        ))}
      </ol>
      {shownItems.value.some(({ key }) => !regionOf(key)) && (
        <LookButton label="Find the regions" onClick={findRegions} />
      )}
      {regions.value.some(hasTypedCoordinates) && (
        <button type="button" class="plain" onClick={nameTypedRegions}>
          Turn typed coordinates into names
        </button>
      )}
    </section>
  )
}

function Row({ item: { key, number, text } }: { item: OpenedItem }) {
  const row = useRef<HTMLLIElement>(null)
  const [region, isNext] = [regionOf(key), currentItem.value === key]
  const isCurrent = region !== undefined && isSelected(region)
  useLayoutEffect(() => {
    if (isNext || isCurrent) row.current?.scrollIntoView({ block: 'nearest' })
  }, [isNext, isCurrent])
  const selectRegion = () => select(region ? [{ id: region.id, part: 0 }] : [])
  const andGoOn = (action: () => unknown) => () => {
    batch(action)
    focusStage()
  }
  const choose = andGoOn(() => {
    currentItem.value = key
    selectRegion()
  })
  const untie = andGoOn(() => {
    change(tied(regions.value, key, undefined))
    currentItem.value = key
  })
  return (
    <li
      ref={row}
      aria-current={isCurrent}
      data-is-next={isNext || undefined}
      data-has-region={region ? true : undefined}
    >
      <span class="number">{number}</span>
      <button
        type="button"
        class="text"
        title={text}
        aria-description={isNext ? 'The next region is for this item' : 'Draw its region'}
        onClick={choose}
      >
        <span>{text || 'No text'}</span>
      </button>
      <span class="actions">
        {isNext && (
          <button type="button" class="small plain" title="Page Down" onClick={andGoOn(advance)}>
            Skip
          </button>
        )}
        {region && !isNext && <IconButton icon="close" label={`Take its region from item ${number}`} onClick={untie} />}
      </span>
      {!region && reasons.value.has(key) && <p class="fields remark">Left alone: {reasons.value.get(key)}.</p>}
      {region && (
        <div class="fields" onFocusIn={() => isCurrent || selectRegion()} onClick={selectRegion}>
          <RegionFields region={region} owner={`item ${number}`} />
        </div>
      )}
    </li>
  )
}
