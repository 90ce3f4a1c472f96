import { useLayoutEffect, useRef } from 'preact/hooks'
import { listing } from '../state/files'
import { toggleFlag } from '../state/flags'
import { endGesture, saved } from '../state/history'
import { faultOf } from '../state/preview'
import { cancelGesture, naming, rename, restate } from '../state/regions'
import type { Region } from '../work/region'

/** The name and the coordinates of a region, in a row of a list. `owner` is what their labels call it. */
export function RegionFields({ region, owner }: { region: Region; owner: string }) {
  const { id, name } = region
  const nameField = useRef<HTMLInputElement>(null)
  const [isNaming, fault] = [naming.value === id, faultOf(region)]
  const formerName = saved.value.find((stored) => stored.id === id)?.name || name

  useLayoutEffect(() => {
    if (!isNaming) return
    nameField.current?.select()
    naming.value = undefined
  }, [isNaming])

  const field = (key: 'name' | 'region') => (
    <input
      class={key}
      ref={key === 'name' ? nameField : undefined}
      value={region[key]}
      placeholder={key === 'name' && region.isTyped ? region.region : undefined}
      aria-label={`${key === 'name' ? 'Name' : 'Coordinates'} of ${owner}`}
      aria-invalid={Boolean(fault)}
      spellcheck={false}
      onInput={({ currentTarget }) => {
        if (key === 'name' && /\s/.test(currentTarget.value)) replaceSpaces(currentTarget)
        if (key === 'name') rename(region, currentTarget.value, currentTarget)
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
    <>
      {field('name')}
      {field('region')}
      {Boolean(region.flags?.length) && (
        <p class="flags">
          {region.flags?.map((flag) => (
            <button
              type="button"
              class="small"
              aria-label={`Take ${flag} off ${owner}`}
              onClick={() => toggleFlag(region, flag)}
            >
              {flag} ×
            </button>
          ))}
        </p>
      )}
      {fault && <p class="remark is-fault">{fault}</p>}
      {!fault && formerName !== name && !listing.value?.hasAllPages && (
        <p class="remark">
          Pages that say “{formerName}” need the new name. The editor changes those of a component or a playbook.
        </p>
      )}
    </>
  )
}

export function focusStage(): void {
  document.querySelector<HTMLElement>('.stage')?.focus({ preventScroll: true })
}

/** A name is one word. */
function replaceSpaces(input: HTMLInputElement): void {
  const { selectionStart, selectionEnd } = input
  input.value = input.value.replace(/\s/g, '-')
  input.setSelectionRange(selectionStart, selectionEnd)
}
