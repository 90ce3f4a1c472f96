import { useLayoutEffect, useRef } from 'preact/hooks'
import type { Group } from '../../messages'
import { IconButton } from '../icon-button'
import { isSelected, select } from '../state/focus'
import { regions } from '../state/history'
import {
  chooseItem,
  current,
  isFree,
  listGroup,
  listItems,
  freeNames,
  hasTypedCoordinates,
  nameTypedRegions,
  showGroup,
  skip,
  titleOf,
  turnTo,
  untie,
} from '../state/items'
import { findRegions, reasons } from '../state/suggestions'
import { regionOf, type Item } from '../work/region'
import { focusStage, RegionFields } from './region-fields'
import { LookButton } from './review'

/** All but the last few words before a name, so that the name shows in a short row. */
const LONG_START = /^.+\s(?=.{24,}$)/s

/** The page's own list, with the region of each item. */
export function ItemList({ groups }: { groups: readonly Group[] }) {
  return (
    <section aria-labelledby="items-title">
      <h2 id="items-title">Items</h2>
      <select
        aria-label="What explains the figure"
        value={listGroup.value}
        onChange={({ currentTarget }) => showGroup(Number(currentTarget.value))}
      >
        {groups.map(({ title }, index) => (
          <option value={index}>{title}</option>
        ))}
      </select>
      <Rows items={listItems.value} label="Find the regions" />
      {regions.value.some(hasTypedCoordinates) && (
        <button type="button" class="plain" onClick={nameTypedRegions}>
          Turn typed coordinates into names
        </button>
      )}
    </section>
  )
}

/** The names in the text around the figure, with the control that each one lights. */
export function NameList() {
  if (freeNames.value.length === 0) return null
  return (
    <section aria-labelledby="names-title">
      <h2 id="names-title">Names in the text</h2>
      <Rows items={freeNames.value} label="Find the controls" />
    </section>
  )
}

function Rows({ items, label }: { items: readonly Item[]; label: string }) {
  const find = () => {
    turnTo(items[0]?.group ?? 0)
    return findRegions()
  }
  return (
    <>
      <ol class="regions items">
        {items.map((item) => (
          <Row key={item.key} item={item} />
        ))}
      </ol>
      {items.some(isFree) && <LookButton label={label} onClick={find} />}
    </>
  )
}

function Row({ item }: { item: Item }) {
  const { key, number, text, sentence } = item
  const row = useRef<HTMLLIElement>(null)
  const [region, isNext] = [regionOf(key, regions.value), current.value === item]
  const isCurrent = region !== undefined && isSelected(region)
  useLayoutEffect(() => {
    if (isNext || isCurrent) row.current?.scrollIntoView({ block: 'nearest' })
  }, [isNext, isCurrent])
  const selectRegion = () => select(region ? [{ id: region.id, part: 0 }] : [])
  const andGoOn = (action: () => unknown) => () => {
    action()
    focusStage()
  }
  return (
    <li
      ref={row}
      aria-current={isCurrent}
      data-is-next={isNext || undefined}
      data-has-region={region ? true : undefined}
    >
      <span class="number">{sentence ? '•' : number}</span>
      <button
        type="button"
        class="text"
        title={sentence ? sentence.before + text + sentence.after : text}
        aria-description={isNext ? 'The next region is for this item' : 'Draw its region'}
        onClick={andGoOn(() => chooseItem(item))}
      >
        {sentence ? (
          <span>
            {sentence.before.replace(LONG_START, '…')}
            <b>{text}</b>
            {sentence.after}
          </span>
        ) : (
          <span>{text || 'No text'}</span>
        )}
      </button>
      <span class="actions">
        {isNext && !region && (
          <button type="button" class="small plain" title="Page Down" onClick={andGoOn(skip)}>
            Skip
          </button>
        )}
        {region && (
          <IconButton
            icon="close"
            label={`Take its region from ${titleOf(item)}`}
            onClick={andGoOn(() => untie(item))}
          />
        )}
      </span>
      {!region && reasons.value.has(key) && <p class="fields remark">Left alone: {reasons.value.get(key)}.</p>}
      {region && (
        <div class="fields" onFocusIn={() => isCurrent || selectRegion()} onClick={selectRegion}>
          <RegionFields region={region} owner={titleOf(item)} />
        </div>
      )}
    </li>
  )
}
