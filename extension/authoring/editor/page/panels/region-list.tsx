import { useLayoutEffect, useRef } from 'preact/hooks'
import { IconButton } from '../icon-button'
import { saved } from '../state/files'
import { preview } from '../state/preview'
import {
  cancelGesture,
  endGesture,
  moveTo,
  naming,
  regions,
  remove,
  rename,
  restate,
  selection,
  type Region,
} from '../state/regions'

const DRAG_TYPE = 'application/x-region'

export function RegionList() {
  return (
    <section aria-labelledby="regions-title">
      <h2 id="regions-title">Regions</h2>
      {regions.value.length === 0 && <p class="empty">Drag on the image to draw the first one.</p>}
      <ol class="regions">
        {regions.value.map((region, index) => (
          <Row key={region.id} region={region} index={index} />
        ))}
      </ol>
    </section>
  )
}

function Row({ region: { id, name, region }, index }: { region: Region; index: number }) {
  const row = useRef<HTMLLIElement>(null)
  const [isSelected, isNaming] = [selection.value?.id === id, naming.value === id]
  const fault = preview.value?.faults[preview.value.regions.findIndex((shown) => shown.id === id)]
  const formerName = saved.value.find((stored) => stored.id === id)?.name ?? name

  useLayoutEffect(() => {
    if (isSelected) row.current?.scrollIntoView({ block: 'nearest' })
  }, [isSelected])
  useLayoutEffect(() => {
    if (!isNaming) return
    row.current?.querySelector('input')?.select()
    naming.value = undefined
  }, [isNaming])

  const select = () => {
    if (!isSelected) selection.value = { id, part: 0 }
  }
  const field = (key: 'name' | 'region', value: string) => (
    <input
      class={key}
      value={value}
      aria-label={key === 'name' ? `Name of region ${index + 1}` : `Coordinates of region ${index + 1}`}
      aria-invalid={Boolean(fault)}
      spellcheck={false}
      onInput={({ currentTarget }) => {
        if (key === 'name' && /\s/.test(currentTarget.value)) replaceSpaces(currentTarget)
        if (key === 'name') rename(id, currentTarget.value, currentTarget)
        else restate(id, currentTarget.value, currentTarget)
      }}
      onBlur={endGesture}
      onKeyDown={(event) => {
        if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return
        if (event.key === 'Escape') cancelGesture(event.currentTarget)
        focusStage()
      }}
    />
  )
  return (
    <li
      ref={row}
      aria-current={isSelected}
      onFocusIn={select}
      onClick={select}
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
        {index + 1}
      </span>
      {field('name', name)}
      <span class="actions">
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
        <IconButton
          icon="remove"
          label={`Delete ${name}`}
          onClick={() => {
            remove(id)
            focusStage()
          }}
        />
      </span>
      {field('region', region)}
      {fault && <p class="remark is-fault">{fault}</p>}
      {!fault && formerName !== name && <p class="remark">Pages that say “{formerName}” need the new name.</p>}
    </li>
  )
}

/** A name is one word. */
function replaceSpaces(input: HTMLInputElement): void {
  const { selectionStart, selectionEnd } = input
  input.value = input.value.replace(/\s/g, '-')
  input.setSelectionRange(selectionStart, selectionEnd)
}

function focusStage(): void {
  document.querySelector<HTMLElement>('.stage')?.focus({ preventScroll: true })
}
