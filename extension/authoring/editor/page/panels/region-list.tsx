import { useLayoutEffect, useRef } from 'preact/hooks'
import { IconButton } from '../icon-button'
import { isSelected, select } from '../state/focus'
import { regions } from '../state/history'
import { current, listItems, names, tieToCurrent, titleOf } from '../state/items'
import { keepOnly, moveTo } from '../state/regions'
import type { Region } from '../work/region'
import { focusStage, RegionFields } from './region-fields'

const DRAG_TYPE = 'application/x-region'

/** Beside a page's items, it holds only the regions that none of those has. */
export function RegionList() {
  const keys = new Set([...listItems.value, ...names.value].map(({ key }) => key))
  const own = regions.value.filter((region) => !region.isTyped && !region.items.some((key) => keys.has(key)))
  if (keys.size > 0 && own.length === 0) return null
  return (
    <section aria-labelledby="regions-title">
      <h2 id="regions-title">{keys.size > 0 ? 'Other regions' : 'Regions'}</h2>
      {own.length === 0 && <p class="empty">Click a control in the image, or drag around a part of it.</p>}
      <ol class="regions">
        {own.map((region) => (
          <Row key={region.id} region={region} index={regions.value.indexOf(region)} isOrdered={keys.size === 0} />
        ))}
      </ol>
    </section>
  )
}

function Row({ region, index, isOrdered }: { region: Region; index: number; isOrdered: boolean }) {
  const { id, name } = region
  const row = useRef<HTMLLIElement>(null)
  const isCurrent = isSelected({ id })
  useLayoutEffect(() => {
    if (isCurrent) row.current?.scrollIntoView({ block: 'nearest' })
  }, [isCurrent])
  // The button that ties it needs the item that is chosen now.
  const choose = ({ target, type }: Event) => {
    const isButton = target instanceof Element && target.closest('button')
    if (!isButton && (type === 'click' || !isCurrent)) select([{ id, part: 0 }])
  }
  return (
    <li
      ref={row}
      aria-current={isCurrent}
      onFocusIn={choose}
      onClick={choose}
      onDragOver={(event) => event.dataTransfer?.types.includes(DRAG_TYPE) && event.preventDefault()}
      onDrop={({ dataTransfer }) =>
        dataTransfer?.types.includes(DRAG_TYPE) && moveTo(Number(dataTransfer.getData(DRAG_TYPE)), index)
      }
    >
      <span
        class="number"
        title="Drag to reorder"
        draggable
        onDragStart={({ dataTransfer }) => dataTransfer?.setData(DRAG_TYPE, String(id))}
      >
        {isOrdered ? index + 1 : '–'}
      </span>
      <RegionFields region={region} owner={`region ${index + 1}`} />
      <span class="actions">
        {isOrdered && (
          <>
            <IconButton
              icon="up"
              label={`Move ${name} up`}
              isDisabled={index === 0}
              onClick={() => moveTo(id, index - 1)}
            />
            <IconButton
              icon="down"
              label={`Move ${name} down`}
              isDisabled={index === regions.value.length - 1}
              onClick={() => moveTo(id, index + 1)}
            />
          </>
        )}
        {current.value && (
          <button
            type="button"
            class="small"
            aria-label={`Use ${name} for ${titleOf(current.value)}`}
            onClick={() => tieToCurrent(region)}
          >
            Use for {current.value.sentence ? 'it' : current.value.number}
          </button>
        )}
        <IconButton
          icon="remove"
          label={`Delete ${name}`}
          onClick={() => {
            keepOnly(regions.value.filter((other) => other.id !== id))
            focusStage()
          }}
        />
      </span>
    </li>
  )
}
